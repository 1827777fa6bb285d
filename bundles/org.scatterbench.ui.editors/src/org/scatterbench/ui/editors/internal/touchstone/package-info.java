/** The Touchstone editor: a summary, plots, a table and the text. */
@NonNullByDefault
package org.scatterbench.ui.editors.internal.touchstone;

import org.eclipse.jdt.annotation.NonNullByDefault;
