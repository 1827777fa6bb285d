package org.scatterbench.core.solve;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Chooses the frequencies that {@link MinimaxProblem#refine} adds. */
public final class Violations {
  private Violations() {}

  /**
   * The index of the largest residual, then of the largest that is well away from it, and so on.
   *
   * @param threshold only residuals above it are chosen
   * @param spacing chosen indices differ by more than this
   */
  public static int[] worst(double[] residuals, double threshold, int mostCount, int spacing) {
    double[] remaining = residuals.clone();
    IntStream.Builder chosen = IntStream.builder();
    for (int count = 0; count < mostCount; count++) {
      int peak = largest(remaining, 0, remaining.length);
      if (!(remaining[peak] > threshold)) {
        break;
      }
      chosen.add(peak);
      Arrays.fill(
          remaining,
          Math.max(0, peak - spacing),
          Math.min(remaining.length, peak + spacing + 1),
          Double.NEGATIVE_INFINITY);
    }
    return chosen.build().toArray();
  }

  /** The first index of the largest residual in a range; {@code from} if the range is empty. */
  public static int largest(double[] residuals, int from, int to) {
    int largest = from;
    for (int n = from + 1; n < to; n++) {
      largest = residuals[n] > residuals[largest] ? n : largest;
    }
    return largest;
  }

  /**
   * Cuts the points into at most that many equal slices, and takes the one with the largest
   * residual from each.
   */
  public static int[] largestOfSlices(int[] points, IntToDoubleFunction residual, int slices) {
    if (points.length <= slices) {
      return points;
    }
    double[] residuals = Arrays.stream(points).mapToDouble(residual).toArray();
    return IntStream.range(0, slices)
        .map(
            slice ->
                points[
                    largest(
                        residuals,
                        (int) ((long) slice * points.length / slices),
                        (int) ((slice + 1L) * points.length / slices))])
        .toArray();
  }
}
