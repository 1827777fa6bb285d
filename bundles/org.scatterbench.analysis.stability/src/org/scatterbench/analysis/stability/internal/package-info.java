/** The stability analysis. */
@NonNullByDefault
package org.scatterbench.analysis.stability.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
