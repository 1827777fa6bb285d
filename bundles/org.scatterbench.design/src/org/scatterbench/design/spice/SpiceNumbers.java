package org.scatterbench.design.spice;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.Limits;

/**
 * SPICE's numbers, in which m is milli in either case, meg is mega, and the letters of a unit after
 * the suffix mean nothing.
 */
public final class SpiceNumbers {
  private static final Pattern NUMBER =
      Pattern.compile(
          "([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d{1,3})?)(meg|mil|[tgkmuµμnpf])?(\\p{L}*)");

  private static final Map<String, String> SCALES =
      Map.ofEntries(
          Map.entry("t", "1e12"),
          Map.entry("g", "1e9"),
          Map.entry("meg", "1e6"),
          Map.entry("k", "1e3"),
          Map.entry("m", "1e-3"),
          Map.entry("mil", "25.4e-6"),
          Map.entry("u", "1e-6"),
          Map.entry("µ", "1e-6"),
          Map.entry("μ", "1e-6"),
          Map.entry("n", "1e-9"),
          Map.entry("p", "1e-12"),
          Map.entry("f", "1e-15"));

  /**
   * Letters that some dialects take for a suffix and others ignore, or that start a broken
   * exponent.
   */
  private static final String AMBIGUOUS = "axe";

  private static final double SMALLEST = 1e-100;

  private SpiceNumbers() {}

  /**
   * The value of a number such as 3.3n, 1pF or 2.2MEG.
   *
   * @throws InputException for anything else, such as 4k7, which simulators read differently
   */
  public static double parse(String word) {
    Matcher match = NUMBER.matcher(word.toLowerCase(Locale.ROOT));
    if (word.length() > Limits.QUANTITY_CHARACTERS
        || !match.matches()
        || match.group(2) == null
            && !match.group(3).isEmpty()
            && AMBIGUOUS.indexOf(match.group(3).charAt(0)) >= 0) {
      throw new InputException(
          Excerpts.quote(word) + " is not a SPICE number.",
          "Write it like 50, 4.7k, 1meg or 3.3e-9. Models, parameters and expressions are not supported.");
    }
    double value =
        new BigDecimal(match.group(1))
            .multiply(
                new BigDecimal(SCALES.getOrDefault(Objects.toString(match.group(2), ""), "1")))
            .doubleValue();
    if (value != 0 && !(Math.abs(value) >= SMALLEST && Math.abs(value) <= 1 / SMALLEST)) {
      throw new InputException(
          Excerpts.quote(word) + " is too large or too small.",
          "Give a size from 1e-100 to 1e100.");
    }
    return value;
  }

  /** Whether a number has the capital M that reads as mega everywhere but in SPICE. */
  static boolean looksLikeMega(String word) {
    return word.matches("[\\d.]+M(?![eE][gG]|[iI][lL])\\p{L}*");
  }
}
