package org.scatterbench.synthesis.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;

/**
 * Random topologies, and the mutations and crossover of the search. A new part's value is only the
 * solver's starting point.
 */
final class TopologyMutations {
  private static final int ATTEMPTS = 200;

  private final BuildConstraints constraints;
  private final SplittableRandom random;

  /** Random topologies have this many parts fewer than usual. */
  private final int fewer;

  TopologyMutations(BuildConstraints constraints, Objective objective, SplittableRandom random) {
    fewer = objective == Objective.YIELD ? 2 : 0;
    this.constraints = constraints;
    this.random = random;
  }

  /** A small topology that can be built. */
  Topology randomTopology() {
    Topology topology =
        constraints.anyMount(random).map(constraints.bare()::mounted).orElseGet(constraints::bare);
    if (constraints.isBiased()) {
      topology =
          topology
              .inserted(2, feed())
              .inserted(3, block())
              .inserted(0, feed())
              .inserted(0, block());
    }
    for (int added = random.nextInt(constraints.isBiased() ? 2 : 4, 7) - fewer;
        added > 0;
        added--) {
      Topology start = topology;
      topology = allowed(start, () -> addPart(start));
    }
    return topology;
  }

  /** A mutation of the parent that can be built, or its crossover with the mate. */
  Topology mutate(Topology parent, Topology mate) {
    return allowed(
        parent,
        () -> {
          Topology child = anyMutation(parent, mate);
          while (child.partCount() > constraints.maxParts()) {
            child = removePart(child);
          }
          return child;
        });
  }

  private Topology allowed(Topology otherwise, Supplier<Topology> attempt) {
    for (int count = 0; count < ATTEMPTS; count++) {
      Topology topology = attempt.get();
      if (constraints.allows(topology)) {
        return topology;
      }
    }
    return otherwise;
  }

  private Topology anyMutation(Topology parent, Topology mate) {
    int choice = random.nextInt(100);
    if (choice < 30) {
      return addPart(parent);
    } else if (choice < 42) {
      return removePart(parent);
    } else if (choice < 62) {
      return addPart(removePart(parent));
    } else if (choice < 70) {
      return addPart(addPart(removePart(removePart(parent))));
    } else if (choice < 78) {
      return moveBranch(parent);
    } else if (choice < 84) {
      return perturbValues(parent);
    } else if (choice < 94) {
      return restartOneSide(parent);
    }
    return random.nextBoolean() ? crossover(parent, mate) : crossover(mate, parent);
  }

  private Topology addPart(Topology topology) {
    int choice = random.nextInt(100);
    if (choice < 30) {
      int index = random.nextInt(topology.branches().size());
      TopologyBranch branch = topology.branches().get(index);
      if (branch.place() == TopologyBranch.Place.FEEDBACK && branch.parts().isEmpty()) {
        TopologyBranch resistor = branch.with(part(PartType.R, 200, 8000));
        return topology.replaced(
            index, constraints.isBiased() ? resistor.with(part(PartType.C, 2, 300)) : resistor);
      }
      return topology.replaced(
          index,
          branch.with(
              branch.place() == TopologyBranch.Place.COMMON
                  ? part(anyType(), 1, 15)
                  : part(anyType(), 5, 500)));
    }
    int device = topology.device();
    if (choice < (topology.mount().isPresent() ? 31 : 38)
        && topology.branches().get(device).parts().isEmpty()) {
      return topology.replaced(
          device, TopologyBranch.of(TopologyBranch.Place.COMMON, part(PartType.L, 1, 12)));
    }
    return topology.inserted(anyGap(topology), anyBranch());
  }

  private Topology removePart(Topology topology) {
    return topology.partCount() == 0
        ? topology
        : topology.withoutPart(random.nextInt(topology.partCount()));
  }

  private Topology moveBranch(Topology topology) {
    int index = random.nextInt(topology.branches().size());
    TopologyBranch branch = topology.branches().get(index);
    if (branch.isAtDevice()) {
      return topology.replaced(index, TopologyBranch.of(branch.place()));
    }
    Topology rest = topology.replaced(index, TopologyBranch.of(branch.place()));
    return rest.inserted(anyGap(rest), branch);
  }

  private Topology perturbValues(Topology topology) {
    List<TopologyBranch> branches = new ArrayList<>();
    for (TopologyBranch branch : topology.branches()) {
      List<Part> parts = new ArrayList<>();
      for (Part part : branch.parts()) {
        parts.add(
            random.nextInt(3) == 0
                ? constraints.part(part.type(), part.value() * Math.exp(random.nextDouble(-2, 2)))
                : part);
      }
      branches.add(new TopologyBranch(branch.place(), parts));
    }
    return constraints
        .anyMount(random)
        .filter(mount -> random.nextBoolean())
        .map(topology::mounted)
        .orElse(topology)
        .with(branches);
  }

  /** Replaces one side at random: mostly the output, where a circuit is stabilized. */
  private Topology restartOneSide(Topology topology) {
    return random.nextInt(4) == 0
        ? crossover(randomTopology(), topology)
        : crossover(topology, randomTopology());
  }

  /** The input and device of one topology with the output of another. */
  private static Topology crossover(Topology input, Topology output) {
    List<TopologyBranch> branches =
        new ArrayList<>(input.branches().subList(0, input.device() + 2));
    branches.addAll(output.branches().subList(output.device() + 2, output.branches().size()));
    return input.with(branches);
  }

  private int anyGap(Topology topology) {
    int gap = random.nextInt(topology.branches().size());
    return gap > topology.device() ? gap + 1 : gap;
  }

  /**
   * A lone part that disturbs little, or a resistor that a reactance takes out at some frequencies.
   */
  private TopologyBranch anyBranch() {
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
    return constraints.part(
        type,
        type == PartType.R
            ? ohms
            : Part.ofReactance(type == PartType.L ? ohms : -ohms, constraints.centreHz()).value());
  }
}
