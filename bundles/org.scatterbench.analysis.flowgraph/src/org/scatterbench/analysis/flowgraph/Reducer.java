package org.scatterbench.analysis.flowgraph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;

/** Applies the parallel, self-loop, series and splitting rules, in that order of preference. */
final class Reducer {
  /**
   * A gain that reads longer than this gets a short name, or gains would double in length with each
   * step.
   */
  private static final int LONGEST_GAIN = 26;

  private final String from;
  private final String to;
  private final List<String> nodes;
  private final List<Edge> edges;
  private final Map<String, NodePosition> nodePositions;
  private final Map<String, Complex> values;
  private final Set<String> namesInUse;
  private final List<ReductionStep> steps = new ArrayList<>();
  private final Set<Edge> changed = new HashSet<>();
  private final Map<String, Expression> definitions = new HashMap<>();
  private int lastId;
  private int lastName;

  Reducer(Transfer transfer, Map<String, Complex> values) {
    from = transfer.from();
    to = transfer.to();
    nodes = new ArrayList<>(transfer.graph().nodes());
    edges = new ArrayList<>(transfer.graph().edges());
    nodePositions = new HashMap<>(transfer.graph().nodePositions());
    this.values = new HashMap<>(values);
    namesInUse = new HashSet<>(transfer.graph().symbols());
    namesInUse.addAll(values.keySet());
    lastId = edges.stream().mapToInt(Edge::id).max().orElse(0);
  }

  Reduction reduce() {
    finishStep(
        ReductionStep.Rule.START,
        "The branches that lie on a route from " + from + " to " + to + ".");
    boolean progressed = true;
    while (progressed) {
      progressed = addParallels() || removeSelfLoop() || removeNode();
    }
    if (edges.size() > 1) {
      String node = edges.stream().filter(Edge::isSelfLoop).map(Edge::from).findFirst().orElse(to);
      String reason =
          "The reduction stops here: the self-loop at "
              + node
              + " has a gain of 1, so its rule would divide by zero.";
      return new Reduction(
          List.copyOf(steps), Optional.empty(), Map.copyOf(values), Optional.of(reason));
    }
    Expression unconnected = from.equals(to) ? Expression.ONE : Expression.ZERO;
    return new Reduction(
        List.copyOf(steps),
        Optional.of(edges.isEmpty() ? unconnected : edges.get(0).gain()),
        Map.copyOf(values),
        Optional.empty());
  }

  private boolean addParallels() {
    Map<List<String>, List<Edge>> byEnds = new LinkedHashMap<>();
    edges.forEach(
        edge ->
            byEnds
                .computeIfAbsent(List.of(edge.from(), edge.to()), ends -> new ArrayList<>())
                .add(edge));
    if (byEnds.size() == edges.size()) {
      return false;
    }
    for (List<Edge> group : byEnds.values()) {
      if (group.size() > 1) {
        edges.removeAll(group);
        add(
            group.get(0).from(),
            group.get(0).to(),
            Expression.sum(group.stream().map(Edge::gain).toList()));
      }
    }
    finishStep(ReductionStep.Rule.PARALLEL, "Branches with the same ends add.");
    return true;
  }

  private boolean removeSelfLoop() {
    for (Edge loop : edges.stream().filter(Edge::isSelfLoop).toList()) {
      Expression rest = Expression.sum(List.of(Expression.ONE, loop.gain().negated()));
      if (rest.value(values).abs() != 0) {
        edges.remove(loop);
        for (Edge edge : graph().into(loop.to())) {
          edges.remove(edge);
          add(
              edge.from(),
              edge.to(),
              Expression.product(List.of(edge.gain(), Expression.quotient(Expression.ONE, rest))));
        }
        finishStep(
            ReductionStep.Rule.SELF_LOOP,
            "The self-loop L at "
                + loop.to()
                + " goes, and the branches into that node are divided by 1 − L.");
        return true;
      }
    }
    return false;
  }

  /**
   * Removes the inner node with the fewest ways through it; of equals, the one nearest the load.
   */
  private boolean removeNode() {
    FlowGraph graph = graph();
    Optional<String> simplest =
        nodes.stream()
            .filter(
                node ->
                    !node.equals(from)
                        && !node.equals(to)
                        && graph.into(node).stream().noneMatch(Edge::isSelfLoop))
            .min(
                Comparator.<String>comparingInt(
                        node -> graph.into(node).size() * graph.outOf(node).size())
                    .thenComparingInt(node -> -nodes.indexOf(node)));
    simplest.ifPresent(
        node ->
            joinInSeries(
                graph.into(node).size() * graph.outOf(node).size() == 1
                    ? List.of(node)
                    : split(node)));
    return simplest.isPresent();
  }

  private List<String> split(String node) {
    FlowGraph before = graph();
    List<String> copies = new ArrayList<>();
    int position = nodes.indexOf(node);
    edges.removeIf(edge -> edge.from().equals(node) || edge.to().equals(node));
    for (Edge in : before.into(node)) {
      for (Edge out : before.outOf(node)) {
        String copy = graph().freshNode(node + "." + (copies.size() + 1));
        copies.add(copy);
        nodes.add(position + copies.size(), copy);
        placeCopy(copy, node, in.from(), out.to());
        connect(in.from(), copy, in.gain());
        connect(copy, out.to(), out.gain());
      }
    }
    nodes.remove(node);
    finishStep(
        ReductionStep.Rule.SPLITTING,
        "Node "
            + node
            + " becomes "
            + copies.size()
            + " nodes, one for each pair of a branch in and a branch out.");
    return copies;
  }

  /**
   * A copy that only turns back moves off the ladder; the others keep the node's place or move into
   * their corner.
   */
  private void placeCopy(String copy, String node, String previous, String next) {
    if (nodePositions.isEmpty()) {
      return;
    }
    NodePosition wanted = position(node);
    NodePosition before = position(previous);
    NodePosition after = position(next);
    if (previous.equals(next)) {
      boolean isFirstPlane = before.column() <= 1 && !previous.equals(to);
      wanted =
          new NodePosition(before.column() + (isFirstPlane ? -0.8 : 0.7), isFirstPlane ? 0.9 : 0.5);
    } else if (isTaken(wanted, node)) {
      wanted = new NodePosition((2 * wanted.column() + before.column() + after.column()) / 4, 0.45);
    }
    while (isTaken(wanted, node)) {
      wanted = new NodePosition(wanted.column(), wanted.row() + 0.5);
    }
    nodePositions.put(copy, wanted);
  }

  private boolean isTaken(NodePosition wanted, String leaving) {
    return nodes.stream()
        .filter(node -> !node.equals(leaving) && nodePositions.containsKey(node))
        .map(this::position)
        .anyMatch(
            position ->
                Math.hypot(position.column() - wanted.column(), position.row() - wanted.row())
                    < 0.3);
  }

  private NodePosition position(String node) {
    return nodePositions.getOrDefault(node, new NodePosition(0, 0));
  }

  private void joinInSeries(List<String> between) {
    FlowGraph before = graph();
    for (String node : between) {
      Edge in = before.into(node).get(0);
      Edge out = before.outOf(node).get(0);
      edges.removeAll(List.of(in, out));
      nodes.remove(node);
      add(in.from(), out.to(), Expression.product(List.of(in.gain(), out.gain())));
    }
    finishStep(
        ReductionStep.Rule.SERIES,
        "The branches into and out of " + FlowGraph.some(between) + " multiply.");
  }

  private void add(String start, String end, Expression gain) {
    if (Notation.READABLE.write(gain).length() <= LONGEST_GAIN) {
      connect(start, end, gain);
      return;
    }
    String name;
    do {
      lastName++;
      name = "T" + lastName;
    } while (!namesInUse.add(name));
    definitions.put(name, gain);
    values.put(name, gain.value(values));
    connect(start, end, new Expression.Symbol(name));
  }

  private void connect(String start, String end, Expression gain) {
    lastId++;
    Edge edge = new Edge(lastId, start, end, gain);
    edges.add(edge);
    changed.add(edge);
  }

  private FlowGraph graph() {
    return new FlowGraph(nodes, edges, nodePositions);
  }

  private void finishStep(ReductionStep.Rule rule, String text) {
    steps.add(new ReductionStep(rule, text, graph(), Set.copyOf(changed), Map.copyOf(definitions)));
    changed.clear();
    definitions.clear();
  }
}
