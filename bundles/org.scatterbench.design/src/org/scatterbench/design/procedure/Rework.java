package org.scatterbench.design.procedure;

import java.util.List;
import java.util.stream.IntStream;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.Severity;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.design.Metric;

/**
 * An existing design after a procedure has changed it. Its goals are as they were.
 *
 * @param description what was done, in a few words
 * @param findings what was decided for the user, and where the procedure fell short
 */
public record Rework(String description, Evaluation after, List<Finding> findings) {
  public Rework {
    findings = List.copyOf(findings);
  }

  /** The figures at the design frequency and each goal's worst value, before and after. */
  public Table comparedWith(Evaluation before) {
    Table.Builder table =
        Table.builder(
            "At " + Quantities.hertz(after.amplifier().frequencyHz()) + ", and the goals",
            "",
            "Before",
            "After");
    for (Metric metric :
        List.of(
            Metric.GAIN,
            Metric.NOISE_FIGURE,
            Metric.INPUT_RETURN_LOSS,
            Metric.OUTPUT_RETURN_LOSS)) {
      table.row(metric.label(), figure(before, metric), figure(after, metric));
    }
    table.row("Stability", Value.of(before.stabilityInBrief()), Value.of(after.stabilityInBrief()));
    for (int goal = 0; goal < after.outcomes().size(); goal++) {
      GoalOutcome outcome = after.outcomes().get(goal);
      table.row(
          outcome.requirement(),
          Value.of(before.outcomes().get(goal).verdict()),
          Value.of(outcome.verdict()));
    }
    return table.build();
  }

  /** A warning for each goal that was met before, and no longer is. */
  public List<Finding> lostGoals(Evaluation before) {
    return IntStream.range(0, after.outcomes().size())
        .filter(goal -> before.outcomes().get(goal).isMet() && !after.outcomes().get(goal).isMet())
        .mapToObj(goal -> new Finding(Severity.WARNING, after.outcomes().get(goal).describe()))
        .toList();
  }

  private static Value figure(Evaluation evaluation, Metric metric) {
    double valueDb = evaluation.atDesignFrequency(metric);
    return valueDb > Evaluation.MATCHED_DB
        ? Value.of("matched")
        : Value.of(valueDb, Unit.DECIBEL, "unknown");
  }
}
