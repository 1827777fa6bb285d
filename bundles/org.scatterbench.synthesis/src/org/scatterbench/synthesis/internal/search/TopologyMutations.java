package org.scatterbench.synthesis.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;

/**
 * Random topologies, and the mutations and crossover of the search. A new part's value is only the
 * solver's starting point.
 */
final class TopologyMutations {
  private static final int ATTEMPTS = 200;

  /** Where there may be strips, so many mutations change only one of those or a feed. */
  private static final int STRIP_PERCENT = 18;

  private final BuildConstraints constraints;
  private final SplittableRandom random;
  private final Optional<StripMutations> strips;

  /** Random topologies have this many parts fewer than usual. */
  private final int fewer;

  TopologyMutations(BuildConstraints constraints, Objective objective, SplittableRandom random) {
    fewer = objective == Objective.YIELD ? 2 : 0;
    this.constraints = constraints;
    this.random = random;
    strips = constraints.strips.map(stock -> new StripMutations(stock, random));
  }

  /** A small topology that can be built. */
  Topology randomTopology() {
    int stages = constraints.stages();
    Topology topology =
        constraints
            .bare()
            .mounted(
                IntStream.range(0, stages)
                    .mapToObj(stage -> constraints.anyMount(stage, random))
                    .flatMap(Optional::stream)
                    .toList());
    for (int network = stages; network >= 0 && constraints.isBiased(); network--) {
      topology =
          topology.withNetwork(
              network,
              network == 0
                  ? List.of(block(), feed())
                  : network == stages
                      ? List.of(feed(), block())
                      : List.of(feed(), block(), feed()));
    }
    if (strips.isPresent() && strips.get().isNextStrip()) {
      return printed(topology);
    }
    for (int added = stages * (random.nextInt(constraints.isBiased() ? 2 : 4, 7) - fewer);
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

  /** Each stage as it is mostly printed: with stubs that match it, and a resistor at its output. */
  private Topology printed(Topology fed) {
    Topology topology = fed;
    for (int s = 0; s < constraints.stages(); s++) {
      int stage = s;
      Topology start = topology;
      topology =
          allowed(
              start,
              () -> {
                Topology matched = strips.orElseThrow().matched(start, stage);
                return random.nextInt(3) == 0
                    ? addPart(matched)
                    : matched.inserted(
                        matched.networkStart(stage + 1),
                        TopologyBranch.of(TopologyBranch.Place.SERIES, part(PartType.R, 4, 25)));
              });
    }
    return topology;
  }

  private Topology allowed(Topology otherwise, Supplier<Topology> attempt) {
    for (int count = 0; count < ATTEMPTS; count++) {
      Topology topology = attempt.get();
      if (constraints.allows(topology)) {
        return constraints.fitted(topology);
      }
    }
    return otherwise;
  }

  private Topology anyMutation(Topology parent, Topology mate) {
    if (strips.isPresent() && random.nextInt(100) < STRIP_PERCENT) {
      return random.nextInt(5) == 0 ? replaceFeed(parent) : strips.get().reshaped(parent);
    }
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
      return restartOneNetwork(parent);
    }
    int stage = anyStage();
    return random.nextBoolean() ? crossover(parent, mate, stage) : crossover(mate, parent, stage);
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
    int device = topology.device(anyStage());
    if (choice < (topology.mounts().isEmpty() ? 38 : 31)
        && topology.branches().get(device).parts().isEmpty()) {
      return topology.replaced(
          device, TopologyBranch.of(TopologyBranch.Place.COMMON, part(PartType.L, 1, 12)));
    }
    return topology.inserted(anyGap(topology), anyBranch());
  }

  private Topology removePart(Topology topology) {
    return topology.size() == 0 ? topology : topology.withoutPart(random.nextInt(topology.size()));
  }

  /** A new feed, of parts or with a choke, in the place of one. */
  private Topology replaceFeed(Topology topology) {
    int[] feeds =
        IntStream.range(0, topology.branches().size())
            .filter(index -> topology.branches().get(index).place() == TopologyBranch.Place.FEED)
            .toArray();
    return feeds.length == 0
        ? topology
        : topology.replaced(feeds[random.nextInt(feeds.length)], feed());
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
      branches.add(branch.withParts(parts));
    }
    List<Mount> mounts = new ArrayList<>(topology.mounts());
    int stage = anyStage();
    constraints
        .anyMount(stage, random)
        .filter(mount -> random.nextBoolean())
        .ifPresent(mount -> mounts.set(stage, mount));
    return new Topology(branches, mounts);
  }

  /** Replaces one network at random: mostly one behind a device, where a circuit is stabilized. */
  private Topology restartOneNetwork(Topology topology) {
    if (random.nextInt(4) == 0) {
      return crossover(randomTopology(), topology, 0);
    }
    int network = anyStage() + 1;
    return topology.withNetwork(network, randomTopology().network(network));
  }

  /** One topology up to a stage's device, with what follows that in another. */
  private static Topology crossover(Topology input, Topology output, int stage) {
    List<TopologyBranch> branches =
        new ArrayList<>(input.branches().subList(0, input.networkStart(stage + 1)));
    branches.addAll(
        output.branches().subList(output.networkStart(stage + 1), output.branches().size()));
    return new Topology(
        branches,
        IntStream.range(0, input.mounts().size())
            .mapToObj(s -> (s <= stage ? input : output).mounts().get(s))
            .toList());
  }

  private int anyStage() {
    return constraints.stages() == 1 ? 0 : random.nextInt(constraints.stages());
  }

  /** A place for a branch: anywhere but within a device. */
  private int anyGap(Topology topology) {
    int gap = random.nextInt(topology.branches().size() + 1 - constraints.stages());
    for (int stage = 0; stage < constraints.stages(); stage++) {
      gap += gap > topology.device(stage) ? 1 : 0;
    }
    return gap;
  }

  /**
   * A lone part that disturbs little, or a resistor that a reactance takes out at some frequencies.
   */
  private TopologyBranch anyBranch() {
    if (strips.isPresent() && strips.get().isNextStrip()) {
      return strips.get().anyBranch();
    }
    boolean series = random.nextBoolean();
    TopologyBranch.Place place = series ? TopologyBranch.Place.SERIES : TopologyBranch.Place.SHUNT;
    if (random.nextInt(10) < 3) {
      PartType reactive =
          random.nextBoolean() && constraints.hasInductors() ? PartType.L : PartType.C;
      return TopologyBranch.of(
          place,
          part(PartType.R, 10, 300),
          series ? part(reactive, 4, 100) : part(reactive, 25, 600));
    }
    return TopologyBranch.of(place, series ? part(anyType(), 3, 100) : part(anyType(), 30, 800));
  }

  private TopologyBranch feed() {
    if (strips.isPresent() && strips.get().isNextChoke()) {
      TopologyBranch feed =
          TopologyBranch.of(TopologyBranch.Place.FEED, part(PartType.C, 1, 2))
              .withStrip(Optional.of(strips.get().usualChoke()));
      // Below the band a choke lets the signal through to a resistor, which damps the device.
      return feed.with(part(PartType.R, 10, 150));
    }
    return TopologyBranch.of(
        TopologyBranch.Place.FEED,
        part(constraints.hasInductors() ? PartType.L : PartType.R, 30, 600),
        part(PartType.C, 1, 2));
  }

  private TopologyBranch block() {
    return TopologyBranch.of(TopologyBranch.Place.SERIES, part(PartType.C, 3, 100));
  }

  private PartType anyType() {
    int choice = random.nextInt(8);
    PartType usual = choice < 2 ? PartType.R : choice < 5 ? PartType.L : PartType.C;
    return usual == PartType.L && !constraints.hasInductors() ? PartType.R : usual;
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
