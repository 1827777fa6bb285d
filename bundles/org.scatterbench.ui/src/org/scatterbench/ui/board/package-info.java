/** Choosing a board, and the real parts that go on it. */
@NonNullByDefault
package org.scatterbench.ui.board;

import org.eclipse.jdt.annotation.NonNullByDefault;
