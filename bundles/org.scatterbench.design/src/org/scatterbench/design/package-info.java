/** A design as an immutable amplifier with goals, and its evaluation. */
@NonNullByDefault
package org.scatterbench.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
