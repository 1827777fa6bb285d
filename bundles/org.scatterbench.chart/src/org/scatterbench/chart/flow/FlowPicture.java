package org.scatterbench.chart.flow;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.scatterbench.analysis.flowgraph.Diagram;
import org.scatterbench.analysis.flowgraph.Edge;
import org.scatterbench.analysis.flowgraph.FlowGraph;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Points;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.core.InputException;

/** A flow graph that is laid out once and can then be drawn with any branches lit. */
public final class FlowPicture {
  /** The most branches that are drawn; a larger graph is slow to lay out and cannot be read. */
  public static final int BRANCH_LIMIT = 150;

  private static final double MARGIN = 14;
  private static final int CAP_POINTS = 12;

  private final Placement placement;
  private final Box frame;

  private FlowPicture(Placement placement) {
    this.placement = placement;
    frame = placement.bounds().grown(MARGIN);
  }

  /**
   * Lays a graph out, with the captions of the legend under a cascade.
   *
   * @throws InputException above the limit on branches
   */
  public static FlowPicture of(FlowGraph graph, List<Diagram.Key> legend) {
    if (graph.edges().size() > BRANCH_LIMIT) {
      throw new InputException(
          "The graph is not drawn: it has "
              + graph.edges().size()
              + " branches and the limit is "
              + BRANCH_LIMIT
              + ".",
          "");
    }
    return new FlowPicture(
        graph.nodePositions().isEmpty() ? ElkLayout.of(graph) : LadderLayout.of(graph, legend));
  }

  /** The drawing. Each node can be hit by its name, and each branch's label by its {@link Edge}. */
  public Drawing draw(String from, String to, Set<Edge> lit) {
    Sketch sketch = new Sketch();
    for (boolean isLit : new boolean[] {false, true}) {
      for (Placement.Branch branch : placement.branches()) {
        if (lit.contains(branch.edge()) == isLit) {
          drawLine(
              sketch,
              branch.track(),
              isLit
                  ? Style.of(Ink.HIGHLIGHT, 3.4)
                  : Style.of(lit.isEmpty() ? Ink.TEXT : Ink.MUTED, 1.3));
        }
      }
    }
    for (Placement.Branch branch : placement.branches()) {
      Box box = shifted(branch.label());
      Lettering lettering = Placement.GAIN_LETTERING;
      sketch.label(
          lit.contains(branch.edge()) ? lettering.in(Ink.HIGHLIGHT) : lettering,
          box.centreX(),
          box.centreY(),
          branch.text());
      sketch.target(branch.edge(), box.grown(4));
    }
    for (Placement.Node node : placement.nodes()) {
      Ink other = node.name().equals(to) ? Ink.RED : Ink.TEXT;
      drawNode(sketch, node, node.name().equals(from) ? Ink.GREEN : other);
    }
    placement
        .captions()
        .forEach(
            caption ->
                sketch.text(
                    caption.lettering(),
                    caption.x() - frame.x(),
                    caption.y() - frame.y(),
                    caption.text()));
    return sketch.toDrawing(
        "Signal-flow graph from " + from + " to " + to, frame.width(), frame.height());
  }

  private void drawLine(Sketch sketch, Track track, Style style) {
    double[] xy = new double[track.xy().length];
    Arrays.setAll(xy, i -> track.xy()[i] - (i % 2 == 0 ? frame.x() : frame.y()));
    sketch.line(style, xy);
    Track.Position middle = new Track(xy).at(0.5);
    double half = 4 + style.width();
    double alongX = half * middle.dx();
    double alongY = half * middle.dy();
    sketch.fill(
        style.ink(),
        1,
        middle.x() + alongX,
        middle.y() + alongY,
        middle.x() - alongX - 0.8 * alongY,
        middle.y() - alongY + 0.8 * alongX,
        middle.x() - alongX + 0.8 * alongY,
        middle.y() - alongY - 0.8 * alongX);
  }

  /** The two chosen nodes differ from the rest in outline as well as in colour. */
  private void drawNode(Sketch sketch, Placement.Node node, Ink ink) {
    Box label = shifted(node.label());
    double x = node.x() - frame.x();
    double y = node.y() - frame.y();
    if (label.contains(x, y)) {
      double[] outline = capsule(label);
      sketch.fill(Ink.PAPER, 1, outline);
      sketch.line(Style.of(ink, ink == Ink.TEXT ? 1.3 : 2.8), outline);
    } else {
      sketch.dot(ink, x, y, 4);
      if (ink != Ink.TEXT) {
        sketch.ring(Style.of(ink), x, y, 7.5);
      }
      sketch.target(node.name(), Box.around(x, y, 12));
    }
    sketch.text(Placement.NODE_LETTERING.in(ink), label.centreX(), label.centreY(), node.name());
    sketch.target(node.name(), label);
  }

  private static double[] capsule(Box box) {
    double radius = box.height() / 2;
    Points points = new Points();
    for (int side : new int[] {1, -1}) {
      for (int i = 0; i <= CAP_POINTS; i++) {
        double angle = Math.PI * i / CAP_POINTS;
        points.add(
            box.centreX() + side * (box.width() / 2 - radius + radius * Math.sin(angle)),
            box.centreY() - side * radius * Math.cos(angle));
      }
    }
    points.add(box.right() - radius, box.y());
    return points.take();
  }

  private Box shifted(Box box) {
    return new Box(box.x() - frame.x(), box.y() - frame.y(), box.width(), box.height());
  }
}
