package org.scatterbench.synthesis.internal.solve;

import org.scatterbench.core.sweep.BatchResponse;

/**
 * Two constraint residuals at each frequency: K above a least value, and each loop gain below 1.
 */
public final class StabilityConstraints {
  public static final int PER_FREQUENCY = 2;

  /** Each constraint is tightened by this much, for the frequencies between those that are seen. */
  public static final double GUARD_BAND = 0.001;

  /** A supply without impedance is as if its bypass were this many times as large. */
  public static final double SHORTED_SUPPLY = 1e6;

  private final double leastMargin;
  private final double leastLoopMargin;

  /** The loop's margin is that of {@link BatchResponse#loopMargin}. */
  public StabilityConstraints(double minK, double leastLoopMargin) {
    this.leastLoopMargin = leastLoopMargin;
    leastMargin = (minK - 1) / (minK + 3);
  }

  /** Writes the residuals of each lane, one lane after the other. */
  public void read(BatchResponse response, int laneCount, double[] out) {
    for (int lane = 0; lane < laneCount; lane++) {
      out[PER_FREQUENCY * lane] = ofK(response, lane);
      out[PER_FREQUENCY * lane + 1] = ofLoops(response, lane);
    }
  }

  /** The residual of K in one lane. */
  public double ofK(BatchResponse response, int lane) {
    return Shortfall.bounded(2 * (leastMargin - response.stabilityMargin(lane)) + GUARD_BAND);
  }

  /** The residual of the loop gains in one lane. */
  public double ofLoops(BatchResponse response, int lane) {
    return Shortfall.bounded((leastLoopMargin - response.loopMargin(lane)) / 2 + GUARD_BAND);
  }
}
