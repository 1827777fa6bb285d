package org.scatterbench.core.column;

import java.util.Arrays;
import java.util.function.DoublePredicate;

/** Searches that halve an interval. */
public final class Bisection {
  private Bisection() {}

  /**
   * The index of the first of the increasing values that is at least {@code value}, or their count.
   */
  public static int firstAtLeast(double[] values, double value) {
    int found = Arrays.binarySearch(values, value);
    return found >= 0 ? found : -found - 1;
  }

  /** The value nearest to {@code bad} that still holds, given that {@code good} does. */
  public static double edge(DoublePredicate holds, double good, double bad, int halvings) {
    double inside = good;
    double outside = bad;
    for (int i = 0; i < halvings; i++) {
      double middle = (inside + outside) / 2;
      if (holds.test(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }
}
