package org.scatterbench.analysis.flowgraph;

import java.util.Optional;

/**
 * A branch of a flow graph: it adds {@code gain} times the signal at one node to another.
 *
 * @param id tells it from a parallel branch with the same gain
 */
public record Edge(int id, String from, String to, Expression gain) {
  /** Whether it returns to the node that it leaves. */
  public boolean isSelfLoop() {
    return from.equals(to);
  }

  /** The symbol that it carries, with either sign; empty for a number or a formula. */
  public Optional<String> symbol() {
    Expression unsigned = gain instanceof Expression.Negation negation ? negation.operand() : gain;
    return unsigned instanceof Expression.Symbol symbol
        ? Optional.of(symbol.name())
        : Optional.empty();
  }
}
