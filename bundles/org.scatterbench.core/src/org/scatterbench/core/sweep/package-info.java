/** The one circuit simulator: chain matrices and noise correlation in columns over frequency. */
@NonNullByDefault
package org.scatterbench.core.sweep;

import org.eclipse.jdt.annotation.NonNullByDefault;
