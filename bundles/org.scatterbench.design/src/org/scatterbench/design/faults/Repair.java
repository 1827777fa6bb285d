package org.scatterbench.design.faults;

import java.util.List;
import java.util.stream.Collectors;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.design.GoalOutcome;

/**
 * Parts to change on a board, and what it should then do.
 *
 * @param predicted for each built-in goal
 */
public record Repair(List<Swap> swaps, List<GoalOutcome> predicted) {
  /**
   * One part to solder in.
   *
   * @param isAsDesigned whether it is the part that should have been there
   */
  public record Swap(Part part, boolean isAsDesigned) {
    /** Such as "change C2 to 1.2 pF". */
    public String describe() {
      String number =
          part.stocked()
              .filter(real -> !real.chip().isTypical())
              .map(real -> " (" + real.chip().name() + ")")
              .orElse("");
      return isAsDesigned
          ? "fit " + part.designator() + " as designed, " + part.describe() + number
          : "change " + part.designator() + " to " + part.describe() + number;
    }
  }

  /** Whether the board should then meet every goal that can be predicted. */
  public boolean meetsGoals() {
    return predicted.stream()
        .allMatch(outcome -> outcome.isMet() || outcome.obstacle().isPresent());
  }

  /** The advice as a sentence. */
  public String describe() {
    String todo = swaps.stream().map(Swap::describe).collect(Collectors.joining(", and "));
    if (meetsGoals()) {
      return swaps.isEmpty()
          ? "The board needs no other part to meet its goals."
          : (predicted.isEmpty() ? "To mend the board, " : "To meet the goals, ") + todo + ".";
    }
    return "No swap of one or two parts was found that meets every goal."
        + (swaps.isEmpty() ? "" : " To come nearest, " + todo + ".");
  }

  /** The goals after the swaps. */
  public Table table() {
    Table.Builder table =
        Table.builder(
            swaps.isEmpty() ? "Predicted as built" : "Predicted after that",
            "Goal",
            "Verdict",
            "Worst");
    predicted.forEach(
        outcome ->
            table.row(
                outcome.requirement(),
                Value.of(outcome.obstacle().isPresent() ? "not judged" : outcome.verdict()),
                Value.of(outcome.observation())));
    return table.build();
  }
}
