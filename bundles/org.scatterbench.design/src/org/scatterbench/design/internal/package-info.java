/** Numerical searches that the procedures and the stabilizers share. */
@NonNullByDefault
package org.scatterbench.design.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
