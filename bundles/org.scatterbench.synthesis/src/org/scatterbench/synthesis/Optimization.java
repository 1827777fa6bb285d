package org.scatterbench.synthesis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Tunable;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.solve.MinimaxProblem;
import org.scatterbench.core.solve.SqpSolver;
import org.scatterbench.core.solve.StandardValueBranchAndBound;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Evaluator;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.synthesis.internal.solve.Shortfall;

/**
 * A design before and after its chosen values were moved to widen the narrowest margin of its
 * goals. It is never worse afterwards, nor less stable.
 */
public record Optimization(Evaluation before, Evaluation after) {
  private static final int STARTS = 8;
  private static final int MAX_SOLVES = 60;
  private static final SqpSolver.Settings SETTINGS = new SqpSolver.Settings(300, 0.3, 1e-4, 80);

  /** A start far from the user's values must be this much better to be preferred. */
  private static final double LEAST_GAIN_OF_RESTART = 0.02;

  /**
   * Optimizes.
   *
   * @param names of the {@link Tunable}s that may change
   * @param series empty for any value
   * @throws InputException if a name is unknown, or the design has no goal that can be evaluated
   */
  public static Optimization run(
      Amplifier amplifier,
      Set<String> names,
      Optional<ValueSeries> series,
      Analyses analyses,
      Progress progress) {
    List<TuningRange> ranges = TuningRange.of(amplifier);
    List<Tunable> tunables = ranges.stream().map(TuningRange::tunable).toList();
    Set<Tunable> chosen = chosen(names, tunables);
    Evaluator evaluator = new Evaluator(analyses);
    Evaluation before = evaluator.evaluate(amplifier, progress);
    Variables variables = Variables.of(ranges, chosen, series);
    GoalProblem problem = new GoalProblem(before, tunables, variables.start(), analyses, progress);
    List<Evaluation> found = new ArrayList<>();
    for (double[] x : localMinima(problem, variables, progress)) {
      progress.report(0.8, "Checking the values");
      StandardValueBranchAndBound.minimize(
              problem,
              x,
              variables.lower(),
              variables.upper(),
              variables.standardLogarithms(),
              Double.POSITIVE_INFINITY,
              MAX_SOLVES)
          .map(
              rounded ->
                  evaluator.evaluate(
                      amplifier.withCircuit(
                          Tunable.withValues(
                              amplifier.circuit(), tunables, variables.values(rounded.x()))),
                      progress))
          .filter(problem::isStableEnough)
          .ifPresent(found::add);
    }
    // Standard values were asked for, so any design that has them and meets its goals will do.
    boolean needsRounding = !variables.areStandard();
    Evaluation after =
        found.stream()
            .min(Comparator.comparingDouble(Optimization::shortfall))
            .filter(
                best ->
                    shortfall(best) < shortfall(before) - SETTINGS.tolerance()
                        || (needsRounding && best.meetsGoals()))
            .orElse(before);
    return new Optimization(before, after);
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

  /** The outcome in one sentence. */
  public String summary() {
    if (!isChanged()) {
      return after.meetsGoals()
          ? "Every goal is met, and no better values were found."
          : "No better values were found that keep the design stable: a goal is still missed.";
    }
    return after.meetsGoals()
        ? "Every goal is met."
        : "These are the nearest values found: a goal is still missed.";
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

  /**
   * The local minimum nearest to the present values, and a better one from other starts if there is
   * one.
   */
  private static List<double[]> localMinima(
      MinimaxProblem problem, Variables variables, Progress progress) {
    double[] near = variables.start().clone();
    double bound =
        SqpSolver.minimize(
                problem,
                SETTINGS,
                near,
                variables.lower(),
                variables.upper(),
                Double.POSITIVE_INFINITY)
            - LEAST_GAIN_OF_RESTART;
    List<double[]> best = List.of(near);
    SplittableRandom random = new SplittableRandom(1);
    for (int start = 1; start < STARTS; start++) {
      progress.report(0.8 * start / STARTS, "Trying other values");
      double[] x =
          Arrays.stream(variables.start()).map(value -> value + random.nextDouble(-1, 1)).toArray();
      double merit =
          SqpSolver.minimize(problem, SETTINGS, x, variables.lower(), variables.upper(), bound);
      if (merit < bound) {
        bound = merit;
        best = List.of(near, x);
      }
    }
    return best;
  }

  /** The largest shortfall; a missed stability goal outweighs any other. */
  private static double shortfall(Evaluation evaluation) {
    return evaluation.outcomes().stream()
        .mapToDouble(
            outcome ->
                !outcome.goal().isStability()
                    ? Shortfall.of(outcome)
                    : outcome.isMet() ? -100 : 200 + Shortfall.of(outcome))
        .max()
        .orElseThrow();
  }

  private static Set<Tunable> chosen(Set<String> names, List<Tunable> tunables) {
    List<String> known = tunables.stream().map(Tunable::name).toList();
    String offer =
        known.isEmpty()
            ? "The design has no part or line to tune."
            : "Choose among " + String.join(", ", known) + ".";
    if (names.isEmpty()) {
      throw new InputException("No value is chosen to be optimized.", offer);
    }
    return new TreeSet<>(names)
        .stream()
            .map(
                name ->
                    Tunable.find(tunables, name)
                        .orElseThrow(
                            () ->
                                new InputException(
                                    "\""
                                        + name
                                        + "\" is not a value of this design that can be optimized.",
                                    offer)))
            .collect(Collectors.toSet());
  }

  /** The logarithms that each value starts from and may take. */
  private record Variables(
      List<Tunable> tunables,
      double[] start,
      double[] lower,
      double[] upper,
      double[][] standardValues,
      double[][] standardLogarithms) {
    static Variables of(
        List<TuningRange> ranges, Set<Tunable> chosen, Optional<ValueSeries> series) {
      List<Tunable> tunables = ranges.stream().map(TuningRange::tunable).toList();
      double[] start =
          tunables.stream().mapToDouble(tunable -> Math.log(tunable.value())).toArray();
      Variables variables =
          new Variables(
              tunables,
              start,
              start.clone(),
              start.clone(),
              new double[start.length][0],
              new double[start.length][0]);
      for (int i = 0; i < start.length; i++) {
        TuningRange own = ranges.get(i);
        if (chosen.contains(own.tunable())) {
          variables.lower[i] = Math.log(own.range().least());
          variables.upper[i] = Math.log(own.range().most());
          variables.standardValues[i] = series.map(own::standardValues).orElse(new double[0]);
          variables.standardLogarithms[i] =
              Arrays.stream(variables.standardValues[i]).map(Math::log).toArray();
        }
      }
      return variables;
    }

    boolean areStandard() {
      return IntStream.range(0, start.length)
          .allMatch(
              i ->
                  standardLogarithms[i].length == 0
                      || Arrays.binarySearch(standardLogarithms[i], start[i]) >= 0);
    }

    /** Exactly the old value or a standard one, or else five digits. */
    double[] values(double[] x) {
      return IntStream.range(0, x.length)
          .mapToDouble(
              i -> {
                int index = Arrays.binarySearch(standardLogarithms[i], x[i]);
                if (index >= 0) {
                  return standardValues[i][index];
                }
                return x[i] == start[i]
                    ? tunables.get(i).value()
                    : new BigDecimal(Math.exp(x[i]), new MathContext(5)).doubleValue();
              })
          .toArray();
    }
  }
}
