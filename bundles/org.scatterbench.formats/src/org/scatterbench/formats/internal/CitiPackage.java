package org.scatterbench.formats.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.Limits;
import org.scatterbench.formats.internal.Heading.Role;
import org.scatterbench.touchstone.PairFormat;

/**
 * One package of a CITIfile: its variables and arrays as they are declared, and then their values.
 */
final class CitiPackage {
  /** The cells of one line of a list. */
  record Item(int line, List<String> cells) {}

  private record Declared(int line, String name, String form, int count) {}

  final Map<String, String> constants = new LinkedHashMap<>();
  final List<String> comments;
  String name = "";

  private final int line;
  private final Remarks remarks;
  private final List<Declared> variables = new ArrayList<>();
  private final List<Declared> arrays = new ArrayList<>();
  private final List<List<Item>> lists = new ArrayList<>();
  private final List<List<Item>> values = new ArrayList<>();

  CitiPackage(int line, List<String> comments, Remarks remarks) {
    this.line = line;
    this.comments = comments;
    this.remarks = remarks;
  }

  /** Takes what follows VAR: a name, a format and a count. */
  void variable(List<String> words, int at) {
    if (words.size() != 3 || !words.get(2).matches("0*[1-9]\\d{0,8}")) {
      throw remarks.error(
          at,
          "This VAR does not give a name, a format and a count.",
          "Write it like \"VAR FREQ MAG 201\".");
    }
    variables.add(new Declared(at, words.get(0), words.get(1), Integer.parseInt(words.get(2))));
    remarks.limit(at, variables.size(), Limits.DATA_FILE_VARIABLES, "variables");
  }

  /** Takes what follows DATA: a name and a format. */
  void array(List<String> words, int at) {
    if (words.size() < 2) {
      throw remarks.error(
          at, "This DATA does not give a name and a format.", "Write it like \"DATA S[1,1] RI\".");
    }
    arrays.add(
        new Declared(
            at,
            String.join("", words.subList(0, words.size() - 1)),
            words.get(words.size() - 1).toUpperCase(Locale.ROOT),
            0));
    remarks.limit(at, arrays.size(), Limits.DATA_FILE_COLUMNS / 2, "arrays");
  }

  /** Takes the values of the next variable. */
  void list(List<Item> items, int at) {
    if (lists.size() == variables.size() || items.isEmpty()) {
      throw remarks.error(
          at,
          items.isEmpty() ? "This list is empty." : "This list has no VAR line.",
          "Give one list of values for each VAR.");
    }
    lists.add(items);
  }

  /** Takes the values of the next array. */
  void values(List<Item> items, int at) {
    if (values.size() == arrays.size()) {
      throw remarks.error(at, "These values have no DATA line.", "Give one BEGIN for each DATA.");
    }
    values.add(items);
  }

  /** One row for each combination of the variables, of which the last changes fastest. */
  Sheet sheet() {
    int rows = rows();
    List<Heading> headings = new ArrayList<>();
    for (Declared variable : variables) {
      Heading heading = Headings.parse(variable.name());
      headings.add(
          heading.role() == Role.FREQUENCY
              ? heading.withUsualUnit(0)
              : Heading.of(variable.name(), Role.VARIABLE));
    }
    List<List<Heading>> parts = arrays.stream().map(this::headingsOf).toList();
    parts.forEach(headings::addAll);
    Sheet sheet =
        new Sheet(
            arrays.isEmpty() ? line : arrays.get(0).line(),
            headings,
            new Numerals(remarks, Stream::empty),
            remarks);
    sheet.name = name;
    sheet.variables.putAll(constants);
    sheet.comments.addAll(comments);
    sheet.referenceOhm = StatedReference.in(comments, line, remarks);
    for (int row = 0; row < rows; row++) {
      List<Item> items = new ArrayList<>();
      for (int i = lists.size() - 1, rest = row; i >= 0; rest /= lists.get(i--).size()) {
        items.add(0, sized(lists.get(i).get(rest % lists.get(i).size()), 1));
      }
      for (int i = 0; i < arrays.size(); i++) {
        int width = parts.get(i).size();
        items.add(
            values.get(i).isEmpty()
                ? new Item(arrays.get(i).line(), Collections.nCopies(width, ""))
                : sized(values.get(i).get(row), width));
      }
      sheet.add(
          items.stream().flatMap(item -> item.cells().stream()).toList(),
          items.stream()
              .flatMapToInt(item -> item.cells().stream().mapToInt(cell -> item.line()))
              .toArray());
    }
    return sheet;
  }

  private Item sized(Item item, int width) {
    if (item.cells().size() != width) {
      throw remarks.error(
          item.line(),
          "This line has "
              + item.cells().size()
              + " values, but its format calls for "
              + width
              + ".",
          "Correct it, with points as decimal marks.");
    }
    return item;
  }

  private int rows() {
    if (variables.isEmpty() || lists.size() < variables.size()) {
      throw remarks.error(
          variables.isEmpty() ? line : variables.get(lists.size()).line(),
          "The file does not list the frequencies, or the values of another VAR.",
          "Save the data with its frequencies, or as a Touchstone file.");
    }
    if (values.size() < arrays.size()) {
      throw remarks.error(
          arrays.get(values.size()).line(),
          "This DATA has no values, so the file may have been cut short.",
          "Export it again.");
    }
    long rows = 1;
    for (int i = 0; i < lists.size(); i++) {
      rows *= lists.get(i).size();
      remarks.limit(variables.get(i).line(), rows, Limits.POINTS, "points");
      if (lists.get(i).size() != variables.get(i).count()) {
        remarks.warn(
            variables.get(i).line(),
            "This VAR promises "
                + variables.get(i).count()
                + " values, but its list has "
                + lists.get(i).size()
                + ".",
            "Check that none is missing.");
      }
    }
    for (int i = 0; i < arrays.size(); i++) {
      if (!values.get(i).isEmpty() && values.get(i).size() != rows) {
        throw remarks.error(
            arrays.get(i).line(),
            "This DATA has "
                + values.get(i).size()
                + " values, but the variables call for "
                + rows
                + ".",
            "Export the file again.");
      }
    }
    return values.stream().allMatch(List::isEmpty) ? 0 : (int) rows;
  }

  private List<Heading> headingsOf(Declared array) {
    Heading heading = Headings.parse(array.name());
    Heading inOhms =
        heading.role() == Role.RN
            ? heading.withUsualUnit(0)
            : heading.role() == Role.FREQUENCY ? heading.as(Role.OTHER) : heading;
    Optional<PairFormat> format =
        switch (array.form()) {
          case "RI" -> Optional.of(PairFormat.RI);
          case "MAGANGLE", "MA" -> Optional.of(PairFormat.MA);
          case "DBANGLE" -> Optional.of(PairFormat.DB);
          case "MAG", "DB" -> Optional.empty();
          default ->
              throw remarks.error(
                  array.line(),
                  Excerpts.quote(array.form()) + " is not a format of CITIfile.",
                  "It must be RI, MAGANGLE, DBANGLE or MAG.");
        };
    if (format.isPresent()) {
      return heading.isComplex() || !inOhms.isNumeric()
          ? inOhms.pair(format.get())
          : List.of(inOhms, Heading.of(array.name(), Role.SKIPPED));
    }
    if (heading.isParameter()) {
      throw remarks.error(
          array.line(),
          Excerpts.quote(array.name())
              + " has the format "
              + array.form()
              + ", which is a magnitude without an angle.",
          "Export it as RI, MAGANGLE or DBANGLE.");
    }
    return List.of(inOhms);
  }
}
