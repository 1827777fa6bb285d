/** The nature and its builder. */
@NonNullByDefault
package org.scatterbench.workspace.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
