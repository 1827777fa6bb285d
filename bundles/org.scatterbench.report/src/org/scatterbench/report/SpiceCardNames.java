package org.scatterbench.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.scatterbench.core.board.Copper;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Primitive;

/**
 * The name of each card of a netlist. SPICE takes a card's kind from its first letter, which a
 * designator need not have.
 */
final class SpiceCardNames implements Primitive.Visitor<String> {
  private final SpiceNames names = new SpiceNames();
  private final Map<String, String> byDesignator = new HashMap<>();

  /**
   * Designators that are legal as they stand are named first, so that nothing takes their names.
   */
  SpiceCardNames(Netlist netlist) {
    netlist.primitives().stream()
        .sorted(
            Comparator.comparing(
                each -> !each.designator().matches("(?i)" + each.accept(this) + "\\w*")))
        .forEach(
            each ->
                byDesignator.put(
                    each.designator(), names.starting(each.accept(this), each.designator())));
  }

  /** The card of a primitive. */
  String of(String designator) {
    return Objects.requireNonNull(byDesignator.get(designator));
  }

  /** A card that has no primitive of its own, such as RL1 for the loss of L1. */
  String extra(String wish) {
    return names.like(wish);
  }

  @Override
  public String lumped(Primitive.Lumped lumped) {
    return lumped.part().type().name();
  }

  @Override
  public String line(Primitive.Line line) {
    return "T";
  }

  @Override
  public String data(Primitive.Data data) {
    return "X";
  }

  @Override
  public String printed(Primitive.Printed printed) {
    return printed.copper() instanceof Copper.Trace
        ? "T"
        : printed.copper() instanceof Copper.Pad ? "C" : "L";
  }

  @Override
  public String coupling(Primitive.Coupling coupling) {
    return "K";
  }
}
