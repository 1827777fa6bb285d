package org.scatterbench.core.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The numbers of a network. Nobody may write to them once a network holds them.
 *
 * @param frequencyHz strictly increasing
 * @param s one column for each entry of the matrix, row by row
 * @param z0 one column for each port: of size 1 where the reference does not vary
 */
public record NetworkColumns(double[] frequencyHz, List<ComplexColumn> s, List<ComplexColumn> z0) {
  /** Checks the shape only. */
  public NetworkColumns {
    s = List.copyOf(s);
    z0 = List.copyOf(z0);
    int points = frequencyHz.length;
    if (points == 0
        || z0.isEmpty()
        || s.size() != z0.size() * z0.size()
        || s.stream().anyMatch(column -> column.size() != points)
        || z0.stream().anyMatch(column -> column.size() != points && column.size() != 1)) {
      throw new IllegalArgumentException(
          s.size() + " columns do not fit " + z0.size() + " ports at " + points + " points");
    }
  }

  /** Zeroed S columns, ready to be filled. */
  public static NetworkColumns allocate(double[] frequencyHz, List<ComplexColumn> z0) {
    List<ComplexColumn> s = new ArrayList<>();
    for (int entry = 0; entry < z0.size() * z0.size(); entry++) {
      s.add(ComplexColumn.zeros(frequencyHz.length));
    }
    return new NetworkColumns(frequencyHz, s, z0);
  }

  public int ports() {
    return z0.size();
  }

  /** The column of one entry, with ports counted from 1. */
  public ComplexColumn s(int row, int column) {
    return s.get(
        Objects.checkIndex(row - 1, ports()) * ports() + Objects.checkIndex(column - 1, ports()));
  }
}
