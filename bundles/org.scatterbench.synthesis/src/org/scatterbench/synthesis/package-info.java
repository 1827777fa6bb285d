/** Amplifiers from a specification, and better values for an existing design. */
@NonNullByDefault
package org.scatterbench.synthesis;

import org.eclipse.jdt.annotation.NonNullByDefault;
