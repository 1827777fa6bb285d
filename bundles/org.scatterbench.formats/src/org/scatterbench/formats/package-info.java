/** Reads a data file of any format, on disk or in a zip archive, and picks one of its blocks. */
@NonNullByDefault
package org.scatterbench.formats;

import org.eclipse.jdt.annotation.NonNullByDefault;
