/** Microstrip lines after Hammerstad and Jensen, with dispersion and loss. */
@NonNullByDefault
package org.scatterbench.core.microstrip;

import org.eclipse.jdt.annotation.NonNullByDefault;
