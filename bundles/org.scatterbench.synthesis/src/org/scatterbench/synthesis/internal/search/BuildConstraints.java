package org.scatterbench.synthesis.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.synthesis.spec.Build;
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

  /** Its length is a whole number of these, and its width the usual one or this many times that. */
  private static final int LEAD_STEPS_PER_M = 20_000;

  private static final int WIDE_LEAD = 2;

  /**
   * A larger resistor in the common lead (emitter or source degeneration) would set the bias point.
   */
  private static final double MOST_COMMON_OHM = 30;

  /** A larger resistor in the collector's or drain's supply would drop volts. */
  private static final double MOST_SUPPLY_OHM = 200;

  /** Feedback with a higher Q resonates with the device, and could oscillate in its own loop. */
  private static final double LEAST_FEEDBACK_OHM = 100;

  private static final double MOST_FEEDBACK_REACTANCE_OHM = 200;

  private final SynthesisSpec spec;
  private final double[][] general = new double[PartType.values().length][];
  private final double[] commonInductors;
  private final double[] commonResistors;
  private final double[] supplyResistors;
  private final double[] feedbackResistors;
  private final double[] feedbackInductors;
  private final double[] bypass;
  private final double[] shuntResistors;
  private final double[] leadLengths;
  private final StockValues stock;

  /** What the supply has room for in all the resistors that carry the device's current. */
  private final double spareOhm;

  /**
   * The resistor and the capacitor that a self-biased FET has in its source, whose values are
   * settled; else none.
   */
  private final List<Part> selfBias;

  private final List<double[]> selfBiasValues;

  BuildConstraints(SynthesisSpec spec) {
    this.spec = spec;
    stock = new StockValues(spec);
    for (PartType type : PartType.values()) {
      general[type.ordinal()] = stock.general(type);
    }
    commonInductors = stock.commonInductors();
    double[] resistors = general[PartType.R.ordinal()];
    commonResistors = StockValues.upTo(resistors, MOST_COMMON_OHM);
    supplyResistors = StockValues.upTo(resistors, MOST_SUPPLY_OHM);
    spareOhm =
        spec.supply()
            .map(designer -> designer.mostSupplyOhm(spec.device()))
            .orElse(Double.POSITIVE_INFINITY);
    selfBias =
        spec.supply()
            .flatMap(designer -> designer.selfBias(spec.device()))
            .map(Branch::parts)
            .orElse(List.of());
    selfBiasValues =
        selfBias.stream().map(part -> stock.logarithms(DoubleStream.of(part.value()))).toList();
    shuntResistors =
        spec.build().isPresent() ? StockValues.upTo(resistors, MOST_SHUNT_OHM) : resistors;
    double leastFeedback = Math.min(resistors[resistors.length - 1], Math.log(LEAST_FEEDBACK_OHM));
    feedbackResistors = Arrays.stream(resistors).filter(value -> value >= leastFeedback).toArray();
    feedbackInductors =
        StockValues.upTo(
            general[PartType.L.ordinal()],
            Part.ofReactance(MOST_FEEDBACK_REACTANCE_OHM, spec.band().centreHz()).value());
    bypass = stock.bypasses();
    leadLengths = spec.build().map(build -> leadLengths(build.mount())).orElse(new double[0]);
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

  /** The device with what its bias needs in its common lead. */
  Topology bare() {
    return Topology.BARE.replaced(
        0,
        new TopologyBranch(
            TopologyBranch.Place.COMMON,
            selfBias.stream().map(each -> part(each.type(), each.value())).toList()));
  }

  /** Some copper from the device to ground; empty off a board. */
  Optional<Mount> anyMount(SplittableRandom random) {
    return spec.build()
        .map(Build::mount)
        .map(
            shortest -> {
              double lengthM =
                  Math.exp(
                      leadLengths[0]
                          + random.nextDouble()
                              * (leadLengths[leadLengths.length - 1] - leadLengths[0]));
              boolean isUsual = random.nextInt(3) > 0;
              return isUsual
                  ? shortest.withLength(lengthM)
                  : shortest.withCopper(
                      WIDE_LEAD * shortest.trace().widthM(), lengthM, shortest.vias() + 1);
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

  /** For each of a topology's {@link Topology#logarithms}, those that it may take. */
  double[][] standardValues(Topology topology) {
    double[][] standardValues =
        new double[topology.partCount() + (topology.mount().isPresent() ? 1 : 0)][];
    Arrays.fill(standardValues, leadLengths);
    int next = 0;
    boolean supplied = false;
    for (TopologyBranch branch : topology.branches()) {
      for (Part part : branch.parts()) {
        standardValues[next++] = allowedValues(branch, part.type(), supplied);
      }
      supplied =
          branch.place() == TopologyBranch.Place.FEEDBACK
              ? isBiased()
              : supplied && branch.place() != TopologyBranch.Place.FEED;
    }
    shareSupply(standardValues);
    return standardValues;
  }

  /**
   * Gives the resistors that carry the device's current equal shares of what the supply has room
   * for.
   */
  private void shareSupply(double[][] standardValues) {
    if (Double.isFinite(spareOhm)) {
      int[] carrying =
          IntStream.range(0, standardValues.length)
              .filter(
                  i -> standardValues[i] == supplyResistors || standardValues[i] == commonResistors)
              .toArray();
      for (int i : carrying) {
        standardValues[i] = StockValues.upTo(standardValues[i], spareOhm / carrying.length);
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
    Topology valued = topology.withParts(parts);
    return topology
        .mount()
        .map(mount -> valued.mounted(mount.withLength(stock.value(x[parts.size()]))))
        .orElse(valued);
  }

  /** Whether every part has a standard value that its place allows. */
  boolean isStandard(Topology topology) {
    double[][] standardValues = standardValues(topology);
    double[] x = topology.logarithms();
    return IntStream.range(0, x.length)
        .allMatch(i -> Arrays.binarySearch(standardValues[i], x[i]) >= 0);
  }

  boolean allows(Topology topology) {
    List<TopologyBranch> branches = topology.branches();
    int device = topology.device();
    TopologyBranch common = branches.get(device);
    TopologyBranch feedback = branches.get(device + 1);
    // Feedback without loss could oscillate in its own loop, which the device's planes do not show.
    boolean soundFeedback =
        feedback.parts().isEmpty()
            || (feedback.has(PartType.R) && (feedback.has(PartType.C) || !isBiased()));
    if (topology.partCount() > maxParts()
        || (selfBias.isEmpty()
            ? common.has(PartType.C)
            : common.code() != bare().branches().get(0).code())
        || !soundFeedback
        || repeats(topology)) {
      return false;
    }
    return !isBiased()
        || (isPowered(branches, device - 1, -1) && isPowered(branches, device + 2, 1));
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
          branch.parts().size() == 1 && t < branches.size() && topology.commutes(s, t);
          t++) {
        if (branches.get(t).code() == branch.code()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether one feed, and no DC path to ground, lies between the device and a DC block. */
  private static boolean isPowered(List<TopologyBranch> branches, int from, int direction) {
    boolean fed = false;
    boolean blocked = false;
    for (int s = from; s >= 0 && s < branches.size(); s += direction) {
      TopologyBranch branch = branches.get(s);
      if (branch.place() == TopologyBranch.Place.FEED) {
        if (fed || blocked || !branch.has(PartType.C) || branch.parts().size() < 2) {
          return false;
        }
        fed = true;
      } else if (branch.place() == TopologyBranch.Place.SHUNT
          && !blocked
          && !branch.has(PartType.C)) {
        return false;
      }
      blocked |= branch.isDcBlock();
    }
    return fed && blocked;
  }

  private double[] allowedValues(TopologyBranch branch, PartType type, boolean supplied) {
    if (branch.place() == TopologyBranch.Place.COMMON) {
      return !selfBias.isEmpty()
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
    return type == PartType.R && carriesSupply ? supplyResistors : general[type.ordinal()];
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
}
