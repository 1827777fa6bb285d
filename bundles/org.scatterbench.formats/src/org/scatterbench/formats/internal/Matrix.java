package org.scatterbench.formats.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.algebra.ParameterMatrix;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.NetworkColumns;
import org.scatterbench.core.io.Limits;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.formats.internal.Heading.Component;
import org.scatterbench.formats.internal.Heading.Entry;
import org.scatterbench.formats.internal.Heading.Role;

/** The columns of a sheet that make one matrix, and the networks that its rows give. */
final class Matrix {
  private static final double USUAL_REFERENCE_OHM = 50;

  private final String name;
  private final Sheet sheet;
  private final Remarks remarks;
  private final ParameterKind kind;
  private final List<String> ports;

  /** Row by row; those that the file lacks are absent. */
  private final Map<Integer, ComplexCells> entries = new TreeMap<>();

  private final List<IntFunction<Complex>> references = new ArrayList<>();

  private Matrix(String name, List<Column> columns, Sheet sheet, Remarks remarks) {
    this.name = name;
    this.sheet = sheet;
    this.remarks = remarks;
    kind = kindOf(columns.get(0).heading().entry().kind());
    ports = portsOf(columns);
    columns.stream()
        .collect(
            Collectors.groupingBy(
                column -> index(column.heading().entry()), TreeMap::new, Collectors.toList()))
        .forEach((index, parts) -> entries.put(index, new ComplexCells(parts, sheet, remarks)));
    checkComplete();
    ports.forEach(port -> references.add(reference(port)));
  }

  /**
   * The matrices of a sheet that holds a network: its S-parameters, or else the first other kind.
   * There are several where it has the same entry under different names.
   */
  static List<Matrix> allOf(Sheet sheet, Remarks remarks) {
    List<Column> given =
        Stream.of(Role.PARAMETER, Role.LONE_PARAMETER)
            .map(role -> sheet.columns(role).stream().filter(column -> !column.isEmpty()).toList())
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElseThrow();
    ParameterKind kind =
        Collections.min(given.stream().map(column -> column.heading().entry().kind()).toList());
    List<Column> columns =
        given.stream().filter(column -> column.heading().entry().kind() == kind).toList();
    long places =
        columns.stream()
            .map(Column::heading)
            .map(
                heading ->
                    List.of(heading.entry().row(), heading.entry().column(), heading.component()))
            .distinct()
            .count();
    Map<String, List<Column>> sets =
        columns.stream()
            .collect(
                Collectors.groupingBy(
                    column -> places == columns.size() ? "" : column.heading().entry().set(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    remarks.limit(
        sheet.headingLine(), sets.size(), Limits.DATA_FILE_VARIABLES, "sets of parameters");
    return sets.entrySet().stream()
        .map(set -> new Matrix(set.getKey(), set.getValue(), sheet, remarks))
        .toList();
  }

  /** What tells it from the sheet's other matrices. */
  String name() {
    return name;
  }

  /** "S-parameters as real and imaginary". */
  String description() {
    return kind.symbol() + "-parameters as " + entries.values().iterator().next().form();
  }

  /**
   * @param isExcused whether a row is known to be there for something else, such as its noise
   */
  Network network(List<Integer> candidates, IntPredicate isExcused) {
    List<Integer> rows = candidates.stream().filter(row -> isWhole(row, isExcused)).toList();
    if (rows.isEmpty()) {
      throw remarks.error(
          sheet.line(candidates.get(0)),
          "No row of this sweep has all its parameters.",
          "Export it again.");
    }
    int line = sheet.line(rows.get(0));
    remarks.reserve(line, 2L * rows.size() * (ports.size() * ports.size() - entries.size()));
    NetworkColumns columns =
        NetworkColumns.allocate(
            rows.stream().mapToDouble(sheet::hertz).toArray(),
            references.stream().map(reference -> referenceColumn(reference, rows)).toList());
    entries.forEach(
        (index, cells) ->
            IntStream.range(0, rows.size())
                .forEach(point -> columns.s().get(index).set(point, cells.get(rows.get(point)))));
    Network network =
        remarks.at(
            line,
            () ->
                new ParameterMatrix(kind, columns)
                    .scaled(sheet.isNormalised ? sheet.referenceOhm.orElse(USUAL_REFERENCE_OHM) : 1)
                    .toNetwork());
    return entries.size() == columns.s().size()
        ? network
        : Unmeasured.adding(network, index -> !entries.containsKey(index));
  }

  private boolean isWhole(int row, IntPredicate isExcused) {
    int missing = 0;
    for (ComplexCells cells : entries.values()) {
      missing += cells.get(row).isNaN() ? 1 : 0;
    }
    if (missing > 0 && !(missing == entries.size() && isExcused.test(row))) {
      remarks.warn(
          sheet.line(row),
          "A parameter has no value at "
              + Quantities.hertz(sheet.hertz(row))
              + ", so that frequency was left out.",
          "Fill it in, or remove the row.");
    }
    return missing == 0;
  }

  private ParameterKind kindOf(ParameterKind headed) {
    if (headed != ParameterKind.T) {
      return headed;
    }
    if (sheet.columns().stream()
        .anyMatch(column -> column.heading().text().equals("t_alternate"))) {
      return ParameterKind.T_ALTERNATE;
    }
    remarks.warn(
        sheet.headingLine(),
        "T-parameters have two conventions, and T11 = 1/S21 was assumed.",
        "If T22 = 1/S21 is meant, export S-parameters.");
    return headed;
  }

  private List<String> portsOf(List<Column> columns) {
    List<String> names =
        columns.stream()
            .map(column -> column.heading().entry())
            .flatMap(entry -> Stream.of(entry.column(), entry.row()))
            .distinct()
            .collect(Collectors.toList());
    remarks.limit(sheet.headingLine(), names.size(), Limits.PORTS, "ports");
    if (!names.stream().allMatch(port -> port.matches("\\d{1,4}"))) {
      remarks.warn(
          sheet.headingLine(),
          "The ports have names, and were numbered in this order: " + Remarks.few(names) + ".",
          "Check that the input is first.");
      return names;
    }
    names.sort(Comparator.comparingInt(Integer::parseInt));
    if (Integer.parseInt(names.get(names.size() - 1)) > names.size()) {
      remarks.note(
          sheet.headingLine(),
          "The file has only "
              + (names.size() == 1 ? "port " : "ports ")
              + String.join(", ", names)
              + ", and was read as a "
              + names.size()
              + "-port.");
    }
    return names;
  }

  private int index(Entry entry) {
    return ports.indexOf(entry.row()) * ports.size() + ports.indexOf(entry.column());
  }

  private void checkComplete() {
    int count = ports.size();
    int lacking = count * count - entries.size();
    if (lacking == 0) {
      return;
    }
    List<String> first =
        IntStream.range(0, count * count)
            .filter(index -> !entries.containsKey(index))
            .limit(12)
            .mapToObj(index -> kind.entryName(index / count + 1, index % count + 1, count))
            .toList();
    String cause =
        "The file has no "
            + String.join(", ", first)
            + (lacking > first.size() ? " and " + (lacking - first.size()) + " more" : "");
    if (kind != ParameterKind.S) {
      throw remarks.error(
          sheet.headingLine(),
          cause + ", so its S-parameters cannot be worked out.",
          "Export the whole matrix.");
    }
    remarks.warn(
        sheet.headingLine(),
        cause + ", so zero stands in for " + (lacking == 1 ? "it." : "them."),
        "Export all the parameters if you need more than those that it has.");
  }

  private IntFunction<Complex> reference(String port) {
    for (String owner : List.of(port, "")) {
      List<Column> columns =
          sheet.columns(Role.REFERENCE).stream()
              .filter(column -> column.heading().entry().row().equals(owner) && !column.isEmpty())
              .toList();
      if (columns.size() == 1
          && Set.of(Component.REAL, Component.MAGNITUDE)
              .contains(columns.get(0).heading().component())) {
        return row -> new Complex(columns.get(0).number(row));
      } else if (!columns.isEmpty()) {
        return new ComplexCells(columns, sheet, remarks)::get;
      }
    }
    if (sheet.referenceOhm.isEmpty() && kind.relatesWaves()) {
      remarks.note(
          sheet.headingLine(), "The file states no reference impedance, so 50 Ω was assumed.");
    }
    return row -> new Complex(sheet.referenceOhm.orElse(USUAL_REFERENCE_OHM));
  }

  private ComplexColumn referenceColumn(IntFunction<Complex> reference, List<Integer> rows) {
    ComplexColumn column = ComplexColumn.zeros(rows.size());
    boolean varies = false;
    for (int point = 0; point < rows.size(); point++) {
      Complex ohm = reference.apply(rows.get(point));
      if (ohm.isNaN() || ohm.getReal() < 1e-9 || ohm.abs() > 1e12) {
        throw remarks.error(
            sheet.line(rows.get(point)),
            "A reference impedance is missing or out of range, or has no positive real part.",
            "Correct it.");
      }
      column.set(point, ohm);
      varies |= ohm.subtract(column.get(0)).abs() > 0;
    }
    return varies ? column : ComplexColumn.filled(1, column.get(0));
  }
}
