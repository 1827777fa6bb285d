/**
 * Finds part values for a circuit whose topology is fixed: first freely, then among standard
 * values.
 */
@NonNullByDefault
package org.scatterbench.synthesis.internal.solve;

import org.eclipse.jdt.annotation.NonNullByDefault;
