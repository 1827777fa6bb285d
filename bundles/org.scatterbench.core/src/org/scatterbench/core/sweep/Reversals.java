package org.scatterbench.core.sweep;

import org.scatterbench.core.column.ComplexColumn;

/** Two-ports taken backwards, with their noise. Each changes a matrix that has noise in place. */
public final class Reversals {
  private Reversals() {}

  /** Swaps the ports: [D B; C A], with the noise sources moved to the other side. */
  public static void flip(ChainMatrix matrix) {
    moveNoise(matrix, matrix.c, matrix.a.times(-1), 1);
    swap(matrix.a, matrix.d);
    swap(matrix.forward, matrix.reverse);
  }

  /** Becomes what cancels this two-port, and its noise, in a cascade: [D −B; −C A]. */
  public static void invert(ChainMatrix matrix) {
    moveNoise(matrix, matrix.c.times(-1), matrix.a, -1);
    swap(matrix.a, matrix.d);
    swap(matrix.forward, matrix.reverse);
    matrix.b.copyFrom(matrix.b.times(-1));
    matrix.c.copyFrom(matrix.c.times(-1));
  }

  /** The noise becomes sign·T·C·Tᴴ/|f|², with T = [D −B; left right]. */
  private static void moveNoise(
      ChainMatrix matrix, ComplexColumn left, ComplexColumn right, double sign) {
    Correlation old = new Correlation(matrix.points());
    old.copyFrom(matrix.noise);
    for (int n = 0; n < matrix.points(); n++) {
      old.scale(n, sign / matrix.forward.abs2(n));
    }
    matrix.silence();
    matrix.noise.addTransformed(matrix.d, matrix.b.times(-1), left, right, old);
  }

  private static void swap(ComplexColumn first, ComplexColumn second) {
    ComplexColumn held = first.times(1);
    first.copyFrom(second);
    second.copyFrom(held);
  }
}
