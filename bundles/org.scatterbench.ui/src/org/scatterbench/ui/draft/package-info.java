/** Keeps unsaved edits through a crash. */
@NonNullByDefault
package org.scatterbench.ui.draft;

import org.eclipse.jdt.annotation.NonNullByDefault;
