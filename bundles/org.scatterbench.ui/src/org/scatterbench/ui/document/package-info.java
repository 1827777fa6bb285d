/**
 * The current document: what the views show, and how they change a design. Everything here is
 * called on the UI thread, and every value that it hands out is immutable.
 */
@NonNullByDefault
package org.scatterbench.ui.document;

import org.eclipse.jdt.annotation.NonNullByDefault;
