/** A two-port at one frequency: its stability, gains and noise, and the circles that show them. */
@NonNullByDefault
package org.scatterbench.core.twoport;

import org.eclipse.jdt.annotation.NonNullByDefault;
