/** The command for signal-flow graphs. */
@NonNullByDefault
package org.scatterbench.cli.internal.flowgraph;

import org.eclipse.jdt.annotation.NonNullByDefault;
