/** The evolutionary search over topologies. The values of each are left to the minimax solver. */
@NonNullByDefault
package org.scatterbench.synthesis.internal.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
