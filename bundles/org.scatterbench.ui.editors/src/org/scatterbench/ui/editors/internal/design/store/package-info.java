/**
 * Keeps an open design in step with the disk: saving, outside changes, and drafts against a crash.
 */
@NonNullByDefault
package org.scatterbench.ui.editors.internal.design.store;

import org.eclipse.jdt.annotation.NonNullByDefault;
