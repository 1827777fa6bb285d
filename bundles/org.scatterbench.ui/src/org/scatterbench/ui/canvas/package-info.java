/** The one painter of drawings on SWT, and the canvases that show them. */
@NonNullByDefault
package org.scatterbench.ui.canvas;

import org.eclipse.jdt.annotation.NonNullByDefault;
