package org.scatterbench.core.column;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The one rule for the frequencies at which stability is judged: all of the data, in steps of at
 * most 0.5 %.
 */
public final class StabilityFrequencies {
  private static final double STEP = 0.005;

  /** A sample keeps at most about this many of the data's own points. */
  private static final int MOST_DATA_POINTS = 1000;

  /** Data with fewer points than this is too coarse to be a sample by itself. */
  private static final int SPARSE_DATA_POINTS = 150;

  /** A sample of sparse data also has every so many of the judged frequencies. */
  private static final int STRIDE = 6;

  private StabilityFrequencies() {}

  /** The judged frequencies for data with those increasing points, which are among them. */
  public static double[] of(double[] dataHz) {
    return Frequencies.refined(dataHz, STEP);
  }

  /**
   * Those of the judged frequencies at which many variants of one circuit are compared, as in a
   * Monte Carlo run.
   */
  public static double[] sample(double[] dataHz) {
    if (dataHz.length < SPARSE_DATA_POINTS) {
      return Frequencies.union(List.of(dataHz, every(STRIDE, of(dataHz))));
    }
    return every((dataHz.length + MOST_DATA_POINTS - 1) / MOST_DATA_POINTS, dataHz);
  }

  private static double[] every(int stride, double[] frequenciesHz) {
    return IntStream.range(0, frequenciesHz.length)
        .filter(n -> n % stride == 0 || n == frequenciesHz.length - 1)
        .mapToDouble(n -> frequenciesHz[n])
        .toArray();
  }
}
