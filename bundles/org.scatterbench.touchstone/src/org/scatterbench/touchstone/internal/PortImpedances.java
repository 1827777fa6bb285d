package org.scatterbench.touchstone.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.column.ComplexColumn;

/** Matches "Port Impedance" comments to the frequencies that they follow. */
final class PortImpedances {
  private final NumberColumns table;
  private final int ports;
  private final Findings findings;
  private final List<Comments.Impedances> byRow = new ArrayList<>();

  PortImpedances(
      List<Comments.Impedances> comments, NumberColumns table, int ports, Findings findings) {
    this.table = table;
    this.ports = ports;
    this.findings = findings;
    int[] commentLines = comments.stream().mapToInt(Comments.Impedances::line).toArray();
    int[] rowLines = IntStream.range(0, table.rows()).map(table::line).sorted().toArray();
    for (int row = 0; row < table.rows(); row++) {
      int line = table.line(row);
      int found = Arrays.binarySearch(commentLines, line);
      int comment = found < 0 ? -found - 1 : found;
      int nextRow = Arrays.binarySearch(rowLines, line) + 1;
      boolean follows =
          comment < commentLines.length
              && (nextRow == rowLines.length || commentLines[comment] < rowLines[nextRow]);
      byRow.add(follows ? comments.get(comment) : new Comments.Impedances(line, new double[0]));
    }
  }

  /** Whether each frequency has a pair for each port, or a whole matrix of pairs. */
  boolean areComplete() {
    return byRow.stream().allMatch(this::isComplete);
  }

  /** The impedance of each port over frequency: a matrix's diagonal. */
  List<ComplexColumn> columns() {
    List<ComplexColumn> z0 = new ArrayList<>();
    for (int port = 0; port < ports; port++) {
      ComplexColumn column = ComplexColumn.zeros(table.rows());
      for (int row = 0; row < table.rows(); row++) {
        column.set(row, impedance(byRow.get(row), port));
      }
      boolean constant = column.sameValues(ComplexColumn.filled(column.size(), column.get(0)));
      z0.add(constant ? ComplexColumn.filled(1, column.get(0)) : column);
    }
    return z0;
  }

  /** Refuses impedances that cannot be references: zero, negative, or coupled between ports. */
  void requireUncoupled() {
    for (Comments.Impedances comment : byRow) {
      double[] values = comment.values();
      for (int port = 0; port < ports; port++) {
        Complex z = impedance(comment, port);
        if (!(z.abs() > 1 / Block.LARGEST
            && z.abs() < Block.LARGEST
            && z.getReal() >= -1e-3 * z.abs())) {
          throw findings.error(
              comment.line(),
              "The impedance of port " + (port + 1) + " is zero, negative or out of range.",
              "Export the data renormalized to a real reference.");
        }
      }
      for (int i = 0; values.length > 2 * ports && i < values.length; i++) {
        if (i / 2 % (ports + 1) != 0 && Math.abs(values[i]) > 1e-6 * impedance(comment, 0).abs()) {
          throw findings.error(
              comment.line(),
              "The Port Impedance matrix couples the ports, so no port has a reference of its own.",
              "Export the data renormalized to a real reference.");
        }
      }
    }
  }

  private boolean isComplete(Comments.Impedances comment) {
    return comment.values().length == 2 * ports || comment.values().length == 2 * ports * ports;
  }

  private Complex impedance(Comments.Impedances comment, int port) {
    double[] values = comment.values();
    if (!isComplete(comment)) {
      throw findings.error(
          comment.line(),
          "This frequency's Port Impedance comment has "
              + values.length
              + " numbers where "
              + 2 * ports
              + " are needed.",
          "Export the file again, or state R on the option line.");
    }
    int pair = values.length == 2 * ports ? port : port * (ports + 1);
    return new Complex(values[2 * pair], values[2 * pair + 1]);
  }
}
