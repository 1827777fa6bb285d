package org.scatterbench.core.sweep;

import java.util.Arrays;
import org.scatterbench.core.circuit.Variables;

/**
 * What multiplies a circuit's {@link Variables} in a batch. A lane's factor is that of its variant
 * times that of its point. Rows may stop short of the last variables, which then stay as they are.
 *
 * @param factors [variant][variable], for the first {@code count} variants; all rows are equally
 *     long
 * @param corners [point][variable]: another board for each point of the batch, such as the worst
 *     one there; none for the same board at all
 */
public record Variants(double[][] factors, int count, double[][] corners) {
  private static final double[][] NONE = {};

  /** The circuit as it is. */
  public static final Variants NOMINAL = new Variants(new double[1][0], 1);

  /** Variants that are the same at every point. */
  public Variants(double[][] factors, int count) {
    this(factors, count, NONE);
  }

  /** The variables that have factors. */
  int width() {
    return Math.max(factors[0].length, corners.length == 0 ? 0 : corners[0].length);
  }

  /** Writes a variable's factor in each lane. Lanes after the last variant's get 1. */
  void write(int variable, int pointCount, double[] column) {
    boolean byVariant = variable < factors[0].length;
    if (corners.length > 0 && variable < corners[0].length) {
      for (int p = 0; p < pointCount; p++) {
        column[p] = corners[p][variable];
      }
      for (int v = count - 1; v >= 0; v--) {
        double factor = byVariant ? factors[v][variable] : 1;
        for (int p = 0, first = v * pointCount; p < pointCount; p++) {
          column[first + p] = factor * column[p];
        }
      }
    } else {
      for (int v = 0; v < count; v++) {
        Arrays.fill(column, v * pointCount, (v + 1) * pointCount, factors[v][variable]);
      }
    }
    Arrays.fill(column, count * pointCount, column.length, 1);
  }
}
