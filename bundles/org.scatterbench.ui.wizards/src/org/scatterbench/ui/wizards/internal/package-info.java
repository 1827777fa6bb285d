/** The wizard's own steps: the device, the textbook route and the review. */
@NonNullByDefault
package org.scatterbench.ui.wizards.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
