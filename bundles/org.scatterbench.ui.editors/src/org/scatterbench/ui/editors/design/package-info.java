/** What other workbench bundles implement to add to the design editor. */
@NonNullByDefault
package org.scatterbench.ui.editors.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
