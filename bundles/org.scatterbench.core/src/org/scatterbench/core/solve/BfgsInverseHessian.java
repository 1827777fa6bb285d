package org.scatterbench.core.solve;

import static org.scatterbench.core.solve.Vectors.dot;

/**
 * The BFGS approximation H to the inverse Hessian of the Lagrangian. For a step s that changed the
 * Lagrangian's gradient by y, the update
 *
 * <pre>H ← γ(I − syᵀ/sᵀy)·H·(I − ysᵀ/sᵀy) + ssᵀ/sᵀy</pre>
 *
 * gives the secant equation Hy = s. Below, B = H⁻¹.
 *
 * <p>The factor γ is the self-scaling of S. S. Oren and D. G. Luenberger, "Self-scaling variable
 * metric (SSVM) algorithms, part I", Management Science 20(5), 1974. Where the curvature sᵀy is
 * small or negative, y is moved towards Bs so that H stays positive definite: the damping of M. J.
 * D. Powell, "A fast algorithm for nonlinearly constrained optimization calculations", Lecture
 * Notes in Mathematics 630, 1978, pp. 144–157.
 */
final class BfgsInverseHessian {
  private static final double INITIAL_DIAGONAL = 3;

  /** The Lagrangian is linear in t. This finite entry keeps the subproblem strictly convex. */
  private static final double EPIGRAPH_DIAGONAL = 30;

  /** A step with a smaller sᵀBs is too short to learn from. */
  private static final double LEAST_CURVATURE = 1e-14;

  /** The largest γ. */
  private static final double MOST_SCALING = 2;

  /** Damping keeps sᵀy at or above this fraction of sᵀBs. */
  private static final double DAMPING_THRESHOLD = 0.2;

  /** H, with the epigraph variable t last. */
  final double[][] matrix;

  private final int size;
  private final double[] dampedY;

  /** γHy/sᵀy. */
  private final double[] scaledHy;

  /** For that many variables besides t. */
  BfgsInverseHessian(int size) {
    this.size = size;
    matrix = new double[size + 1][size + 1];
    for (int k = 0; k <= size; k++) {
      matrix[k][k] = k < size ? INITIAL_DIAGONAL : EPIGRAPH_DIAGONAL;
    }
    dampedY = new double[size];
    scaledHy = new double[size];
  }

  /** Updates H from s, y and Bs. */
  void update(double[] s, double[] y, double[] bs) {
    double sbs = dot(s, bs, size);
    double sy = dot(s, y, size);
    if (!(sbs > LEAST_CURVATURE)) {
      return;
    }
    // Far from feasibility the multipliers, and so the curvature, are large. Scaling forgets that.
    double gamma = sy < sbs ? sbs / Math.max(sy, sbs / MOST_SCALING) : 1;
    sbs /= gamma;
    System.arraycopy(y, 0, dampedY, 0, size);
    if (sy < DAMPING_THRESHOLD * sbs) {
      double theta = (1 - DAMPING_THRESHOLD) * sbs / (sbs - sy);
      for (int k = 0; k < size; k++) {
        dampedY[k] = theta * y[k] + (1 - theta) * bs[k] / gamma;
      }
      sy = DAMPING_THRESHOLD * sbs;
    }
    for (int k = 0; k < size; k++) {
      scaledHy[k] = gamma * dot(matrix[k], dampedY, size) / sy;
    }
    double ssCoefficient = (1 + dot(scaledHy, dampedY, size)) / sy;
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < size; k++) {
        matrix[i][k] =
            gamma * matrix[i][k]
                + ssCoefficient * s[i] * s[k]
                - scaledHy[i] * s[k]
                - s[i] * scaledHy[k];
      }
    }
  }
}
