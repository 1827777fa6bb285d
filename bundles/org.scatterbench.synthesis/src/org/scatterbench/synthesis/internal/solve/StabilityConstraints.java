package org.scatterbench.synthesis.internal.solve;

import org.scatterbench.core.sweep.BatchResponse;
import org.scatterbench.core.sweep.PlaneReflections;

/**
 * Two rows at each frequency: one that holds K above a least value, one that holds each loop below
 * 1.
 */
public final class StabilityConstraints {
  public static final int PER_FREQUENCY = 2;

  /** A watched point keeps this much more than is asked, for the sake of its neighbours. */
  public static final double GUARD_BAND = 0.001;

  private final double leastMargin;
  private final double leastLoopMargin;

  /** The loop's margin is that of {@link PlaneReflections#margin}. */
  public StabilityConstraints(double minK, double leastLoopMargin) {
    this.leastLoopMargin = leastLoopMargin;
    leastMargin = (minK - 1) / (minK + 3);
  }

  /** Writes the rows of each lane, one lane after the other. */
  public void read(BatchResponse lanes, int laneCount, double[] out) {
    PlaneReflections loops = lanes.loops();
    for (int lane = 0; lane < laneCount; lane++) {
      out[PER_FREQUENCY * lane] =
          Shortfall.bounded(2 * (leastMargin - lanes.stabilityMargin(lane)) + GUARD_BAND);
      out[PER_FREQUENCY * lane + 1] =
          Shortfall.bounded((leastLoopMargin - loops.margin(lane)) / 2 + GUARD_BAND);
    }
  }
}
