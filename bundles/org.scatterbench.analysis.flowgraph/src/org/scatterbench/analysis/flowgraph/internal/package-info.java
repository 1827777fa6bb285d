/** The flow graph as an analysis service. */
@NonNullByDefault
package org.scatterbench.analysis.flowgraph.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
