package org.scatterbench.core.solve;

/** Operations on the first entries of arrays, which allocate nothing. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  /** sum += scale·term. */
  static void addScaled(double[] sum, double scale, double[] term, int length) {
    for (int k = 0; k < length; k++) {
      sum[k] += scale * term[k];
    }
  }
}
