/** Networks that match one impedance to another: lumped sections, stubs and transformers. */
@NonNullByDefault
package org.scatterbench.matching;

import org.eclipse.jdt.annotation.NonNullByDefault;
