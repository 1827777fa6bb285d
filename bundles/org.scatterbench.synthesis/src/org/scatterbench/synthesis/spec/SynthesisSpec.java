package org.scatterbench.synthesis.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.column.StabilityFrequencies;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.design.bias.BiasDesigner;
import org.scatterbench.design.bias.BiasSpec;
import org.scatterbench.matching.Stock;

/**
 * What an amplifier must do between a 50 Ω source and load, throughout a band.
 *
 * @param minReturnLossDb at both ports
 * @param maxRippleDb the largest less the least gain
 * @param minK the least Rollett factor at every frequency of the file
 * @param maxParts every resistor, inductor and capacitor counts, those of the feeds too, but not
 *     those behind their taps
 * @param stock the ranges of values, and for ideal parts their series and Q
 * @param build empty for ideal parts without copper
 * @param supply gives each design its bias circuit before it is judged; empty to stop at the feeds
 */
public record SynthesisSpec(
    DataFile device,
    Band band,
    double minGainDb,
    OptionalDouble maxNfDb,
    OptionalDouble minReturnLossDb,
    OptionalDouble maxRippleDb,
    double minK,
    int maxParts,
    Bias bias,
    Stock stock,
    Optional<Build> build,
    YieldTarget yieldTarget,
    Optional<BiasDesigner> supply) {
  /** The largest part limit. */
  public static final int MOST_PARTS = 24;

  /** Just clear of 1, so that no rounding in another simulator finds μ ≤ 1. */
  public static final double USUAL_K = 1.002;

  /** Whether the circuit can be powered as it stands. */
  public enum Bias {
    /** Each side has a DC block, and a feed with its bypass capacitor. */
    INCLUDED(6, 14),
    RF_ONLY(0, 10);

    private final int leastParts;
    private final int usualParts;

    Bias(int leastParts, int usualParts) {
      this.leastParts = leastParts;
      this.usualParts = usualParts;
    }

    /** The part limit where the user gives none. */
    public int usualParts() {
      return usualParts;
    }
  }

  public SynthesisSpec {
    device.requirePorts(2, "Synthesis");
    Ranges.requirePositive(band.lowHz(), Unit.HERTZ, "The band's lower edge");
    if (!(Math.abs(minGainDb) <= 200)) {
      throw new InputException(
          "The gain cannot be " + Quantities.decibels(minGainDb) + ".",
          "Give it in decibels, such as 15.");
    }
    maxNfDb.ifPresent(nfDb -> Ranges.requireNotNegative(nfDb, Unit.DECIBEL, "The noise figure"));
    minReturnLossDb.ifPresent(
        lossDb -> Ranges.requireNotNegative(lossDb, Unit.DECIBEL, "The return loss"));
    maxRippleDb.ifPresent(
        rippleDb -> Ranges.requirePositive(rippleDb, Unit.DECIBEL, "The gain ripple"));
    if (!(minK >= 1.001 && minK <= 100)) {
      throw new InputException(
          "The least K cannot be " + Quantities.format(minK, Unit.NONE) + ".",
          "Give a value from 1.001 to 100.");
    }
    if (maxParts < 0 || maxParts > MOST_PARTS) {
      throw new InputException(
          "The part limit cannot be " + maxParts + ".", "Give at most " + MOST_PARTS + ".");
    }
    if (maxParts < bias.leastParts) {
      throw new InputException(
          "Two DC blocks and two bypassed feeds take "
              + bias.leastParts
              + " parts, but the limit is "
              + maxParts
              + ".",
          "Allow more parts, or leave the bias out (--rf-only).");
    }
  }

  /** With ideal parts, aiming at the usual yield. */
  public SynthesisSpec(
      DataFile device,
      Band band,
      double minGainDb,
      OptionalDouble maxNfDb,
      OptionalDouble minReturnLossDb,
      OptionalDouble maxRippleDb,
      double minK,
      int maxParts,
      Bias bias,
      Stock stock) {
    this(
        device,
        band,
        minGainDb,
        maxNfDb,
        minReturnLossDb,
        maxRippleDb,
        minK,
        maxParts,
        bias,
        stock,
        Optional.empty(),
        YieldTarget.USUAL,
        Optional.empty());
  }

  /** With real parts on a board, where the yield is always required. */
  public SynthesisSpec onBoard(Build newBuild) {
    return new SynthesisSpec(
        device,
        band,
        minGainDb,
        maxNfDb,
        minReturnLossDb,
        maxRippleDb,
        minK,
        maxParts,
        bias,
        stock,
        Optional.of(newBuild),
        yieldTarget,
        supply);
  }

  public SynthesisSpec withYield(YieldTarget target) {
    return new SynthesisSpec(
        device,
        band,
        minGainDb,
        maxNfDb,
        minReturnLossDb,
        maxRippleDb,
        minK,
        maxParts,
        bias,
        stock,
        build,
        target,
        supply);
  }

  /**
   * With a bias circuit, of the parts of the board that it has by now.
   *
   * @param blocks gives the comments of the device's file
   * @param sharesLimit whether the bias circuit's parts come out of the part limit, rather than on
   *     top of it
   * @throws InputException if the device cannot be biased from that supply
   */
  public SynthesisSpec withSupply(
      BiasSpec wanted, Function<DataFile, DataBlock> blocks, boolean sharesLimit) {
    BiasDesigner.requireFeeds(bias != Bias.RF_ONLY);
    BiasDesigner designer = new BiasDesigner(wanted, build.map(Build::catalog), blocks);
    int behindTaps = designer.partCount(device);
    int limit = sharesLimit ? maxParts - behindTaps : maxParts;
    int least =
        bias.leastParts + designer.selfBias(device).map(branch -> branch.parts().size()).orElse(0);
    if (limit < least) {
      throw new InputException(
          "The DC blocks, the feeds and the bias circuit take "
              + (least + maxParts - limit)
              + " parts, but the limit is "
              + maxParts
              + ".",
          "Allow more parts.");
    }
    return new SynthesisSpec(
        device,
        band,
        minGainDb,
        maxNfDb,
        minReturnLossDb,
        maxRippleDb,
        minK,
        limit,
        bias,
        stock,
        build,
        yieldTarget,
        Optional.of(designer));
  }

  /** Whether a design must reach the yield to meet this specification. */
  public boolean requiresYield() {
    return build.isPresent() || yieldTarget.isRequired();
  }

  /** The goals that a synthesized design keeps, stability among them. */
  public List<Goal> goals() {
    List<Goal> goals = new ArrayList<>(List.of(Goal.of(Metric.GAIN, minGainDb, band)));
    maxRippleDb.ifPresent(limit -> goals.add(Goal.of(Metric.FLATNESS, limit, band)));
    maxNfDb.ifPresent(limit -> goals.add(Goal.of(Metric.NOISE_FIGURE, limit, band)));
    minReturnLossDb.ifPresent(limit -> goals.add(Goal.of(Metric.INPUT_RETURN_LOSS, limit, band)));
    minReturnLossDb.ifPresent(limit -> goals.add(Goal.of(Metric.OUTPUT_RETURN_LOSS, limit, band)));
    for (Metric stability : List.of(Metric.MU, Metric.LOOP_GAIN)) {
      boolean fromDc = device.network().frequencyHz(0) == 0;
      goals.add(fromDc ? Goal.of(stability, 1, stableBand()) : Goal.everywhere(stability, 1));
    }
    return goals;
  }

  /** All of the device's data but a point at 0 Hz, where a DC block leaves μ undefined. */
  public Band stableBand() {
    Network network = device.network();
    boolean fromDc = network.frequencyHz(0) == 0 && network.points() > 1;
    return new Band(
        Math.min(band.lowHz(), network.frequencyHz(fromDc ? 1 : 0)), network.band().highHz());
  }

  /**
   * Where stability is judged: the {@link StabilityFrequencies} in {@link #stableBand}, and its
   * ends.
   */
  public double[] stabilityFrequenciesHz() {
    double[] judgedHz = StabilityFrequencies.of(device.network().frequenciesHz());
    return Frequencies.union(
        List.of(stableBand().linear(2), Frequencies.within(judgedHz, stableBand())));
  }

  /** Whether the device's noise is known throughout the band. */
  public boolean knowsNoise() {
    return Simulator.whyNoiseIsUnknown(device, band.lowHz()).isEmpty()
        && Simulator.whyNoiseIsUnknown(device, band.highHz()).isEmpty();
  }
}
