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
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.scatterbench.core.Progress;
import org.scatterbench.core.solve.MinimaxProblem;
import org.scatterbench.core.solve.StandardValueBranchAndBound;
import org.scatterbench.synthesis.internal.Workers;

/** The search for one aim: islands evolve side by side, the better half going on each round. */
final class IslandSearch {
  private static final int REPORTS_PER_ROUND = 3;

  /** Layouts that are rounded side by side, against the same bound. */
  private static final int BATCH = 4;

  /** Rounding may take this many times its work while it has found nothing at all. */
  private static final int PERSISTENCE = 2;

  private static final int DESCENTS = 150;

  /** The least that removing a part must cost, or it goes. */
  private static final double IDLE = 0.01;

  private final Objective aim;
  private final BuildConstraints rules;
  private final SearchGrids samples;
  private final Workers<TopologyProblem> workers;
  private final Progress progress;
  private final Predicate<Topology> isStable;
  private final List<Island> islands = new ArrayList<>();

  IslandSearch(
      Objective aim,
      BuildConstraints rules,
      SearchGrids samples,
      Workers<TopologyProblem> workers,
      Predicate<Topology> isStable,
      Progress progress) {
    this.aim = aim;
    this.rules = rules;
    this.samples = samples;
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
      islands.add(new Island(rules, aim, samples.first(), random.split()));
    }
    for (int i = 0; i < founders.size(); i++) {
      islands.get(i % islandCount).invite(List.of(founders.get(i)));
    }
    long share = work / Integer.numberOfTrailingZeros(islandCount) / REPORTS_PER_ROUND;
    for (int alive = islandCount; alive > 1; alive /= 2) {
      long each = Math.max(1, share / alive);
      for (int report = 0; report < REPORTS_PER_ROUND; report++) {
        workers.map(
            alive,
            (bench, index) -> {
              islands.get(index).evolve(bench, each, progress);
              return index;
            });
        islands.sort(Comparator.comparingDouble(Island::bestScore));
        listener.accept(share, islands.get(0).members().get(0));
      }
    }
  }

  /** Every island's layouts, each topology once, the best first. */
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
   * @param worstAim no circuit whose aim is this or more will do
   */
  Optional<Candidate> finish(List<Candidate> candidates, double worstAim, long work) {
    Optional<Candidate> best = Optional.empty();
    long done = 0;
    for (int from = 0;
        from < candidates.size() && done < (best.isEmpty() ? PERSISTENCE * work : work);
        from += BATCH) {
      List<Candidate> batch = candidates.subList(from, Math.min(candidates.size(), from + BATCH));
      Optional<Candidate> rival = best;
      for (Attempt attempt :
          workers.map(
              batch.size(),
              (bench, index) ->
                  round(
                      bench,
                      batch.get(index),
                      Math.min(worstAim, bound(batch.get(index), rival))))) {
        done += attempt.work();
        best =
            Stream.concat(best.stream(), attempt.result().stream())
                .min(
                    Comparator.comparing((Candidate each) -> !each.meetsAim())
                        .thenComparing(Candidate.BEST_FIRST));
      }
    }
    return best;
  }

  private record Attempt(Optional<Candidate> result, long work) {}

  /** The aim that a candidate must get below. No saving of parts makes up for a missed goal. */
  private double bound(Candidate candidate, Optional<Candidate> rival) {
    if (rival.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double even = rival.get().score() - aim.cost(candidate.layout());
    return rival.get().meetsAim()
        ? Math.min(MinimaxProblem.CONSTRAINT_TOLERANCE, even)
        : Math.max(MinimaxProblem.CONSTRAINT_TOLERANCE, even);
  }

  private Attempt round(TopologyProblem bench, Candidate candidate, double bound) {
    progress.checkCancelled();
    if (candidate.merit() >= bound) {
      return new Attempt(Optional.empty(), 0);
    }
    bench.takeWork();
    Topology layout = candidate.layout();
    double[][] ladders = rules.ladders(layout);
    double[] x = bench.load(layout, candidate.watch());
    Optional<StandardValueBranchAndBound.Solution> found =
        StandardValueBranchAndBound.minimize(
            bench,
            x,
            StandardValueBranchAndBound.lowerBounds(ladders),
            StandardValueBranchAndBound.upperBounds(ladders),
            ladders,
            bound,
            DESCENTS);
    long work = bench.takeWork();
    return new Attempt(
        found
            .map(
                rounded ->
                    withoutIdleParts(bench, rules.valued(layout, rounded.x()), rounded.objective()))
            .filter(result -> isStable.test(result.layout())),
        work);
  }

  private Candidate withoutIdleParts(TopologyProblem bench, Topology layout, double reached) {
    // An aim below zero is a goal that is met, and must stay so.
    double bound =
        reached <= MinimaxProblem.CONSTRAINT_TOLERANCE
            ? Math.min(MinimaxProblem.CONSTRAINT_TOLERANCE, reached + IDLE)
            : reached + IDLE;
    for (int part = 0; part < layout.partCount(); part++) {
      Topology fewer = layout.withoutPart(part);
      if (rules.allows(fewer) && rules.isStandard(fewer)) {
        OptionalDouble still =
            StandardValueBranchAndBound.objectiveIfFeasible(
                bench, bench.load(fewer, samples.first()), bound);
        if (still.isPresent()) {
          return withoutIdleParts(bench, fewer, still.getAsDouble());
        }
      }
    }
    return Candidate.of(layout, samples.first(), reached, aim);
  }
}
