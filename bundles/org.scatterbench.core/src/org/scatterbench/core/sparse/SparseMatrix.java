package org.scatterbench.core.sparse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.scatterbench.core.column.ComplexColumn;

/**
 * A square matrix of which each entry is a column of lanes: the same pattern with other values in
 * each lane.
 */
public final class SparseMatrix {
  /** One place of the pattern, with its value in each lane. */
  record Entry(int row, int column, ComplexColumn values) {}

  /** Above any size, and odd so that the places of a banded matrix hash evenly. */
  private static final int PLACES_IN_A_ROW = 10_000_019;

  private final int lanes;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Long, Entry> byPlace = new HashMap<>();
  private int size;

  public SparseMatrix(int lanes) {
    this.lanes = lanes;
  }

  /** Adds a row and a column, and returns their number. */
  public int grow() {
    return size++;
  }

  public int size() {
    return size;
  }

  public int lanes() {
    return lanes;
  }

  /**
   * The values at a place, to be written to. The place joins the pattern when it is first asked
   * for, with zeros.
   */
  public ComplexColumn at(int row, int column) {
    Entry entry =
        byPlace.computeIfAbsent(
            (long) row * PLACES_IN_A_ROW + column,
            place -> {
              entries.add(new Entry(row, column, ComplexColumn.zeros(lanes)));
              return entries.get(entries.size() - 1);
            });
    return entry.values();
  }

  List<Entry> entries() {
    return entries;
  }
}
