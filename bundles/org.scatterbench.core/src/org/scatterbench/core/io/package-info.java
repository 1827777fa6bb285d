/** Reading and writing users' files without losing them. */
@NonNullByDefault
package org.scatterbench.core.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
