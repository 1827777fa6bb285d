/** Rectangular plots: curves, spreads, points and limits against two axes. */
@NonNullByDefault
package org.scatterbench.chart.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
