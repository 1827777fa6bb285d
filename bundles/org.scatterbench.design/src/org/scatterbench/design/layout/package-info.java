/** Where the parts and the copper of a placed chain lie on its board. */
@NonNullByDefault
package org.scatterbench.design.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
