/** The changes of shape that turn a design into one of real parts on a board. */
@NonNullByDefault
package org.scatterbench.synthesis.internal.realize;

import org.eclipse.jdt.annotation.NonNullByDefault;
