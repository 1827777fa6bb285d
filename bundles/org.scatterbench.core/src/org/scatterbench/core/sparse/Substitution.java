package org.scatterbench.core.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.scatterbench.core.column.ComplexColumn;

/**
 * Forward and back substitution for one right-hand side, cut down to the steps that its entry
 * reaches and that the wanted unknowns depend on.
 *
 * @param reached the rows that are not zero after the forward steps
 */
record Substitution(
    int unitRow, BitSet reached, List<PivotOrder.Step> forward, List<PivotOrder.Step> backward) {
  static Substitution of(PivotOrder order, SparseSolver.Side side) {
    BitSet reached = new BitSet();
    reached.set(side.unitRow());
    BitSet needed = new BitSet();
    Arrays.stream(side.wanted()).forEach(needed::set);
    List<PivotOrder.Step> forward = new ArrayList<>();
    List<PivotOrder.Step> backward = new ArrayList<>();
    for (PivotOrder.Step step : order.steps) {
      if (reached.get(step.row())) {
        forward.add(step);
        mark(reached, step.lowerRows());
      }
      if (needed.get(step.column())) {
        backward.add(step);
        mark(needed, step.upperColumns());
      }
    }
    Collections.reverse(backward);
    return new Substitution(side.unitRow(), reached, forward, backward);
  }

  /** Solves with the factors of a matrix, using {@code right} as working room. */
  void run(ComplexColumn[] factors, ComplexColumn[] right, ComplexColumn[] unknowns) {
    for (PivotOrder.Step step : forward) {
      right[step.row()].fill(step.row() == unitRow ? 1 : 0, 0);
    }
    for (PivotOrder.Step step : forward) {
      for (int i = 0; i < step.lower().length; i++) {
        right[step.lowerRows()[i]].subtractProduct(factors[step.lower()[i]], right[step.row()]);
      }
    }
    for (PivotOrder.Step step : backward) {
      ComplexColumn unknown = unknowns[step.column()];
      if (reached.get(step.row())) {
        unknown.copyFrom(right[step.row()]);
      } else {
        unknown.fill(0, 0);
      }
      for (int i = 0; i < step.upper().length; i++) {
        unknown.subtractProduct(factors[step.upper()[i]], unknowns[step.upperColumns()[i]]);
      }
      unknown.setProduct(unknown, factors[step.pivot()]);
    }
  }

  private static void mark(BitSet set, int[] members) {
    for (int member : members) {
      set.set(member);
    }
  }
}
