/** The gain analysis. */
@NonNullByDefault
package org.scatterbench.analysis.gain.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
