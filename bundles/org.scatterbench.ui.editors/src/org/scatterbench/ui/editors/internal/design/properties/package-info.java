/** The Properties view's page for a design: the fields of the selected object, with their units. */
@NonNullByDefault
package org.scatterbench.ui.editors.internal.design.properties;

import org.eclipse.jdt.annotation.NonNullByDefault;
