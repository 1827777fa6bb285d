package org.scatterbench.analysis.flowgraph;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * A graph reduced, rule by rule, to one branch from the input to the output.
 *
 * @param steps from the start; none past the limit
 * @param result the gain of the last branch; empty if there is an obstacle
 * @param values those of the symbols, and of the short names that the steps define
 * @param obstacle why the reduction stops short
 */
public record Reduction(
    List<ReductionStep> steps,
    Optional<Expression> result,
    Map<String, Complex> values,
    Optional<String> obstacle) {
  /** The most branches that a graph may have to be reduced step by step. */
  public static final int BRANCH_LIMIT = 60;

  /** Reduces a transfer's graph. The values, where given, keep it from dividing by zero. */
  public static Reduction of(Transfer transfer, Map<String, Complex> values) {
    int branches = transfer.graph().edges().size();
    if (branches > BRANCH_LIMIT) {
      String reason =
          "There is no reduction, because the graph has "
              + branches
              + " branches and the limit is "
              + BRANCH_LIMIT
              + ".";
      return new Reduction(List.of(), Optional.empty(), values, Optional.of(reason));
    }
    return new Reducer(transfer, values).reduce();
  }
}
