package org.scatterbench.synthesis.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.matching.ValueRange;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/** Which topologies can be built, and from which values. */
final class BuildConstraints {
  /** A larger resistor in the collector's or drain's supply would drop volts. */
  private static final double MOST_SUPPLY_OHM = 200;

  /**
   * A larger resistor in the common lead (emitter or source degeneration) would set the bias point.
   */
  private static final double MOST_COMMON_OHM = 30;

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
  private final Map<Double, Double> standardByLogarithm = new HashMap<>();

  BuildConstraints(SynthesisSpec spec) {
    this.spec = spec;
    for (PartType type : PartType.values()) {
      general[type.ordinal()] = logarithms(spec.stock().range(type));
    }
    commonInductors = logarithms(spec.stock().commonLead());
    double[] resistors = general[PartType.R.ordinal()];
    commonResistors = upTo(resistors, MOST_COMMON_OHM);
    supplyResistors = upTo(resistors, MOST_SUPPLY_OHM);
    double leastFeedback = Math.min(resistors[resistors.length - 1], Math.log(LEAST_FEEDBACK_OHM));
    feedbackResistors = Arrays.stream(resistors).filter(value -> value >= leastFeedback).toArray();
    feedbackInductors =
        upTo(
            general[PartType.L.ordinal()],
            Part.ofReactance(MOST_FEEDBACK_REACTANCE_OHM, spec.band().centreHz()).value());
    double[] capacitors = general[PartType.C.ordinal()];
    bypass = new double[] {capacitors[capacitors.length - 1]};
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
    return spec.stock().part(type, value, centreHz());
  }

  /** For each part, the logarithms of the values that it may take. */
  double[][] standardValues(Topology topology) {
    double[][] standardValues = new double[topology.partCount()][];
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
    return standardValues;
  }

  /**
   * The topology with the values whose logarithms are given. A standard value is restored exactly.
   */
  Topology withValues(Topology topology, double[] x) {
    List<TopologyBranch> branches = new ArrayList<>();
    int next = 0;
    for (TopologyBranch branch : topology.branches()) {
      List<Part> parts = new ArrayList<>();
      for (Part part : branch.parts()) {
        parts.add(part(part.type(), standardByLogarithm.getOrDefault(x[next], Math.exp(x[next]))));
        next++;
      }
      branches.add(new TopologyBranch(branch.place(), parts));
    }
    return new Topology(branches);
  }

  /** Whether every part has a standard value that its place allows. */
  boolean isStandard(Topology topology) {
    double[][] standardValues = standardValues(topology);
    List<Part> parts =
        topology.branches().stream().flatMap(branch -> branch.parts().stream()).toList();
    return IntStream.range(0, standardValues.length)
        .allMatch(i -> Arrays.binarySearch(standardValues[i], Math.log(parts.get(i).value())) >= 0);
  }

  boolean allows(Topology topology) {
    List<TopologyBranch> branches = topology.branches();
    int device = topology.device();
    TopologyBranch feedback = branches.get(device + 1);
    // Feedback without loss could oscillate in its own loop, which the device's planes do not show.
    boolean soundFeedback =
        feedback.parts().isEmpty()
            || (feedback.has(PartType.R) && (feedback.has(PartType.C) || !isBiased()));
    if (topology.partCount() > maxParts()
        || branches.get(device).has(PartType.C)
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
      return type == PartType.L ? commonInductors : commonResistors;
    }
    if (branch.place() == TopologyBranch.Place.FEED && type == PartType.C) {
      return bypass;
    }
    if (branch.place() == TopologyBranch.Place.FEEDBACK && type != PartType.C) {
      return type == PartType.R ? feedbackResistors : feedbackInductors;
    }
    boolean carriesSupply =
        supplied
            && (branch.place() == TopologyBranch.Place.FEED
                || (branch.place() == TopologyBranch.Place.SERIES && !branch.has(PartType.L)));
    return type == PartType.R && carriesSupply ? supplyResistors : general[type.ordinal()];
  }

  private double[] logarithms(ValueRange range) {
    double[] values = range.values(spec.stock().series());
    for (double value : values) {
      standardByLogarithm.put(Math.log(value), value);
    }
    return Arrays.stream(values).map(Math::log).toArray();
  }

  private static double[] upTo(double[] logarithms, double most) {
    return Arrays.stream(logarithms)
        .filter(value -> value <= Math.max(logarithms[0], Math.log(most)))
        .toArray();
  }
}
