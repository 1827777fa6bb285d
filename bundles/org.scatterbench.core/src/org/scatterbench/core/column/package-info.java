/**
 * Numbers in flat columns over frequency. The arrays are shared, not copied, so this is not API.
 */
@NonNullByDefault
package org.scatterbench.core.column;

import org.eclipse.jdt.annotation.NonNullByDefault;
