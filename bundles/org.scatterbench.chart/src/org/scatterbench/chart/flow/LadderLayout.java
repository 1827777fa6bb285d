package org.scatterbench.chart.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.scatterbench.analysis.flowgraph.Diagram;
import org.scatterbench.analysis.flowgraph.Edge;
import org.scatterbench.analysis.flowgraph.FlowGraph;
import org.scatterbench.analysis.flowgraph.NodePosition;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Points;
import org.scatterbench.chart.drawing.Shape;

/** Lays a cascade out as textbooks do: forward waves above, reflected waves below. */
final class LadderLayout {
  private static final double ROW_PITCH = 110;
  private static final double LEAST_COLUMN_PITCH = 150;

  /** The source and the load need less room than a two-port. */
  private static final double END_WIDTH = 0.65;

  private static final double BULGE = 20;
  private static final double LOOP_RADIUS = 16;
  private static final int SAMPLES = 40;
  private static final int BENDS_TRIED = 12;

  private final FlowGraph graph;
  private final double columnPitch;
  private final double sourcePitch;
  private final Map<Edge, Track> tracks = new LinkedHashMap<>();
  private final List<Box> taken = new ArrayList<>();
  private final Map<String, Double> xs = new HashMap<>();

  private LadderLayout(FlowGraph graph) {
    this.graph = graph;
    columnPitch = Math.max(LEAST_COLUMN_PITCH, roomFor(graph.edges()));
    sourcePitch =
        Math.max(
            END_WIDTH * LEAST_COLUMN_PITCH,
            roomFor(
                graph.edges().stream().filter(edge -> spot(edge.from()).column() < 1).toList()));
  }

  private static double roomFor(List<Edge> edges) {
    return edges.stream()
        .mapToDouble(edge -> Placement.GAIN_LETTERING.width(Placement.textOf(edge)) + 60)
        .max()
        .orElse(0);
  }

  static Placement of(FlowGraph graph, List<Diagram.Key> legend) {
    return new LadderLayout(graph).place(legend);
  }

  private Placement place(List<Diagram.Key> legend) {
    graph.nodes().forEach(node -> taken.add(Box.around(x(node), y(node), 7)));
    for (Edge edge : graph.edges()) {
      tracks.put(edge, edge.isSelfLoop() ? circle(edge.from()) : route(edge));
    }
    List<Placement.Node> nodes = graph.nodes().stream().map(this::name).toList();
    List<Placement.Branch> branches = new ArrayList<>();
    tracks.forEach((edge, track) -> branches.add(label(edge, track)));
    List<Shape.Text> captions = new ArrayList<>();
    Lettering lettering = Lettering.SMALL.centred();
    for (int i = 0; i < legend.size(); i++) {
      Diagram.Key key = legend.get(i);
      boolean isEnd = i == 0 || i == legend.size() - 1;
      double column = isEnd && i > 0 ? key.column() - (1 - END_WIDTH) / 2 : key.column();
      List<String> lines =
          lettering.wrapped(key.caption(), (isEnd ? END_WIDTH : 1) * columnPitch - 12);
      for (int line = 0; line < Math.min(3, lines.size()); line++) {
        captions.add(
            new Shape.Text(
                x(column),
                ROW_PITCH + 42 + line * lettering.lineHeight(),
                lines.get(line),
                lettering));
      }
    }
    return new Placement(nodes, branches, captions);
  }

  /**
   * The straightest arc that is clear. Opposite branches both bend to their left, into their own
   * two-port.
   */
  private Track route(Edge edge) {
    boolean hasOpposite =
        graph.outOf(edge.to()).stream().anyMatch(other -> other.to().equals(edge.from()));
    for (int attempt = 0; attempt < BENDS_TRIED; attempt++) {
      int alternating = attempt % 2 == 1 ? (attempt + 1) / 2 : -attempt / 2;
      Track track = arc(edge, hasOpposite ? attempt + 1 : 1.5 * alternating);
      Track.Position middle = track.at(0.5);
      boolean meetsNode =
          graph.nodes().stream()
              .anyMatch(
                  node ->
                      !node.equals(edge.from())
                          && !node.equals(edge.to())
                          && track.enters(Box.around(x(node), y(node), 14)));
      if (!meetsNode
          && tracks.values().stream()
              .noneMatch(other -> other.enters(Box.around(middle.x(), middle.y(), 8)))) {
        return track;
      }
    }
    return arc(edge, hasOpposite ? 1 : 0);
  }

  private Track arc(Edge edge, double bend) {
    double dx = x(edge.to()) - x(edge.from());
    double dy = y(edge.to()) - y(edge.from());
    double reach = 4 * bend * BULGE / Math.max(1, Math.hypot(dx, dy));
    Points points = new Points();
    for (int i = 0; i <= SAMPLES; i++) {
      double t = (double) i / SAMPLES;
      double aside = reach * t * (1 - t);
      points.add(x(edge.from()) + t * dx + aside * dy, y(edge.from()) + t * dy - aside * dx);
    }
    return new Track(points.take());
  }

  private Track circle(String node) {
    long earlier =
        tracks.keySet().stream()
            .filter(edge -> edge.isSelfLoop() && edge.from().equals(node))
            .count();
    double radius = LOOP_RADIUS * (1 + earlier) * outwards(node);
    taken.add(Box.around(x(node), y(node) + radius, Math.abs(radius) / 2));
    return Track.loop(x(node), y(node), 0, radius);
  }

  private Placement.Node name(String node) {
    double aside = Placement.NODE_LETTERING.width(node) / 2 + 12;
    double away = 17 * outwards(node);
    List<Box> places = new ArrayList<>();
    for (double[] offset :
        new double[][] {
          {0, away}, {aside, 0}, {-aside, 0}, {aside + 10, away}, {-aside - 10, away}, {0, -away}
        }) {
      places.add(Placement.NODE_LETTERING.bounds(x(node) + offset[0], y(node) + offset[1], node));
    }
    return new Placement.Node(node, x(node), y(node), firstFree(places));
  }

  private Placement.Branch label(Edge edge, Track track) {
    String text = Placement.textOf(edge);
    Box size = Placement.GAIN_LETTERING.bounds(0, 0, text);
    List<Box> places = new ArrayList<>();
    for (double share : new double[] {0.5, 0.35, 0.65, 0.22, 0.78}) {
      Track.Position at = track.at(share);
      double gap = 8 + Math.abs(at.dy()) * size.width() / 2 + Math.abs(at.dx()) * size.height() / 2;
      for (int side : new int[] {1, -1}) {
        places.add(
            Placement.GAIN_LETTERING.bounds(
                at.x() + side * gap * at.dy(), at.y() - side * gap * at.dx(), text));
      }
    }
    return new Placement.Branch(edge, track, text, firstFree(places));
  }

  private Box firstFree(List<Box> places) {
    List<Box> clearOfText =
        places.stream()
            .filter(place -> taken.stream().noneMatch(place.grown(2)::overlaps))
            .toList();
    Box chosen =
        clearOfText.stream()
            .filter(
                place -> tracks.values().stream().noneMatch(track -> track.enters(place.grown(2))))
            .findFirst()
            .orElse((clearOfText.isEmpty() ? places : clearOfText).get(0));
    taken.add(chosen);
    return chosen;
  }

  /** −1 where the outside of the ladder is above the node, else 1. */
  private int outwards(String node) {
    return spot(node).row() < 0.5 ? -1 : 1;
  }

  /** Planes that a reduction has emptied take no room. */
  private double closedUpX(String node) {
    double column = spot(node).column();
    long emptied =
        IntStream.range(1, (int) Math.ceil(column))
            .filter(
                plane ->
                    graph.nodes().stream()
                        .noneMatch(other -> Math.abs(spot(other).column() - plane) < 1))
            .count();
    return x(column - emptied);
  }

  private double x(String node) {
    return xs.computeIfAbsent(node, this::closedUpX);
  }

  private double x(double column) {
    return (column - 1) * (column < 1 ? sourcePitch : columnPitch);
  }

  private double y(String node) {
    return spot(node).row() * ROW_PITCH;
  }

  private NodePosition spot(String node) {
    return graph.nodePositions().getOrDefault(node, new NodePosition(0, 0));
  }
}
