/** Design files, and the step between the EMF model and the immutable amplifier. */
@NonNullByDefault
package org.scatterbench.design.store;

import org.eclipse.jdt.annotation.NonNullByDefault;
