package org.scatterbench.report.kicad;

import static org.scatterbench.report.kicad.Lisp.block;
import static org.scatterbench.report.kicad.Lisp.list;
import static org.scatterbench.report.kicad.Lisp.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.scatterbench.core.board.ChokeEnd;
import org.scatterbench.core.board.Pinout;
import org.scatterbench.core.circuit.Designators;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.design.layout.Layout;

/**
 * The symbols that a schematic has used. They are drawn in grid steps of 1.27 mm, with y upwards.
 */
final class SymbolLibrary {
  /** The nets that have a power symbol. */
  static final List<String> RAILS = List.of(Layout.GROUND, "VCC", "VGG");

  static final String FONT = "(font (size 1.27 1.27))";

  /** From the centre of a part to each of its pins. */
  static final int HALF = 3;

  /** The length of the box that stands for a line. */
  static final int LINE = 8;

  private static final String STROKE = "(stroke (width 0.2) (type default) (color 0 0 0 0))";

  /** A pin at its outer end, in steps from the symbol's origin with y downwards as on the sheet. */
  record Pin(int number, int x, int y) {}

  /** {@code body} holds its lines and pins as text. */
  record Symbol(String name, String prefix, String options, List<Pin> pins, List<String> body) {
    Symbol(String name, String prefix, String options) {
      this(name, prefix, options, new ArrayList<>(), new ArrayList<>());
    }

    private Symbol line(double... xy) {
      body.add(
          list(
              "polyline",
              list(
                  "pts",
                  IntStream.range(0, xy.length / 2)
                      .mapToObj(n -> list("xy", mm(xy[2 * n]), mm(xy[2 * n + 1])))
                      .toArray()),
              STROKE,
              "(fill (type none))"));
      return this;
    }

    private Symbol circle(double x, double y, double radius) {
      body.add(
          list(
              "circle",
              list("center", mm(x), mm(y)),
              list("radius", mm(radius)),
              STROKE,
              "(fill (type none))"));
      return this;
    }

    private Symbol box(double left, double right, double halfHeight) {
      return line(
          left,
          halfHeight,
          right,
          halfHeight,
          right,
          -halfHeight,
          left,
          -halfHeight,
          left,
          halfHeight);
    }

    /** From its outer end, the pin points inwards at an angle. */
    private Symbol pin(int number, int x, int y, int degrees, double length) {
      return pin(number, x, y, degrees, length, "passive", "~");
    }

    private Symbol pin(
        int number, int x, int y, int degrees, double length, String type, String label) {
      pins.add(new Pin(number, x, -y));
      body.add(
          list(
              "pin",
              type,
              "line",
              list("at", mm(x), mm(y), degrees),
              list("length", mm(length)),
              type.equals("power_in") ? "hide" : "",
              list("name", text(label), list("effects", FONT)),
              list("number", text(Integer.toString(number)), "(effects (font (size 1 1)))")));
      return this;
    }
  }

  private final Map<String, Symbol> used = new TreeMap<>();

  /** Notes that the schematic holds a symbol. */
  void use(Symbol symbol) {
    used.put(symbol.name(), symbol);
  }

  /** Each used symbol, with a prefix before its name. */
  List<String> definitions(String prefix) {
    return used.values().stream()
        .map(
            symbol ->
                block(
                    "symbol "
                        + text(prefix + symbol.name())
                        + " "
                        + symbol.options()
                        + " (pin_names (offset 0) hide) (in_bom yes) (on_board yes)",
                    List.of(
                        property(0, "Reference", symbol.prefix()),
                        property(1, "Value", symbol.name()),
                        block("symbol " + text(symbol.name() + "_1_1"), symbol.body()))))
        .toList();
  }

  /** With pin 1 on the left. */
  static Symbol part(PartType type) {
    Symbol symbol = new Symbol(type.name(), type.name(), "(pin_numbers hide)");
    double lead = type == PartType.C ? 2.6 : 1;
    switch (type) {
      case R -> symbol.box(-2, 2, 0.8);
      case C -> symbol.line(-0.4, 1.5, -0.4, -1.5).line(0.4, 1.5, 0.4, -1.5);
      case L ->
          IntStream.range(-2, 2)
              .forEach(
                  x ->
                      symbol
                          .body()
                          .add(
                              list(
                                  "arc",
                                  list("start", mm(x), 0),
                                  list("mid", mm(x + 0.5), mm(0.5)),
                                  list("end", mm(x + 1), 0),
                                  STROKE,
                                  "(fill (type none))")));
    }
    return symbol.pin(1, -HALF, 0, 0, lead).pin(2, HALF, 0, 180, lead);
  }

  /** A line with an open stub beyond its end. */
  static Symbol choke(ChokeEnd.Shape shape) {
    Symbol symbol =
        new Symbol("Choke_" + shape.label(), Designators.LINE, "(pin_numbers hide)")
            .box(0, LINE, 0.8)
            .pin(1, 0, 0, 0, 0);
    double x = LINE + 3;
    return shape == ChokeEnd.Shape.RADIAL
        ? symbol.line(x, 0, x - 2, 3.46, x - 1.04, 3.86, x, 4, x + 1.04, 3.86, x + 2, 3.46, x, 0)
        : symbol.line(x, 0, x, 1, x - 0.8, 1, x - 0.8, 5, x + 0.8, 5, x + 0.8, 1, x, 1);
  }

  /** A line is one piece of copper, so it has one pin, at its origin. */
  static Symbol line() {
    return new Symbol("Microstrip", Designators.LINE, "(pin_numbers hide)")
        .box(0, LINE, 0.8)
        .pin(1, 0, 0, 0, 0);
  }

  /** Its input is at the origin. */
  static Symbol device(Pinout pinout) {
    Symbol symbol =
        new Symbol(pinout.kind().name() + "_" + pinout.letters(), Designators.DEVICE, "");
    switch (pinout.kind()) {
      case BIPOLAR ->
          symbol
              .circle(4.8, 0, 2.5)
              .line(4, 1.5, 4, -1.5)
              .line(2, 0, 4, 0)
              .line(4, 0.5, 6, 2, 6, 3)
              .line(4, -0.5, 6, -2, 6, -3)
              .line(5.5, -1.1, 6, -2, 5, -1.8);
      case FET ->
          symbol
              .circle(4.8, 0, 2.5)
              .line(4.3, 1.6, 4.3, -1.6)
              .line(2, 0, 4.3, 0)
              .line(3.4, 0.4, 4.3, 0, 3.4, -0.4)
              .line(4.3, 1.2, 6, 1.2, 6, 3)
              .line(4.3, -1.2, 6, -1.2, 6, -3);
      case GAIN_BLOCK -> symbol.line(2, 3, 9, 0, 2, -3, 2, 3).line(6, -9.0 / 7, 6, -3);
    }
    int x = 6;
    for (int pin = 1; pin <= pinout.housing().pins(); pin++) {
      Pinout.Terminal terminal = pinout.terminal(pin);
      String word = pinout.kind().word(terminal);
      if (terminal == Pinout.Terminal.INPUT) {
        symbol.pin(pin, 0, 0, 0, 2, "passive", word);
      } else if (terminal == Pinout.Terminal.COMMON) {
        symbol.pin(pin, x, -5, 90, 2, "passive", word);
        if (x > 6) {
          symbol.line(6, -3, x, -3);
        }
        x += 2;
      } else if (pinout.kind() == Pinout.Kind.GAIN_BLOCK) {
        symbol.pin(pin, 11, 0, 180, 2, "passive", word);
      } else {
        symbol.pin(pin, 6, 5, 270, 2, "passive", word);
      }
    }
    return symbol;
  }

  /** Its signal pin is at the origin, with the jack to the left. */
  static Symbol jack() {
    return new Symbol("SMA", "J", "(pin_numbers hide)")
        .circle(-4, 0, 1.5)
        .circle(-4, 0, 0.4)
        .pin(1, 0, 0, 180, 3.6)
        .pin(2, -4, -4, 90, 2.5);
  }

  /** Pin 1 is at the origin, and the others lie below it at these steps. */
  static Symbol header(int pins, int step) {
    Symbol symbol =
        new Symbol("Header_" + pins, "J", "")
            .line(-5, 2, -3, 2, -3, -2 - step * (pins - 1), -5, -2 - step * (pins - 1), -5, 2);
    IntStream.range(0, pins)
        .forEach(n -> symbol.circle(-4, -n * step, 0.4).pin(n + 1, 0, -n * step, 180, 3.6));
    return symbol;
  }

  static Symbol wirePad() {
    return new Symbol("Wire_Pad", "TP", "(pin_numbers hide)")
        .circle(0, 2.6, 0.6)
        .pin(1, 0, 0, 90, 2);
  }

  /** One of the {@link #RAILS}. The supply's points up, and the others down. */
  static Symbol rail(String net) {
    Symbol symbol = new Symbol(net, "#PWR", "(power) (pin_numbers hide)");
    int up = net.equals("VCC") ? 1 : -1;
    if (net.equals(Layout.GROUND)) {
      symbol.line(0, 0, 0, -1, 1, -1, 0, -2, -1, -1, 0, -1);
    } else {
      symbol.line(0, 0, 0, 2 * up).line(-0.6, up, 0, 2 * up, 0.6, up);
    }
    return symbol.pin(1, 0, 0, 90, 0, "power_in", net);
  }

  /** Tells KiCad's rule check that a rail is fed from outside. */
  static Symbol flag() {
    return new Symbol("PWR_FLAG", "#FLG", "(power) (pin_numbers hide)")
        .line(0, 0, 0, 1, -0.8, 1.5, 0, 2, 0.8, 1.5, 0, 1)
        .pin(1, 0, 0, 90, 0, "power_out", "pwr");
  }

  static String mm(double steps) {
    return Lisp.mm(steps * 1.27e-3);
  }

  private static String property(int id, String name, String value) {
    return list(
        "property",
        text(name),
        text(value),
        list("id", id),
        list("at 0", mm(id == 0 ? 3 : -3), 0),
        list("effects", FONT));
  }
}
