/** The commands of the File menu that hand the current design on. */
@NonNullByDefault
package org.scatterbench.ui.internal.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
