/** Reads and writes Touchstone files, versions 1.0 to 2.1, as people really have them. */
@NonNullByDefault
package org.scatterbench.touchstone;

import org.eclipse.jdt.annotation.NonNullByDefault;
