/** A design beside its measurements or beside other designs. */
@NonNullByDefault
package org.scatterbench.design.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
