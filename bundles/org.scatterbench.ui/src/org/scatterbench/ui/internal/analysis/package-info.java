/** The Analysis view, which runs any registered analysis on the current file. */
@NonNullByDefault
package org.scatterbench.ui.internal.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
