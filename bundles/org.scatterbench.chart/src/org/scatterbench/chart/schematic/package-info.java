/** The circuit diagram of a chain. */
@NonNullByDefault
package org.scatterbench.chart.schematic;

import org.eclipse.jdt.annotation.NonNullByDefault;
