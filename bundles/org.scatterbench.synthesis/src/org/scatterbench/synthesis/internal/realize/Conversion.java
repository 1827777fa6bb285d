package org.scatterbench.synthesis.internal.realize;

import java.util.List;
import java.util.OptionalInt;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.design.Amplifier;

/**
 * Turns a design into real parts on a board, with DC blocks and feeds. Its values are yet to be
 * retuned.
 */
public final class Conversion {
  private Conversion() {}

  /** The converted design. {@code commonLeads} is empty to keep each device's own. */
  public static Amplifier of(
      Amplifier design,
      Board board,
      OptionalInt commonLeads,
      boolean rfOnly,
      Stockroom stock,
      Worklog log) {
    Circuit circuit = design.circuit();
    circuit =
        circuit.withSections(
            Row.expand(
                circuit.sections(),
                element -> element.asWiring().flatMap(Ladder::of).orElse(List.of(element))));
    circuit = new Placement(board, commonLeads, stock, log).place(circuit);
    if (rfOnly) {
      log.note("This is the RF circuit alone: no DC block or feed was added.");
    } else if (circuit.bias().isPresent()) {
      log.note("The design has its bias circuit, so no DC block or feed was added.");
    } else if (circuit.hasDevice()) {
      /* Whatever solves a matching section again would take its blocks and feeds away. */
      circuit =
          circuit
              .withSections(
                  ChainSupply.of(WiredSupply.of(circuit.sections(), stock, log), stock, log)
                      .stream()
                      .map(
                          section ->
                              section.holdsDevice() || section.role() == Section.Role.OTHER
                                  ? section
                                  : new Section(Section.Role.BIAS, section.elements()))
                      .toList())
              .on(board);
    }
    List<String> wired =
        circuit.elements().stream()
            .filter(element -> element.asWiring().isPresent())
            .flatMap(element -> element.designators().stream())
            .toList();
    if (!wired.isEmpty()) {
      log.note(
          "No pads, traces or vias are simulated for what is wired, since only a chain can be placed: "
              + String.join(", ", wired)
              + ".");
    }
    if (circuit.netlist().all(Primitive.Coupling.class).findAny().isPresent()) {
      log.note(
          "Coupled inductors became single chip parts with the same coupling. Choose a transformer for them.");
    }
    return new Amplifier(
        design.name(), design.frequencyHz(), circuit, design.goals(), design.notes());
  }
}
