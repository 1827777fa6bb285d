package org.scatterbench.chart.schematic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Section;

/**
 * Draws a circuit from source to load at its natural size. Everything can be hit as a {@link
 * Place}.
 */
public final class Schematic {
  private static final double MARGIN = 10;
  private static final double HEADING = 24;
  private static final double GAP = 10;
  private static final Lettering HEADING_LETTERING = Lettering.SMALL.centred();

  private final Circuit circuit;
  private final List<List<Cell>> cells = new ArrayList<>();

  /** The room of each element that has been drawn. */
  private final List<Box> drawn = new ArrayList<>();

  private final Sketch sketch = new Sketch();
  private final double wireY;
  private final double bottom;
  private double x = MARGIN;

  private Schematic(Circuit circuit, double frequencyHz) {
    this.circuit = circuit;
    Cells maker = new Cells(circuit.sections(), frequencyHz);
    double rise = BranchDrawing.CLEAR;
    double depth = Cells.source(circuit.source()).depth();
    for (Section section : circuit.sections()) {
      List<Cell> row = new ArrayList<>();
      for (Element element : section.elements()) {
        Cell cell = maker.of(element, new Place.ElementAt(cells.size(), row.size()));
        rise = Math.max(rise, cell.rise());
        depth = Math.max(depth, cell.depth());
        row.add(cell);
      }
      cells.add(row);
    }
    wireY = Math.ceil(HEADING + 4 + rise);
    bottom = wireY + depth;
  }

  /** With the length of each ideal line as its delay. */
  public static Drawing of(Circuit circuit) {
    return of(circuit, Double.NaN);
  }

  /** With the length of each ideal line in degrees at that frequency. */
  public static Drawing of(Circuit circuit, double frequencyHz) {
    return new Schematic(circuit.named(), frequencyHz).draw(true);
  }

  /** The circuit's chain as a subcircuit, with ports in place of its source and load. */
  static Drawing betweenPorts(Circuit circuit, double frequencyHz) {
    return new Schematic(circuit, frequencyHz).draw(false);
  }

  /** The same drawing with a place marked as selected; unchanged if it has no such place. */
  public static Drawing highlighted(Drawing drawing, Place place) {
    Sketch marked = new Sketch();
    drawing
        .boundsOf(place)
        .ifPresent(
            box -> {
              marked.fill(Ink.HIGHLIGHT, 0.16, box.grown(1).corners());
              marked.outline(Style.of(Ink.HIGHLIGHT, 1.2), box.grown(1));
            });
    drawing.shapes().forEach(marked::add);
    return marked.toDrawing(drawing.title(), drawing.width(), drawing.height());
  }

  private Drawing draw(boolean isTerminated) {
    cell(
        isTerminated ? Place.End.SOURCE : new Place.PortAt(0),
        isTerminated ? Cells.source(circuit.source()) : Cells.port(0));
    List<Integer> stages =
        IntStream.range(0, cells.size())
            .filter(i -> isTerminated && circuit.sections().get(i).holdsDevice())
            .boxed()
            .toList();
    for (int i = 0; i < cells.size(); i++) {
      if (!stages.isEmpty() && i == stages.get(0)) {
        plane("Γs", -1);
      }
      section(i);
      if (!stages.isEmpty() && i == stages.get(stages.size() - 1)) {
        plane("ΓL", 1);
      }
    }
    cell(
        isTerminated ? Place.End.LOAD : new Place.PortAt(1),
        isTerminated ? Cells.load(circuit.load()) : Cells.port(1));
    String words =
        circuit.elements().stream().map(Element::describe).collect(Collectors.joining("; "));
    Optional<String> board =
        circuit
            .board()
            .filter(own -> isTerminated)
            .map(Board::describe)
            .map(name -> "On " + name + "; pads, traces and vias are simulated");
    Optional<Box> bias =
        circuit
            .bias()
            .filter(own -> isTerminated)
            .map(
                own ->
                    new BiasDrawing(circuit, own, drawn, wireY, bottom + 2 * MARGIN).addTo(sketch));
    x = Math.max(x, bias.map(Box::right).orElse(0.0));
    double footY = bias.map(Box::bottom).orElse(bottom + MARGIN) + MARGIN;
    board.ifPresent(
        text -> sketch.text(Lettering.SMALL, MARGIN, footY + Caption.ROW / 2 - 2, text));
    double width = Math.max(x, MARGIN + board.map(Lettering.SMALL::width).orElse(0.0));
    return sketch.toDrawing(
        "Schematic: " + words,
        Math.ceil(width + MARGIN),
        Math.ceil(footY + (board.isPresent() ? Caption.ROW : 0)));
  }

  private void cell(Place place, Cell cell) {
    sketch.target(place, cell.bounds(x, wireY));
    cell.painter().paint(sketch, x, wireY);
    x += cell.width();
  }

  private void section(int index) {
    Section.Role role = circuit.sections().get(index).role();
    String heading = role == Section.Role.OTHER && cells.size() == 1 ? "" : role.label();
    List<Cell> row = cells.get(index);
    double natural = row.stream().mapToDouble(Cell::width).sum() + (row.size() + 1) * GAP;
    double gap =
        GAP + Math.max(0, HEADING_LETTERING.width(heading) + 16 - natural) / (row.size() + 1);
    double start = x;
    for (int i = 0; i <= row.size(); i++) {
      sketch.line(Symbols.WIRE, x, wireY, x + gap, wireY);
      sketch.target(new Place.Gap(index, i), new Box(x, wireY - 16, gap, 32));
      x += gap;
      if (i < row.size()) {
        drawn.add(row.get(i).bounds(x, wireY));
        cell(new Place.ElementAt(index, i), row.get(i));
      }
    }
    sketch.target(new Place.SectionAt(index), Box.between(start + 2, 2, x - 2, HEADING));
    if (!heading.isEmpty()) {
      sketch.text(HEADING_LETTERING, (start + x) / 2, 10, heading);
      sketch.line(
          Style.of(Ink.GRID, 1.2),
          start + 3,
          HEADING,
          start + 3,
          HEADING - 5,
          x - 3,
          HEADING - 5,
          x - 3,
          HEADING);
    }
  }

  /** Marks the plane at which the stage sees a termination, with an arrow the way that it looks. */
  private void plane(String name, int direction) {
    double y = bottom + MARGIN;
    sketch.line(Style.of(Ink.MUTED, 1).dotted(), x, wireY, x, y);
    sketch.line(Style.of(Ink.MUTED, 1), x, y, x + 14 * direction, y);
    sketch.arrowhead(Ink.MUTED, x + 20 * direction, y, direction, 0);
    sketch.text(Lettering.NORMAL.centred(), x + 31 * direction, y, name);
  }
}
