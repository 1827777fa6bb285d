/** The Project Explorer, and the commands on projects and their files. */
@NonNullByDefault
package org.scatterbench.ui.internal.explorer;

import org.eclipse.jdt.annotation.NonNullByDefault;
