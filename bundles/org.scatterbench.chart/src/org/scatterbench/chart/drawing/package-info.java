/** Pictures as lists of shapes that need no toolkit, and the SVG writer. */
@NonNullByDefault
package org.scatterbench.chart.drawing;

import org.eclipse.jdt.annotation.NonNullByDefault;
