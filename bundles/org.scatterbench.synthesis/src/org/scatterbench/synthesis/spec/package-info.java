/** What a search is asked for, and how hard it is to try. */
@NonNullByDefault
package org.scatterbench.synthesis.spec;

import org.eclipse.jdt.annotation.NonNullByDefault;
