/** The dialog that lists, installs and removes plug-ins. */
@NonNullByDefault
package org.scatterbench.ui.internal.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
