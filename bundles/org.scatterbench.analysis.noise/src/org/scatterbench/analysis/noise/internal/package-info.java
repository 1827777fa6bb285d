/** The noise analysis. */
@NonNullByDefault
package org.scatterbench.analysis.noise.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
