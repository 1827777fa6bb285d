package org.scatterbench.design.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.parts.TypicalFamily;
import org.scatterbench.model.design.StoredChoke;
import org.scatterbench.model.design.StoredComponent;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredDevice;
import org.scatterbench.model.design.StoredMicrostripLine;
import org.scatterbench.model.design.StoredPart;
import org.scatterbench.model.design.StoredWiring;

/** Finds what a stored design says about its board and its real parts that would have no effect. */
public final class BoardAttributes {
  /** Those of a device that describe the copper at its common leads. */
  private static final List<EAttribute> COMMON_COPPER =
      List.of(
          Literals.DEVICE__COMMON_LEADS,
          Literals.DEVICE__COMMON_WIDTH,
          Literals.DEVICE__COMMON_LENGTH,
          Literals.DEVICE__COMMON_VIAS);

  private static final List<EAttribute> OWN_PARASITICS =
      List.of(
          Literals.PART__Q,
          Literals.PART__ESR_EXPONENT,
          Literals.PART__SERIES_INDUCTANCE,
          Literals.PART__PARALLEL_CAPACITANCE);

  private BoardAttributes() {}

  /** Refuses a common lead's copper, junctions and chokes where no copper is simulated. */
  static void require(StoredDesign design, boolean isPlaced, Path file) {
    for (StoredComponent component : ModelObjects.all(design, StoredComponent.class)) {
      boolean isWired = component.eContainer() instanceof StoredWiring;
      Optional<String> stated = copperOf(component);
      if (stated.isPresent() && (isWired || !isPlaced)) {
        boolean isDevice = component instanceof StoredDevice;
        Problem problem =
            isWired
                ? Problem.error(
                    stated.get()
                        + " describes copper, but a "
                        + (isDevice ? "device" : "line")
                        + " in a wiring gets none.",
                    isDevice
                        ? "Remove it, and wire the common lead's trace as a line."
                        : "Remove it.")
                : Problem.error(
                    stated.get()
                        + " describes copper, but this design's parts are not placed on a board.",
                    "Give the design a \"partSize\" and a <board>, or remove it.");
        throw new InputException(List.of(SourceLine.place(problem, component, file)));
      }
    }
  }

  /** What a component states that needs placed parts, in words. */
  private static Optional<String> copperOf(StoredComponent component) {
    if (component instanceof StoredChoke) {
      return Optional.of("The choke " + component.getDesignator());
    }
    return firstSet(component, copperAttributesOf(component));
  }

  /** Those of a component's attributes that need placed parts. */
  public static List<EAttribute> copperAttributesOf(StoredComponent component) {
    if (component instanceof StoredDevice) {
      return COMMON_COPPER;
    }
    return component instanceof StoredMicrostripLine
        ? List.of(Literals.MICROSTRIP_LINE__JUNCTIONS)
        : List.of();
  }

  /** The warnings and notes on a design that has been read without an error. */
  static List<Problem> doubts(StoredDesign design, Optional<Board> board, Path file) {
    List<Problem> doubts = new ArrayList<>();
    for (StoredPart part : ModelObjects.all(design, StoredPart.class)) {
      doubt(part, board).ifPresent(doubt -> doubts.add(SourceLine.place(doubt, part, file)));
    }
    if (board.isPresent()) {
      ModelObjects.all(design, StoredComponent.class).stream()
          .filter(
              each ->
                  each.eContainer() instanceof StoredWiring
                      && (each instanceof StoredPart || each instanceof StoredDevice))
          .findFirst()
          .ifPresent(
              first ->
                  doubts.add(
                      SourceLine.place(
                          new Problem(
                              Severity.NOTE,
                              "",
                              0,
                              "Only chains are placed on the board. Parts and devices in a wiring, such as "
                                  + first.getDesignator()
                                  + ", have no pads, traces or vias.",
                              ""),
                          first,
                          file)));
    }
    return doubts;
  }

  private static Optional<Problem> doubt(StoredPart part, Optional<Board> board) {
    String family = Objects.toString(part.getFamily(), "");
    if (family.isEmpty() && Objects.toString(part.getPartNumber(), "").isEmpty()) {
      return Optional.empty();
    }
    String name = part.getDesignator().isEmpty() ? "This part" : part.getDesignator();
    if (!family.isEmpty() && !Objects.toString(part.getFile(), "").isEmpty()) {
      return Optional.of(
          Problem.warning(
              name + " is simulated from its file, so its \"family\" has no effect.",
              "Remove one of the two."));
    }
    Optional<String> overruled = firstSet(part, OWN_PARASITICS);
    if (overruled.isPresent()) {
      return Optional.of(
          Problem.warning(
              name
                  + " is a real part with its own loss and parasitics, so its "
                  + overruled.get()
                  + " has no effect.",
              "Remove it."));
    }
    return board
        .map(Board::size)
        .filter(
            size ->
                !family.isEmpty()
                    && TypicalFamily.parse(family, PartType.valueOf(part.getType().getName()))
                            .size()
                        != size)
        .map(
            size ->
                Problem.warning(
                    name
                        + " is of the family "
                        + family
                        + ", but the board has pads for "
                        + size.id()
                        + " parts.",
                    "Choose a family of that size, or another \"partSize\"."));
  }

  /** The name of the first of those attributes that an object has, in quotes. */
  private static Optional<String> firstSet(EObject object, List<EAttribute> attributes) {
    return attributes.stream()
        .filter(object::eIsSet)
        .findFirst()
        .map(attribute -> "\"" + attribute.getName() + "\"");
  }
}
