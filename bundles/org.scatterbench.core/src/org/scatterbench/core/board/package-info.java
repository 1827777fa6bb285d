/**
 * The copper of a circuit board: traces, pads and ground vias, and the sizes of the parts on it.
 */
@NonNullByDefault
package org.scatterbench.core.board;

import org.eclipse.jdt.annotation.NonNullByDefault;
