/** What every layer shares: problems as data, the limits on input, progress and cancellation. */
@NonNullByDefault
package org.scatterbench.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
