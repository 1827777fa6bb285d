/**
 * Constrained minimax optimization, of continuous variables and of those that take standard values.
 * {@link StandardValueBranchAndBound} calls {@link SqpSolver}, which finds each step with {@link
 * ActiveSetQp} and learns the curvature with {@link BfgsInverseHessian}.
 *
 * <p>The terms are those of J. Nocedal and S. J. Wright, <i>Numerical Optimization</i>, 2nd ed.,
 * Springer, 2006.
 */
@NonNullByDefault
package org.scatterbench.core.solve;

import org.eclipse.jdt.annotation.NonNullByDefault;
