/** The commands that hand a design on. */
@NonNullByDefault
package org.scatterbench.cli.internal.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
