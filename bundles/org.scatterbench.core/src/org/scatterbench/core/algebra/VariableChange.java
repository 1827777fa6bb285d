package org.scatterbench.core.algebra;

import java.util.List;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.Parallel;

/**
 * Rewrites y = P·x in new variables, each a mix of one port's old two. Every conversion,
 * renormalisation and de-embedding is such a change, so none passes through a matrix that may not
 * exist. With the new inputs M·x and the new outputs N·x, the new matrix is N·M⁻¹.
 *
 * @param oldSlots as {@link ParameterKind#slots} gives them
 * @param constant whether the maps are the same at every point
 */
record VariableChange(int[] oldSlots, int[] newSlots, Maps maps, boolean constant) {
  /** The mix at each port, counted from 1. */
  @FunctionalInterface
  interface Maps {
    PortMap at(int point, int port);
  }

  /** The new matrix, row by row like the old, with NaN at the points where M is singular. */
  List<ComplexColumn> apply(List<ComplexColumn> matrix) {
    int ports = oldSlots.length / 2;
    int points = matrix.get(0).size();
    List<ComplexColumn> result =
        matrix.stream().map(column -> ComplexColumn.zeros(points)).toList();
    boolean closedForm = ports == 2 && oldSlots[0] < 2 != oldSlots[1] < 2;
    // Pieces are never so short that two threads keep writing to the same cache lines.
    Parallel.ranges(
        points,
        Math.min(3L * ports * ports * ports, 1024),
        (from, to) -> {
          Quotient quotient =
              closedForm
                  ? new TwoPortQuotient(matrix, result)
                  : new MatrixQuotient(ports, matrix, result);
          int step = constant ? to - from : 1;
          for (int point = from; point < to; point += step) {
            define(quotient, point);
            quotient.solve(point, point + step);
          }
        });
    return result;
  }

  private void define(Quotient quotient, int point) {
    for (int i = 0; i < oldSlots.length; i += 2) {
      PortMap map = maps.at(point, i / 2 + 1);
      quotient.defineRow(newSlots[i], oldSlots[i], map.a(), oldSlots[i + 1], map.b());
      quotient.defineRow(newSlots[i + 1], oldSlots[i], map.c(), oldSlots[i + 1], map.d());
    }
  }
}
