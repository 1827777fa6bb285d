package org.scatterbench.core.io;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Comma-separated rows after RFC 4180, which no spreadsheet takes for formulas. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("(?s)\\s*[=+\\-@].*|[\\t\\r].*");

  private Csv() {}

  /** A cell of text. One that starts like a formula gets a leading apostrophe. */
  public static String text(String text) {
    String safe = FORMULA.matcher(text).matches() ? "'" + text : text;
    boolean quoted = safe.chars().anyMatch(c -> c == ',' || c == ';' || c == '"' || c < ' ');
    return quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }

  /** A cell with a number in full precision; empty if it is not finite. */
  public static String number(double value) {
    return Double.isFinite(value) ? Digits.exact(value) : "";
  }

  /** A row of text cells, without a line end. */
  public static String textRow(List<String> cells) {
    return cells.stream().map(Csv::text).collect(Collectors.joining(","));
  }
}
