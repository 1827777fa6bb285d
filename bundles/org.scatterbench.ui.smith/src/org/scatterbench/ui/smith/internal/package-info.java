/** The Smith chart view. */
@NonNullByDefault
package org.scatterbench.ui.smith.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
