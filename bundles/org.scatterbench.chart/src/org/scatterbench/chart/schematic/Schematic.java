package org.scatterbench.chart.schematic;

import java.util.ArrayList;
import java.util.Arrays;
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
  private static final double MARGIN = 8;
  private static final double HEADING = 28;
  private static final double GAP = 8;
  private static final Lettering HEADING_LETTERING = Lettering.SMALL.centred();

  private final Circuit circuit;
  private final List<List<Cell>> cells = new ArrayList<>();

  /** The room of each element that has been drawn. */
  private final List<Box> drawn = new ArrayList<>();

  private final Sketch sketch = new Sketch();
  private final double wireY;
  private final double bottom;
  private double x = MARGIN;

  /** Where the room below the signal path is free again, after what hangs from it. */
  private double freeBelow;

  private Schematic(Circuit circuit, double frequencyHz) {
    this.circuit = circuit;
    Cells maker = new Cells(circuit, frequencyHz);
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
    wireY = Math.ceil(HEADING + rise);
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
    wireTo(freeBelow);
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
            .map(
                name ->
                    "On " + name + ", typical unless noted; pads, traces and vias are simulated");
    Optional<Box> bias =
        circuit
            .bias()
            .filter(own -> isTerminated)
            .map(own -> new BiasDrawing(circuit, own, drawn, bottom + MARGIN + 4).addTo(sketch));
    x = Math.max(x, bias.map(Box::right).orElse(0.0));
    double footY = bias.map(Box::bottom).orElse(bottom + MARGIN + 6) + 2;
    board.ifPresent(text -> sketch.text(Lettering.SMALL, MARGIN, footY + Caption.ROW / 2, text));
    double width = Math.max(x, MARGIN + board.map(Lettering.SMALL::width).orElse(0.0));
    return sketch.toDrawing(
        "Schematic: " + words,
        Math.ceil(width + MARGIN),
        Math.ceil(footY + (board.isPresent() ? Caption.ROW + 2 : 2)));
  }

  private void cell(Place place, Cell cell) {
    sketch.target(place, cell.bounds(x, wireY));
    if (cell.onPath() < cell.width()) {
      sketch.target(place, cell.below(x, wireY));
    }
    cell.painter().paint(sketch, x, wireY);
    if (cell.depth() > BranchDrawing.CLEAR) {
      freeBelow = x + cell.width();
    }
    x += cell.onPath();
  }

  private void wireTo(double end) {
    if (end > x) {
      sketch.line(Symbols.WIRE, x, wireY, end, wireY);
      x = end;
    }
  }

  /** Parts on the path stand above the captions of those that hang, which keeps a chain short. */
  private void section(int index) {
    String heading = headingOf(index);
    double leastWidth =
        Arrays.stream(heading.split(" ")).mapToDouble(HEADING_LETTERING::width).max().orElse(0);
    leastWidth = Math.max(leastWidth, 0.6 * HEADING_LETTERING.width(heading)) + GAP;
    List<Cell> row = cells.get(index);
    double start = x;
    for (int i = 0; i < row.size(); i++) {
      Cell cell = row.get(i);
      boolean hangs = cell.depth() > BranchDrawing.CLEAR;
      double free = freeBelow + BiasDrawing.roomBefore(circuit, drawn.size());
      gap(new Place.Gap(index, i), hangs ? free : x);
      drawn.add(cell.bounds(x, wireY));
      cell(new Place.ElementAt(index, i), cell);
      freeBelow += BiasDrawing.roomAfter(circuit, drawn.size() - 1);
    }
    gap(new Place.Gap(index, row.size()), start + leastWidth);
    sketch.target(new Place.SectionAt(index), Box.between(start + 2, 2, x - 2, HEADING));
    if (!heading.isEmpty()) {
      List<String> lines = HEADING_LETTERING.wrapped(heading, x - start - 4);
      for (int i = 0; i < lines.size(); i++) {
        sketch.text(
            HEADING_LETTERING,
            (start + x) / 2,
            HEADING - 9 - 12.2 * (lines.size() - 1 - i),
            lines.get(i));
      }
      sketch.line(
          Style.of(Ink.GRID, 1.2),
          start + 3,
          HEADING + 2,
          start + 3,
          HEADING - 2,
          x - 3,
          HEADING - 2,
          x - 3,
          HEADING + 2);
    }
  }

  /**
   * None where it would say nothing: over parts without a purpose, and over an empty match whose
   * work the bias parts beside it do.
   */
  private String headingOf(int index) {
    List<Section> sections = circuit.sections();
    Section section = sections.get(index);
    boolean isEmpty = section.elements().isEmpty();
    boolean isBesideBias =
        sections.subList(Math.max(0, index - 1), Math.min(sections.size(), index + 2)).stream()
            .anyMatch(
                each ->
                    each != section
                        && each.role() == Section.Role.BIAS
                        && !each.elements().isEmpty());
    boolean isSilent =
        section.role() == Section.Role.OTHER
            ? !isEmpty || sections.size() == 1
            : isEmpty && isBesideBias;
    return isSilent ? "" : section.role().label();
  }

  /** The wire between two elements, which reaches at least to {@code end}. */
  private void gap(Place.Gap gap, double end) {
    double start = x;
    wireTo(Math.max(end, x + GAP));
    sketch.target(gap, Box.between(start, wireY - Cell.BESIDE_PATH, x, wireY + Cell.BESIDE_PATH));
  }

  /** Marks the plane at which the stage sees a termination, with an arrow the way that it looks. */
  private void plane(String name, int direction) {
    wireTo(freeBelow);
    freeBelow = x;
    double y = bottom + MARGIN - 2;
    sketch.line(Style.of(Ink.MUTED, 1).dotted(), x, wireY, x, y);
    sketch.line(Style.of(Ink.MUTED, 1), x, y, x + 14 * direction, y);
    sketch.arrowhead(Ink.MUTED, x + 20 * direction, y, direction, 0);
    sketch.text(Lettering.NORMAL.centred(), x + 31 * direction, y, name);
  }
}
