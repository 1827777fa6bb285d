package org.scatterbench.formats;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Compares what a user types with the value of a block's variable. */
final class VariableValues {
  private static final String PREFIXES = "fpnum kMG";
  private static final Pattern QUANTITY =
      Pattern.compile(
          "([+-]?(?:\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})(?:[eE][+-]?\\d{1,3})?) ?([fpnuµμmkKMG]?)(\\p{L}{0,3})");

  private VariableValues() {}

  /**
   * Whether both are the same text but for case, or the same quantity: 0.005, 5m and 5 mA are, and
   * so is a bare 5 where the file says 5 mA. A part number agrees with a text that has it as a
   * word.
   */
  static boolean agree(String stated, String typed) {
    Matcher given = QUANTITY.matcher(stated);
    Matcher wanted = QUANTITY.matcher(typed);
    if (!wanted.matches()) {
      return stated.equalsIgnoreCase(typed)
          || Stream.of(stated.split(" ")).anyMatch(typed::equalsIgnoreCase);
    }
    if (!given.matches()) {
      return false;
    }
    boolean unitsAgree =
        given.group(3).isEmpty()
            || wanted.group(3).isEmpty()
            || given.group(3).equalsIgnoreCase(wanted.group(3));
    boolean isBare = wanted.end(1) == typed.length();
    return unitsAgree
        && (isSame(number(given) * scale(given), number(wanted) * scale(wanted))
            || isBare && isSame(number(given), number(wanted)));
  }

  private static double number(Matcher quantity) {
    return Double.parseDouble(quantity.group(1));
  }

  private static double scale(Matcher quantity) {
    String prefix = quantity.group(2).replaceAll("[µμ]", "u").replace('K', 'k');
    return prefix.isEmpty() ? 1 : Math.pow(1000, PREFIXES.indexOf(prefix) - PREFIXES.indexOf(' '));
  }

  private static boolean isSame(double a, double b) {
    return Math.abs(a - b) <= 1e-9 * Math.abs(a);
  }
}
