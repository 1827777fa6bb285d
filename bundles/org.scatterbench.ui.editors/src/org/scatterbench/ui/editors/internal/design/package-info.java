/** The design editor: its frame, its notices and its life with the file on disk. */
@NonNullByDefault
package org.scatterbench.ui.editors.internal.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
