/** The search over topologies. */
@NonNullByDefault
package org.scatterbench.synthesis.internal.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
