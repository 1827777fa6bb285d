/** Reads SPICE circuits into the model of a design. */
@NonNullByDefault
package org.scatterbench.design.spice;

import org.eclipse.jdt.annotation.NonNullByDefault;
