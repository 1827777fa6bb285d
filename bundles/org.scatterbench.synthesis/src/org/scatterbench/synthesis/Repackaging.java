package org.scatterbench.synthesis;

import java.util.List;
import java.util.stream.Stream;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.board.Pinout;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Packaging;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;

/**
 * A placed design before and after its devices were given their packages, with its parts' values as
 * they were.
 */
public record Repackaging(Evaluation before, Evaluation after) {
  /**
   * Gives the packages, adds the lines that the board needs, and simulates that.
   *
   * @param pinouts one for all devices or one for each; none to keep those that they have
   * @throws InputException if the design is not a placed chain, or a device would have no package
   */
  public static Repackaging of(Amplifier design, List<Pinout> pinouts, Analyses analyses) {
    Circuit circuit = design.circuit();
    Packaging.requirePlaced(circuit);
    if (pinouts.isEmpty()) {
      Packaging.requirePinouts(circuit);
    }
    Circuit packaged = Packaging.apply(circuit, pinouts);
    return new Repackaging(
        Evaluation.of(design, analyses), Evaluation.of(design.withCircuit(packaged), analyses));
  }

  /** Whether every goal is met, and a design that was unconditionally stable still is. */
  public boolean isMet() {
    return after.meetsGoals()
        && (after.stability().isUnconditional() || !before.stability().isUnconditional());
  }

  /**
   * The elements that changed, the figures at the design frequency, and the goals if it has any.
   */
  public List<Table> tables() {
    Table.Builder changes = Table.builder("What changed", "Part", "Now");
    List<Element> old = before.amplifier().circuit().elements();
    after.amplifier().circuit().elements().stream()
        .filter(element -> !old.contains(element))
        .forEach(
            element -> changes.row(element.designators().get(0), Value.of(element.describe())));
    Table.Builder figures =
        Table.builder(
            "At " + Quantities.hertz(before.amplifier().frequencyHz()),
            "Figure",
            "Before",
            "After");
    Realization.addFigures(figures, before, after);
    return Stream.of(changes.build(), figures.build(), Optimization.goalTable(before, after))
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }
}
