/** The usual charts of a file, a design and an analysis's result, which every front shares. */
@NonNullByDefault
package org.scatterbench.chart.standard;

import org.eclipse.jdt.annotation.NonNullByDefault;
