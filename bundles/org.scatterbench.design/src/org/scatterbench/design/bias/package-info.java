/**
 * Bias circuits: what a device needs at DC, the resistors that give it that, and how far it strays.
 */
@NonNullByDefault
package org.scatterbench.design.bias;

import org.eclipse.jdt.annotation.NonNullByDefault;
