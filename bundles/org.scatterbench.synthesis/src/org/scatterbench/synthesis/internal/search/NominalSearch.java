package org.scatterbench.synthesis.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The search for the best that exact parts can do: the main objective with most of the work, then
 * the alternatives.
 */
final class NominalSearch {
  private static final double MAIN_ROUNDING = 0.2;
  private static final double SIDE_EVOLUTION = 0.07;
  private static final double SIDE_ROUNDING = 0.02;

  private final SearchContext context;
  private final List<FoundCircuit> outcomes = new ArrayList<>();

  NominalSearch(SearchContext context) {
    this.context = context;
  }

  /**
   * The quietest circuit and that with the most gain, where some circuits are known to meet the
   * goals.
   */
  List<FoundCircuit> extremes(double share, List<Candidate> known) {
    List<Candidate> founders = known;
    if (context.spec.requirements().maxNfDb().isPresent()) {
      IslandSearch main =
          context.evolve(
              Objective.NOISE, Robustness.NOMINAL, share, known, "Looking for alternatives");
      founders = SearchContext.founders(round(main, Objective.NOISE, share), main.pool());
    } else if (context.spec.knowsNoise()) {
      add(Objective.NOISE, SIDE_EVOLUTION, known, Double.POSITIVE_INFINITY);
    }
    add(Objective.GAIN, SIDE_EVOLUTION, founders, 0);
    return outcomes;
  }

  /**
   * The circuits that meet the goals, or else those that come nearest. Each goal in turn then
   * becomes the objective while the rest are constraints.
   */
  List<FoundCircuit> nearest(double share, List<Candidate> known) {
    Objective objective =
        context.spec.requirements().maxNfDb().isPresent() ? Objective.NOISE : Objective.MARGIN;
    IslandSearch main =
        context.evolve(
            objective, Robustness.NOMINAL, share, known, "Trying topologies with exact parts");
    Optional<Candidate> best = round(main, objective, share);
    List<Candidate> founders = SearchContext.founders(best, main.pool());
    if (best.isPresent() && best.get().meetsObjective()) {
      IntStream.range(0, best.get().parts())
          .mapToObj(parts -> context.withParts(main, main.pool(), parts, 0, SIDE_ROUNDING))
          .flatMap(Optional::stream)
          .findFirst()
          .ifPresent(fewest -> outcomes.add(context.outcome(Search.FEWEST_PARTS, fewest)));
      add(
          objective == Objective.NOISE ? Objective.MARGIN : Objective.GAIN,
          SIDE_EVOLUTION,
          founders,
          0);
    } else {
      context
          .objectivesOfGoals()
          .forEach(other -> add(other, 2 * SIDE_EVOLUTION, founders, Double.POSITIVE_INFINITY));
    }
    if (outcomes.isEmpty()) {
      add(Objective.MARGIN, 2 * SIDE_EVOLUTION, founders, Double.POSITIVE_INFINITY);
    }
    return outcomes;
  }

  private Optional<Candidate> round(IslandSearch main, Objective objective, double share) {
    Optional<Candidate> best =
        main.roundToStandardValues(
            main.pool(), Double.POSITIVE_INFINITY, context.work(share * MAIN_ROUNDING));
    context.advance(context.work(share * MAIN_ROUNDING), "Looking for alternatives");
    best.ifPresent(
        candidate -> outcomes.add(context.outcome(objective.label(candidate), candidate)));
    return best;
  }

  private void add(Objective objective, double share, List<Candidate> founders, double limit) {
    context
        .alternative(objective, Robustness.NOMINAL, share, founders, limit)
        .ifPresent(outcomes::add);
  }
}
