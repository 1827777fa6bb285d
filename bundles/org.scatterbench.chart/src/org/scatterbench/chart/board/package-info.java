/** Draws the layout of a board. */
@NonNullByDefault
package org.scatterbench.chart.board;

import org.eclipse.jdt.annotation.NonNullByDefault;
