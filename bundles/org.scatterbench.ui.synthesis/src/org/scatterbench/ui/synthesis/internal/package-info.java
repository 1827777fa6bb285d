/** Synthesis, optimizing, yield and device screening in the workbench. */
@NonNullByDefault
package org.scatterbench.ui.synthesis.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
