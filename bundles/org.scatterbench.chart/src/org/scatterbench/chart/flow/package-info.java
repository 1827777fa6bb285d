/** Signal-flow graphs as drawings: cascades as textbooks show them, and any other graph by ELK. */
@NonNullByDefault
package org.scatterbench.chart.flow;

import org.eclipse.jdt.annotation.NonNullByDefault;
