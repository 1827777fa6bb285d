package org.scatterbench.synthesis.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;

/** Random layouts, and random changes to a layout. New values are only where a descent starts. */
final class TopologyMutations {
  private static final int ATTEMPTS = 200;

  private final BuildConstraints rules;
  private final SplittableRandom random;

  TopologyMutations(BuildConstraints rules, SplittableRandom random) {
    this.rules = rules;
    this.random = random;
  }

  /** A small layout that the rules allow. */
  Topology fresh() {
    Topology layout = Topology.BARE;
    if (rules.isBiased()) {
      layout =
          layout.inserted(2, feed()).inserted(3, block()).inserted(0, feed()).inserted(0, block());
    }
    for (int added = random.nextInt(rules.isBiased() ? 2 : 4, 7); added > 0; added--) {
      Topology start = layout;
      layout = allowed(start, () -> grow(start));
    }
    return layout;
  }

  /** A neighbour that the rules allow; it may take a side from the mate. */
  Topology change(Topology parent, Topology mate) {
    return allowed(
        parent,
        () -> {
          Topology child = anyChange(parent, mate);
          while (child.partCount() > rules.maxParts()) {
            child = shrink(child);
          }
          return child;
        });
  }

  private Topology allowed(Topology otherwise, Supplier<Topology> attempt) {
    for (int count = 0; count < ATTEMPTS; count++) {
      Topology layout = attempt.get();
      if (rules.allows(layout)) {
        return layout;
      }
    }
    return otherwise;
  }

  private Topology anyChange(Topology parent, Topology mate) {
    int choice = random.nextInt(100);
    if (choice < 30) {
      return grow(parent);
    } else if (choice < 42) {
      return shrink(parent);
    } else if (choice < 62) {
      return grow(shrink(parent));
    } else if (choice < 70) {
      return grow(grow(shrink(shrink(parent))));
    } else if (choice < 78) {
      return move(parent);
    } else if (choice < 84) {
      return shake(parent);
    } else if (choice < 94) {
      return newOutput(parent);
    }
    return random.nextBoolean() ? splice(parent, mate) : splice(mate, parent);
  }

  private Topology grow(Topology layout) {
    int choice = random.nextInt(100);
    if (choice < 30) {
      int index = random.nextInt(layout.slots().size());
      TopologyBranch slot = layout.slots().get(index);
      if (slot.place() == TopologyBranch.Place.FEEDBACK && slot.parts().isEmpty()) {
        TopologyBranch resistor = slot.with(part(PartType.R, 200, 8000));
        return layout.replaced(
            index, rules.isBiased() ? resistor.with(part(PartType.C, 2, 300)) : resistor);
      }
      return layout.replaced(
          index,
          slot.with(
              slot.place() == TopologyBranch.Place.COMMON
                  ? part(anyType(), 1, 15)
                  : part(anyType(), 5, 500)));
    }
    int device = layout.device();
    if (choice < 38 && layout.slots().get(device).parts().isEmpty()) {
      return layout.replaced(
          device, TopologyBranch.of(TopologyBranch.Place.COMMON, part(PartType.L, 1, 12)));
    }
    return layout.inserted(anyGap(layout), anySlot());
  }

  private Topology shrink(Topology layout) {
    return layout.partCount() == 0
        ? layout
        : layout.withoutPart(random.nextInt(layout.partCount()));
  }

  private Topology move(Topology layout) {
    int index = random.nextInt(layout.slots().size());
    TopologyBranch slot = layout.slots().get(index);
    if (slot.isAtDevice()) {
      return layout.replaced(index, TopologyBranch.of(slot.place()));
    }
    Topology rest = layout.replaced(index, TopologyBranch.of(slot.place()));
    return rest.inserted(anyGap(rest), slot);
  }

  private Topology shake(Topology layout) {
    List<TopologyBranch> slots = new ArrayList<>();
    for (TopologyBranch slot : layout.slots()) {
      List<Part> parts = new ArrayList<>();
      for (Part part : slot.parts()) {
        parts.add(
            random.nextInt(3) == 0
                ? rules.part(part.type(), part.value() * Math.exp(random.nextDouble(-2, 2)))
                : part);
      }
      slots.add(new TopologyBranch(slot.place(), parts));
    }
    return new Topology(slots);
  }

  /** One side, mostly the output, where a circuit is stabilized, begun again. */
  private Topology newOutput(Topology layout) {
    return random.nextInt(4) == 0 ? splice(fresh(), layout) : splice(layout, fresh());
  }

  /** The input and device of one layout with the output of another. */
  private static Topology splice(Topology input, Topology output) {
    List<TopologyBranch> slots = new ArrayList<>(input.slots().subList(0, input.device() + 2));
    slots.addAll(output.slots().subList(output.device() + 2, output.slots().size()));
    return new Topology(slots);
  }

  private int anyGap(Topology layout) {
    int gap = random.nextInt(layout.slots().size());
    return gap > layout.device() ? gap + 1 : gap;
  }

  /**
   * A lone part that disturbs little, or a resistor that a reactance takes out at some frequencies.
   */
  private TopologyBranch anySlot() {
    boolean series = random.nextBoolean();
    TopologyBranch.Place place = series ? TopologyBranch.Place.SERIES : TopologyBranch.Place.SHUNT;
    if (random.nextInt(10) < 3) {
      PartType reactive = random.nextBoolean() ? PartType.L : PartType.C;
      return TopologyBranch.of(
          place,
          part(PartType.R, 10, 300),
          series ? part(reactive, 4, 100) : part(reactive, 25, 600));
    }
    return TopologyBranch.of(place, series ? part(anyType(), 3, 100) : part(anyType(), 30, 800));
  }

  private TopologyBranch feed() {
    return TopologyBranch.of(
        TopologyBranch.Place.FEED, part(PartType.L, 30, 600), part(PartType.C, 1, 2));
  }

  private TopologyBranch block() {
    return TopologyBranch.of(TopologyBranch.Place.SERIES, part(PartType.C, 3, 100));
  }

  private PartType anyType() {
    int choice = random.nextInt(8);
    return choice < 2 ? PartType.R : choice < 5 ? PartType.L : PartType.C;
  }

  /** A part whose impedance at the band's centre lies in a range. */
  private Part part(PartType type, double leastOhm, double mostOhm) {
    double ohms = leastOhm * Math.exp(random.nextDouble(Math.log(mostOhm / leastOhm)));
    return rules.part(
        type,
        type == PartType.R
            ? ohms
            : Part.ofReactance(type == PartType.L ? ohms : -ohms, rules.centreHz()).value());
  }
}
