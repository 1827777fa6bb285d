package org.scatterbench.report.kicad;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.scatterbench.core.board.Pinout;
import org.scatterbench.core.board.Xy;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.BiasStage;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Cell;
import org.scatterbench.core.circuit.Choke;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.layout.Footprint;
import org.scatterbench.design.layout.Layout;
import org.scatterbench.report.kicad.KicadSheet.Node;
import org.scatterbench.report.kicad.KicadSheet.Pose;

/**
 * Draws a laid-out chain as a KiCad schematic: the signal from left to right, parts to ground below
 * it, and the feeds and the bias above it. Each method of the visitor returns where the signal's
 * wire goes on.
 */
final class SchematicFile implements Element.Visitor<Node> {
  private static final int LEFT = 24;

  /** The steps that a part takes in a row, and between columns. */
  private static final int ACROSS = 10;

  /** The same in a column, and between rows. */
  private static final int DOWN = 8;

  /** From the taps up to the wire that joins them. */
  private static final int BRIDGE = 10;

  /** From the signal up to the first row of a device's feedback. */
  private static final int FEEDBACK = 16;

  /** The steps that a choke takes in a column. */
  private static final int CHOKE = SymbolLibrary.LINE + 6;

  private static final int EAST = 0;
  private static final int NORTH = 1;
  private static final int WEST = 2;
  private static final int SOUTH = 3;

  private final KicadSheet sheet = new KicadSheet();
  private final Layout layout;
  private final Circuit circuit;

  /** By the designator of each bypass with a tap, that tap once it is drawn. */
  private final Map<String, Node> taps = new HashMap<>();

  private final int tapY;
  private Node at;

  SchematicFile(Circuit circuit, Layout layout) {
    this.layout = layout;
    this.circuit = circuit;
    int rise = 20;
    for (Element element : circuit.elements()) {
      rise =
          Math.max(
              rise,
              Bias.bypassOf(element)
                  .filter(this::hasTap)
                  .map(
                      bypass ->
                          DOWN * element.parts().size()
                              - 4
                              + (element.strip().isPresent() ? CHOKE : 0))
                  .orElse(0));
      rise =
          Math.max(
              rise,
              element
                  .asDevice()
                  .flatMap(Element.Device::feedback)
                  .map(branch -> FEEDBACK + DOWN * Cell.rows(branch).size() + 4)
                  .orElse(0));
    }
    tapY =
        42
            + DOWN
                * circuit.bias().stream()
                    .flatMap(bias -> bias.stages().stream())
                    .mapToInt(stage -> stage.further().size())
                    .max()
                    .orElse(0);
    at = new Node(LEFT, tapY + rise);
  }

  /** Draws it all, with some lines of text below, and returns the file. */
  String draw(String titleBlock, List<String> remarks) {
    List<Element> elements = circuit.elements();
    jack(elements.get(0), false);
    for (Element element : elements.subList(1, elements.size() - 1)) {
      at = element.accept(this);
    }
    jack(elements.get(elements.size() - 1), true);
    circuit.bias().ifPresent(bias -> bias.stages().forEach(this::stage));
    Node below = new Node(LEFT, sheet.bottom() + 12);
    if (circuit.bias().isPresent()) {
      header(circuit.bias().get(), below);
      below = below.plus(40, -2);
    }
    for (int n = 0; n < remarks.size(); n++) {
      sheet.note(remarks.get(n), below.plus(-4, 2 * n));
    }
    return sheet.file(titleBlock);
  }

  /** The project's library of the symbols that have been drawn. */
  String library() {
    return Lisp.block("kicad_symbol_lib " + FootprintText.FORMAT, sheet.library.definitions(""))
        + "\n";
  }

  @Override
  public Node series(Element.Series series) {
    Node start = lead(at, 2, 0);
    return lead(
        rows(series.branch(), start, ACROSS * Cell.rows(series.branch()).get(0).size(), DOWN),
        2,
        0);
  }

  @Override
  public Node shunt(Element.Shunt shunt) {
    Node junction = lead(at, 4, 0);
    List<Part> parts = shunt.parts();
    Part last = parts.get(parts.size() - 1);
    if (!hasTap(last)) {
      if (shunt.choke().isPresent()) {
        columns(shunt.branch(), choke(shunt.choke().get(), lead(junction, 0, 4), SOUTH));
        return lead(junction, 2 * ACROSS - 2, 0);
      }
      return lead(columns(shunt.branch(), junction), ACROSS - 2, 0);
    }
    Node tap = new Node(junction.x(), tapY);
    Node top = lead(junction, 0, -4);
    if (shunt.choke().isPresent()) {
      top = choke(shunt.choke().get(), top, NORTH);
    }
    for (Part part : parts.subList(0, parts.size() - 1)) {
      top = part(part, top, NORTH, DOWN);
    }
    sheet.wire(top, tap);
    sheet.rail(Layout.GROUND, part(last, lead(tap, ACROSS + 2, 0), SOUTH, DOWN));
    taps.put(last.designator(), tap);
    layout.footprints().stream()
        .filter(
            each ->
                each.kind() == Footprint.Kind.WIRE_PAD && each.owner().equals(last.designator()))
        .forEach(
            pad -> {
              Node pin = lead(tap, 0, -2);
              sheet.symbol(
                  SymbolLibrary.wirePad(),
                  new Pose(pin, 0, false),
                  pad,
                  pin.plus(0, -7),
                  pin.plus(0, -5),
                  Map.of());
            });
    return lead(junction, 2 * ACROSS - 2, 0);
  }

  @Override
  public Node line(Element.Line line) {
    Footprint strip = footprint(line.designator());
    int half = KicadSheet.width(strip.value()) / 2;
    if (line.form() == Element.Line.Form.THROUGH) {
      Node pin = lead(at, 4, 0);
      sheet.symbol(
          SymbolLibrary.line(),
          new Pose(pin, EAST, false),
          strip,
          pin.plus(SymbolLibrary.LINE / 2, -2),
          pin.plus(SymbolLibrary.LINE / 2, 2),
          Map.of());
      return lead(pin, SymbolLibrary.LINE + 4, 0);
    }
    Node junction = lead(at, 4, 0);
    Node pin = lead(junction, 0, 4);
    sheet.symbol(
        SymbolLibrary.line(),
        new Pose(pin, SOUTH, false),
        strip,
        pin.plus(2 + half, 3),
        pin.plus(2 + half, 5),
        Map.of());
    if (line.form() == Element.Line.Form.SHORT_STUB) {
      sheet.rail(Layout.GROUND, lead(pin, 0, SymbolLibrary.LINE + 1));
    }
    return lead(junction, 2 * half + 2, 0);
  }

  @Override
  public Node block(Element.Block block) {
    throw new IllegalArgumentException("A layout has no block.");
  }

  @Override
  public Node wired(Element.Wired wired) {
    throw new IllegalArgumentException("A layout has no wired circuit.");
  }

  @Override
  public Node device(Element.Device device) {
    Pinout pinout = device.pinout().orElseThrow();
    Footprint placed = footprint(device.designator());
    SymbolLibrary.Symbol symbol = SymbolLibrary.device(pinout);
    int width =
        Math.max(
            Math.max(device.common().isPresent() ? 44 : 20, KicadSheet.width(placed.value()) + 4),
            ACROSS * device.feedback().map(branch -> Cell.rows(branch).get(0).size()).orElse(0));
    Node start = lead(at, 2, 0);
    Node end = start.plus(width, 0);
    Pose pose = new Pose(lead(start, width / 2 - 7, 0), 0, false);
    sheet.symbol(
        symbol,
        pose,
        placed,
        start.plus(width / 2, -11),
        start.plus(width / 2, -9),
        Map.of("Package", pinout.describe()));
    Node common = pose.at().plus(6, 6);
    for (SymbolLibrary.Pin pin : symbol.pins()) {
      Node outer = pose.place(pin);
      if (placed.nets().get(pin.number() - 1).isEmpty()) {
        sheet.leaveOpen(outer);
      } else if (pinout.terminal(pin.number()) == Pinout.Terminal.COMMON) {
        sheet.wire(outer, outer.plus(0, 1), common);
      } else if (pinout.terminal(pin.number()) == Pinout.Terminal.OUTPUT) {
        sheet.wire(outer, new Node(pose.at().x() + 11, outer.y()), pose.at().plus(11, 0), end);
      }
    }
    Node foot = lead(common, 0, 2);
    device
        .common()
        .ifPresentOrElse(branch -> columns(branch, foot), () -> sheet.rail(Layout.GROUND, foot));
    device
        .feedback()
        .ifPresent(
            branch -> sheet.wire(rows(branch, lead(start, 0, -FEEDBACK), width, -DOWN), end));
    return lead(end, 2, 0);
  }

  /**
   * A choke to the north or the south, on a wire that passes through it. Returns that wire's end.
   */
  private Node choke(Choke choke, Node pin, int quarters) {
    Footprint placed = footprint(choke.designator());
    int way = quarters == NORTH ? -1 : 1;
    sheet.symbol(
        SymbolLibrary.choke(choke.shape()),
        new Pose(pin, quarters, false),
        placed,
        pin.plus(2 + (KicadSheet.width(placed.designator()) + 1) / 2, 3 * way - 1),
        pin.plus(2 + (KicadSheet.width(placed.value()) + 1) / 2, 3 * way + 1),
        Map.of());
    return lead(pin, 0, way * CHOKE);
  }

  private boolean hasTap(Part part) {
    return layout.taps().contains(part.designator());
  }

  /**
   * A branch from left to right over a width, with rows in parallel a step apart. Returns its end.
   */
  private Node rows(Branch branch, Node start, int width, int step) {
    List<List<Part>> rows = Cell.rows(branch);
    for (int r = 0; r < rows.size(); r++) {
      Node left = start.plus(0, r * step);
      Node next = lead(left, (width - ACROSS * rows.get(r).size()) / 2, 0);
      for (Part part : rows.get(r)) {
        next = part(part, next, EAST, ACROSS);
      }
      sheet.wire(next, left.plus(width, 0));
      if (r > 0) {
        lead(left, 0, -step);
        lead(left.plus(width, 0), 0, -step);
      }
    }
    return start.plus(width, 0);
  }

  /** A branch down to ground. Returns the top of its last column. */
  private Node columns(Branch branch, Node start) {
    Node top = start;
    List<List<Part>> rows = Cell.rows(branch);
    for (int r = 0; r < rows.size(); r++) {
      top = lead(top, r == 0 ? 0 : ACROSS + 2, 0);
      Node next = lead(top, 0, 2);
      for (Part part : rows.get(r)) {
        next = part(part, next, SOUTH, DOWN);
      }
      sheet.rail(Layout.GROUND, next);
    }
    return top;
  }

  /**
   * A part in the middle of a stretch of wire, with its pin 1 first. Returns the end of the
   * stretch.
   */
  private Node part(Part part, Node from, int quarters, int length) {
    Xy way = Xy.EAST.turned(quarters);
    IntFunction<Node> along = steps -> from.plus((int) way.x() * steps, (int) way.y() * steps);
    Node centre = along.apply(length / 2);
    Footprint placed = footprint(part.designator());
    Map<String, String> fields =
        new HashMap<>(
            Map.of("Tolerance", Quantities.format(100 * part.tolerance(), Unit.PERCENT, 3)));
    part.stocked()
        .map(PartModel.Stocked::chip)
        .ifPresent(
            chip -> {
              fields.put("Simulated as", chip.name());
              if (!chip.isTypical()) {
                fields.put("MPN", chip.makersNumber());
              }
            });
    boolean isUpright = quarters % 2 == 1;
    sheet.symbol(
        SymbolLibrary.part(part.type()),
        new Pose(centre, quarters, false),
        placed,
        isUpright
            ? centre.plus(2 + (KicadSheet.width(part.designator()) + 1) / 2, -1)
            : centre.plus(0, -3),
        isUpright
            ? centre.plus(2 + (KicadSheet.width(placed.value()) + 1) / 2, 1)
            : centre.plus(0, 3),
        fields);
    sheet.wire(from, along.apply(length / 2 - SymbolLibrary.HALF));
    sheet.wire(along.apply(length / 2 + SymbolLibrary.HALF), along.apply(length));
    return along.apply(length);
  }

  private void jack(Element line, boolean isOutput) {
    Footprint jack = footprint(line.designators().get(0));
    Node start = at;
    at = lead(start, 8, 0);
    Pose pose = new Pose(isOutput ? at : start, 0, isOutput);
    Node ground = pose.place(SymbolLibrary.jack().pins().get(1));
    sheet.symbol(
        SymbolLibrary.jack(),
        pose,
        jack,
        ground.plus(0, -9),
        ground.plus(0, -7),
        Map.of("Line", jack.owner() + ", " + line.describe()));
    Node foot = lead(ground, 0, 4);
    sheet.rail(Layout.GROUND, foot);
    if (!isOutput && circuit.bias().isEmpty()) {
      sheet.flag(lead(foot, 3, 0));
    }
    if (jack.nets().get(0).equals(isOutput ? Layout.OUTPUT : Layout.INPUT)) {
      sheet.label(jack.nets().get(0), start.plus(1, 0));
    }
  }

  private void stage(BiasStage stage) {
    Node output = lead(Objects.requireNonNull(taps.get(stage.outputTap())), 0, -BRIDGE);
    Node supply =
        stage
            .resistor(BiasStage.Role.OUTPUT)
            .map(part -> part(part, output, NORTH, BRIDGE))
            .orElse(output);
    for (Part part : stage.further()) {
      supply = part(part, supply, NORTH, DOWN);
    }
    sheet.rail("VCC", supply);
    Optional<Node> middle =
        stage
            .resistor(BiasStage.Role.INPUT)
            .map(
                part ->
                    part(part, Objects.requireNonNull(taps.get(stage.inputTap())), NORTH, BRIDGE));
    if (!stage.kind().joinsTaps()) {
      middle.ifPresent(top -> sheet.rail(Layout.GROUND, lead(top, -4, 0)));
      return;
    }
    Node fork = middle.orElseThrow().plus(2 * ACROSS + 2, 0);
    sheet.wire(
        middle.orElseThrow(),
        fork,
        part(stage.resistor(BiasStage.Role.UPPER).orElseThrow(), output, WEST, ACROSS + 2));
    stage
        .resistor(BiasStage.Role.LOWER)
        .ifPresent(
            part ->
                sheet.rail(
                    stage.kind() == BiasStage.Kind.NEGATIVE_GATE ? "VGG" : Layout.GROUND,
                    part(part, fork, SOUTH, BRIDGE)));
  }

  /**
   * The supply's pin is above the ground's, and the gate supply's below it, each with its capacitor
   * between the two.
   */
  private void header(Bias bias, Node first) {
    Footprint header =
        layout.footprints().stream()
            .filter(each -> each.kind() == Footprint.Kind.HEADER)
            .findFirst()
            .orElseThrow();
    sheet.symbol(
        SymbolLibrary.header(header.nets().size(), DOWN),
        new Pose(first, 0, false),
        header,
        first.plus(-4, -5),
        first.plus(-4, -3),
        Map.of());
    for (int n = 0; n < header.nets().size(); n++) {
      Node flag = lead(first.plus(0, n * DOWN), 3, 0);
      sheet.flag(flag);
      Node fork = lead(flag, 5, 0);
      sheet.rail(header.nets().get(n), lead(fork, ACROSS + 2, 0));
      if (n != 1) {
        part(bias.supplies().get(n / 2).decoupling(), fork, n == 0 ? SOUTH : NORTH, DOWN);
      }
    }
  }

  private Footprint footprint(String designator) {
    return layout.footprint(designator).orElseThrow();
  }

  /** A straight wire. Returns its end. */
  private Node lead(Node from, int dx, int dy) {
    sheet.wire(from, from.plus(dx, dy));
    return from.plus(dx, dy);
  }
}
