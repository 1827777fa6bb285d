/** Regression checks: every design below a path against its goals and its baseline. */
@NonNullByDefault
package org.scatterbench.design.regression;

import org.eclipse.jdt.annotation.NonNullByDefault;
