/** The textbook procedures: choose Γs and ΓL for a gain or a noise figure, then match to them. */
@NonNullByDefault
package org.scatterbench.design.procedure;

import org.eclipse.jdt.annotation.NonNullByDefault;
