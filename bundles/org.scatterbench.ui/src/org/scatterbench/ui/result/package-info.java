/** Shows any analysis result, knowing nothing of the analysis that made it. */
@NonNullByDefault
package org.scatterbench.ui.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
