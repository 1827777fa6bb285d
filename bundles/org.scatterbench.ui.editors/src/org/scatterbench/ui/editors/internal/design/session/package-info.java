/** What the design editor's pages and its Properties view share. */
@NonNullByDefault
package org.scatterbench.ui.editors.internal.design.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
