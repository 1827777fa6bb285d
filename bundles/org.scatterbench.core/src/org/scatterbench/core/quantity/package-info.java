/** Quantities as engineers type and read them, the same in every locale. Values are in SI units. */
@NonNullByDefault
package org.scatterbench.core.quantity;

import org.eclipse.jdt.annotation.NonNullByDefault;
