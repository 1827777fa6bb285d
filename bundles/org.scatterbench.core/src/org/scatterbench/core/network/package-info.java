/** Immutable N-port networks over frequency, with their noise. */
@NonNullByDefault
package org.scatterbench.core.network;

import org.eclipse.jdt.annotation.NonNullByDefault;
