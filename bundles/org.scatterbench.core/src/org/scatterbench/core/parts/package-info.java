/**
 * Parts that can be ordered: typical families, a user's libraries, and the catalog that a design
 * chooses from.
 */
@NonNullByDefault
package org.scatterbench.core.parts;

import org.eclipse.jdt.annotation.NonNullByDefault;
