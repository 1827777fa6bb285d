/** The plug-in API. Register an {@link org.scatterbench.analysis.Analysis} as an OSGi service. */
@NonNullByDefault
package org.scatterbench.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
