package org.scatterbench.synthesis.spec;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;

/**
 * What an amplifier must do between its source and its load. Each limit holds throughout each band.
 *
 * @param bands in increasing order
 * @param maxRippleDb the largest less the least gain within one band
 */
public record Requirements(
    List<Band> bands,
    double minGainDb,
    OptionalDouble maxGainDb,
    OptionalDouble maxRippleDb,
    OptionalDouble maxNfDb,
    OptionalDouble minInputReturnLossDb,
    OptionalDouble minOutputReturnLossDb,
    List<Rejection> rejections,
    Termination source,
    Termination load) {
  private static final Termination USUAL_END = Termination.ohms(Circuit.USUAL_REFERENCE_OHM);

  public Requirements {
    bands = bands.stream().sorted(Comparator.comparingDouble(Band::lowHz)).toList();
    rejections = List.copyOf(rejections);
    Ranges.requirePositive(bands.get(0).lowHz(), Unit.HERTZ, "The band's lower edge");
    requireApart(bands, rejections);
    if (!(Math.abs(minGainDb) <= 200)) {
      throw new InputException(
          "The gain cannot be " + Quantities.decibels(minGainDb) + ".",
          "Give it in decibels, such as 15.");
    }
    if (maxGainDb.isPresent() && !(maxGainDb.getAsDouble() > minGainDb)) {
      throw new InputException(
          "The gain cannot be at least "
              + Quantities.decibels(minGainDb)
              + " and at most "
              + Quantities.decibels(maxGainDb.getAsDouble())
              + ".",
          "Give a largest gain above the least.");
    }
    maxRippleDb.ifPresent(
        rippleDb -> Ranges.requirePositive(rippleDb, Unit.DECIBEL, "The gain ripple"));
    maxNfDb.ifPresent(nfDb -> Ranges.requireNotNegative(nfDb, Unit.DECIBEL, "The noise figure"));
    DoubleStream.concat(minInputReturnLossDb.stream(), minOutputReturnLossDb.stream())
        .forEach(lossDb -> Ranges.requireNotNegative(lossDb, Unit.DECIBEL, "The return loss"));
  }

  /** A least gain and nothing else, between a 50 Ω source and load. */
  public static Requirements of(List<Band> bands, double minGainDb) {
    OptionalDouble none = OptionalDouble.empty();
    return new Requirements(
        bands, minGainDb, none, none, none, none, none, List.of(), USUAL_END, USUAL_END);
  }

  /** With limits on the largest gain and on the ripple. */
  public Requirements withGainLimits(OptionalDouble mostDb, OptionalDouble rippleDb) {
    return new Requirements(
        bands,
        minGainDb,
        mostDb,
        rippleDb,
        maxNfDb,
        minInputReturnLossDb,
        minOutputReturnLossDb,
        rejections,
        source,
        load);
  }

  public Requirements withNoise(OptionalDouble nfDb) {
    return new Requirements(
        bands,
        minGainDb,
        maxGainDb,
        maxRippleDb,
        nfDb,
        minInputReturnLossDb,
        minOutputReturnLossDb,
        rejections,
        source,
        load);
  }

  public Requirements withReturnLoss(OptionalDouble inputDb, OptionalDouble outputDb) {
    return new Requirements(
        bands,
        minGainDb,
        maxGainDb,
        maxRippleDb,
        maxNfDb,
        inputDb,
        outputDb,
        rejections,
        source,
        load);
  }

  public Requirements rejecting(List<Rejection> others) {
    return new Requirements(
        bands,
        minGainDb,
        maxGainDb,
        maxRippleDb,
        maxNfDb,
        minInputReturnLossDb,
        minOutputReturnLossDb,
        others,
        source,
        load);
  }

  public Requirements between(Termination newSource, Termination newLoad) {
    return new Requirements(
        bands,
        minGainDb,
        maxGainDb,
        maxRippleDb,
        maxNfDb,
        minInputReturnLossDb,
        minOutputReturnLossDb,
        rejections,
        newSource,
        newLoad);
  }

  /** From the lower edge of the first band to the upper edge of the last. */
  public Band span() {
    return new Band(bands.get(0).lowHz(), bands.get(bands.size() - 1).highHz());
  }

  /** Whether a frequency lies in one of the bands. */
  public boolean passes(double frequencyHz) {
    return bands.stream().anyMatch(band -> band.contains(frequencyHz));
  }

  /** The bands, and then those that are rejected. */
  public List<Band> allBands() {
    return Stream.concat(bands.stream(), rejections.stream().map(Rejection::band)).toList();
  }

  /** Such as "902 MHz to 928 MHz and 2.4 GHz to 2.5 GHz". */
  public String describeBands() {
    return bands.stream().map(Band::toString).collect(Collectors.joining(" and "));
  }

  /** Each limit in each band, and then the rejections as limits on the gain. */
  public List<Goal> goals() {
    List<Goal> goals = new ArrayList<>();
    for (Band band : bands) {
      goals.add(Goal.of(Metric.GAIN, minGainDb, band));
      maxGainDb.ifPresent(limit -> goals.add(gainAtMost(limit, band)));
      maxRippleDb.ifPresent(limit -> goals.add(Goal.of(Metric.FLATNESS, limit, band)));
      maxNfDb.ifPresent(limit -> goals.add(Goal.of(Metric.NOISE_FIGURE, limit, band)));
      minInputReturnLossDb.ifPresent(
          limit -> goals.add(Goal.of(Metric.INPUT_RETURN_LOSS, limit, band)));
      minOutputReturnLossDb.ifPresent(
          limit -> goals.add(Goal.of(Metric.OUTPUT_RETURN_LOSS, limit, band)));
    }
    rejections.forEach(each -> goals.add(gainAtMost(minGainDb - each.depthDb(), each.band())));
    return goals;
  }

  /**
   * The limit of the user's that a goal like one of the {@link #goals} stands for, such as "gain ≥
   * 18 dB".
   */
  public String describe(Goal goal) {
    return nameOf(goal)
        + " "
        + (isRejection(goal)
            ? "≥ " + Quantities.format(minGainDb - goal.limit(), Unit.DECIBEL)
            : goal.relation().symbol() + " " + Quantities.format(goal.limit(), Unit.DECIBEL));
  }

  /**
   * The name of that limit. Goals in several bands share one, and so do the ports where they have
   * the same return loss.
   */
  public String nameOf(Goal goal) {
    Metric metric = goal.metric().orElseThrow();
    boolean isMatch = metric == Metric.INPUT_RETURN_LOSS || metric == Metric.OUTPUT_RETURN_LOSS;
    if (isRejection(goal)) {
      return "rejection of " + goal.band().orElseThrow();
    }
    return isMatch && minInputReturnLossDb.equals(minOutputReturnLossDb)
        ? "return loss"
        : metric.label().toLowerCase(Locale.ROOT);
  }

  /** A circuit between this source and load. */
  public Circuit terminate(Circuit circuit) {
    return new Circuit(source, circuit.sections(), load, circuit.referenceOhm(), circuit.bias());
  }

  /** The files of a measured source and load. */
  public List<DataFile> measuredEnds() {
    return Stream.of(source, load)
        .filter(Termination.Measured.class::isInstance)
        .map(end -> ((Termination.Measured) end).file())
        .toList();
  }

  /**
   * The same with 50 Ω in place of a measured source or load, whose file seldom covers all the
   * frequencies at which a device can oscillate.
   */
  public Requirements withFixedEnds() {
    return between(
        source instanceof Termination.Fixed ? source : USUAL_END,
        load instanceof Termination.Fixed ? load : USUAL_END);
  }

  private boolean isRejection(Goal goal) {
    return goal.band().isPresent()
        && rejections.stream().anyMatch(each -> each.band().equals(goal.band().get()));
  }

  private static Goal gainAtMost(double limitDb, Band band) {
    return new Goal(Metric.GAIN.id(), Goal.Relation.AT_MOST, limitDb, Optional.of(band), Map.of());
  }

  private static void requireApart(List<Band> bands, List<Rejection> rejections) {
    for (int b = 0; b < bands.size(); b++) {
      Band band = bands.get(b);
      if (b > 0 && band.overlap(bands.get(b - 1)).isPresent()) {
        throw new InputException(
            "The bands " + bands.get(b - 1) + " and " + band + " overlap.", "Give them as one.");
      }
      for (Rejection rejection : rejections) {
        if (band.overlap(rejection.band()).isPresent()) {
          throw new InputException(
              "The band, " + band + ", overlaps " + rejection.band() + ", which is to be rejected.",
              "Leave room between them.");
        }
      }
    }
  }
}
