package org.scatterbench.analysis.flowgraph;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** A forward path or a loop: branches end to end that meet no node twice. */
final class PathOrLoop {
  private final String start;
  private final List<Edge> edges;
  private final BitSet nodes;

  /** {@code nodes} has a bit for the position of each node on it. */
  PathOrLoop(String start, List<Edge> edges, BitSet nodes) {
    this.start = start;
    this.edges = List.copyOf(edges);
    this.nodes = nodes;
  }

  List<Edge> edges() {
    return edges;
  }

  /** Its nodes in order; a loop's first is also its last. */
  List<String> nodeNames() {
    return Stream.concat(Stream.of(start), edges.stream().map(Edge::to)).toList();
  }

  Expression gain() {
    return Expression.product(edges.stream().map(Edge::gain).toList());
  }

  boolean touches(PathOrLoop other) {
    return nodes.intersects(other.nodes);
  }
}
