package org.scatterbench.analysis.flowgraph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * Solves x = A·x + input for the signals of a graph by Gaussian elimination with row pivoting. It
 * skips the zeros that make up most of a cascade, and it keeps the size of all that went into each
 * entry, so that a zero determinant is told from a small one however the gains are scaled.
 */
final class NodeEquations {
  private final FlowGraph graph;
  private final int[] rows;
  private final int[] columns;
  private final int input;
  private final int unknowns;

  /** The unknowns are ordered with the output last, so that it needs no back substitution. */
  NodeEquations(FlowGraph graph, String from, String to) {
    this.graph = graph;
    List<String> order = new ArrayList<>(graph.nodes());
    order.remove(to);
    order.add(to);
    Map<String, Integer> positions = new FlowGraph(order, List.of(), Map.of()).positions();
    rows = graph.edges().stream().mapToInt(edge -> positions.getOrDefault(edge.to(), -1)).toArray();
    columns =
        graph.edges().stream().mapToInt(edge -> positions.getOrDefault(edge.from(), -1)).toArray();
    input = order.indexOf(from);
    unknowns = order.size();
  }

  /**
   * The output for an input of one; empty where the determinant is zero, NaN past the range of a
   * double.
   */
  Optional<Complex> solve(Map<String, Complex> values) {
    return eliminate(values).output();
  }

  /** det(I − A), which is Mason's determinant; NaN past the range of a double. */
  Complex determinant(Map<String, Complex> values) {
    return eliminate(values).determinant();
  }

  private record Solution(Optional<Complex> output, Complex determinant) {}

  private Solution eliminate(Map<String, Complex> values) {
    Solution outOfRange = new Solution(Optional.of(Complex.NaN), Complex.NaN);
    Complex determinant = Complex.ONE;
    Row[] matrix = new Row[unknowns];
    for (int i = 0; i < unknowns; i++) {
      matrix[i] = new Row(unknowns + 1);
      matrix[i].add(i, Complex.ONE);
    }
    matrix[input].add(unknowns, Complex.ONE);
    for (int e = 0; e < rows.length; e++) {
      matrix[rows[e]].add(columns[e], graph.edges().get(e).gain().value(values).negate());
    }
    for (int k = 0; k < unknowns; k++) {
      int pivot = k;
      for (int i = k + 1; i < unknowns; i++) {
        pivot = matrix[i].significance(k) > matrix[pivot].significance(k) ? i : pivot;
      }
      Row top = matrix[pivot];
      if (!Double.isFinite(top.sizes[k])) {
        return outOfRange;
      }
      if (top.significance(k) == 0) {
        return Arrays.stream(matrix).anyMatch(row -> row.hasUnderflowed)
            ? outOfRange
            : new Solution(Optional.empty(), Complex.ZERO);
      }
      determinant = determinant.multiply(pivot == k ? top.get(k) : top.get(k).negate());
      matrix[pivot] = matrix[k];
      matrix[k] = top;
      for (int i = k + 1; i < unknowns; i++) {
        matrix[i].eliminate(k, top);
      }
    }
    Row last = matrix[unknowns - 1];
    return new Solution(
        Optional.of(last.get(unknowns).divide(last.get(unknowns - 1))), determinant);
  }

  private static final class Row {
    private final double[] re;
    private final double[] im;
    private final double[] sizes;
    private boolean hasUnderflowed;

    Row(int length) {
      re = new double[length];
      im = new double[length];
      sizes = new double[length];
    }

    Complex get(int column) {
      return new Complex(re[column], im[column]);
    }

    void add(int column, Complex value) {
      re[column] += value.getReal();
      im[column] += value.getImaginary();
      sizes[column] += Math.abs(value.getReal()) + Math.abs(value.getImaginary());
    }

    /** The entry's size, or 0 if it is only the rounding of what cancelled in it. */
    double significance(int column) {
      double size = Math.abs(re[column]) + Math.abs(im[column]);
      return size <= Expression.Sum.ROUNDING * sizes[column] ? 0 : size;
    }

    void eliminate(int column, Row top) {
      if (significance(column) == 0) {
        return;
      }
      Complex factor = get(column).divide(top.get(column));
      double factorRe = factor.getReal();
      double factorIm = factor.getImaginary();
      for (int j = column + 1; j < re.length; j++) {
        double stepRe = factorRe * top.re[j] - factorIm * top.im[j];
        double stepIm = factorRe * top.im[j] + factorIm * top.re[j];
        hasUnderflowed |= stepRe == 0 && stepIm == 0 && top.significance(j) > 0;
        re[j] -= stepRe;
        im[j] -= stepIm;
        sizes[j] += Math.abs(stepRe) + Math.abs(stepIm);
      }
    }
  }
}
