/** Sparse complex equations, solved at many frequencies side by side. */
@NonNullByDefault
package org.scatterbench.core.sparse;

import org.eclipse.jdt.annotation.NonNullByDefault;
