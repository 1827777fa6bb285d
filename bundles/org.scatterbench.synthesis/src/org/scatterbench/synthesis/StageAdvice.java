package org.scatterbench.synthesis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/** Says how many stages a gain would take that the search could not reach. */
public final class StageAdvice {
  /** A miss of less than this is better mended by easing a goal than by another stage. */
  private static final double WORTH_A_STAGE_DB = 0.5;

  /** A gain this far below the devices' most is missed for want of parts, if all are used. */
  private static final double WITHIN_REACH_DB = 4;

  private StageAdvice() {}

  /**
   * For some designs of one specification, none of which meets it; empty unless the gain is what
   * they lack.
   */
  public static OptionalInt needed(List<Alternative> found) {
    SynthesisSpec spec = found.get(0).specification();
    double wantedDb = spec.requirements().minGainDb();
    double reachedDb = reachedDb(found, wantedDb);
    boolean lacksParts =
        found.get(0).parts() >= spec.maxParts()
            && wantedDb < Arrays.stream(spec.maxGainsDb()).sum() - WITHIN_REACH_DB;
    return reachedDb > wantedDb - WORTH_A_STAGE_DB || !(reachedDb > 0) || lacksParts
        ? OptionalInt.empty()
        : OptionalInt.of((int) Math.ceil(spec.stages() * wantedDb / reachedDb));
  }

  private static double reachedDb(List<Alternative> found, double wantedDb) {
    boolean isOutOfReach = found.stream().allMatch(each -> each.gainDb() < wantedDb);
    // A design that gives up its match or its noise for gain says little of what a usable stage
    // gives.
    Optional<Alternative> strongest =
        found.stream()
            .filter(each -> each.gainDb() < wantedDb && (isOutOfReach || each.missedLimits() == 1))
            .min(
                Comparator.comparingLong(Alternative::missedLimits)
                    .thenComparingDouble(each -> -each.gainDb()));
    return strongest.map(Alternative::gainDb).orElse(wantedDb);
  }

  /** What {@link #needed} finds, in words. */
  public static Optional<String> of(List<Alternative> found) {
    int needed = needed(found).orElse(0);
    if (needed == 0) {
      return Optional.empty();
    }
    SynthesisSpec spec = found.get(0).specification();
    double wantedDb = spec.requirements().minGainDb();
    double reachedDb = reachedDb(found, wantedDb);
    String reached =
        (spec.stages() == 1 ? "One stage gives " : spec.stages() + " stages give ")
            + Quantities.decibels(reachedDb)
            + " here, so "
            + Quantities.decibels(wantedDb)
            + " takes "
            + needed
            + " stages. ";
    return Optional.of(
        reached
            + (needed <= SynthesisSpec.MOST_STAGES
                ? "Ask for " + needed + " (--stages " + needed + ", or a file for each)."
                : "That is more than the "
                    + SynthesisSpec.MOST_STAGES
                    + " that can be synthesized together: choose a device with more gain, or build two amplifiers."));
  }
}
