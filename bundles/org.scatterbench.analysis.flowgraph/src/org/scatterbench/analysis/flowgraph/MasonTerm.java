package org.scatterbench.analysis.flowgraph;

import java.util.List;
import java.util.Set;

/**
 * One term of Mason's rule.
 *
 * @param name such as P1, L2, L1·L2, D or D1
 * @param nodes those of a path or a loop, in order; empty for the other kinds
 * @param order how many loops a loop or a term multiplies; 0 for the other kinds
 * @param edges the branches that it is made of
 */
public record MasonTerm(
    Kind kind, String name, List<String> nodes, int order, Expression expression, Set<Edge> edges) {
  /** What a term is. */
  public enum Kind {
    PATH,
    LOOP,
    /** A loop of higher order: the product of loops that do not touch. */
    TERM,
    DETERMINANT,
    COFACTOR
  }

  /** What it is, in a few words. */
  public String describe() {
    return switch (kind) {
      case PATH -> "path " + String.join(" → ", nodes);
      case LOOP -> "loop " + String.join(" → ", nodes);
      case TERM -> "loop of order " + order;
      case DETERMINANT -> "determinant";
      case COFACTOR -> "cofactor of P" + name.substring(1);
    };
  }
}
