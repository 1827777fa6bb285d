package org.scatterbench.touchstone.internal;

import java.util.Arrays;

/** Rows of numbers, kept as the columns that the network will take over without copying. */
final class NumberColumns {
  private final double[][] columns;
  private int[] lines = new int[0];
  private int rows;

  NumberColumns(int width) {
    columns = new double[width][];
    Arrays.fill(columns, new double[0]);
  }

  int width() {
    return columns.length;
  }

  int rows() {
    return rows;
  }

  boolean isFull() {
    return rows == lines.length;
  }

  /** A column. It is longer than {@link #rows} until {@link #resize} has trimmed it. */
  double[] column(int index) {
    return columns[index];
  }

  /** The line of the file on which a row starts. */
  int line(int row) {
    return lines[row];
  }

  /** Makes room for exactly that many rows, a column at a time so that little is held twice. */
  void resize(int capacity) {
    if (capacity != lines.length) {
      for (int i = 0; i < columns.length; i++) {
        columns[i] = Arrays.copyOf(columns[i], capacity);
      }
      lines = Arrays.copyOf(lines, capacity);
    }
  }

  void add(double[] numbers, int offset, int line) {
    if (isFull()) {
      resize(2 * rows + 1);
    }
    for (int i = 0; i < columns.length; i++) {
      columns[i][rows] = numbers[offset + i];
    }
    lines[rows++] = line;
  }

  /** Keeps those rows, in that order. */
  void select(int[] kept) {
    for (int i = 0; i < columns.length; i++) {
      double[] old = columns[i];
      columns[i] = Arrays.stream(kept).mapToDouble(row -> old[row]).toArray();
    }
    int[] oldLines = lines;
    lines = Arrays.stream(kept).map(row -> oldLines[row]).toArray();
    rows = kept.length;
  }

  /** Whether two rows hold the same numbers. */
  boolean isRepeat(int first, int second) {
    return Arrays.stream(columns).allMatch(column -> column[first] == column[second]);
  }
}
