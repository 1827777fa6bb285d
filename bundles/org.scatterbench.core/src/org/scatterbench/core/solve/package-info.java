/**
 * Constrained minimax optimization: of continuous variables, and of those that take standard
 * values.
 */
@NonNullByDefault
package org.scatterbench.core.solve;

import org.eclipse.jdt.annotation.NonNullByDefault;
