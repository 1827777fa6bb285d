/** The commands of the textbook procedures: design, stabilize, match and microstrip. */
@NonNullByDefault
package org.scatterbench.cli.internal.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
