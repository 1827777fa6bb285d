package org.scatterbench.formats.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.Limits;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.formats.internal.Heading.Role;

/**
 * Rows of a sheet that make one pass over frequency.
 *
 * @param variables what the sheet's other columns say throughout these rows
 * @param rows in the order of increasing frequency
 */
record Sweep(Map<String, String> variables, List<Integer> rows) {
  private static final Pattern WITH_UNIT = Pattern.compile("(.+?) ?[\\[(]([^\\[(]*)[\\])]");

  /**
   * Parts a sheet by its variables or, where frequencies repeat, by the columns that explain it.
   */
  static List<Sweep> allOf(Sheet sheet, Remarks remarks) {
    checkFrequencies(sheet, remarks);
    List<Column> keys = new ArrayList<>(sheet.columns(Role.VARIABLE));
    List<List<Integer>> groups = groups(IntStream.range(0, sheet.rows()).boxed().toList(), keys);
    if (groups.size() == 1) {
      groups = parted(sheet, groups.get(0), keys);
    }
    remarks.limit(sheet.headingLine(), groups.size(), Limits.DATA_FILE_BLOCKS, "blocks");
    List<Column> others = sheet.columns(Role.OTHER);
    List<Sweep> sweeps = new ArrayList<>();
    for (List<Integer> rows : groups) {
      Map<String, String> variables = new LinkedHashMap<>();
      keys.forEach(key -> put(variables, key, rows.get(0)));
      others.stream()
          .filter(column -> rows.size() > 1 && distinct(column, rows) == 1)
          .forEach(column -> put(variables, column, rows.get(0)));
      sweeps.add(new Sweep(variables, ordered(sheet, rows, remarks)));
    }
    return sweeps;
  }

  private static void checkFrequencies(Sheet sheet, Remarks remarks) {
    Column frequencies = sheet.frequencies();
    String heading = Excerpts.quote(frequencies.heading().text());
    if (!sheet.columns(Role.FREQUENCY).stream().allMatch(frequencies::hasSameNumbers)) {
      throw remarks.error(
          sheet.headingLine(),
          "Several columns hold frequencies, and they differ.",
          "Export traces of one sweep.");
    }
    if (frequencies.lacksUnit()) {
      String remedy = "Add the unit to the heading, as in \"Frequency (MHz)\".";
      // A million of any larger unit would be far beyond what is usually written in it.
      if (IntStream.range(0, sheet.rows()).allMatch(row -> frequencies.number(row) < 1e6)) {
        throw remarks.error(
            sheet.headingLine(),
            "The heading " + heading + " has no unit, and the numbers could be in several.",
            remedy);
      }
      remarks.warn(
          sheet.headingLine(),
          "The heading "
              + heading
              + " has no unit. By their size, the frequencies were read as hertz.",
          remedy);
    }
  }

  /** Adds the columns that part the rows to {@code keys}. */
  private static List<List<Integer>> parted(Sheet sheet, List<Integer> rows, List<Column> keys) {
    if (increase(sheet, rows)) {
      return List.of(rows);
    }
    Map<Double, Long> counts =
        rows.stream().collect(Collectors.groupingBy(sheet::hertz, Collectors.counting()));
    long passes = Collections.max(counts.values());
    if (passes == 1) {
      return List.of(rows);
    }
    List<Column> swept = new ArrayList<>();
    for (Column column : sheet.columns(Role.OTHER)) {
      long values = distinct(column, rows);
      if (values > 1 && values <= 2 * passes && swept.size() < Limits.DATA_FILE_VARIABLES) {
        swept.add(column);
        List<List<Integer>> groups = groups(rows, swept);
        if (groups.size() > 2 * passes || groups.size() == rows.size() && counts.size() > 1) {
          swept.remove(column);
        } else if (groups.stream()
            .allMatch(
                group -> group.stream().map(sheet::hertz).distinct().count() == group.size())) {
          keys.addAll(swept);
          return groups;
        }
      }
    }
    if (rows.size() - counts.size() <= Math.max(1, rows.size() / 5)) {
      return List.of(rows);
    }
    List<List<Integer>> runs = new ArrayList<>();
    Set<Double> seen = new HashSet<>();
    for (int row : rows) {
      if (runs.isEmpty() || seen.contains(sheet.hertz(row))) {
        runs.add(new ArrayList<>());
        seen.clear();
      }
      seen.add(sheet.hertz(row));
      runs.get(runs.size() - 1).add(row);
    }
    return runs.size() == passes ? runs : List.of(rows);
  }

  private static List<List<Integer>> groups(List<Integer> rows, List<Column> keys) {
    if (keys.isEmpty()) {
      return List.of(rows);
    }
    Map<List<String>, List<Integer>> groups = new LinkedHashMap<>();
    for (int row : rows) {
      groups
          .computeIfAbsent(
              keys.stream().map(key -> key.text(row)).toList(), key -> new ArrayList<>())
          .add(row);
    }
    return List.copyOf(groups.values());
  }

  private static boolean increase(Sheet sheet, List<Integer> rows) {
    return IntStream.range(1, rows.size())
        .allMatch(i -> sheet.hertz(rows.get(i)) > sheet.hertz(rows.get(i - 1)));
  }

  private static long distinct(Column column, List<Integer> rows) {
    return rows.stream().map(column::text).distinct().count();
  }

  /** The 5 below "Ic (mA)" is the variable Ic, of 5 mA. */
  private static void put(Map<String, String> variables, Column column, int row) {
    String name = column.heading().text();
    String value = column.text(row);
    if (name.isEmpty()
        || value.isEmpty()
        || name.length() > Limits.NAME_CHARACTERS
        || variables.size() >= Limits.DATA_FILE_VARIABLES) {
      return;
    }
    Matcher unit = WITH_UNIT.matcher(name);
    if (unit.matches() && unit.group(2).matches("\\D*")) {
      variables.putIfAbsent(unit.group(1), (value + " " + unit.group(2)).strip());
    } else {
      variables.putIfAbsent(name, value);
    }
  }

  private static List<Integer> ordered(Sheet sheet, List<Integer> rows, Remarks remarks) {
    if (increase(sheet, rows)) {
      return rows;
    }
    Map<Double, Integer> byFrequency = new TreeMap<>();
    int repeats = 0;
    for (int i = 0; i < rows.size(); i++) {
      int row = rows.get(i);
      double hertz = sheet.hertz(row);
      Integer earlier = byFrequency.putIfAbsent(hertz, row);
      if (earlier != null) {
        String cause = Quantities.hertz(hertz) + " is also on line " + sheet.line(earlier);
        if (++repeats > Math.max(1, rows.size() / 5)) {
          throw remarks.error(
              sheet.line(row),
              cause + ", and many more frequencies repeat.",
              "Export one sweep, with enough digits in its frequencies.");
        }
        remarks.warn(
            sheet.line(row), cause + "; this row was left out.", "Remove one of the two rows.");
      } else if (i > 0 && hertz < sheet.hertz(rows.get(i - 1))) {
        remarks.warn(
            sheet.line(row),
            "The frequencies do not increase here, so the rows were sorted.",
            "Check that this frequency is right.");
      }
    }
    return List.copyOf(byFrequency.values());
  }
}
