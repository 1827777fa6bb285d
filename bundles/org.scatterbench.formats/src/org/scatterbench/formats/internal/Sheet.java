package org.scatterbench.formats.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.scatterbench.core.io.Limits;
import org.scatterbench.formats.internal.Heading.Role;

/** Rows below one set of headings, with what the file says about them. */
final class Sheet {
  /** What the file states for all the rows. */
  final Map<String, String> variables = new LinkedHashMap<>();

  final List<String> comments = new ArrayList<>();

  /** What the file calls this sheet, or empty. */
  String name = "";

  /** The reference of ports that have no column for it. */
  OptionalDouble referenceOhm = OptionalDouble.empty();

  /** Whether impedances and admittances are divided by the reference. */
  boolean isNormalised;

  private final int headingLine;
  private final List<Column> columns;
  private final int frequencyIndex;
  private final Numerals numerals;
  private final Remarks remarks;
  private int[] lines = new int[0];
  private int rows;

  Sheet(int headingLine, List<Heading> headings, Numerals numerals, Remarks remarks) {
    remarks.limit(headingLine, headings.size(), Limits.DATA_FILE_COLUMNS, "columns");
    remarks.reserve(headingLine, 10L * headings.size());
    this.headingLine = headingLine;
    this.columns = headings.stream().map(heading -> new Column(heading, remarks)).toList();
    this.frequencyIndex = headings.stream().map(Heading::role).toList().indexOf(Role.FREQUENCY);
    this.numerals = numerals;
    this.remarks = remarks;
  }

  /** Adds a row, which has one cell for each heading. */
  void add(int line, List<String> cells) {
    int[] cellLines = new int[Math.max(1, cells.size())];
    Arrays.fill(cellLines, line);
    add(cells, cellLines);
  }

  /** The same for a row whose cells come from different lines. It is placed at its frequency's. */
  void add(List<String> cells, int[] cellLines) {
    int line = cellLines[Math.max(0, Math.min(frequencyIndex, cellLines.length - 1))];
    if (cells.size() != columns.size()) {
      throw remarks.error(
          line,
          "This row has "
              + cells.size()
              + " values, but the headings on line "
              + headingLine
              + " call for "
              + columns.size()
              + ".",
          "Correct the row or the headings.");
    }
    remarks.reserve(line, cells.size());
    for (int i = 0; i < cells.size(); i++) {
      columns.get(i).add(cells.get(i), cellLines[i], numerals);
    }
    lines = rows == lines.length ? Arrays.copyOf(lines, 2 * rows + 4) : lines;
    lines[rows++] = line;
  }

  int headingLine() {
    return headingLine;
  }

  int line(int row) {
    return lines[row];
  }

  int rows() {
    return rows;
  }

  List<Column> columns() {
    return columns;
  }

  List<Column> columns(Role role) {
    return columns.stream().filter(column -> column.heading().role() == role).toList();
  }

  /** Whether there are frequencies, and parameters to go with them. */
  boolean holdsNetwork() {
    return rows > 0
        && frequencyIndex >= 0
        && columns.stream().anyMatch(column -> column.heading().isParameter() && !column.isEmpty());
  }

  double hertz(int row) {
    return frequencies().number(row);
  }

  /** The first column of frequencies. */
  Column frequencies() {
    return columns.get(frequencyIndex);
  }
}
