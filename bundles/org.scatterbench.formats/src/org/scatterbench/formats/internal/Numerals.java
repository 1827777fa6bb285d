package org.scatterbench.formats.internal;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.touchstone.PlainText;

/**
 * Reads numbers with a decimal point or comma, and with marks between thousands. What 1,234 or
 * 1.234 means is settled by the file's other numbers.
 */
final class Numerals {
  private static final double LARGEST = 1e100;
  private static final int LONGEST = 400;
  private static final int CELLS_TO_JUDGE = 20_000;
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eEdD][+-]?+\\d++)?+");
  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,'’ ])\\d{3}(?:\\1\\d{3}){0,6}(?:(?!\\1)[.,]\\d*)?");
  private static final Pattern MISSING =
      Pattern.compile("(?i)|[+-]?nan|n/?a|#n/a|null|none|-+|<invalid>");

  private final Remarks remarks;
  private final Supplier<Stream<String>> cells;
  private @Nullable Set<Character> decimalMarks;

  /** {@code cells} gives the file's cells, if a number is met that needs them. */
  Numerals(Remarks remarks, Supplier<Stream<String>> cells) {
    this.remarks = remarks;
    this.cells = cells;
  }

  /** For a format whose numbers stand between spaces. */
  static Numerals ofWords(Remarks remarks, List<String> lines) {
    return new Numerals(
        remarks,
        () ->
            lines.stream()
                .filter(Lines::startsWithNumber)
                .flatMap(line -> Lines.words(Lines.code(line)).stream()));
  }

  /** Whether the text is a number with at most a decimal point. */
  static boolean isPlain(String text) {
    return text.length() < LONGEST && PLAIN.matcher(text).matches();
  }

  /** Whether a cell is empty or holds a placeholder. */
  static boolean isMissing(String text) {
    return MISSING.matcher(text).matches();
  }

  /** The value of a cell; NaN if it is missing. */
  double value(String cell, int line) {
    double quick = quickValue(cell);
    return Double.isNaN(quick) ? typedValue(cell, line) : quick;
  }

  /** The value of a number that can be read in only one way, as nearly all can; else NaN. */
  private static double quickValue(String cell) {
    int length = cell.length();
    for (int i = 0; i < length; i++) {
      char c = cell.charAt(i);
      if ((c < '0' || c > '9') && c != '.' && c != '-' && c != '+' && c != 'e' && c != 'E') {
        return Double.NaN;
      }
    }
    if (length == 0
        || length > LONGEST
        || length > 4
            && length < 9
            && cell.charAt(length - 4) == '.'
            && EITHER.matcher(cell).matches()) {
      return Double.NaN;
    }
    try {
      double value = JavaDoubleParser.parseDouble(cell);
      return Math.abs(value) <= LARGEST ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private double typedValue(String cell, int line) {
    String text = PlainText.plain(cell);
    if (text.startsWith("'") || text.startsWith("- ")) {
      text = text.replaceFirst("^'|(?<=^-) ", "");
    }
    String plain = isPlain(text) && !EITHER.matcher(text).matches() ? text : withPoint(text, line);
    if (!isPlain(plain)) {
      if (isMissing(text)) {
        return Double.NaN;
      }
      throw remarks.error(
          line,
          Excerpts.quote(cell) + " is not a number.",
          "Correct it, or remove this frequency's data.");
    }
    double value = Double.parseDouble(plain.replace('d', 'e').replace('D', 'e'));
    if (Math.abs(value) > LARGEST) {
      throw remarks.error(line, Excerpts.quote(cell) + " is out of range.", "Check its exponent.");
    }
    return value;
  }

  private String withPoint(String text, int line) {
    Matcher grouped = GROUPED.matcher(text);
    boolean isGrouped = grouped.matches();
    if (EITHER.matcher(text).matches()) {
      char mark = text.charAt(text.length() - 4);
      Set<Character> marks = decimalMarks();
      if (mark == ',' && marks.size() != 1) {
        throw remarks.error(
            line,
            "The comma in "
                + Excerpts.quote(text)
                + " may be a decimal comma or a mark between thousands.",
            "Write the number with a decimal point, or without the mark.");
      }
      isGrouped = marks.size() == 1 && !marks.contains(mark);
    }
    String bare = text;
    if (isGrouped) {
      remarks.note(
          line, "Marks between thousands, as in 1" + grouped.group(1) + "000, were passed over.");
      bare = text.replace(grouped.group(1), "");
    }
    if (bare.indexOf(',') >= 0) {
      remarks.note(line, "Commas were read as decimal points.");
    }
    return bare.replace(',', '.');
  }

  /** The marks that some number of the file uses in a way that only a decimal mark is used. */
  private Set<Character> decimalMarks() {
    Set<Character> marks = decimalMarks;
    if (marks == null) {
      marks =
          cells
              .get()
              .map(PlainText::plain)
              .limit(CELLS_TO_JUDGE)
              .filter(text -> isPlain(text.replace(',', '.')) && !EITHER.matcher(text).matches())
              .flatMap(text -> Stream.of('.', ',').filter(mark -> text.indexOf(mark) >= 0))
              .collect(Collectors.toSet());
      decimalMarks = marks;
    }
    return marks;
  }
}
