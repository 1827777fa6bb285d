package org.scatterbench.chart.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.scatterbench.analysis.flowgraph.Edge;
import org.scatterbench.analysis.flowgraph.FlowGraph;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Elk;
import org.scatterbench.chart.drawing.Points;

/** Lays any graph out from left to right. */
final class ElkLayout {
  private static final double NODE_HEIGHT = 28;
  private static final int SAMPLES = 10;

  static {
    Elk.load();
  }

  private ElkLayout() {}

  static Placement of(FlowGraph graph) {
    ElkNode root = ElkGraphUtil.createGraph();
    root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.SPLINES);
    root.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE, 30.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 16.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 18.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 5.0);
    root.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 22.0);
    List<ElkNode> elkNodes = new ArrayList<>();
    for (String name : graph.nodes()) {
      ElkNode node = ElkGraphUtil.createNode(root);
      node.setDimensions(
          Math.max(NODE_HEIGHT, Placement.NODE_LETTERING.width(name) + 14), NODE_HEIGHT);
      elkNodes.add(node);
    }
    List<ElkEdge> elkEdges = new ArrayList<>();
    for (Edge edge : graph.edges()) {
      ElkEdge elkEdge =
          ElkGraphUtil.createSimpleEdge(
              elkNodes.get(graph.nodes().indexOf(edge.from())),
              elkNodes.get(graph.nodes().indexOf(edge.to())));
      String text = Placement.textOf(edge);
      Box size = Placement.GAIN_LETTERING.bounds(0, 0, text);
      ElkGraphUtil.createLabel(text, elkEdge).setDimensions(size.width(), size.height());
      elkEdges.add(elkEdge);
    }
    Elk.layOut(root);
    List<Placement.Node> nodes = new ArrayList<>();
    for (ElkNode node : elkNodes) {
      Box box = boxOf(node);
      nodes.add(
          new Placement.Node(graph.nodes().get(nodes.size()), box.centreX(), box.centreY(), box));
    }
    List<Placement.Branch> branches = new ArrayList<>();
    for (ElkEdge edge : elkEdges) {
      ElkLabel label = edge.getLabels().get(0);
      branches.add(
          new Placement.Branch(
              graph.edges().get(branches.size()), track(edge), label.getText(), boxOf(label)));
    }
    return new Placement(nodes, branches, List.of());
  }

  /**
   * ELK gives a chain of cubic Bézier curves. It is drawn on to the middles of its nodes, which
   * cover it.
   */
  private static Track track(ElkEdge edge) {
    ElkEdgeSection section = edge.getSections().get(0);
    Points controls = new Points();
    controls.add(section.getStartX(), section.getStartY());
    section.getBendPoints().forEach(point -> controls.add(point.getX(), point.getY()));
    controls.add(section.getEndX(), section.getEndY());
    double[] xy = controls.take();
    Box start = boxOf((ElkShape) edge.getSources().get(0));
    Box end = boxOf((ElkShape) edge.getTargets().get(0));
    if (edge.isSelfloop()) {
      // ELK's own loop is a narrow hairpin; a circle of the same height reads better.
      double reach =
          IntStream.range(0, xy.length / 2)
              .mapToDouble(i -> xy[2 * i + 1] - start.centreY())
              .reduce(0, (most, next) -> Math.abs(next) > Math.abs(most) ? next : most);
      return Track.loop(start.centreX(), start.centreY(), 0, reach / 2);
    }
    Points points = new Points();
    points.add(start.centreX(), start.centreY());
    for (int first = 0; first + 2 < xy.length; first += 6) {
      for (int i = 0; i <= SAMPLES; i++) {
        points.add(
            bezier(xy, first, (double) i / SAMPLES), bezier(xy, first + 1, (double) i / SAMPLES));
      }
    }
    points.add(end.centreX(), end.centreY());
    return new Track(points.take());
  }

  /**
   * One coordinate of the curve that starts at {@code first}; the last may have fewer than four
   * points.
   */
  private static double bezier(double[] xy, int first, double t) {
    double[] level =
        IntStream.range(0, 4)
            .map(i -> first + 2 * i)
            .filter(i -> i < xy.length)
            .mapToDouble(i -> xy[i])
            .toArray();
    for (int count = level.length - 1; count > 0; count--) {
      for (int i = 0; i < count; i++) {
        level[i] += t * (level[i + 1] - level[i]);
      }
    }
    return level[0];
  }

  private static Box boxOf(ElkShape shape) {
    return new Box(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
  }
}
