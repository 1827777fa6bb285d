package org.scatterbench.synthesis.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.synthesis.internal.Workers;
import org.scatterbench.synthesis.spec.SearchSettings;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/**
 * What the stages of one search share: the rules, the grids, the random numbers and the count of
 * the work.
 */
final class SearchContext {
  /** The work of an evolution with a share of 1, at an effort of 1. */
  private static final double WORK = 6e8;

  /**
   * A lane on a board takes about this many times as long as one of ideal parts, so the work is
   * counted at that.
   */
  private static final double BOARD_COST = 2.8;

  /** What multiplies the work for one, two and three stages. */
  private static final double[] WORK_OF_STAGES = {1, 3, 5};

  /** The same where there may be strips, whose stability takes twice as many frequencies. */
  private static final double WORK_WITH_STRIPS = 2;

  private static final int ISLANDS = 16;
  private static final int FOUNDERS = 40;
  private static final double SIDE_ROUNDING = 0.02;

  final SynthesisSpec spec;

  private final SearchSettings settings;
  private final Progress progress;
  private final Consumer<Circuit> bestSoFar;
  private final BooleanSupplier stop;
  private final BuildConstraints constraints;
  private final SearchGrids grids;
  private final SplittableRandom random;
  private final double expectedShare;
  private double done;

  /** {@code expectedShare} is the work that makes the progress complete. */
  SearchContext(
      SynthesisSpec spec,
      SearchSettings settings,
      Progress progress,
      Consumer<Circuit> bestSoFar,
      BooleanSupplier stop,
      double expectedShare) {
    this.stop = stop;
    this.spec = spec;
    this.settings = settings;
    this.progress = progress;
    this.bestSoFar = bestSoFar;
    this.expectedShare = expectedShare;
    constraints = new BuildConstraints(spec);
    grids = SearchGrids.of(spec);
    random = new SplittableRandom(settings.seed());
  }

  /** Evolves many islands for an objective, and shows their leader as it goes. */
  IslandSearch evolve(
      Objective objective,
      Robustness robustness,
      double share,
      List<Candidate> founders,
      String activity) {
    IslandSearch search = islandSearch(objective, robustness);
    search.evolve(
        spec.stages() == 1 && constraints.strips.isEmpty() ? ISLANDS : ISLANDS / 2,
        work(share),
        founders,
        random,
        (work, leader) -> {
          advance(work, activity);
          if (objective == Objective.YIELD) {
            bestSoFar.accept(circuit(leader.topology()));
          }
        });
    return search;
  }

  /** Where the first evolution starts: nowhere for one stage, else at {@link StageFounders}. */
  List<Candidate> firstFounders(Robustness robustness) {
    if (spec.stages() == 1) {
      return List.of();
    }
    return StageFounders.of(spec, constraints, stage -> poolOf(stage, robustness)).stream()
        .map(topology -> Candidate.of(topology, grids.initial(), 0, Objective.YIELD))
        .toList();
  }

  private List<Candidate> poolOf(SynthesisSpec stage, Robustness robustness) {
    SearchContext alone = new SearchContext(stage, settings, progress, bestSoFar, stop, 1);
    IslandSearch search = alone.islandSearch(Objective.YIELD, robustness);
    search.evolve(
        ISLANDS / 2,
        alone.work(StageFounders.share(constraints)),
        List.of(),
        random,
        (work, leader) -> advance(work, "Trying each stage by itself"));
    return search.pool();
  }

  /**
   * A short search for another objective, from the topologies of the main one.
   *
   * @param limit only a circuit whose objective is below this is accepted
   */
  Optional<FoundCircuit> alternative(
      Objective objective,
      Robustness robustness,
      double share,
      List<Candidate> founders,
      double limit) {
    if (isStopped()) {
      return Optional.empty();
    }
    IslandSearch side = islandSearch(objective, robustness);
    side.evolve(
        2,
        work(share),
        founders,
        random,
        (work, leader) -> advance(work, "Looking for alternatives"));
    return side.roundToStandardValues(side.pool(), limit, work(SIDE_ROUNDING))
        .map(candidate -> outcome(objective.label(candidate), candidate));
  }

  /** The best circuit of standard values with just that many parts. */
  Optional<Candidate> withParts(
      IslandSearch search, List<Candidate> pool, int parts, double limit, double share) {
    return search.roundToStandardValues(
        pool.stream().filter(candidate -> candidate.parts() == parts).toList(), limit, work(share));
  }

  /** A result and the best of a pool, for another search to start from. */
  static List<Candidate> founders(Optional<Candidate> best, List<Candidate> pool) {
    return Stream.concat(best.stream(), pool.stream().limit(FOUNDERS)).toList();
  }

  /**
   * The objectives of the goals beside noise, each of which can be made to give way while the
   * others hold.
   */
  List<Objective> objectivesOfGoals() {
    return Stream.of(Objective.GAIN, Objective.MATCH, Objective.FLATNESS, Objective.REJECTION)
        .filter(objective -> spec.requirements().goals().stream().anyMatch(objective::includes))
        .toList();
  }

  FoundCircuit outcome(String bestFor, Candidate candidate) {
    return new FoundCircuit(bestFor, candidate.signature(), circuit(candidate.topology()));
  }

  /** The largest that a topology can be, with its strips. */
  int mostParts() {
    return spec.maxParts() + constraints.strips.map(stock -> stock.most).orElse(0);
  }

  /** Whether the user wants the best that has been found by now. */
  boolean isStopped() {
    return stop.getAsBoolean();
  }

  private Circuit circuit(Topology topology) {
    return spec.requirements().terminate(topology.circuit(spec.devices()));
  }

  long work(double share) {
    return (long)
        (share
            * WORK
            * WORK_OF_STAGES[spec.stages() - 1]
            * (constraints.strips.isPresent() ? WORK_WITH_STRIPS : 1)
            * settings.effort()
            / (spec.build().isPresent() ? BOARD_COST : 1));
  }

  void advance(long work, String activity) {
    done += work;
    progress.report(Math.min(0.99, done / work(expectedShare)), activity);
  }

  private IslandSearch islandSearch(Objective objective, Robustness robustness) {
    Workers<TopologyProblem> workers =
        new Workers<>(
            settings.threads(),
            () -> new TopologyProblem(spec, constraints, grids, objective, robustness));
    return new IslandSearch(objective, constraints, grids, workers, this::isStable, progress, stop);
  }

  /** The final check: μ itself, strictly, at every frequency at which stability is judged. */
  private boolean isStable(Topology topology) {
    Response response =
        new Simulator(spec.stabilityFrequenciesHz(), NoiseMode.SIGNAL)
            .simulate(
                spec.requirements().withFixedEnds().terminate(topology.circuit(spec.devices())));
    return IntStream.range(0, response.points())
        .allMatch(n -> response.mu(n) > 1 && response.loopGain(n) < 1);
  }
}
