/** Turns goals and stability into the residuals of a minimax problem. */
@NonNullByDefault
package org.scatterbench.synthesis.internal.solve;

import org.eclipse.jdt.annotation.NonNullByDefault;
