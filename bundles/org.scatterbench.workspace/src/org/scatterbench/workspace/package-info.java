/** Projects in the Eclipse workspace, and how their resources map to files on disk. */
@NonNullByDefault
package org.scatterbench.workspace;

import org.eclipse.jdt.annotation.NonNullByDefault;
