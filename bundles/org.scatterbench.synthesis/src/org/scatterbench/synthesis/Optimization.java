package org.scatterbench.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Tunable;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Evaluator;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.design.StableShare;
import org.scatterbench.matching.ValueRange;
import org.scatterbench.synthesis.spec.YieldTarget;

/**
 * A design before and after its chosen values were moved, to widen the narrowest margin of its
 * goals or to centre it for yield. It is never worse afterwards unless bounds demand that, nor less
 * stable with exact parts. Where fewer boards are stable, {@link #findings} says so.
 *
 * @param reasons why the goals, or the yield that was asked, are not met; empty if they are
 */
public record Optimization(
    Evaluation before,
    Evaluation after,
    Shares sharesBefore,
    Shares sharesAfter,
    List<String> reasons) {

  /** A margin must widen by this much to count. */
  private static final double LEAST_GAIN = 1e-4;

  /**
   * What to optimize.
   *
   * @param names of the {@link Tunable}s that may change
   * @param bounds by name, as typed, such as 2nH..10nH; a value with bounds may change
   * @param series for parts that are not real ones; empty for any value
   * @param target the device's spread in all trials; if its yield is required, the design is
   *     centred
   */
  public record Request(
      Set<String> names,
      Map<String, String> bounds,
      Optional<ValueSeries> series,
      YieldTarget target) {}

  /** Widens the margin with exact parts, within the usual bounds. */
  public static Optimization run(
      Amplifier amplifier,
      Set<String> names,
      Optional<ValueSeries> series,
      Analyses analyses,
      Progress progress) {
    return run(
        amplifier, new Request(names, Map.of(), series, YieldTarget.USUAL), analyses, progress);
  }

  /**
   * Optimizes.
   *
   * @throws InputException if a name is unknown, bounds hold no value, or the design has no goal
   *     that can be evaluated
   */
  public static Optimization run(
      Amplifier amplifier, Request request, Analyses analyses, Progress progress) {
    TuningSpace space = new TuningSpace(amplifier, chosen(amplifier, request), request.series);
    Evaluation evaluation = new Evaluator(analyses).evaluate(amplifier, progress);
    Bench bench = new Bench(evaluation, amplifier.circuit(), List.of(), analyses, progress);
    Tuner tuner = new Tuner(bench, request.target.deviceSpread());
    progress.report(0, "Trying boards");
    Tuner.Judged before = tuner.judgeFully(evaluation);
    progress.report(0.2, "Trying other values");
    Tuner.Judged after =
        request.target.isRequired()
            ? centre(tuner, bench, space, request.target, before)
            : widen(tuner, bench, space, request.target, before);
    List<String> reasons = new ArrayList<>();
    if (after == before && !space.boundsStart() && !request.bounds.isEmpty()) {
      reasons.add("No values were found within the bounds that keep the design stable.");
    }
    if (request.target.isRequired()) {
      reasons.addAll(Shortcomings.of(after, request.target, bench.held));
    }
    return new Optimization(
        evaluation,
        after.evaluation().withFragility(progress),
        before.shares(),
        after.shares(),
        reasons);
  }

  private static Tuner.Judged centre(
      Tuner tuner, Bench bench, TuningSpace space, YieldTarget target, Tuner.Judged before) {
    List<Tuner.Relaxed> minima = tuner.minima(space, GoalProblem.Boards.of(target));
    bench.progress.report(0.6, "Checking the values");
    Tuner.Judged found = tuner.judgeFully(tuner.centred(space, target, minima).evaluation());
    boolean isWanted =
        tuner.order().compare(found, before) > 0 || isDemanded(space, found.evaluation());
    return bench.held.isKeptBy(found.evaluation()) && isWanted ? found : before;
  }

  /**
   * The widest margin, or the widest that keeps the stable share if that meets the goals as well.
   */
  private static Tuner.Judged widen(
      Tuner tuner, Bench bench, TuningSpace space, YieldTarget target, Tuner.Judged before) {
    List<Tuner.Relaxed> minima = tuner.minima(space, GoalProblem.Boards.EXACT);
    bench.progress.report(0.5, "Checking the values");
    Predicate<Evaluation> isWanted =
        found ->
            Tuner.shortfall(found) < Tuner.shortfall(before.evaluation()) - LEAST_GAIN
                || isDemanded(space, found);
    Tuner.Judged widest =
        minima.stream()
            .flatMap(each -> tuner.rounded(space, GoalProblem.Boards.EXACT, each).stream())
            .min(Comparator.comparingDouble(Tuner::shortfall))
            .filter(isWanted)
            .map(tuner::judgeFully)
            .orElse(before);
    if (!widest.shares().isLessStableThan(before.shares())) {
      return widest;
    }
    bench.progress.report(0.7, "Keeping the boards stable");
    GoalProblem.Boards boards =
        new GoalProblem.Boards(
            0, GoalProblem.Boards.of(target).stabilitySigmas(), target.deviceSpread());
    Tuner.Judged safer =
        tuner.judgeFully(
            minima.stream()
                .map(each -> tuner.confirmed(space, boards, tuner.relax(space, boards, each.x())))
                .max(
                    Comparator.comparing(tuner::isSafelyStable)
                        .thenComparingDouble(each -> -Tuner.shortfall(each.evaluation())))
                .orElseThrow()
                .evaluation());
    boolean keepsShare =
        !safer.shares().isLessStableThan(before.shares())
            || safer.shares().stableFraction() >= StableShare.ENOUGH;
    if (keepsShare
        && bench.held.isKeptBy(safer.evaluation())
        && isWanted.test(safer.evaluation())
        && (safer.evaluation().meetsGoals() || !widest.evaluation().meetsGoals())) {
      return safer;
    }
    /* More margin is not worth unstable boards to a design that needs none. */
    return before.evaluation().meetsGoals()
            && space.holdsStart()
            && widest.shares().stableFraction() < StableShare.ENOUGH
        ? before
        : widest;
  }

  /**
   * Bounds must be kept. Where standard values were asked for, any design that has them and meets
   * its goals will do.
   */
  private static boolean isDemanded(TuningSpace space, Evaluation found) {
    return !space.boundsStart() || (!space.holdsStart() && found.meetsGoals());
  }

  /**
   * The names that are chosen unless the user says otherwise: all but bypass capacitors and lines'
   * widths and impedances.
   */
  public static Set<String> usualChoice(Amplifier amplifier) {
    return TuningRange.of(amplifier).stream()
        .filter(TuningRange::isUsual)
        .map(range -> range.tunable().name())
        .collect(Collectors.toSet());
  }

  public boolean isChanged() {
    return !after.amplifier().equals(before.amplifier());
  }

  /** Whether every goal is met, within the bounds, and on enough boards if it was centred. */
  public boolean isMet() {
    return after.meetsGoals() && reasons.isEmpty();
  }

  /** The outcome in one sentence. */
  public String summary() {
    if (!after.meetsGoals()) {
      return isChanged()
          ? "These are the nearest values found: a goal is still missed."
          : "No better values were found that keep the design stable: a goal is still missed.";
    }
    return "Every goal is met"
        + (reasons.isEmpty() ? "" : " with exact parts")
        + (isChanged() ? "." : ", and no better values were found.");
  }

  /** What falls short, and whether fewer boards are stable or meet the goals than before. */
  public List<Finding> findings() {
    List<String> texts = new ArrayList<>(reasons);
    if (sharesAfter.isLessStableThan(sharesBefore)) {
      texts.add(
          "Fewer boards are stable than before: "
              + sharesAfter.stable().orElseThrow().percent()
              + ", down from "
              + sharesBefore.stable().orElseThrow().percent()
              + ".");
    }
    if (sharesAfter.passed().high() < sharesBefore.passed().low()) {
      texts.add(
          "The yield fell from "
              + sharesBefore.passed().percent()
              + " to "
              + sharesAfter.passed().percent()
              + ".");
    }
    return texts.stream().map(text -> new Finding(Severity.WARNING, text)).toList();
  }

  /** The yield and the stable share, before and after. */
  public Table shareTable() {
    Table.Builder table =
        Table.builder(
            "Of " + sharesAfter.passed().trials() + " boards", "Share", "Before", "After");
    Shares.addRows(table, sharesBefore, sharesAfter);
    return table.build();
  }

  /** Each value that changed. */
  public Table changeTable() {
    Table.Builder table = Table.builder("Changed values", "Part", "Before", "After");
    List<Tunable> old = Tunable.of(before.amplifier().circuit());
    List<Tunable> changed = Tunable.of(after.amplifier().circuit());
    for (int i = 0; i < old.size(); i++) {
      if (old.get(i).value() != changed.get(i).value()) {
        table.row(
            old.get(i).name(),
            Value.of(old.get(i).value(), old.get(i).unit()),
            Value.of(changed.get(i).value(), old.get(i).unit()));
      }
    }
    return table.build();
  }

  /** Each goal with its worst value before and after. */
  public Table goalTable() {
    return goalTable(before, after);
  }

  static Table goalTable(Evaluation before, Evaluation after) {
    Table.Builder table = Table.builder("Goals", "Goal", "Before", "After", "Verdict");
    for (int g = 0; g < after.outcomes().size(); g++) {
      GoalOutcome outcome = after.outcomes().get(g);
      table.row(
          outcome.requirement(),
          Value.of(before.outcomes().get(g).worst(), outcome.unit(), "infinite"),
          Value.of(outcome.worst(), outcome.unit(), "infinite"),
          Value.of(outcome.verdict()));
    }
    return table.build();
  }

  private static List<TuningRange> chosen(Amplifier amplifier, Request request) {
    List<TuningRange> ranges = TuningRange.of(amplifier);
    List<Tunable> tunables = ranges.stream().map(TuningRange::tunable).toList();
    String offer =
        tunables.isEmpty()
            ? "The design has no part or line to tune."
            : tunables.stream()
                .map(Tunable::name)
                .collect(Collectors.joining(", ", "Choose among ", "."));
    Set<String> names = new TreeSet<>(request.names);
    names.addAll(request.bounds.keySet());
    if (names.isEmpty()) {
      throw new InputException("No value is chosen to be optimized.", offer);
    }
    Map<Integer, TuningRange> chosen = new TreeMap<>();
    for (String name : names) {
      int index =
          tunables.indexOf(
              Tunable.find(tunables, name)
                  .orElseThrow(
                      () ->
                          new InputException(
                              "\""
                                  + name
                                  + "\" is not a value of this design that can be optimized.",
                              offer)));
      String bounds = request.bounds.get(name);
      if (bounds == null) {
        chosen.putIfAbsent(index, ranges.get(index));
      } else {
        chosen.put(
            index,
            ranges
                .get(index)
                .bounded(ValueRange.parse(bounds, tunables.get(index).unit()), amplifier));
      }
    }
    return List.copyOf(chosen.values());
  }
}
