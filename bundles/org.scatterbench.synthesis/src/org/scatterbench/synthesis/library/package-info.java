/** Choosing the device and its bias point from a library, and designing with the best. */
@NonNullByDefault
package org.scatterbench.synthesis.library;

import org.eclipse.jdt.annotation.NonNullByDefault;
