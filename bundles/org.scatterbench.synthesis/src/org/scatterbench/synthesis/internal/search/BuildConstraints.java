package org.scatterbench.synthesis.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.layout.Layout;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/** Which topologies can be built, and from which values. */
final class BuildConstraints {
  /** On a board, a larger resistor to ground would do no more than its own pads. */
  private static final double MOST_SHUNT_OHM = 1000;

  /**
   * A common lead's trace is at most this long, and at most this share of a wavelength in the band.
   */
  private static final double LONGEST_LEAD_M = 8e-3;

  private static final double LONGEST_LEAD_WAVELENGTHS = 0.1;

  /** Its length is a whole number of these. */
  private static final int LEAD_STEPS_PER_M = 20_000;

  /**
   * A larger resistor in the common lead (emitter or source degeneration) would set the bias point.
   */
  private static final double MOST_COMMON_OHM = 30;

  /** A larger resistor in the collector's or drain's supply would drop volts. */
  private static final double MOST_SUPPLY_OHM = 200;

  /** Feedback with a higher Q resonates with the device, and could oscillate in its own loop. */
  private static final double LEAST_FEEDBACK_OHM = 100;

  private static final double MOST_FEEDBACK_REACTANCE_OHM = 200;

  /** Empty where nothing is printed but the common leads. */
  final Optional<StripStock> strips;

  private final SynthesisSpec spec;
  private final double[][] general = new double[PartType.values().length][];
  private final double[] commonInductors;
  private final double[] commonResistors;
  private final double[] supplyResistors;
  private final double[] feedbackResistors;
  private final double[] feedbackInductors;
  private final double[] bypass;
  private final double[] shuntResistors;

  private final StockValues stock;

  private final List<Stage> stages = new ArrayList<>();

  /**
   * What differs from one device to another.
   *
   * @param spareOhm what the supply has room for in all the resistors that carry its current
   * @param selfBias the resistor and the capacitor that a self-biased FET has in its source, whose
   *     values are settled; else none
   * @param leadLengths the logarithms of those that its common lead may have; none off a board
   */
  private record Stage(
      double spareOhm,
      TopologyBranch selfBias,
      List<double[]> selfBiasValues,
      double[] leadLengths) {}

  BuildConstraints(SynthesisSpec spec) {
    this.spec = spec;
    stock = new StockValues(spec);
    strips = StripStock.of(spec);
    for (PartType type : PartType.values()) {
      general[type.ordinal()] = stock.general(type);
    }
    commonInductors = stock.commonInductors();
    double[] resistors = general[PartType.R.ordinal()];
    commonResistors = StockValues.upTo(resistors, MOST_COMMON_OHM);
    supplyResistors = StockValues.upTo(resistors, MOST_SUPPLY_OHM);
    shuntResistors =
        spec.build().isPresent() ? StockValues.upTo(resistors, MOST_SHUNT_OHM) : resistors;
    double leastFeedback = Math.min(resistors[resistors.length - 1], Math.log(LEAST_FEEDBACK_OHM));
    feedbackResistors = Arrays.stream(resistors).filter(value -> value >= leastFeedback).toArray();
    feedbackInductors =
        StockValues.upTo(
            general[PartType.L.ordinal()],
            Part.ofReactance(MOST_FEEDBACK_REACTANCE_OHM, spec.band().centreHz()).value());
    bypass = stock.bypasses();
    for (int s = 0; s < spec.stages(); s++) {
      stages.add(stage(s));
    }
  }

  private Stage stage(int index) {
    DataFile device = spec.devices().get(index);
    List<Part> selfBias =
        spec.supply()
            .flatMap(designer -> designer.selfBias(device))
            .map(Branch::parts)
            .orElse(List.of());
    return new Stage(
        spec.supply()
            .map(designer -> designer.mostSupplyOhm(device))
            .orElse(Double.POSITIVE_INFINITY),
        new TopologyBranch(
            TopologyBranch.Place.COMMON,
            selfBias.stream().map(each -> part(each.type(), each.value())).toList()),
        selfBias.stream().map(part -> stock.logarithms(DoubleStream.of(part.value()))).toList(),
        spec.build().map(build -> leadLengths(build.mount(index))).orElse(new double[0]));
  }

  int stages() {
    return stages.size();
  }

  boolean isBiased() {
    return spec.bias() == SynthesisSpec.Bias.INCLUDED;
  }

  int maxParts() {
    return spec.maxParts();
  }

  double centreHz() {
    return spec.band().centreHz();
  }

  Part part(PartType type, double value) {
    return stock.part(type, value);
  }

  /** Whether any inductor may be used. */
  boolean hasInductors() {
    return general[PartType.L.ordinal()].length > 0;
  }

  /** The devices with what their bias needs in their common leads. */
  Topology bare() {
    Topology bare = Topology.bare(stages());
    for (int s = 0; s < stages(); s++) {
      bare = bare.replaced(bare.device(s), stages.get(s).selfBias());
    }
    return bare;
  }

  /** Some copper from a stage's device to ground; empty off a board. */
  Optional<Mount> anyMount(int stage, SplittableRandom random) {
    double[] leadLengths = stages.get(stage).leadLengths();
    return spec.build()
        .map(build -> build.mount(stage))
        .map(
            shortest -> {
              double lengthM =
                  Math.exp(
                      leadLengths[0]
                          + random.nextDouble()
                              * (leadLengths[leadLengths.length - 1] - leadLengths[0]));
              // Where strips are short, even the shortest lead has much reactance.
              int widenings =
                  strips.isPresent()
                      ? random.nextInt(Mount.MOST_WIDENINGS + 1)
                      : random.nextInt(3) > 0 ? 0 : 1;
              return shortest.widened(widenings).withLength(lengthM);
            });
  }

  /** Whether a logarithm is exactly that of a value that can be had. */
  boolean isStandard(double logarithm) {
    return stock.isStandard(logarithm);
  }

  /** The part of a type whose value has that logarithm. */
  Part partAt(PartType type, double logarithm) {
    return stock.part(type, stock.value(logarithm));
  }

  /**
   * For each of a topology's {@link Topology#logarithms}, those that it may take. A strip has only
   * its least and its most.
   */
  double[][] standardValues(Topology topology) {
    double[][] standardValues = new double[topology.size() + topology.mounts().size()][];
    int next = 0;
    int stage = -1;
    int firstOfStage = 0;
    boolean supplied = false;
    for (TopologyBranch branch : topology.branches()) {
      if (branch.place() == TopologyBranch.Place.COMMON) {
        shareSupply(stage++, standardValues, firstOfStage, next);
        firstOfStage = next;
      }
      for (Part part : branch.parts()) {
        standardValues[next++] = allowedValues(branch, part.type(), stage, supplied);
      }
      supplied =
          branch.place() == TopologyBranch.Place.FEEDBACK
              ? isBiased()
              : supplied && branch.place() != TopologyBranch.Place.FEED;
    }
    shareSupply(stage, standardValues, firstOfStage, next);
    for (int s = 0; s < topology.mounts().size(); s++) {
      standardValues[next++] = stages.get(s).leadLengths();
    }
    for (int b = 0; next < standardValues.length; b++) {
      if (topology.branches().get(b).strip().isPresent()) {
        standardValues[next++] = strips.orElseThrow().bounds(topology, b);
      }
    }
    return standardValues;
  }

  /**
   * Its {@link #standardValues} with none for the strips, whose lengths make up for the parts'
   * steps.
   */
  double[][] withoutStrips(Topology topology, double[][] standardValues) {
    double[][] discrete = standardValues.clone();
    Arrays.fill(discrete, discrete.length - topology.stripCount(), discrete.length, new double[0]);
    return discrete;
  }

  /** The {@link #standardValues} that a topology may be rounded to. */
  double[][] roundingValues(Topology topology) {
    double[][] all = standardValues(topology);
    return topology.stripCount() == 0 ? all : StripStock.near(topology, all);
  }

  /** The topology with strips that can be printed where they are. */
  Topology fitted(Topology topology) {
    return strips.map(own -> own.fitted(topology)).orElse(topology);
  }

  /**
   * Gives the resistors that carry a device's current, among the parts from it to the next, equal
   * shares of what the supply has room for.
   */
  private void shareSupply(int stage, double[][] standardValues, int from, int to) {
    if (stage >= 0 && Double.isFinite(stages.get(stage).spareOhm())) {
      int[] carrying =
          IntStream.range(from, to)
              .filter(
                  i -> standardValues[i] == supplyResistors || standardValues[i] == commonResistors)
              .toArray();
      for (int i : carrying) {
        standardValues[i] =
            StockValues.upTo(standardValues[i], stages.get(stage).spareOhm() / carrying.length);
      }
    }
  }

  /**
   * The topology with the values whose logarithms are given. A standard value is restored exactly.
   */
  Topology withValues(Topology topology, double[] x) {
    List<Part> parts = topology.parts();
    for (int p = 0; p < parts.size(); p++) {
      parts.set(p, partAt(parts.get(p).type(), x[p]));
    }
    List<Mount> mounts = new ArrayList<>();
    for (Mount mount : topology.mounts()) {
      mounts.add(mount.withLength(stock.value(x[parts.size() + mounts.size()])));
    }
    Topology valued = topology.withParts(parts).mounted(mounts);
    return strips.map(own -> own.withLengths(valued, x)).orElse(valued);
  }

  /** Whether every part has a standard value that its place allows. */
  boolean isStandard(Topology topology) {
    double[][] standardValues = standardValues(topology);
    double[] x = topology.logarithms();
    return IntStream.range(0, x.length - topology.stripCount())
        .allMatch(i -> Arrays.binarySearch(standardValues[i], x[i]) >= 0);
  }

  boolean allows(Topology topology) {
    if (topology.partCount() > maxParts() || repeats(topology)) {
      return false;
    }
    if (strips.isPresent()
        && (!strips.get().allows(topology)
            || !hasInductors()
                && topology.branches().stream().anyMatch(each -> each.has(PartType.L)))) {
      return false;
    }
    for (int s = 0; s < stages(); s++) {
      TopologyBranch common = topology.branches().get(topology.device(s));
      TopologyBranch feedback = topology.branches().get(topology.device(s) + 1);
      TopologyBranch selfBias = stages.get(s).selfBias();
      // Feedback without loss could oscillate in its own loop, which the device's planes do not
      // show.
      boolean soundFeedback =
          feedback.parts().isEmpty()
              || (feedback.has(PartType.R) && (feedback.has(PartType.C) || !isBiased()));
      if (!soundFeedback
          || (selfBias.parts().isEmpty()
              ? common.has(PartType.C)
              : common.code() != selfBias.code())) {
        return false;
      }
    }
    for (int n = 0; n <= stages() && isBiased(); n++) {
      List<TopologyBranch> network = topology.network(n);
      int feeds = 0;
      for (TopologyBranch branch : network) {
        feeds += branch.place() == TopologyBranch.Place.FEED ? 1 : 0;
      }
      if (feeds != (n == 0 || n == stages() ? 1 : 2)
          || (n > 0 && !isPowered(network, 0, 1))
          || (n < stages() && !isPowered(network, network.size() - 1, -1))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a branch has a type twice, or two lone parts could be one. */
  private static boolean repeats(Topology topology) {
    List<TopologyBranch> branches = topology.branches();
    for (int s = 0; s < branches.size(); s++) {
      TopologyBranch branch = branches.get(s);
      if (Integer.bitCount(branch.types()) != branch.parts().size()) {
        return true;
      }
      for (int t = s + 1;
          branch.size() == 1 && t < branches.size() && topology.commutes(s, t);
          t++) {
        if (branches.get(t).code() == branch.code()) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Whether one feed, and no DC path to ground, lies between the device at one end of a network and
   * a DC block.
   */
  private static boolean isPowered(List<TopologyBranch> network, int from, int direction) {
    boolean fed = false;
    for (int s = from; s >= 0 && s < network.size(); s += direction) {
      TopologyBranch branch = network.get(s);
      if (branch.isDcBlock()) {
        return fed;
      } else if (branch.place() == TopologyBranch.Place.FEED) {
        if (fed || !branch.has(PartType.C) || branch.size() < 2) {
          return false;
        }
        fed = true;
      } else if (branch.place() == TopologyBranch.Place.SHORT_STUB
          || branch.place() == TopologyBranch.Place.SHUNT && !branch.has(PartType.C)) {
        return false;
      }
    }
    return false;
  }

  private double[] allowedValues(
      TopologyBranch branch, PartType type, int stage, boolean supplied) {
    if (branch.place() == TopologyBranch.Place.COMMON) {
      List<double[]> selfBiasValues = stages.get(stage).selfBiasValues();
      return !selfBiasValues.isEmpty()
          ? selfBiasValues.get(type == PartType.R ? 0 : 1)
          : type == PartType.L ? commonInductors : commonResistors;
    }
    if (branch.place() == TopologyBranch.Place.FEED && type == PartType.C) {
      return bypass;
    }
    if (branch.place() == TopologyBranch.Place.FEEDBACK && type != PartType.C) {
      return type == PartType.R ? feedbackResistors : feedbackInductors;
    }
    if (branch.place() == TopologyBranch.Place.SHUNT && type == PartType.R) {
      return shuntResistors;
    }
    boolean carriesSupply =
        supplied
            && (branch.place() == TopologyBranch.Place.FEED
                || (branch.place() == TopologyBranch.Place.SERIES && !branch.has(PartType.L)));
    if (type == PartType.R && carriesSupply) {
      return supplyResistors;
    }
    return type == PartType.R && branch.strip().isPresent()
        ? shuntResistors
        : general[type.ordinal()];
  }

  private double[] leadLengths(Mount shortest) {
    double longestM =
        DoubleStream.of(
                LONGEST_LEAD_M,
                LONGEST_LEAD_WAVELENGTHS
                    * shortest.trace().crossSection().wavelengthM(spec.band().highHz()),
                shortest.leads() * spec.stock().commonLead().most() / shortest.henriesPerM())
            .min()
            .orElseThrow();
    int first = (int) Math.ceil(shortest.trace().lengthM() * LEAD_STEPS_PER_M - 1e-6);
    return stock.logarithms(
        IntStream.rangeClosed(first, Math.max(first, (int) (longestM * LEAD_STEPS_PER_M)))
            .mapToDouble(steps -> (double) steps / LEAD_STEPS_PER_M));
  }

  /** Whether it has packages, and strips that find no room on the board. */
  boolean isCrowded(Topology topology) {
    if (topology.stripCount() == 0 || !topology.isPackaged()) {
      return false;
    }
    return !Layout.hasRoom(
        new Amplifier("", spec.frequencyHz(), topology.circuit(spec.devices()), List.of(), ""));
  }
}
