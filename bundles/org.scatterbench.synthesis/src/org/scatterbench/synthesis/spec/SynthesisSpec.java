package org.scatterbench.synthesis.spec;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.column.StabilityFrequencies;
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
 * What an amplifier must do, and what it may be built from.
 *
 * @param devices one for each stage, from the source to the load
 * @param minK the least Rollett factor at every frequency of the files
 * @param maxParts every resistor, inductor and capacitor counts, those of the feeds too, but not
 *     those behind their taps, nor printed strips
 * @param stock the ranges of values, and for ideal parts their series and Q
 * @param build empty for ideal parts without copper
 * @param supply gives each design its bias circuit before it is judged; empty to stop at the feeds
 */
public record SynthesisSpec(
    List<DataFile> devices,
    Requirements requirements,
    double minK,
    int maxParts,
    Bias bias,
    Stock stock,
    Optional<Build> build,
    YieldTarget yieldTarget,
    Optional<BiasDesigner> supply) {
  public static final int MOST_STAGES = 3;

  /** The largest part limit, for each stage. */
  public static final int MOST_PARTS = 24;

  /** Just clear of 1, so that no rounding in another simulator finds μ ≤ 1. */
  public static final double USUAL_K = 1.002;

  /** Whether the circuit can be powered as it stands. */
  public enum Bias {
    /** Each side of each device has a DC block, and a feed with its bypass capacitor. */
    INCLUDED(14),
    RF_ONLY(10);

    /** A further stage shares a DC block and a matching network with the one before it. */
    private static final int SHARED_PARTS = 4;

    private final int usualParts;

    Bias(int usualParts) {
      this.usualParts = usualParts;
    }

    /** The part limit of one stage where the user gives none. */
    public int usualParts() {
      return usualParts;
    }

    /** The same for any number of stages. */
    public int usualParts(int stages) {
      return stages * usualParts - (stages - 1) * SHARED_PARTS;
    }

    /** Two feeds of two parts for each stage, and the DC blocks around and between them. */
    private int leastParts(int stages) {
      return this == INCLUDED ? 4 * stages + stages + 1 : 0;
    }
  }

  public SynthesisSpec {
    devices = List.copyOf(devices);
    int stages = requireStages(devices.size());
    devices.forEach(device -> device.requirePorts(2, "Synthesis"));
    if (!(minK >= 1.001 && minK <= 100)) {
      throw new InputException(
          "The least K cannot be " + Quantities.format(minK, Unit.NONE) + ".",
          "Give a value from 1.001 to 100.");
    }
    if (maxParts < 0 || maxParts > MOST_PARTS * stages) {
      throw new InputException(
          "The part limit cannot be " + maxParts + ".",
          "Give at most " + MOST_PARTS * stages + ".");
    }
    if (maxParts < bias.leastParts(stages)) {
      throw new InputException(
          (stages == 1
                  ? "Two DC blocks and two bypassed feeds"
                  : "The DC blocks and bypassed feeds of " + stages + " stages")
              + " take "
              + bias.leastParts(stages)
              + " parts, but the limit is "
              + maxParts
              + ".",
          "Allow more parts, or leave the bias out (--rf-only).");
    }
  }

  /** With ideal parts, aiming at the usual yield. */
  public SynthesisSpec(
      List<DataFile> devices,
      Requirements requirements,
      double minK,
      int maxParts,
      Bias bias,
      Stock stock) {
    this(
        devices,
        requirements,
        minK,
        maxParts,
        bias,
        stock,
        Optional.empty(),
        YieldTarget.USUAL,
        Optional.empty());
  }

  /**
   * The same for one stage in one band, between a 50 Ω source and load, with one return loss for
   * both ports.
   */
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
        List.of(device),
        Requirements.of(List.of(band), minGainDb)
            .withNoise(maxNfDb)
            .withReturnLoss(minReturnLossDb, minReturnLossDb)
            .withGainLimits(OptionalDouble.empty(), maxRippleDb),
        minK,
        maxParts,
        bias,
        stock);
  }

  /** Refuses a number of stages that the search does not take. */
  public static int requireStages(int stages) {
    if (stages < 1 || stages > MOST_STAGES) {
      throw new InputException(
          "An amplifier of " + stages + " stages cannot be synthesized.",
          "Give from 1 to " + MOST_STAGES + ".");
    }
    return stages;
  }

  /** With real parts on a board, where the yield is always required. */
  public SynthesisSpec onBoard(Build newBuild) {
    return new SynthesisSpec(
        devices,
        requirements,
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
        devices, requirements, minK, maxParts, bias, stock, build, target, supply);
  }

  /**
   * With a bias circuit, of the parts of the board that it has by now.
   *
   * @param blocks gives the comments of a device's file
   * @param sharesLimit whether the bias circuit's parts come out of the part limit, rather than on
   *     top of it
   * @throws InputException if a device cannot be biased from that supply
   */
  public SynthesisSpec withSupply(
      BiasSpec wanted, Function<DataFile, DataBlock> blocks, boolean sharesLimit) {
    BiasDesigner.requireFeeds(bias != Bias.RF_ONLY);
    BiasDesigner designer = new BiasDesigner(wanted, build.map(Build::catalog), blocks);
    int behindTaps = designer.partCount(devices);
    int limit = sharesLimit ? maxParts - behindTaps : maxParts;
    int least =
        bias.leastParts(stages())
            + devices.stream()
                .flatMap(device -> designer.selfBias(device).stream())
                .mapToInt(branch -> branch.parts().size())
                .sum();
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
        devices, requirements, minK, limit, bias, stock, build, yieldTarget, Optional.of(designer));
  }

  public int stages() {
    return devices.size();
  }

  /** The first stage's device, which sets the noise. */
  public DataFile device() {
    return devices.get(0);
  }

  /** Each device's MAG, or MSG where it has none, at the top of the band. */
  public double[] maxGainsDb() {
    return devices.stream()
        .mapToDouble(device -> device.network().twoPortAt(band().highHz()).maxGain().db())
        .toArray();
  }

  /** All the bands, with what lies between them. */
  public Band band() {
    return requirements.span();
  }

  /** The design frequency: the centre of the first band. */
  public double frequencyHz() {
    return requirements.bands().get(0).centreHz();
  }

  /** Whether the search may print lines, stubs and chokes. */
  public boolean offersStrips() {
    return build.filter(own -> own.medium().offersStrips(own.board(), band())).isPresent();
  }

  /** Whether a design must reach the yield to meet this specification. */
  public boolean requiresYield() {
    return build.isPresent() || yieldTarget.isRequired();
  }

  /** The goals that a synthesized design keeps, stability among them. */
  public List<Goal> goals() {
    return Stream.concat(requirements.goals().stream(), stabilityGoals().stream()).toList();
  }

  public List<Goal> stabilityGoals() {
    boolean fromDc = deviceFrequenciesHz()[0] == 0 && requirements.measuredEnds().isEmpty();
    return Stream.of(Metric.MU, Metric.LOOP_GAIN)
        .map(metric -> fromDc ? Goal.of(metric, 1, stableBand()) : Goal.everywhere(metric, 1))
        .toList();
  }

  /**
   * All the frequencies that every device has data for, but a point at 0 Hz, where a DC block
   * leaves μ undefined.
   */
  public Band stableBand() {
    double[] dataHz = deviceFrequenciesHz();
    boolean fromDc = dataHz[0] == 0 && dataHz.length > 1;
    return new Band(Math.min(band().lowHz(), dataHz[fromDc ? 1 : 0]), dataHz[dataHz.length - 1]);
  }

  /**
   * Where stability is judged: the {@link StabilityFrequencies} in {@link #stableBand}, and its
   * ends.
   */
  public double[] stabilityFrequenciesHz() {
    double[] judgedHz = StabilityFrequencies.of(deviceFrequenciesHz());
    return Frequencies.union(
        List.of(stableBand().linear(2), Frequencies.within(judgedHz, stableBand())));
  }

  /** Why the noise of a device is unknown somewhere in a band; empty if it is known throughout. */
  public Optional<String> whyNoiseIsUnknown() {
    return devices.stream()
        .flatMap(
            device ->
                Arrays.stream(band().linear(2))
                    .mapToObj(hertz -> Simulator.whyNoiseIsUnknown(device, hertz)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  public boolean knowsNoise() {
    return whyNoiseIsUnknown().isEmpty();
  }

  /** The devices in a row and nothing else, between 50 Ω. */
  public Circuit bare() {
    return Circuit.of(
        devices.stream().<Element>map(Element.Device::of).toList(), Circuit.USUAL_REFERENCE_OHM);
  }

  private double[] deviceFrequenciesHz() {
    return bare().dataFrequenciesHz();
  }
}
