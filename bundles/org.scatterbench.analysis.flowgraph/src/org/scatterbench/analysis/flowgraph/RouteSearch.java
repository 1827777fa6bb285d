package org.scatterbench.analysis.flowgraph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Finds paths and loops with the blocking of D. B. Johnson, "Finding all the elementary circuits of
 * a directed graph" (1975). The time between two finds is linear in the graph's size, so a search
 * that stops at a limit is quick on any graph.
 */
final class RouteSearch {
  private final FlowGraph graph;
  private final Map<String, Integer> positions;
  private final List<List<Edge>> leaving = new ArrayList<>();
  private final List<BitSet> waitingFor = new ArrayList<>();
  private final BitSet blocked = new BitSet();
  private final List<Edge> trail = new ArrayList<>();
  private final List<PathOrLoop> found = new ArrayList<>();
  private final int limit;

  private RouteSearch(FlowGraph graph, int limit) {
    this.graph = graph;
    this.limit = limit;
    positions = graph.positions();
    for (int i = 0; i < graph.nodes().size(); i++) {
      leaving.add(new ArrayList<>());
      waitingFor.add(new BitSet());
    }
    graph.edges().forEach(edge -> leaving.get(position(edge.from())).add(edge));
  }

  /** The forward paths, shortest first. The search stops once it has more than {@code limit}. */
  static List<PathOrLoop> paths(FlowGraph graph, String from, String to, int limit) {
    if (from.equals(to)) {
      return List.of(new PathOrLoop(from, List.of(), new BitSet()));
    }
    RouteSearch search = new RouteSearch(graph, limit);
    search.visit(search.position(from), search.position(to), 0);
    return search.shortestFirst();
  }

  /** The loops, shortest first. The search stops once it has more than {@code limit}. */
  static List<PathOrLoop> loops(FlowGraph graph, int limit) {
    RouteSearch search = new RouteSearch(graph, limit);
    for (int first = 0; first < graph.nodes().size() && search.found.size() <= limit; first++) {
      search.blocked.clear();
      search.waitingFor.forEach(BitSet::clear);
      search.visit(first, first, first);
    }
    return search.shortestFirst();
  }

  /**
   * Extends the trail from a node, through nodes from {@code lowest} up; true if the goal was met.
   */
  private boolean visit(int node, int goal, int lowest) {
    boolean arrived = false;
    blocked.set(node);
    for (Edge edge : leaving.get(node)) {
      if (found.size() > limit) {
        return true;
      }
      int next = position(edge.to());
      trail.add(edge);
      if (next == goal) {
        keepTrail();
        arrived = true;
      } else if (next >= lowest && !blocked.get(next)) {
        arrived |= visit(next, goal, lowest);
      }
      trail.remove(trail.size() - 1);
    }
    if (arrived) {
      unblock(node);
    } else {
      leaving.get(node).forEach(edge -> waitingFor.get(position(edge.to())).set(node));
    }
    return arrived;
  }

  private void unblock(int node) {
    blocked.clear(node);
    BitSet waiting = waitingFor.get(node);
    for (int other = waiting.nextSetBit(0); other >= 0; other = waiting.nextSetBit(other + 1)) {
      waiting.clear(other);
      if (blocked.get(other)) {
        unblock(other);
      }
    }
  }

  private void keepTrail() {
    BitSet nodes = new BitSet(graph.nodes().size());
    for (Edge edge : trail) {
      nodes.set(position(edge.from()));
      nodes.set(position(edge.to()));
    }
    found.add(new PathOrLoop(trail.get(0).from(), trail, nodes));
  }

  private List<PathOrLoop> shortestFirst() {
    found.sort(Comparator.comparingInt(each -> each.edges().size()));
    return found;
  }

  private int position(String node) {
    return positions.getOrDefault(node, -1);
  }
}
