/** The algebra of N-port networks: other parameters, other references, connections and checks. */
@NonNullByDefault
package org.scatterbench.core.algebra;

import org.eclipse.jdt.annotation.NonNullByDefault;
