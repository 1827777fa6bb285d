package org.scatterbench.synthesis.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.synthesis.spec.SearchSettings;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/**
 * A whole search. It aims at yield: the fewest parts that meet the goals on nearly every board, and
 * then the alternatives. Used once.
 */
public final class Search {
  /** What a Monte Carlo run says of a circuit, from the worst to the best. */
  public enum Verdict {
    MISSES_GOALS,
    /** It meets the goals with exact parts, but on too few boards. */
    MISSES_YIELD,
    REACHES_YIELD,
    /** It reaches the yield even if the models are a little wrong. */
    HAS_RESERVE
  }

  /** What the smallest circuits are best for. */
  public static final String FEWEST_PARTS = "fewest parts";

  /** What the circuit with the least noise is best for. */
  public static final String QUIETEST = "quietest";

  /**
   * The shares of the work: the main evolution on a board, and with ideal parts that and the search
   * for the quietest.
   */
  private static final double ON_BOARD = 0.8;

  private static final double IDEAL = 0.55;
  private static final double SECOND_TRY = 0.8;
  private static final double EXACT_PARTS = 0.6;
  private static final double ROUNDING = 0.04;
  private static final double SIDE_EVOLUTION = 0.1;
  private static final double ALL_WORK = 1.45;

  /**
   * Worst boards are only a guide, so a circuit that misses its goals there by this much is still
   * tried by Monte Carlo.
   */
  private static final double DOUBTFUL = 0.02;

  /** A reserve is worth at most this many parts more. */
  public static final int PARTS_FOR_RESERVE = 2;

  private final SynthesisSpec spec;
  private final SearchContext context;
  private final Robustness robustness;
  private final Function<Circuit, Verdict> judge;
  private final List<FoundCircuit> outcomes = new ArrayList<>();

  /**
   * The listener hears of the leading circuit, whose values are not yet standard. Once {@code stop}
   * holds, the best so far is given standard values and no more is tried.
   */
  public Search(
      SynthesisSpec spec,
      SearchSettings settings,
      Progress progress,
      Consumer<Circuit> bestSoFar,
      BooleanSupplier stop,
      Function<Circuit, Verdict> judge) {
    this.spec = spec;
    this.judge = judge;
    context = new SearchContext(spec, settings, progress, bestSoFar, stop, ALL_WORK);
    robustness = Robustness.of(spec.yieldTarget());
  }

  /** The circuits found. Some may miss the yield or the goals. */
  public List<FoundCircuit> run() {
    boolean isOnBoard = spec.build().isPresent();
    IslandSearch main = evolve(isOnBoard ? ON_BOARD : IDEAL, context.firstFounders(robustness));
    Optional<Candidate> fewest = fewestParts(main);
    if (spec.requiresYield()
        && !context.isStopped()
        && outcomes.stream()
            .noneMatch(outcome -> judge.apply(outcome.circuit()) == Verdict.HAS_RESERVE)) {
      // A hard specification gets a second evolution, which starts from the best of the first.
      main = evolve(SECOND_TRY, SearchContext.founders(fewest, main.pool()));
      Optional<Candidate> first = fewest;
      fewest = fewestParts(main).or(() -> first);
    }
    List<Candidate> pool = main.pool();
    List<Candidate> founders = SearchContext.founders(fewest, pool);
    if (fewest.isPresent()) {
      add(Objective.MARGIN, founders, 0);
      if (isOnBoard && spec.knowsNoise()) {
        add(Objective.NOISE, founders, Double.POSITIVE_INFINITY);
      }
    } else {
      main.roundToStandardValues(pool, Double.POSITIVE_INFINITY, context.work(2 * ROUNDING))
          .ifPresent(best -> outcomes.add(context.outcome(Objective.MARGIN.label(best), best)));
      if (spec.requiresYield()) {
        spec.requirements()
            .maxNfDb()
            .ifPresent(limit -> add(Objective.NOISE, founders, Double.POSITIVE_INFINITY));
        context
            .objectivesOfGoals()
            .forEach(objective -> add(objective, founders, Double.POSITIVE_INFINITY));
      }
    }
    if (context.isStopped() && !outcomes.isEmpty()) {
      return outcomes;
    }
    boolean meetsGoals =
        outcomes.stream()
            .anyMatch(outcome -> judge.apply(outcome.circuit()) != Verdict.MISSES_GOALS);
    if (!isOnBoard && meetsGoals) {
      outcomes.addAll(new NominalSearch(context).extremes(EXACT_PARTS, founders));
    } else if (!isOnBoard || outcomes.isEmpty()) {
      outcomes.addAll(new NominalSearch(context).nearest(EXACT_PARTS, founders));
    }
    return outcomes;
  }

  private IslandSearch evolve(double share, List<Candidate> founders) {
    IslandSearch search =
        context.evolve(Objective.YIELD, robustness, share, founders, "Trying topologies");
    context.advance(0, "Choosing standard values");
    return search;
  }

  /**
   * The smallest circuit that reaches the yield with a reserve, or else without one. A smaller one
   * without a reserve is kept as an alternative.
   */
  private Optional<Candidate> fewestParts(IslandSearch main) {
    List<Candidate> pool = main.pool();
    Optional<Candidate> bare = Optional.empty();
    for (int parts = 0;
        parts <= bare.map(found -> found.parts() + PARTS_FOR_RESERVE).orElse(context.mostParts());
        parts++) {
      Optional<Candidate> found = context.withParts(main, pool, parts, DOUBTFUL, ROUNDING);
      Verdict verdict =
          found
              .map(candidate -> judge.apply(context.outcome("", candidate).circuit()))
              .orElse(Verdict.MISSES_GOALS);
      if (verdict == Verdict.HAS_RESERVE) {
        outcomes.add(context.outcome(FEWEST_PARTS, found.get()));
        bare.ifPresent(smaller -> outcomes.add(context.outcome(FEWEST_PARTS, smaller)));
        return found;
      }
      bare = bare.or(() -> found.filter(candidate -> verdict == Verdict.REACHES_YIELD));
    }
    bare.ifPresent(found -> outcomes.add(context.outcome(FEWEST_PARTS, found)));
    return bare;
  }

  private void add(Objective objective, List<Candidate> founders, double limit) {
    context
        .alternative(objective, robustness, SIDE_EVOLUTION, founders, limit)
        .ifPresent(outcomes::add);
  }
}
