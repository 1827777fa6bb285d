/** Ranks a tree of device files at one frequency. */
@NonNullByDefault
package org.scatterbench.synthesis.screen;

import org.eclipse.jdt.annotation.NonNullByDefault;
