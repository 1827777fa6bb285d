package org.scatterbench.chart.schematic;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.BiasStage;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;

/** A bias circuit in a row below its chain, with a wire up to the tap of each feed. */
final class BiasDrawing {
  private static final double CLEAR = BranchDrawing.CLEAR;

  /** From a feed's cell to the wire that passes it. */
  private static final double BESIDE = 3;

  /** The room of a stage whose feeds are gone. */
  private static final double STAGE_WIDTH = 150;

  private static final Lettering SUPPLY = Lettering.TITLE;

  private final Sketch sketch = new Sketch();
  private final Circuit circuit;
  private final Bias bias;
  private final List<Box> cells;
  private final double top;
  private final double y;
  private double left = Double.POSITIVE_INFINITY;
  private double right;
  private double bottom;

  /**
   * Draws it from {@code top} down.
   *
   * @param cells the room of each of the circuit's elements
   */
  BiasDrawing(Circuit circuit, Bias bias, List<Box> cells, double top) {
    this.circuit = circuit;
    this.bias = bias;
    this.cells = cells;
    this.top = top;
    y = top + branch(List.of(bias.supply().decoupling())).rise();
    double x = CLEAR;
    for (int s = 0; s < bias.stages().size(); s++) {
      x = stage(bias.stages().get(s), x, s == bias.stages().size() - 1);
    }
    for (Bias.Supply supply : bias.supplies()) {
      x = supply(supply, x) + 2 * CLEAR;
    }
  }

  /** The room that the wires and parts of a circuit's bias need to the left of an element. */
  static double roomBefore(Circuit circuit, int element) {
    return stagesFedAt(circuit, element, BiasStage::inputTap)
        .mapToDouble(stage -> stage.kind().joinsTaps() ? BESIDE + 3 : STAGE_WIDTH / 2)
        .sum();
  }

  /** The same to its right. */
  static double roomAfter(Circuit circuit, int element) {
    return stagesFedAt(circuit, element, BiasStage::outputTap).count() * (BESIDE + 3);
  }

  private static Stream<BiasStage> stagesFedAt(
      Circuit circuit, int element, Function<BiasStage, String> tap) {
    return circuit.bias().stream()
        .flatMap(bias -> bias.stages().stream())
        .filter(stage -> Bias.feedOf(circuit.elements(), tap.apply(stage)).orElse(-1) == element);
  }

  /** Adds it to a sketch, and returns the room that it takes. */
  Box addTo(Sketch whole) {
    Box room = Box.between(left - BESIDE, top, right, bottom);
    whole.target(new Place.BiasAt(), room);
    whole.add(sketch);
    return room;
  }

  /**
   * The last stage's resistors lead on to the supply; those of the others hang, and end at its
   * name. Returns where the row ends.
   */
  private double stage(BiasStage stage, double free, boolean isLast) {
    Optional<BranchDrawing> input =
        stage.resistor(BiasStage.Role.INPUT).map(List::of).map(this::branch);
    double start = input.isEmpty() ? free : tap(stage.inputTap(), -1, free);
    double end = tap(stage.outputTap(), 1, start + STAGE_WIDTH);
    left = Math.min(left, input.isEmpty() ? end : start);
    if (stage.kind().joinsTaps()) {
      double middle = (start + end) / 2;
      across(input.orElseThrow(), start, middle);
      across(branch(List.of(stage.resistor(BiasStage.Role.UPPER).orElseThrow())), middle, end);
      Rail.junction(sketch, end, y);
      stage
          .resistor(BiasStage.Role.LOWER)
          .ifPresent(
              lower -> {
                Rail.junction(sketch, middle, y);
                hang(
                    List.of(lower),
                    middle,
                    bias.gateSupply().filter(any -> stage.kind() == BiasStage.Kind.NEGATIVE_GATE));
              });
    } else {
      stage
          .resistor(BiasStage.Role.INPUT)
          .ifPresent(part -> hang(List.of(part), start, Optional.empty()));
    }
    if (!isLast) {
      hang(stage.toSupply(), end, Optional.of(bias.supply()));
      return end + STAGE_WIDTH / 2;
    }
    if (stage.toSupply().isEmpty()) {
      return end;
    }
    BranchDrawing row = branch(stage.toSupply());
    across(row, end, end + row.length() + CLEAR);
    return end + row.length() + CLEAR;
  }

  /** A supply's terminal with its capacitor, from x on. Returns where it ends. */
  private double supply(Bias.Supply supply, double x) {
    double junction = x + CLEAR;
    double terminal = junction + 3 * CLEAR;
    sketch.line(Symbols.WIRE, supply.volts() > 0 ? x : junction, y, terminal - 3, y);
    Rail.junction(sketch, junction, y);
    left = Math.min(left, x);
    hang(List.of(supply.decoupling()), junction, Optional.empty());
    terminal(supply, terminal, y);
    return right;
  }

  /**
   * Draws the wire from a tap, round the side of its feed that faces away from the device, and
   * returns where it meets the row.
   */
  private double tap(String bypass, int side, double otherwise) {
    OptionalInt feed = Bias.feedOf(circuit.elements(), bypass);
    if (feed.isEmpty()) {
      sketch.line(Symbols.WIRE, otherwise, y, otherwise, top + Caption.ROW);
      sketch.text(
          Lettering.SMALL.in(Ink.RED).centred(), otherwise, top + Caption.ROW / 2, "no feed");
      return otherwise;
    }
    Box cell = cells.get(feed.getAsInt());
    Element shunt = circuit.elements().get(feed.getAsInt());
    double level = cell.bottom() - Symbols.GROUND_HEIGHT - branch(shunt.parts()).step();
    double x = side < 0 ? cell.x() - BESIDE : cell.right() + BESIDE;
    Rail.junction(sketch, cell.x() + CLEAR, level);
    sketch.line(Symbols.WIRE, cell.x() + CLEAR, level, x, level, x, y);
    return x;
  }

  private void across(BranchDrawing branch, double from, double to) {
    double start = (from + to - branch.length()) / 2;
    sketch.line(Symbols.WIRE, from, y, start, y);
    branch.drawAcross(sketch, start, y);
    sketch.line(Symbols.WIRE, start + branch.length(), y, to, y);
  }

  /** Parts from the row down to a supply, or else to ground. */
  private void hang(List<Part> parts, double x, Optional<Bias.Supply> foot) {
    double end = y;
    if (!parts.isEmpty()) {
      BranchDrawing branch = branch(parts);
      branch.drawUngrounded(sketch, x, y);
      end += branch.drop();
      right = Math.max(right, x + branch.reach());
    }
    if (foot.isPresent()) {
      terminal(foot.get(), x, end + 3);
    } else {
      Rail.ground(sketch, x, end);
    }
    bottom = Math.max(bottom, end + Symbols.GROUND_HEIGHT);
  }

  private void terminal(Bias.Supply supply, double x, double level) {
    sketch.ring(Symbols.WIRE, x, level, 3);
    sketch.text(SUPPLY, x + 8, level, supply.describe());
    right = Math.max(right, x + 8 + SUPPLY.width(supply.describe()));
  }

  private BranchDrawing branch(List<Part> parts) {
    return new BranchDrawing(
        new Branch(Branch.Join.SERIES, parts),
        parts.stream()
            .map(
                part ->
                    circuit.board().isPresent()
                        ? Caption.onBoard(part)
                        : Caption.of(part.designator(), part))
            .toList(),
        parts.stream().<Place>map(part -> new Place.BiasPartAt(part.designator())).toList());
  }
}
