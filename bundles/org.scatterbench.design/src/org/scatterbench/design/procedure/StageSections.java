package org.scatterbench.design.procedure;

import java.util.ArrayList;
import java.util.List;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.parts.Catalog;

/**
 * Arranges any chain so that the procedures can work on it. No element is added, dropped or moved.
 */
public final class StageSections {
  private StageSections() {}

  /**
   * The circuit with each device in a stage of its own.
   *
   * @throws InputException if its chain has no device
   */
  public static Circuit separated(Circuit circuit) {
    if (circuit.devices().isEmpty()) {
      throw circuit.hasDevice()
          ? new InputException(
              "Every device of this design lies in a wired circuit, where there is no stage to work on.",
              "Use Optimize, or change the design that it was made from.")
          : new InputException("This design has no device.", "Add one with Add > Device.");
    }
    return circuit.withSections(
        circuit.sections().stream().flatMap(section -> split(section).stream()).toList());
  }

  /** The indices of the sections that hold a device. */
  public static int[] indicesIn(Circuit circuit) {
    return StagePlanes.stageSections(circuit);
  }

  /** Whether it has real parts or bias feeds, so that its networks cannot simply be replaced. */
  public static boolean isBuilt(Circuit circuit) {
    return circuit.isReal()
        || circuit.bias().isPresent()
        || circuit.sections().stream().anyMatch(section -> section.role() == Section.Role.BIAS);
  }

  /**
   * A new element as a circuit would have it: with the nearest parts that can be ordered, and on
   * its board.
   */
  public static Element fittedTo(Circuit circuit, Element ideal) {
    if (!circuit.isReal()) {
      return ideal;
    }
    Catalog catalog =
        Catalog.of(circuit.parts(), circuit.board().map(Board::size).orElse(ChipSize.S0402));
    Element real = ideal.mapParts(part -> catalog.nearest(part.type(), part.value()).named(""));
    return circuit.board().map(real::on).orElse(real);
  }

  private static List<Section> split(Section section) {
    long devices =
        section.elements().stream().filter(element -> element.asDevice().isPresent()).count();
    if (devices == 0 || devices == 1 && section.role() == Section.Role.STAGE) {
      return List.of(section);
    }
    Section.Role rest = section.role() == Section.Role.STAGE ? Section.Role.OTHER : section.role();
    List<Section> pieces = new ArrayList<>();
    List<Element> run = new ArrayList<>();
    for (Element element : section.elements()) {
      if (element.asDevice().isPresent()) {
        pieces.add(new Section(rest, run));
        pieces.add(new Section(Section.Role.STAGE, List.of(element)));
        run.clear();
      } else {
        run.add(element);
      }
    }
    pieces.add(new Section(rest, run));
    return pieces.stream().filter(piece -> !piece.elements().isEmpty()).toList();
  }
}
