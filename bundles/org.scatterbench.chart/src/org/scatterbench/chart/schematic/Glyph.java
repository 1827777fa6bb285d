package org.scatterbench.chart.schematic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.core.circuit.Component;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.TransistorType;
import org.scatterbench.core.circuit.Wiring;

/** A component of a wiring as it is drawn: its caption, and the pins that get a wire. */
record Glyph(
    int component,
    Kind kind,
    Caption caption,
    List<Pin> pins,
    Optional<TransistorType> transistor) {
  Glyph(int component, Kind kind, Caption caption, List<Pin> pins) {
    this(component, kind, caption, pins, Optional.empty());
  }

  /** A pin with its index in the component's nodes, and the label that a box gives it. */
  record Pin(int index, String node, String label) {}

  /** The symbol. */
  enum Kind {
    RESISTOR,
    INDUCTOR,
    COUPLED_INDUCTOR,
    CAPACITOR,
    LINE,
    /** Its pins are the input, the output and the common lead. */
    DEVICE,
    /** A box whose last pin is the reference of the others. */
    BLOCK,
    BOX,
    /** A coupling, which has no pins. */
    NOTE
  }

  /** One for each component, in order. */
  static List<Glyph> of(Wiring wiring, double frequencyHz) {
    Set<String> coupled = new HashSet<>();
    couplings(wiring).forEach(each -> coupled.addAll(List.of(each.first(), each.second())));
    List<Glyph> glyphs = new ArrayList<>();
    for (Component component : wiring.components()) {
      glyphs.add(component.accept(new Maker(glyphs.size(), coupled, frequencyHz)));
    }
    return glyphs;
  }

  static Stream<Primitive.Coupling> couplings(Wiring wiring) {
    return wiring.components().stream()
        .filter(Primitive.Coupling.class::isInstance)
        .map(Primitive.Coupling.class::cast);
  }

  boolean isTwoTerminal() {
    return kind.compareTo(Kind.LINE) <= 0;
  }

  String node(int pin) {
    return pins.get(pin).node();
  }

  /** A two-terminal turned so that its first pin is at that node. */
  Glyph from(String node) {
    return node(0).equals(node)
        ? this
        : new Glyph(component, kind, caption, List.of(pins.get(1), pins.get(0)));
  }

  /** The length of wire that a two-terminal takes. */
  double length() {
    return kind == Kind.LINE ? 60 : 48;
  }

  /** Draws a two-terminal from left to right, with its caption above. */
  void drawAcross(Sketch sketch, double x, double y, double length) {
    draw(new Symbols(sketch, x, y, false), length);
    caption.above(sketch, x + length / 2, y - BranchDrawing.CLEAR);
    target(
        sketch,
        Box.between(x + 2, y - BranchDrawing.CLEAR - caption.height(), x + length - 2, y + 11));
    pinTarget(sketch, 0, x, y);
    pinTarget(sketch, 1, x + length, y);
  }

  /** Draws a two-terminal downwards, with its caption to the right. */
  void drawDown(Sketch sketch, double x, double y, double length) {
    draw(new Symbols(sketch, x, y, true), length);
    caption.beside(sketch, x + BranchDrawing.CLEAR, y + length / 2);
    target(
        sketch,
        Box.between(x - 11, y + 2, x + BranchDrawing.CLEAR + caption.width() + 2, y + length - 2));
    pinTarget(sketch, 0, x, y);
    pinTarget(sketch, 1, x, y + length);
  }

  void target(Sketch sketch, Box box) {
    sketch.target(new Place.ComponentAt(component), box);
  }

  void pinTarget(Sketch sketch, int pin, double x, double y) {
    sketch.target(new Place.PinAt(component, pins.get(pin).index()), Box.around(x, y, 5));
  }

  private void draw(Symbols symbols, double length) {
    switch (kind) {
      case RESISTOR -> symbols.part(PartType.R, length);
      case CAPACITOR -> symbols.part(PartType.C, length);
      case INDUCTOR, COUPLED_INDUCTOR -> symbols.part(PartType.L, length);
      default -> symbols.strip(length);
    }
    if (kind == Kind.COUPLED_INDUCTOR) {
      symbols.polarityDot(length / 2 + (pins.get(0).index() == 0 ? -15 : 15));
    }
  }

  private record Maker(int index, Set<String> coupled, double frequencyHz)
      implements Component.Visitor<Glyph> {
    @Override
    public Glyph lumped(Primitive.Lumped lumped) {
      Kind kind =
          switch (lumped.part().type()) {
            case R -> Kind.RESISTOR;
            case L -> coupled.contains(lumped.designator()) ? Kind.COUPLED_INDUCTOR : Kind.INDUCTOR;
            case C -> Kind.CAPACITOR;
          };
      return new Glyph(index, kind, Caption.of(lumped.designator(), lumped.part()), pinsOf(lumped));
    }

    @Override
    public Glyph line(Primitive.Line line) {
      Caption caption = Caption.of(line.designator(), line.line(), frequencyHz);
      List<Pin> pins = pinsOf(line);
      return line.isOverGround()
          ? new Glyph(index, Kind.LINE, caption, List.of(pins.get(0), pins.get(2)))
          : new Glyph(index, Kind.BOX, caption, pins);
    }

    @Override
    public Glyph data(Primitive.Data data) {
      return new Glyph(
          index,
          data.isDevice() ? Kind.DEVICE : Kind.BLOCK,
          data.isDevice()
              ? DeviceSymbol.captionOf(data.designator(), data.file())
              : new Caption(data.designator(), List.of(data.file().name())),
          pinsOf(data),
          data.file().transistor());
    }

    @Override
    public Glyph coupling(Primitive.Coupling coupling) {
      return new Glyph(
          index,
          Kind.NOTE,
          new Caption(coupling.designator() + ": " + coupling.describe(), List.of()),
          List.of());
    }

    @Override
    public Glyph printed(Primitive.Printed printed) {
      throw printed.notInWiring();
    }

    @Override
    public Glyph instance(Component.Instance instance) {
      return new Glyph(
          index,
          Kind.BOX,
          new Caption(instance.designator(), List.of(instance.subcircuit().name())),
          pinsOf(instance));
    }

    private static List<Pin> pinsOf(Component component) {
      List<String> labels = PinNames.of(component);
      return IntStream.range(0, labels.size())
          .mapToObj(i -> new Pin(i, component.nodes().get(i), labels.get(i)))
          .toList();
    }
  }
}
