package org.scatterbench.core.circuit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.EdgeConnector;
import org.scatterbench.core.board.Pinout;

/**
 * Makes a placed chain one that can be laid out. Its devices get their packages, and it gets the
 * lines that a real board cannot do without: one to each connector, and those that make room for a
 * stub. They are ordinary elements, so every simulator and export has them.
 */
public final class Packaging {
  /** A line whose width is within this ratio of a 50 Ω line's can take a connector's pin. */
  private static final double WIDTH_RATIO = 1.3;

  private Packaging() {}

  /**
   * The circuit with packages and lines. Each common lead's traces change in length so that it
   * keeps its inductance, as far as there is room.
   *
   * @param pinouts one for all devices, or one for each; none to keep those that they have
   * @throws InputException if the circuit is not a chain of devices on a board
   */
  public static Circuit apply(Circuit circuit, List<Pinout> pinouts) {
    requirePlaced(circuit);
    if (pinouts.isEmpty()) {
      return withLines(circuit);
    }
    int devices = circuit.devices().size();
    requireCount(pinouts, devices);
    Iterator<Pinout> next =
        (pinouts.size() == 1 ? Collections.nCopies(devices, pinouts.get(0)) : pinouts).iterator();
    return withPackages(circuit, device -> packaged(device, next.next()));
  }

  /**
   * The same for one device, by its designator. The others keep their packages, or their lack of
   * one.
   */
  public static Circuit apply(Circuit circuit, String designator, Pinout pinout) {
    requirePlaced(circuit);
    return withPackages(
        circuit,
        device -> device.designator().equals(designator) ? packaged(device, pinout) : device);
  }

  private static Circuit withPackages(Circuit circuit, UnaryOperator<Element.Device> change) {
    return withLines(
        circuit.withSections(
            Section.mapElements(
                circuit.sections(),
                element -> element.asDevice().<Element>map(change).orElse(element))));
  }

  /** Refuses packages unless there is one for all of some devices, or one for each. */
  public static void requireCount(List<Pinout> pinouts, int devices) {
    if (pinouts.size() != devices && pinouts.size() > Math.min(1, devices)) {
      throw new InputException(
          "The design has "
              + devices
              + (devices == 1 ? " device" : " devices")
              + ", but "
              + pinouts.size()
              + (pinouts.size() == 1 ? " package is" : " packages are")
              + " given.",
          devices == 0
              ? "Only a device has a package."
              : "Give one for all devices, or one for each.");
    }
  }

  /** The board of a chain whose parts are placed. */
  public static Board requirePlaced(Circuit circuit) {
    if (!circuit.isChain()) {
      throw new InputException(
          "A wired circuit cannot be laid out.",
          "Only a chain of parts, lines and devices can be.");
    }
    return circuit
        .board()
        .orElseThrow(
            () ->
                new InputException(
                    "The design has no board with placed parts.",
                    "Give it one with Design > Realize…, or with the command: realize --board NAME."));
  }

  /** Refuses a chain with a device that has no package. */
  public static void requirePinouts(Circuit circuit) {
    for (Element.Device device : circuit.devices()) {
      if (device.pinout().isEmpty()) {
        throw new InputException(
            device.designator() + " has no package and pin-out, which are never guessed.",
            "Give them on the editor's Board page, or with the command: package DESIGN --package NAME --pins LETTERS -o OUT.amp.");
      }
    }
  }

  /** A placed chain with the lines that it lacks. */
  public static Circuit withLines(Circuit circuit) {
    Board board = requirePlaced(circuit);
    List<Section> sections = new ArrayList<>(circuit.sections());
    List<Element> given = circuit.elements();
    for (boolean isInput : new boolean[] {true, false}) {
      Element end = given.get(isInput ? 0 : given.size() - 1);
      Element.Line launch = connectorLine(board, given, isInput);
      double leastM = launch.line().get(Tunable.Kind.LENGTH);
      if (!takesConnector(end, board)) {
        sections.add(
            isInput ? 0 : sections.size(), new Section(Section.Role.OTHER, List.of(launch)));
      } else if (strip(end, true).orElseThrow().lengthM() < leastM - 1e-9) {
        Element longer =
            end.rewrite(Rewrite.ofLines(line -> line.with(Tunable.Kind.LENGTH, leastM)));
        sections =
            new ArrayList<>(
                Section.mapElements(sections, element -> element == end ? longer : element));
      }
    }
    List<Element> all = Section.elementsOf(sections);
    List<Section> spaced = new ArrayList<>();
    int index = 0;
    for (Section section : sections) {
      List<Element> elements = new ArrayList<>();
      for (Element element : section.elements()) {
        room(all, index, -1, board).ifPresent(elements::add);
        elements.add(element);
        room(all, index++, 1, board).ifPresent(elements::add);
      }
      spaced.add(new Section(section.role(), elements));
    }
    return circuit.withSections(spaced);
  }

  /**
   * The shortest 50 Ω line from a chain to the connector at its input or output. It keeps the stub
   * of the nearest choke on the board, and clear of the connector's legs.
   */
  public static Element.Line connectorLine(Board board, List<Element> chain, boolean isInput) {
    EdgeConnector jack = EdgeConnector.of(board);
    ChipSize size = board.size();
    double lengthM = jack.lineLengthM();
    double passedM = 0;
    for (int n = 0; n < chain.size(); n++) {
      Element element = chain.get(isInput ? n : chain.size() - 1 - n);
      if (element.asDevice().isPresent()) {
        break;
      } else if (element instanceof Element.Shunt shunt && shunt.choke().isPresent()) {
        Choke choke = shunt.choke().get();
        boolean passesLegs =
            choke.line().lengthM() - choke.end(board).halfWidthM()
                > jack.legOffsetM() + jack.legWidthM();
        lengthM =
            Math.max(
                lengthM,
                choke.stubM() + (passesLegs ? 0 : jack.padLengthM()) + size.gapM() - passedM);
      } else if (element instanceof Element.Series) {
        passedM += size.pitchM() + size.padLengthM() + size.gapM();
      } else if (element
          .asLine()
          .filter(line -> line.form() == Element.Line.Form.THROUGH)
          .isPresent()) {
        passedM += element.strip().map(TransmissionLine.Strip::lengthM).orElse(0.0);
      }
    }
    return line(board, PrintedLine.roundedUp(lengthM));
  }

  /**
   * The designators of the lines that a packaged chain has only for its connectors, which set their
   * size.
   */
  public static Set<String> connectorLines(Circuit circuit) {
    Set<String> names = new HashSet<>();
    Optional<Board> packaged =
        circuit.devices().stream()
            .filter(device -> device.pinout().isPresent())
            .findFirst()
            .flatMap(Element::board);
    if (packaged.isPresent()) {
      List<Element> chain = circuit.elements();
      for (boolean isInput : new boolean[] {true, false}) {
        Element end = chain.get(isInput ? 0 : chain.size() - 1);
        if (takesConnector(end, packaged.get())
            && strip(end, true).orElseThrow().lengthM()
                < connectorLine(packaged.get(), chain, isInput).line().get(Tunable.Kind.LENGTH)
                    + 1e-9) {
          names.add(end.designators().get(0));
        }
      }
    }
    return Set.copyOf(names);
  }

  private static Element.Device packaged(Element.Device device, Pinout pinout) {
    Mount old = device.mount().orElseThrow();
    if (old.pinout().equals(Optional.of(pinout))) {
      return device;
    }
    Mount mount = old.in(pinout);
    double leadHenries = device.commonCopperHenries() * device.mounted(mount).viaGroups();
    double lengthM =
        mount.trace().lengthM() + (leadHenries - mount.leadHenries()) / mount.henriesPerM();
    return device.mounted(
        mount.withLength(Math.max(mount.shortestM(), Math.round(lengthM * 1e5) / 1e5)));
  }

  private static boolean takesConnector(Element element, Board board) {
    return strip(element, true)
        .filter(
            line ->
                line.lengthM() > EdgeConnector.of(board).lineLengthM() - 1e-9
                    && Math.abs(Math.log(line.widthM() / board.lineWidthM()))
                        <= Math.log(WIDTH_RATIO))
        .isPresent();
  }

  /**
   * The line that a stub lacks on one side, without which it would lie on its neighbour. Two stubs
   * in a row share a junction.
   */
  private static Optional<Element> room(List<Element> all, int index, int side, Board board) {
    Optional<TransmissionLine.Strip> stub = strip(all.get(index), false);
    if (stub.isEmpty() || strip(all.get(index + side), false).isPresent()) {
      return Optional.empty();
    }
    double neededM =
        Math.max(
                stub.get().widthM(),
                strip(all.get(index - side), false).map(TransmissionLine.Strip::widthM).orElse(0.0))
            / 2;
    boolean isEnd = index + side == 0 || index + side == all.size() - 1;
    double spareM =
        strip(all.get(index + side), true)
            .map(line -> line.lengthM() - (isEnd ? EdgeConnector.of(board).lineLengthM() : 0))
            .orElse(0.0);
    return spareM > neededM - 1e-9
        ? Optional.empty()
        : Optional.of(line(board, PrintedLine.roundedUp(neededM)));
  }

  /**
   * An element's microstrip, if it is a line in the signal path or else if it is a stub. One that
   * is placed has a cell with room of its own, as a part has, and does not count.
   */
  private static Optional<TransmissionLine.Strip> strip(Element element, boolean inPath) {
    return element
        .asLine()
        .filter(
            line -> line.board().isEmpty() && (line.form() == Element.Line.Form.THROUGH) == inPath)
        .map(Element.Line::line)
        .filter(TransmissionLine.Strip.class::isInstance)
        .map(TransmissionLine.Strip.class::cast);
  }

  private static Element.Line line(Board board, double lengthM) {
    return new Element.Line(
        Element.Line.Form.THROUGH,
        new TransmissionLine.Strip(board.substrate(), board.lineWidthM(), lengthM));
  }
}
