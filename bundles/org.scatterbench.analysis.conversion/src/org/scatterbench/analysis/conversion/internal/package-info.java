/**
 * Analyses of any N-port: other parameters, its physical properties, and what each port presents.
 */
@NonNullByDefault
package org.scatterbench.analysis.conversion.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
