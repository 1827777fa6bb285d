/**
 * The text editor: line numbers, markers, undo, atomic saves, and pages for a file too large to
 * edit.
 */
@NonNullByDefault
package org.scatterbench.ui.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
