package org.scatterbench.core.sparse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeSet;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Limits;

/**
 * The order in which Gaussian elimination takes a sparse matrix apart, with the entries that each
 * step reads and fills. It is chosen for the values at one frequency by Markowitz's rule with a
 * threshold, as in SPICE: among pivots that are large enough, one that causes little fill. Entries
 * are numbered as in the matrix, and fill follows them.
 */
final class PivotOrder {
  /** A pivot is at least this fraction of the largest entry of its column. */
  private static final double THRESHOLD = 0.1;

  /**
   * An entry on the diagonal is taken down to this fraction. In a circuit it is a driving-point
   * immittance, which is small only at a sharp resonance, so an order of such pivots suits a wide
   * band.
   */
  private static final double DIAGONAL_THRESHOLD = 0.01;

  /** An entry this far below the terms that it was summed from is what rounding left of zero. */
  private static final double CANCELLED = 1e-13;

  /** The sparsest columns that are searched for a pivot. */
  private static final int COLUMNS_SEARCHED = 3;

  /**
   * One step of the elimination.
   *
   * @param lowerRows the rows that have an entry below the pivot, and {@code lower} those entries
   * @param upperColumns the columns that have an entry beside the pivot, and {@code upper} those
   *     entries
   * @param targets the entry at each lower row and upper column, row by row
   */
  record Step(
      int row,
      int column,
      int pivot,
      int[] lowerRows,
      int[] lower,
      int[] upperColumns,
      int[] upper,
      int[] targets) {}

  private static final class Entry {
    final int index;
    Complex value = Complex.ZERO;
    double largestTerm;

    Entry(int index) {
      this.index = index;
    }

    void add(Complex term) {
      value = value.add(term);
      largestTerm = Math.max(largestTerm, size(term));
    }
  }

  final List<Step> steps = new ArrayList<>();

  /** The number of entries with the fill. */
  int entries;

  /**
   * The first column that elimination left without a pivot; empty unless the matrix is singular.
   */
  OptionalInt singularColumn = OptionalInt.empty();

  private final List<Map<Integer, Entry>> rows = new ArrayList<>();
  private final List<Map<Integer, Entry>> columns = new ArrayList<>();
  private final BitSet rowsDone = new BitSet();

  /** The columns that are left, each as its count of entries and then its number. */
  private final TreeSet<Long> queue = new TreeSet<>();

  private long multiplications;

  /**
   * Chooses the order for one lane of a matrix.
   *
   * @throws InputException if the elimination would be above the limit on its length
   */
  PivotOrder(SparseMatrix matrix, int lane) {
    for (int i = 0; i < matrix.size(); i++) {
      rows.add(new LinkedHashMap<>());
      columns.add(new LinkedHashMap<>());
    }
    for (SparseMatrix.Entry entry : matrix.entries()) {
      entryAt(entry.row(), entry.column()).add(entry.values().get(lane));
    }
    for (int column = 0; column < matrix.size(); column++) {
      queue.add(rank(column));
    }
    while (!queue.isEmpty()) {
      takeStep();
    }
    rows.clear();
    columns.clear();
  }

  /** +1 or −1: the determinant over the product of the pivots. */
  int sign() {
    int[] columnOfRow = new int[steps.size()];
    steps.forEach(step -> columnOfRow[step.row()] = step.column());
    int sign = 1;
    for (int row = 0; row < columnOfRow.length; row++) {
      while (columnOfRow[row] != row) {
        int other = columnOfRow[row];
        columnOfRow[row] = columnOfRow[other];
        columnOfRow[other] = other;
        sign = -sign;
      }
    }
    return sign;
  }

  private void takeStep() {
    int bestRow = -1;
    int bestColumn = -1;
    long leastFill = Long.MAX_VALUE;
    Iterator<Long> sparsest = queue.iterator();
    for (int searched = 0;
        searched < COLUMNS_SEARCHED && leastFill > 0 && sparsest.hasNext();
        searched++) {
      int column = sparsest.next().intValue();
      int row = pivotRow(column);
      long fill = (rows.get(row).size() - 1L) * (columns.get(column).size() - 1L);
      if (fill < leastFill) {
        leastFill = fill;
        bestRow = row;
        bestColumn = column;
      }
    }
    eliminate(bestRow, bestColumn);
  }

  /**
   * The diagonal, or else the sparsest row among those whose entry in the column is large enough;
   * of equals, the one with the larger entry.
   */
  private int pivotRow(int column) {
    double largest = 0;
    for (Entry entry : columns.get(column).values()) {
      largest = Math.max(largest, size(entry.value));
    }
    Entry diagonal = columns.get(column).get(column);
    if (diagonal != null && size(diagonal.value) >= DIAGONAL_THRESHOLD * largest) {
      return column;
    }
    int best = rowsDone.nextClearBit(0);
    double bestCost = Double.POSITIVE_INFINITY;
    for (Map.Entry<Integer, Entry> each : columns.get(column).entrySet()) {
      double share = largest > 0 ? size(each.getValue().value) / largest : 1;
      double cost = rows.get(each.getKey()).size() - share / 2;
      if (share >= THRESHOLD && cost < bestCost) {
        best = each.getKey();
        bestCost = cost;
      }
    }
    return best;
  }

  private void eliminate(int row, int column) {
    queue.remove(rank(column));
    Entry pivot = entryAt(row, column);
    Map<Integer, Entry> below = columns.get(column);
    Map<Integer, Entry> beside = rows.get(row);
    if (singularColumn.isEmpty()
        && below.values().stream()
            .allMatch(entry -> size(entry.value) <= CANCELLED * entry.largestTerm)) {
      singularColumn = OptionalInt.of(column);
    }
    below.remove(row);
    beside.remove(column);
    rowsDone.set(row);
    multiplications += (long) below.size() * beside.size();
    if (multiplications > Limits.ELIMINATION_STEPS) {
      throw new InputException(
          "The circuit is so densely connected that solving it is above the limit of "
              + Limits.ELIMINATION_STEPS
              + " steps a frequency.",
          "Simulate a part of it alone, and use the result as a data file.");
    }
    for (int other : beside.keySet()) {
      queue.remove(rank(other));
      columns.get(other).remove(row);
    }
    int[] targets = new int[below.size() * beside.size()];
    int next = 0;
    for (Map.Entry<Integer, Entry> lower : below.entrySet()) {
      rows.get(lower.getKey()).remove(column);
      Complex factor =
          size(pivot.value) > 0
              ? lower.getValue().value.divide(pivot.value).negate()
              : Complex.ZERO;
      for (Map.Entry<Integer, Entry> upper : beside.entrySet()) {
        Entry target = entryAt(lower.getKey(), upper.getKey());
        target.add(factor.multiply(upper.getValue().value));
        target.largestTerm =
            Math.max(target.largestTerm, size(factor) * upper.getValue().largestTerm);
        targets[next++] = target.index;
      }
    }
    beside.keySet().forEach(other -> queue.add(rank(other)));
    steps.add(
        new Step(
            row,
            column,
            pivot.index,
            keys(below),
            indices(below),
            keys(beside),
            indices(beside),
            targets));
  }

  private Entry entryAt(int row, int column) {
    Entry entry = rows.get(row).computeIfAbsent(column, key -> new Entry(entries++));
    columns.get(column).putIfAbsent(row, entry);
    return entry;
  }

  private long rank(int column) {
    return (long) columns.get(column).size() << Integer.SIZE | column;
  }

  private static double size(Complex z) {
    return Math.abs(z.getReal()) + Math.abs(z.getImaginary());
  }

  private static int[] keys(Map<Integer, Entry> line) {
    int[] keys = new int[line.size()];
    int next = 0;
    for (int key : line.keySet()) {
      keys[next++] = key;
    }
    return keys;
  }

  private static int[] indices(Map<Integer, Entry> line) {
    int[] indices = new int[line.size()];
    int next = 0;
    for (Entry entry : line.values()) {
      indices[next++] = entry.index;
    }
    return indices;
  }
}
