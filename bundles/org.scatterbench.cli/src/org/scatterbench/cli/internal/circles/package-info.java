/** The circles command. */
@NonNullByDefault
package org.scatterbench.cli.internal.circles;

import org.eclipse.jdt.annotation.NonNullByDefault;
