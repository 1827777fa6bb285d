package org.scatterbench.analysis.flowgraph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scatterbench.core.InputException;

/**
 * Nodes joined by branches. The signal at a node is the sum of what its incoming branches bring.
 *
 * @param nodePositions the place of every node of a cascade; empty for any other graph
 */
public record FlowGraph(
    List<String> nodes, List<Edge> edges, Map<String, NodePosition> nodePositions) {
  private static final int NAMES_IN_A_MESSAGE = 12;

  public FlowGraph {
    nodes = List.copyOf(nodes);
    edges = List.copyOf(edges);
    nodePositions = Map.copyOf(nodePositions);
  }

  /** The graph of those branches, with its nodes in the order of their first mention. */
  public static FlowGraph of(List<Edge> edges) {
    Set<String> nodes = new LinkedHashSet<>();
    for (Edge edge : edges) {
      nodes.add(edge.from());
      nodes.add(edge.to());
    }
    return new FlowGraph(List.copyOf(nodes), edges, Map.of());
  }

  /** The symbols on its branches, each once. */
  public List<String> symbols() {
    return edges.stream().flatMap(edge -> edge.symbol().stream()).distinct().toList();
  }

  /** The branches that end at a node. */
  public List<Edge> into(String node) {
    return edges.stream().filter(edge -> edge.to().equals(node)).toList();
  }

  /** The branches that leave a node. */
  public List<Edge> outOf(String node) {
    return edges.stream().filter(edge -> edge.from().equals(node)).toList();
  }

  /** The first few names, with a count of the rest. */
  static String some(List<String> names) {
    String first = names.stream().limit(NAMES_IN_A_MESSAGE).collect(Collectors.joining(", "));
    return names.size() > NAMES_IN_A_MESSAGE
        ? first + " and " + (names.size() - NAMES_IN_A_MESSAGE) + " more"
        : first;
  }

  void requireNode(String node) {
    if (!nodes.contains(node)) {
      throw new InputException(
          "The graph has no node \"" + node + "\".", "Choose from " + some(nodes) + ".");
    }
  }

  /** The position of each node in {@link #nodes}. */
  Map<String, Integer> positions() {
    Map<String, Integer> positions = new HashMap<>();
    nodes.forEach(node -> positions.put(node, positions.size()));
    return positions;
  }

  /** A node name like the wanted one that is not in use. */
  String freshNode(String wanted) {
    return nodes.contains(wanted) ? freshNode(wanted + "′") : wanted;
  }

  /** This graph with a new input node that feeds {@code node} with a gain of one. */
  FlowGraph fedAt(String node, String input) {
    int id = edges.stream().mapToInt(Edge::id).max().orElse(0) + 1;
    Map<String, NodePosition> placed = new HashMap<>(nodePositions);
    if (!nodePositions.isEmpty()) {
      NodePosition position = nodePositions.getOrDefault(node, new NodePosition(0, 0));
      placed.put(
          input, new NodePosition(position.column() - 0.4, position.row() == 0 ? -0.5 : 1.5));
    }
    return new FlowGraph(
        Stream.concat(Stream.of(input), nodes.stream()).toList(),
        Stream.concat(Stream.of(new Edge(id, input, node, Expression.ONE)), edges.stream())
            .toList(),
        placed);
  }

  /**
   * What decides the ratio to/from: the branches on some walk between them that never returns to
   * {@code from}.
   */
  FlowGraph between(String from, String to) {
    List<Edge> open = edges.stream().filter(edge -> !edge.to().equals(from)).toList();
    Set<String> kept = reached(from, open, Edge::from, Edge::to);
    kept.retainAll(reached(to, open, Edge::to, Edge::from));
    return new FlowGraph(
        nodes.stream()
            .filter(node -> kept.contains(node) || node.equals(from) || node.equals(to))
            .toList(),
        open.stream()
            .filter(edge -> kept.contains(edge.from()) && kept.contains(edge.to()))
            .toList(),
        nodePositions);
  }

  private static Set<String> reached(
      String start, List<Edge> edges, Function<Edge, String> tail, Function<Edge, String> head) {
    Map<String, List<Edge>> leaving = edges.stream().collect(Collectors.groupingBy(tail));
    Set<String> seen = new HashSet<>(List.of(start));
    Deque<String> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      for (Edge edge : leaving.getOrDefault(waiting.pop(), List.of())) {
        if (seen.add(head.apply(edge))) {
          waiting.push(head.apply(edge));
        }
      }
    }
    return seen;
  }
}
