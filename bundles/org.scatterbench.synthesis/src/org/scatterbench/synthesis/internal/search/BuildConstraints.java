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

/** Which layouts can be built, and from which values. */
final class BuildConstraints {
  /** A larger resistor in the collector's or drain's supply would drop volts. */
  private static final double MOST_SUPPLY_OHM = 200;

  /** A larger resistor in the common lead would set the bias point. */
  private static final double MOST_COMMON_OHM = 30;

  /** Feedback with a higher Q resonates with the device, and could oscillate in its own loop. */
  private static final double LEAST_FEEDBACK_OHM = 100;

  private static final double MOST_FEEDBACK_REACTANCE_OHM = 200;

  private final SynthesisSpec specification;
  private final double[][] general = new double[PartType.values().length][];
  private final double[] commonInductors;
  private final double[] commonResistors;
  private final double[] supplyResistors;
  private final double[] feedbackResistors;
  private final double[] feedbackInductors;
  private final double[] bypass;
  private final Map<Double, Double> standardByLogarithm = new HashMap<>();

  BuildConstraints(SynthesisSpec specification) {
    this.specification = specification;
    for (PartType type : PartType.values()) {
      general[type.ordinal()] = ladder(specification.stock().range(type));
    }
    commonInductors = ladder(specification.stock().commonLead());
    double[] resistors = general[PartType.R.ordinal()];
    commonResistors = upTo(resistors, MOST_COMMON_OHM);
    supplyResistors = upTo(resistors, MOST_SUPPLY_OHM);
    double leastFeedback = Math.min(resistors[resistors.length - 1], Math.log(LEAST_FEEDBACK_OHM));
    feedbackResistors = Arrays.stream(resistors).filter(rung -> rung >= leastFeedback).toArray();
    feedbackInductors =
        upTo(
            general[PartType.L.ordinal()],
            Part.ofReactance(MOST_FEEDBACK_REACTANCE_OHM, specification.band().centreHz()).value());
    double[] capacitors = general[PartType.C.ordinal()];
    bypass = new double[] {capacitors[capacitors.length - 1]};
  }

  boolean isBiased() {
    return specification.bias() == SynthesisSpec.Bias.INCLUDED;
  }

  int maxParts() {
    return specification.maxParts();
  }

  double centreHz() {
    return specification.band().centreHz();
  }

  Part part(PartType type, double value) {
    return specification.stock().part(type, value, centreHz());
  }

  /** For each part, the logarithms of the values that it may take. */
  double[][] ladders(Topology layout) {
    double[][] ladders = new double[layout.partCount()][];
    int next = 0;
    boolean supplied = false;
    for (TopologyBranch slot : layout.slots()) {
      for (Part part : slot.parts()) {
        ladders[next++] = ladder(slot, part.type(), supplied);
      }
      supplied =
          slot.place() == TopologyBranch.Place.FEEDBACK
              ? isBiased()
              : supplied && slot.place() != TopologyBranch.Place.FEED;
    }
    return ladders;
  }

  /** The layout with the values whose logarithms are given; one on a rung is exactly standard. */
  Topology valued(Topology layout, double[] x) {
    List<TopologyBranch> slots = new ArrayList<>();
    int next = 0;
    for (TopologyBranch slot : layout.slots()) {
      List<Part> parts = new ArrayList<>();
      for (Part part : slot.parts()) {
        parts.add(part(part.type(), standardByLogarithm.getOrDefault(x[next], Math.exp(x[next]))));
        next++;
      }
      slots.add(new TopologyBranch(slot.place(), parts));
    }
    return new Topology(slots);
  }

  /** Whether every value is on its ladder. */
  boolean isStandard(Topology layout) {
    double[][] ladders = ladders(layout);
    List<Part> parts = layout.slots().stream().flatMap(slot -> slot.parts().stream()).toList();
    return IntStream.range(0, ladders.length)
        .allMatch(i -> Arrays.binarySearch(ladders[i], Math.log(parts.get(i).value())) >= 0);
  }

  boolean allows(Topology layout) {
    List<TopologyBranch> slots = layout.slots();
    int device = layout.device();
    TopologyBranch feedback = slots.get(device + 1);
    // Feedback without loss could oscillate in its own loop, which the device's planes do not show.
    boolean soundFeedback =
        feedback.parts().isEmpty()
            || (feedback.has(PartType.R) && (feedback.has(PartType.C) || !isBiased()));
    if (layout.partCount() > maxParts()
        || slots.get(device).has(PartType.C)
        || !soundFeedback
        || repeats(layout)) {
      return false;
    }
    return !isBiased() || (isPowered(slots, device - 1, -1) && isPowered(slots, device + 2, 1));
  }

  /** Whether a branch has a type twice, or two lone parts could be one. */
  private static boolean repeats(Topology layout) {
    List<TopologyBranch> slots = layout.slots();
    for (int s = 0; s < slots.size(); s++) {
      TopologyBranch slot = slots.get(s);
      if (Integer.bitCount(slot.types()) != slot.parts().size()) {
        return true;
      }
      for (int t = s + 1;
          slot.parts().size() == 1 && t < slots.size() && layout.commutes(s, t);
          t++) {
        if (slots.get(t).code() == slot.code()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether one feed, and no DC path to ground, lies between the device and a DC block. */
  private static boolean isPowered(List<TopologyBranch> slots, int from, int direction) {
    boolean fed = false;
    boolean blocked = false;
    for (int s = from; s >= 0 && s < slots.size(); s += direction) {
      TopologyBranch slot = slots.get(s);
      if (slot.place() == TopologyBranch.Place.FEED) {
        if (fed || blocked || !slot.has(PartType.C) || slot.parts().size() < 2) {
          return false;
        }
        fed = true;
      } else if (slot.place() == TopologyBranch.Place.SHUNT && !blocked && !slot.has(PartType.C)) {
        return false;
      }
      blocked |= slot.isDcBlock();
    }
    return fed && blocked;
  }

  private double[] ladder(TopologyBranch slot, PartType type, boolean supplied) {
    if (slot.place() == TopologyBranch.Place.COMMON) {
      return type == PartType.L ? commonInductors : commonResistors;
    }
    if (slot.place() == TopologyBranch.Place.FEED && type == PartType.C) {
      return bypass;
    }
    if (slot.place() == TopologyBranch.Place.FEEDBACK && type != PartType.C) {
      return type == PartType.R ? feedbackResistors : feedbackInductors;
    }
    boolean carriesSupply =
        supplied
            && (slot.place() == TopologyBranch.Place.FEED
                || (slot.place() == TopologyBranch.Place.SERIES && !slot.has(PartType.L)));
    return type == PartType.R && carriesSupply ? supplyResistors : general[type.ordinal()];
  }

  private double[] ladder(ValueRange range) {
    double[] values = range.values(specification.stock().series());
    for (double value : values) {
      standardByLogarithm.put(Math.log(value), value);
    }
    return Arrays.stream(values).map(Math::log).toArray();
  }

  private static double[] upTo(double[] ladder, double value) {
    return Arrays.stream(ladder)
        .filter(rung -> rung <= Math.max(ladder[0], Math.log(value)))
        .toArray();
  }
}
