package org.scatterbench.ui.field;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives a bare number the unit of the text that it is typed over: 2.2 over "4.7 nH" is 2.2 nH. */
public final class UnitOnShow {
  private static final String NUMBER = "([-+−]?(?:\\d+(?:\\.\\d+|\\.(?!\\.))?|\\.\\d+))";
  private static final Pattern BARE =
      Pattern.compile(NUMBER + "(?:(\\h*(?:\\.\\.|to|[-–—−…])\\h*)" + NUMBER + ")?");
  private static final String SYMBOL = "(?:hz|ohms?|[hfΩsmvaw])";
  private static final Pattern UNIT =
      Pattern.compile(
          "(?iu)(?:\\d\\h*|\\()(mil|in|cm|(?:meg|[fpnuµmkgt])"
              + SYMBOL
              + "?|"
              + SYMBOL
              + ")(?!\\p{L})");
  private static final Pattern HINT = Pattern.compile("(?:like )?[-+]?\\d.*|.*\\(\\p{L}+\\)");

  private UnitOnShow() {}

  /**
   * The typed text, with units if it is a bare number or a range of two. A number with an exponent,
   * such as 2.4e9, stays in SI units.
   *
   * @param shown what the field held before
   * @param hint what it shows while it is empty. Only a default value, "like 0.5 mm" and "none
   *     (nH)" give a unit.
   */
  public static String complete(String typed, String shown, String hint) {
    Matcher bare = BARE.matcher(typed.strip());
    String source = shown.isBlank() && HINT.matcher(hint).matches() ? hint : shown;
    List<String> units = UNIT.matcher(source).results().map(found -> " " + found.group(1)).toList();
    if (!bare.matches() || units.isEmpty()) {
      return typed;
    }
    String first = bare.group(1) + units.get(0);
    return bare.group(2) == null
        ? first
        : first + bare.group(2) + bare.group(3) + units.get(units.size() - 1);
  }
}
