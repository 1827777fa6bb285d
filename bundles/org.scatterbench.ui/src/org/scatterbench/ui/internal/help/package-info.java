/** The manual in a window of its own, set from its Markdown without a browser. */
@NonNullByDefault
package org.scatterbench.ui.internal.help;

import org.eclipse.jdt.annotation.NonNullByDefault;
