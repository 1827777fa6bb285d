package org.scatterbench.synthesis.tolerance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Goal;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.design.Metric;
import org.scatterbench.design.Stability;
import org.scatterbench.synthesis.internal.GoalGrid;
import org.scatterbench.synthesis.internal.Workers;

/**
 * A Monte Carlo analysis: how many boards meet a design's goals when each part, and the copper, is
 * somewhere within its tolerance.
 *
 * @param passed the trials that meet every goal
 * @param stable those that meet every goal of stability; empty if there is no such goal
 * @param parts those that vary, the most influential first
 * @param others the copper, the parasitics and the devices, as far as they vary, likewise
 * @param notes what the trials leave out
 */
public record Yield(
    Proportion passed,
    Optional<Proportion> stable,
    List<GoalYield> goals,
    List<Influence> parts,
    List<Cause> others,
    List<String> notes) {
  /** Blocks whose statistics are held at once. */
  private static final int BLOCKS_AT_ONCE = 256;

  /**
   * The trials that meet one goal.
   *
   * @param worst the worst value of any trial
   */
  public record GoalYield(GoalOutcome nominal, Proportion passed, double worst) {}

  /**
   * How much a part matters.
   *
   * @param share of the variance of the goals that fail, weighted by their failures; where none
   *     does, of the goal that is nearest to it
   * @param tolerance as a fraction, with the floor for small values
   * @param goal the one that makes up most of that share
   */
  public record Influence(
      String designator, Part part, double tolerance, double share, Goal goal) {}

  /**
   * How much something else than a part's value matters, on the same scale. {@code spread} says how
   * far it varies.
   */
  public record Cause(String name, String spread, double share, Goal goal) {}

  /**
   * Runs the trials at the frequencies of {@link GoalGrid}.
   *
   * @throws InputException if the design has no goal, or one that cannot be evaluated
   */
  public static Yield of(Evaluation nominal, Trials trials, Analyses analyses, Progress progress) {
    return at(GoalGrid.of(nominal), nominal, trials, analyses, progress);
  }

  /** Runs the trials at increasing frequencies, of which each goal's band must hold one. */
  public static Yield at(
      double[] frequenciesHz,
      Evaluation nominal,
      Trials trials,
      Analyses analyses,
      Progress progress) {
    Amplifier amplifier = nominal.amplifier();
    Tolerances tolerances = trials.tolerances(amplifier.circuit());
    int width = Trials.width(tolerances);
    Workers<TrialEvaluator> workers =
        new Workers<>(
            trials.threads(), () -> new TrialEvaluator(amplifier, frequenciesHz, analyses));
    YieldStatistics total = new YieldStatistics(nominal.outcomes(), width);
    for (int done = 0; done < trials.blocks(); done += BLOCKS_AT_ONCE) {
      int first = done;
      workers
          .map(
              Math.min(BLOCKS_AT_ONCE, trials.blocks() - first),
              (evaluator, index) -> {
                progress.checkCancelled();
                progress.report(
                    (double) (first + index) / trials.blocks(), "Running Monte Carlo trials");
                double[][] quantiles = trials.draw(first + index, tolerances);
                return new YieldStatistics(nominal.outcomes(), width)
                    .add(
                        quantiles,
                        evaluator.worst(trials.factors(quantiles, tolerances), progress));
              })
          .forEach(total::add);
    }
    List<GoalYield> goals =
        IntStream.range(0, amplifier.goals().size())
            .mapToObj(
                g ->
                    new GoalYield(
                        nominal.outcomes().get(g),
                        new Proportion(total.goalPassed[g], trials.count()),
                        total.worst(g)))
            .toList();
    Influences influences = new Influences(amplifier, tolerances, goals, total);
    return new Yield(
        new Proportion(total.passed, trials.count()),
        Optional.of(new Proportion(total.stable, trials.count()))
            .filter(share -> amplifier.goals().stream().anyMatch(Goal::isStability)),
        goals,
        influences.parts(),
        influences.others(),
        notes(nominal, tolerances, trials));
  }

  /** One sentence with the yield and its interval. */
  public String summary() {
    return "Yield "
        + passed.percent()
        + ": "
        + passed.count()
        + " of "
        + passed.trials()
        + " trials meet every goal (95 % confidence: "
        + passed.interval()
        + ")."
        + stable.map(share -> " " + share.percent() + " are stable.").orElse("");
  }

  public Table goalTable() {
    Table.Builder table =
        Table.builder("Yield of each goal", "Goal", "Yield", "Nominal", "Worst trial");
    for (GoalYield goal : goals) {
      Unit unit = goal.nominal().unit();
      table.row(
          goal.nominal().requirement(),
          Value.of(goal.passed().percent()),
          Value.of(goal.nominal().worst(), unit, "infinite"),
          Value.of(goal.worst(), unit, Double.isNaN(goal.worst()) ? "no value" : "infinite"));
    }
    return table.build();
  }

  public Table partTable() {
    Table.Builder table =
        Table.builder(
            "The parts that matter most, by their share of the spread",
            "Part",
            "Value",
            "Tolerance",
            "Share",
            "Mostly in");
    for (Influence each : parts) {
      table.row(
          each.designator(),
          Value.of(each.part().describe()),
          Value.of("±" + Quantities.format(100 * each.tolerance(), Unit.PERCENT, 3)),
          Value.of(Math.round(100 * each.share()), Unit.PERCENT),
          Value.of(each.share() < 0.005 ? "" : each.goal().label()));
    }
    for (Cause each : others) {
      table.row(
          each.name(),
          Value.of(""),
          Value.of(each.spread()),
          Value.of(Math.round(100 * each.share()), Unit.PERCENT),
          Value.of(each.share() < 0.005 ? "" : each.goal().label()));
    }
    return table.build();
  }

  private static List<String> notes(Evaluation nominal, Tolerances tolerances, Trials trials) {
    Circuit circuit = nominal.amplifier().circuit();
    List<String> notes = new ArrayList<>();
    if (tolerances.count() == 0) {
      notes.add("No part has a tolerance, so every trial is the design itself.");
    }
    if (circuit.parts().stream().anyMatch(part -> part.vendorFile().isPresent())) {
      notes.add("Parts that are simulated from a vendor's file do not vary.");
    }
    boolean isPlaced = circuit.board().isPresent();
    if (circuit
        .netlist()
        .all(Primitive.Line.class)
        .anyMatch(line -> !isPlaced || line.line().board().isEmpty())) {
      notes.add(isPlaced ? "Ideal lines and stubs do not vary." : "Lines and stubs do not vary.");
    }
    if (tolerances.count() > tolerances.variables().parts()
        && nominal.amplifier().hasPlugInGoal()) {
      notes.add("For the goals of plug-ins only the parts' values vary.");
    }
    if (circuit.hasDevice() && trials.deviceSpread() == 0) {
      notes.add("The device is the same in every trial: its own spread is not in its file.");
    }
    if (nominal.stability().verdict() == Stability.Verdict.OSCILLATES) {
      notes.add(
          "The design oscillates even with exact parts, so no board will work as the trials do.");
    } else if (!circuit.isChain()
        && circuit.hasDevice()
        && nominal.amplifier().goals().stream()
            .noneMatch(
                goal ->
                    goal.isStabilityEverywhere()
                        && goal.quantity().equals(Metric.LOOP_GAIN.id()))) {
      notes.add(
          "The trials do not look for oscillation inside the circuit. A goal of loop-gain ≤ 1 over all the data would.");
    }
    if (!nominal.meetsGoals()) {
      notes.add("The design misses a goal even with exact parts.");
    }
    return notes;
  }
}
