/**
 * Why a board differs from its design: faults fitted to a measurement, and the swaps that mend
 * them.
 */
@NonNullByDefault
package org.scatterbench.design.faults;

import org.eclipse.jdt.annotation.NonNullByDefault;
