/** The Flow Graph view and the editor of flow graph files. */
@NonNullByDefault
package org.scatterbench.ui.flowgraph.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
