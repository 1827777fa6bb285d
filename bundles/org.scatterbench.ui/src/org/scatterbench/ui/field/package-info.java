/** Input fields that check what is typed. */
@NonNullByDefault
package org.scatterbench.ui.field;

import org.eclipse.jdt.annotation.NonNullByDefault;
