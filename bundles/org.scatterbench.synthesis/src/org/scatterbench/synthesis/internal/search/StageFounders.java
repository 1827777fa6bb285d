package org.scatterbench.synthesis.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.synthesis.spec.Requirements;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/**
 * Where a search for several stages starts. A random circuit of that size is seldom stable, but a
 * row of stages that are each unconditionally stable is. So each stage gets a short search of its
 * own, and the results are joined. The main search then changes what lies between them freely.
 */
final class StageFounders {
  private static final double SHARE = 0.3;

  /** Few printed stages are stable at first, so their search takes longer. */
  private static final double SHARE_WITH_STRIPS = 0.8;

  /** The circuits that are taken for each stage, and the ways to join each row of them. */
  private static final int CHOICES = 4;

  private static final int JOINTS = 3;

  /** The return loss that a stage aims at where it faces another. */
  private static final double INNER_RETURN_LOSS_DB = 10;

  /** The share of the noise factor that is left for each later stage. */
  private static final double LATER_NOISE = 0.015;

  /** The resistors that damp the line between two printed stages. */
  private static final double ACROSS_OHM = 150;

  private static final double ALONG_OHM = 15;

  private StageFounders() {}

  /** The work of each stage's search, as a share of a whole search for one stage. */
  static double share(BuildConstraints constraints) {
    return constraints.strips.isPresent() ? SHARE_WITH_STRIPS : SHARE;
  }

  /** Topologies of all the stages, the most promising first; {@code search} is for one stage. */
  static List<Topology> of(
      SynthesisSpec spec,
      BuildConstraints constraints,
      Function<SynthesisSpec, List<Candidate>> search) {
    Map<SynthesisSpec, List<Candidate>> pools = new HashMap<>();
    List<List<Topology>> rows = List.of(List.of());
    for (int stage = 0; stage < spec.stages(); stage++) {
      List<Candidate> pool = pools.computeIfAbsent(alone(spec, stage), search);
      List<List<Topology>> longer = new ArrayList<>();
      for (int rank = 0; rank < CHOICES * CHOICES; rank++) {
        // Each choice of this stage meets each of the rows so far.
        List<Topology> row = new ArrayList<>(rows.get(rank % rows.size()));
        row.add(
            pool.get((rank + rank / CHOICES * stage) % Math.min(CHOICES, pool.size())).topology());
        longer.add(row);
      }
      rows = longer;
    }
    List<List<Topology>> joined = rows.stream().map(row -> joined(row, constraints)).toList();
    return IntStream.range(0, JOINTS)
        .boxed()
        .flatMap(n -> joined.stream().filter(ways -> n < ways.size()).map(ways -> ways.get(n)))
        .distinct()
        .toList();
  }

  /** What one stage must do by itself. Its share of the gain follows its device's most gain. */
  private static SynthesisSpec alone(SynthesisSpec spec, int stage) {
    Requirements all = spec.requirements();
    int stages = spec.stages();
    double[] mostDb = Arrays.stream(spec.maxGainsDb()).map(db -> Math.max(1, db)).toArray();
    double share = 1 / Arrays.stream(mostDb).sum() * all.minGainDb();
    double aheadDb = share * Arrays.stream(mostDb, 0, stage).sum();
    OptionalDouble inner = OptionalDouble.of(INNER_RETURN_LOSS_DB);
    Requirements own = Requirements.of(all.bands(), share * mostDb[stage]);
    return new SynthesisSpec(
        List.of(spec.devices().get(stage)),
        own.withGainLimits(
                OptionalDouble.empty(), all.maxRippleDb().stream().map(db -> db / stages).findAny())
            .withNoise(
                all.maxNfDb().stream().map(db -> noiseDb(db, stage, stages, aheadDb)).findAny())
            .withReturnLoss(
                stage == 0 ? all.minInputReturnLossDb() : inner,
                stage == stages - 1 ? all.minOutputReturnLossDb() : inner)
            .between(
                stage == 0 ? all.source() : own.source(),
                stage == stages - 1 ? all.load() : own.load()),
        spec.minK(),
        Math.min(SynthesisSpec.MOST_PARTS, (spec.maxParts() + 2 * (stages - 1)) / stages),
        spec.bias(),
        spec.stock(),
        spec.build().map(build -> build.ofStage(stage)),
        spec.yieldTarget(),
        spec.supply());
  }

  /** A stage's part of a noise figure, by Friis's formula. */
  private static double noiseDb(double allDb, int stage, int stages, double gainAheadDb) {
    double factor = Decibels.toPower(allDb);
    return Decibels.fromPower(
        Math.max(
            1,
            stage == 0
                ? factor * (1 - (stages - 1) * LATER_NOISE)
                : 1 + LATER_NOISE * factor * Decibels.toPower(gainAheadDb)));
  }

  /**
   * Some stages in a row. Where they meet, one DC block does for two, so parts go from there until
   * the circuit can be built.
   */
  private static List<Topology> joined(List<Topology> row, BuildConstraints constraints) {
    List<Topology> ways = List.of(inRow(row, List.of()));
    for (int removed = 0; removed <= row.size(); removed++) {
      List<Topology> allowed = ways.stream().filter(constraints::allows).toList();
      if (!allowed.isEmpty()) {
        return Stream.concat(withLines(row, constraints), allowed.stream().map(constraints::fitted))
            .toList();
      }
      ways = ways.stream().flatMap(StageFounders::withoutAnInnerPart).distinct().toList();
    }
    return List.of();
  }

  /**
   * Where there may be strips, the stages as they are with a line between them. There a DC block is
   * mostly a stage's match too, and cannot simply go. Out of the band the stages reflect into each
   * other, which resistors damp until the search finds that it can spare them.
   */
  private static Stream<Topology> withLines(List<Topology> row, BuildConstraints constraints) {
    TopologyBranch across =
        TopologyBranch.of(TopologyBranch.Place.SHUNT, constraints.part(PartType.R, ACROSS_OHM));
    TopologyBranch along =
        TopologyBranch.of(TopologyBranch.Place.SERIES, constraints.part(PartType.R, ALONG_OHM));
    return constraints.strips.stream()
        .flatMap(
            stock -> Stream.of(List.of(across, stock.link(), along), List.of(across, stock.link())))
        .map(link -> inRow(row, link))
        .filter(constraints::allows)
        .map(constraints::fitted);
  }

  /** The stages one after another, with the same link between each two. */
  private static Topology inRow(List<Topology> row, List<TopologyBranch> link) {
    List<TopologyBranch> branches = new ArrayList<>(row.get(0).branches());
    for (Topology stage : row.subList(1, row.size())) {
      branches.addAll(link);
      branches.addAll(stage.branches());
    }
    return new Topology(branches, row.stream().flatMap(each -> each.mounts().stream()).toList());
  }

  private static Stream<Topology> withoutAnInnerPart(Topology topology) {
    return IntStream.range(1, topology.stages())
        .flatMap(stage -> IntStream.range(topology.networkStart(stage), topology.device(stage)))
        .boxed()
        .filter(index -> topology.branches().get(index).parts().size() == 1)
        .map(index -> topology.replaced(index, topology.branches().get(index).without(0)));
  }
}
