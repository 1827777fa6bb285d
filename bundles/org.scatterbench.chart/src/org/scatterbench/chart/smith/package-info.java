/** The Smith chart: grids, traces, circles, regions and points in a Γ plane. */
@NonNullByDefault
package org.scatterbench.chart.smith;

import org.eclipse.jdt.annotation.NonNullByDefault;
