/** Signal-flow graphs, solved by Mason's rule, by reduction and as linear equations. */
@NonNullByDefault
package org.scatterbench.analysis.flowgraph;

import org.eclipse.jdt.annotation.NonNullByDefault;
