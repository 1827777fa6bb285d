/** What searching, Monte Carlo trials and screening share. */
@NonNullByDefault
package org.scatterbench.synthesis.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
