/** Ways to make a device unconditionally stable, each sized and priced in gain and noise. */
@NonNullByDefault
package org.scatterbench.design.stabilize;

import org.eclipse.jdt.annotation.NonNullByDefault;
