package org.scatterbench.core.column;

import java.util.stream.IntStream;

/** Spreads a loop over the processors where it is long enough to gain by it. */
public final class Parallel {
  /** Works on the indices from {@code from} up to, but not including, {@code to}. */
  @FunctionalInterface
  public interface Range {
    void run(int from, int to);
  }

  /** About 0.1 ms of work, which outweighs the cost of handing it over. */
  private static final long STEPS_PER_PIECE = 1 << 16;

  private Parallel() {}

  /**
   * Covers 0 to {@code count} with ranges that may run at the same time.
   *
   * @param stepsEach roughly the nanoseconds that one index takes
   */
  public static void ranges(int count, long stepsEach, Range work) {
    int size = (int) Math.max(1, STEPS_PER_PIECE / stepsEach);
    if (count <= 8L * size) {
      work.run(0, count);
      return;
    }
    int pieces = (count - 1) / size + 1;
    IntStream.range(0, pieces)
        .parallel()
        .forEach(piece -> work.run(piece * size, Math.min(count, (piece + 1) * size)));
  }
}
