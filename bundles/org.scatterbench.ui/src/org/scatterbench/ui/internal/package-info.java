/** The application, its window and its perspective. */
@NonNullByDefault
package org.scatterbench.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
