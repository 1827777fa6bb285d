package org.scatterbench.chart.schematic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.options.LayerConstraint;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.WrappingStrategy;
import org.eclipse.elk.core.math.ElkMargin;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortAlignment;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.scatterbench.chart.drawing.Elk;
import org.scatterbench.chart.drawing.Points;

/** Turns the tiles of a wiring into a graph for ELK, and reads its layout back. */
final class ElkWiring {
  /** Up to this many, the placement that gives the straightest wires is fast enough. */
  private static final int MANY_TILES = 60;

  private final ElkNode root = ElkGraphUtil.createGraph();
  private final Map<List<Object>, ElkPort> railPorts = new HashMap<>();
  private final Map<String, ElkNode> railNodes = new HashMap<>();
  private final List<List<ElkPort>> ports = new ArrayList<>();
  private final List<ElkEdge> wires = new ArrayList<>();

  private ElkWiring() {}

  /** Folds the circuit into rows of that ratio of width to height, unless it is 0. */
  static WiringLayout layOut(WiringLayout.Request request, double aspectRatio) {
    Elk.load();
    ElkWiring graph = new ElkWiring();
    graph.configure(request.tiles().size(), aspectRatio);
    request.tiles().forEach(graph::add);
    graph.connect(request);
    Elk.layOut(graph.root);
    return graph.result();
  }

  private void configure(int tiles, double aspectRatio) {
    root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
    root.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
    root.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY,
        tiles > MANY_TILES
            ? NodePlacementStrategy.BRANDES_KOEPF
            : NodePlacementStrategy.NETWORK_SIMPLEX);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE, 12.0);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 6.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 12.0);
    root.setProperty(LayeredOptions.PADDING, new ElkPadding(10));
    root.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 10.0);
    root.setProperty(
        LayeredOptions.SPACING_PORTS_SURROUNDING,
        new ElkMargin(Tiles.BOX_MARGIN, 0, Tiles.BOX_MARGIN, 0));
    if (aspectRatio > 0) {
      root.setProperty(LayeredOptions.WRAPPING_STRATEGY, WrappingStrategy.MULTI_EDGE);
      root.setProperty(LayeredOptions.ASPECT_RATIO, aspectRatio);
    }
  }

  private void add(Tile.Outline tile) {
    ElkNode node = ElkGraphUtil.createNode(root);
    node.setDimensions(tile.width(), tile.height());
    node.setProperty(
        LayeredOptions.PORT_CONSTRAINTS,
        tile.role() == Tile.Role.BOX ? PortConstraints.FIXED_SIDE : PortConstraints.FIXED_POS);
    node.setProperty(LayeredOptions.PORT_ALIGNMENT_DEFAULT, PortAlignment.DISTRIBUTED);
    if (tile.role() == Tile.Role.INPUT || tile.role() == Tile.Role.OUTPUT) {
      node.setProperty(
          LayeredOptions.LAYERING_LAYER_CONSTRAINT,
          tile.role() == Tile.Role.INPUT ? LayerConstraint.FIRST : LayerConstraint.LAST);
    }
    List<ElkPort> own = new ArrayList<>();
    for (Tile.Socket socket : tile.sockets()) {
      ElkPort port = ElkGraphUtil.createPort(node);
      port.setProperty(LayeredOptions.PORT_SIDE, socket.isRight() ? PortSide.EAST : PortSide.WEST);
      port.setLocation(socket.isRight() ? tile.width() : 0, socket.y());
      own.add(port);
      if (tile.role() == Tile.Role.RAIL) {
        railPorts.put(List.of(socket.node(), socket.isRight()), port);
        railNodes.put(socket.node(), node);
      }
    }
    ports.add(own);
  }

  private void connect(WiringLayout.Request request) {
    for (int t = 0; t < ports.size(); t++) {
      Tile.Outline tile = request.tiles().get(t);
      for (int s = 0; tile.role() != Tile.Role.RAIL && s < tile.sockets().size(); s++) {
        Tile.Socket socket = tile.sockets().get(s);
        ElkPort pin = ports.get(t).get(s);
        ElkPort rail = railPorts.get(List.of(socket.node(), !socket.isRight()));
        if (rail != null) {
          wires.add(
              socket.isRight()
                  ? ElkGraphUtil.createSimpleEdge(pin, rail)
                  : ElkGraphUtil.createSimpleEdge(rail, pin));
        }
      }
    }
    for (WiringLayout.Precedence pair : request.precedences()) {
      ElkNode first = railNodes.get(pair.first());
      ElkNode second = railNodes.get(pair.second());
      if (first != null && second != null && first != second) {
        ElkGraphUtil.createSimpleEdge(
            unseenPort(first, PortSide.EAST), unseenPort(second, PortSide.WEST));
      }
    }
  }

  private static ElkPort unseenPort(ElkNode rail, PortSide side) {
    ElkPort port = ElkGraphUtil.createPort(rail);
    port.setProperty(LayeredOptions.PORT_SIDE, side);
    port.setLocation(side == PortSide.EAST ? rail.getWidth() : 0, Rail.RISE + 1);
    return port;
  }

  private WiringLayout result() {
    List<WiringLayout.Spot> spots = new ArrayList<>();
    for (ElkNode node : root.getChildren()) {
      spots.add(
          new WiringLayout.Spot(
              node.getX(),
              node.getY(),
              ports.get(spots.size()).stream()
                  .mapToDouble(port -> node.getY() + port.getY())
                  .toArray()));
    }
    List<double[]> lines = new ArrayList<>();
    for (ElkEdge wire : wires) {
      ElkEdgeSection section = wire.getSections().get(0);
      Points points = new Points();
      points.add(section.getStartX(), section.getStartY());
      section.getBendPoints().forEach(point -> points.add(point.getX(), point.getY()));
      points.add(section.getEndX(), section.getEndY());
      lines.add(points.take());
    }
    return new WiringLayout(
        root.getWidth(), root.getHeight(), spots, lines, BranchPoints.of(lines));
  }
}
