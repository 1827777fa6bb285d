/** The amplifier wizard, and what a bundle needs to contribute steps to it. */
@NonNullByDefault
package org.scatterbench.ui.wizards;

import org.eclipse.jdt.annotation.NonNullByDefault;
