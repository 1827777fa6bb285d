package org.scatterbench.chart.flow;

import java.util.ArrayList;
import java.util.List;
import org.scatterbench.analysis.flowgraph.Edge;
import org.scatterbench.analysis.flowgraph.Expression;
import org.scatterbench.analysis.flowgraph.Notation;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Shape;

/**
 * Where everything of a graph goes, in pixels from any origin.
 *
 * @param nodes in the graph's order
 * @param branches in the graph's order
 */
record Placement(List<Node> nodes, List<Branch> branches, List<Shape.Text> captions) {
  static final Lettering NODE_LETTERING = Lettering.NORMAL.sized(13).bold().centred();
  static final Lettering GAIN_LETTERING = Lettering.NORMAL.sized(13).centred();

  /**
   * A node at x and y. Its name stands beside it, or inside it where the label holds that point.
   */
  record Node(String name, double x, double y, Box label) {}

  /** A branch with its gain in words. */
  record Branch(Edge edge, Track track, String text, Box label) {}

  static String textOf(Edge edge) {
    return edge.gain() instanceof Expression.Constant constant
        ? constant.typed()
        : Notation.READABLE.write(edge.gain());
  }

  /** The smallest box around it all. */
  Box bounds() {
    List<Box> boxes = new ArrayList<>();
    captions.forEach(caption -> boxes.add(caption.bounds()));
    for (Node node : nodes) {
      boxes.addAll(List.of(node.label(), Box.around(node.x(), node.y(), 0)));
    }
    for (Branch branch : branches) {
      boxes.add(branch.label());
      double[] xy = branch.track().xy();
      for (int i = 0; i < xy.length; i += 2) {
        boxes.add(Box.around(xy[i], xy[i + 1], 0));
      }
    }
    return Box.between(
        boxes.stream().mapToDouble(Box::x).min().orElse(0),
            boxes.stream().mapToDouble(Box::y).min().orElse(0),
        boxes.stream().mapToDouble(Box::right).max().orElse(0),
            boxes.stream().mapToDouble(Box::bottom).max().orElse(0));
  }
}
