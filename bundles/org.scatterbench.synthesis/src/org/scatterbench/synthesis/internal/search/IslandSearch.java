package org.scatterbench.synthesis.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.scatterbench.core.Progress;
import org.scatterbench.core.solve.MinimaxProblem;
import org.scatterbench.core.solve.StandardValueBranchAndBound;
import org.scatterbench.synthesis.internal.Workers;

/**
 * The evolutionary search for one objective. Islands evolve in parallel, and after each round the
 * better half goes on (successive halving).
 */
final class IslandSearch {
  private static final int REPORTS_PER_ROUND = 3;

  /** Topologies that are rounded in parallel, against the same bound. */
  private static final int BATCH = 4;

  /** Rounding may take this many times its work while it has found nothing at all. */
  private static final int PERSISTENCE = 2;

  private static final int MAX_SOLVES = 150;

  /** How often a topology with strips meets worse boards before it is rounded. */
  private static final int FIRST_REFINEMENTS = 3;

  /**
   * An evolution that aims at yield ends early once its leader has this much margin, and nothing
   * better is turning up.
   */
  private static final double AMPLE_MARGIN = 0.012;

  /** Scores that differ by less than this count as the same. */
  private static final double SAME_SCORE = 0.004;

  /**
   * Nothing better is turning up if this many islands have the same best score, or the leader has
   * had it at this many reports.
   */
  private static final int AGREEMENTS = 3;

  /** A part is removed unless that worsens the objective by this much. */
  private static final double LEAST_PART_BENEFIT = 0.01;

  private final Objective objective;
  private final BuildConstraints constraints;
  private final SearchGrids grids;
  private final Workers<TopologyProblem> workers;
  private final Progress progress;
  private final BooleanSupplier stop;
  private final Predicate<Topology> isStable;
  private final List<Island> islands = new ArrayList<>();

  IslandSearch(
      Objective objective,
      BuildConstraints constraints,
      SearchGrids grids,
      Workers<TopologyProblem> workers,
      Predicate<Topology> isStable,
      Progress progress,
      BooleanSupplier stop) {
    this.stop = stop;
    this.objective = objective;
    this.constraints = constraints;
    this.grids = grids;
    this.workers = workers;
    this.isStable = isStable;
    this.progress = progress;
  }

  /**
   * Evolves a power of two of islands, and tells the listener of each equal share of the work.
   *
   * @param founders are dealt out among the islands
   */
  void evolve(
      int islandCount,
      long work,
      List<Candidate> founders,
      SplittableRandom random,
      BiConsumer<Long, Candidate> listener) {
    for (int i = 0; i < islandCount; i++) {
      islands.add(new Island(constraints, objective, grids.initial(), random.split()));
    }
    for (int i = 0; i < founders.size(); i++) {
      islands.get(i % islandCount).addImmigrants(List.of(founders.get(i)));
    }
    long share = work / Integer.numberOfTrailingZeros(islandCount) / REPORTS_PER_ROUND;
    List<Double> leads = new ArrayList<>();
    for (int alive = islandCount; alive > 1; alive /= 2) {
      long each = Math.max(1, share / alive);
      for (int report = 0; report < REPORTS_PER_ROUND; report++) {
        workers.map(
            alive,
            (problem, index) -> {
              islands.get(index).evolve(problem, each, progress, stop);
              return index;
            });
        islands.sort(Comparator.comparingDouble(Island::bestScore));
        leads.add(islands.get(0).bestScore());
        boolean isLast = leads.size() > REPORTS_PER_ROUND && isSettled(leads);
        listener.accept(
            isLast ? work - share * (leads.size() - 1) : share, islands.get(0).members().get(0));
        if (isLast) {
          return;
        }
      }
    }
  }

  private boolean isSettled(List<Double> leads) {
    double same = islands.get(0).bestScore() + SAME_SCORE;
    return objective == Objective.YIELD
        && islands.get(0).members().get(0).merit() < -AMPLE_MARGIN
        && (islands.stream().filter(island -> island.bestScore() < same).count() >= AGREEMENTS
            || leads.stream().filter(lead -> lead < same).count() > AGREEMENTS);
  }

  /** Every island's topologies, each topology once, the best first. */
  List<Candidate> pool() {
    Set<String> seen = new HashSet<>();
    return islands.stream()
        .flatMap(island -> island.members().stream())
        .sorted(Candidate.BEST_FIRST)
        .filter(candidate -> seen.add(candidate.signature()))
        .toList();
  }

  /**
   * The best circuit of standard values that the candidates give, in about that much work.
   *
   * @param objectiveLimit only a circuit whose objective is below this is accepted
   */
  Optional<Candidate> roundToStandardValues(
      List<Candidate> candidates, double objectiveLimit, long work) {
    Optional<Candidate> best = Optional.empty();
    long done = 0;
    for (int from = 0;
        from < candidates.size() && done < (best.isEmpty() ? PERSISTENCE * work : work);
        from += BATCH) {
      List<Candidate> batch = candidates.subList(from, Math.min(candidates.size(), from + BATCH));
      Optional<Candidate> incumbent = best;
      for (Attempt attempt :
          workers.map(
              batch.size(),
              (problem, index) ->
                  round(
                      problem,
                      batch.get(index),
                      Math.min(objectiveLimit, bound(batch.get(index), incumbent))))) {
        done += attempt.work();
        best =
            Stream.concat(best.stream(), attempt.result().stream())
                .min(
                    Comparator.comparing((Candidate each) -> !each.meetsObjective())
                        .thenComparing(Candidate.BEST_FIRST));
      }
    }
    return best;
  }

  private record Attempt(Optional<Candidate> result, long work) {}

  /**
   * The objective that a candidate must get below. No saving of parts makes up for a missed goal.
   */
  private double bound(Candidate candidate, Optional<Candidate> incumbent) {
    if (incumbent.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double breakEven = objective.meritFor(incumbent.get().score(), candidate.topology());
    return incumbent.get().meetsObjective()
        ? Math.min(MinimaxProblem.CONSTRAINT_TOLERANCE, breakEven)
        : Math.max(MinimaxProblem.CONSTRAINT_TOLERANCE, breakEven);
  }

  private Attempt round(TopologyProblem problem, Candidate candidate, double bound) {
    progress.checkCancelled();
    if (candidate.merit() >= bound) {
      return new Attempt(Optional.empty(), 0);
    }
    problem.takeWork();
    Topology topology = candidate.topology();
    double[][] standardValues = constraints.roundingValues(topology);
    double[] x = problem.loadFinalist(topology, candidate.active());
    // Solved on the nominal board first, strips would move to resonances that only other boards
    // show.
    for (int pass = 0; pass < FIRST_REFINEMENTS && topology.stripCount() > 0; pass++) {
      problem.refine(x);
    }
    Optional<StandardValueBranchAndBound.Solution> found =
        StandardValueBranchAndBound.minimize(
            problem,
            x,
            StandardValueBranchAndBound.lowerBounds(standardValues),
            StandardValueBranchAndBound.upperBounds(standardValues),
            constraints.withoutStrips(topology, standardValues),
            bound,
            MAX_SOLVES);
    long work = problem.takeWork();
    return new Attempt(
        found
            .map(
                rounded ->
                    withoutNeedlessParts(
                        problem,
                        constraints.withValues(topology, rounded.x()),
                        rounded.objective()))
            .filter(result -> isStable.test(result.topology())),
        work);
  }

  private Candidate withoutNeedlessParts(
      TopologyProblem problem, Topology topology, double reached) {
    // An objective below zero is a goal that is met, and must stay so.
    double bound =
        reached <= MinimaxProblem.CONSTRAINT_TOLERANCE
            ? Math.min(MinimaxProblem.CONSTRAINT_TOLERANCE, reached + LEAST_PART_BENEFIT)
            : reached + LEAST_PART_BENEFIT;
    for (int part = 0; part < topology.size(); part++) {
      Topology fewer = constraints.fitted(topology.withoutPart(part));
      if (constraints.allows(fewer) && constraints.isStandard(fewer)) {
        OptionalDouble remaining =
            StandardValueBranchAndBound.objectiveIfFeasible(
                problem, problem.loadFinalist(fewer, grids.initial()), bound);
        if (remaining.isPresent()) {
          return withoutNeedlessParts(problem, fewer, remaining.getAsDouble());
        }
      }
    }
    return Candidate.of(topology, grids.initial(), reached, objective);
  }
}
