/** What part tolerances do to a design, by Monte Carlo trials. */
@NonNullByDefault
package org.scatterbench.synthesis.tolerance;

import org.eclipse.jdt.annotation.NonNullByDefault;
