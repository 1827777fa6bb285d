/** Sets a design or a data file beside others, and asks why a board differs. */
@NonNullByDefault
package org.scatterbench.ui.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
