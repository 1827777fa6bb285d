/**
 * The product's side of the plug-in API: finding analyses, giving them subjects and running them.
 */
@NonNullByDefault
package org.scatterbench.analysis.host;

import org.eclipse.jdt.annotation.NonNullByDefault;
