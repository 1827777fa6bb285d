package org.scatterbench.core.quantity;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Limits;

/** The grammar of typed quantities. Decimal scaling keeps {@code 2.4GHz} equal to {@code 2.4e9}. */
final class QuantityParser {
  private static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,3})?";
  private static final Pattern PLAIN = Pattern.compile("([+-]?" + NUMBER + ") *(\\D*)");
  private static final Pattern INFIX = Pattern.compile("([+-]?\\d+)([fpnuµmkKMGRr])(\\d+) *(\\D*)");
  private static final Pattern CARTESIAN =
      Pattern.compile(
          "(?:([+-]?"
              + NUMBER
              + ")(?=[+-]))?([+-]?)(?:[ji]\\*?("
              + NUMBER
              + ")?|("
              + NUMBER
              + ")\\*?[ji])");
  private static final Map<String, Integer> PREFIXES =
      Map.of(
          "f", -15, "p", -12, "n", -9, "u", -6, "µ", -6, "m", -3, "k", 3, "M", 6, "G", 9, "T", 12);
  private static final Map<String, BigDecimal> LENGTHS =
      Map.of(
          "mil",
          new BigDecimal("25.4e-6"),
          "in",
          new BigDecimal("0.0254"),
          "cm",
          new BigDecimal("0.01"));

  private QuantityParser() {}

  static double real(String typed, Unit unit) {
    String text = normalise(typed);
    Matcher plain = PLAIN.matcher(text);
    Matcher infix = INFIX.matcher(text);
    Optional<BigDecimal> value = Optional.empty();
    if (plain.matches()) {
      value = scale(plain.group(2), unit).map(new BigDecimal(plain.group(1))::multiply);
    } else if (infix.matches() && unit.takesPrefix()) {
      BigDecimal digits = new BigDecimal(infix.group(1) + "." + infix.group(3));
      value = scale(infix.group(2) + infix.group(4), unit).map(digits::multiply);
    }
    String hint =
        text.contains(",") ? "Use a decimal point and no commas, as in " : "Type it like ";
    BigDecimal exact =
        value.orElseThrow(
            () ->
                new InputException(
                    "\"" + typed + "\" is not " + noun(unit) + ".", hint + unit.example() + "."));
    double result = exact.doubleValue();
    if (Math.abs(result) > 1e100 || (exact.signum() != 0 && Math.abs(result) < 1e-100)) {
      throw new InputException("\"" + typed + "\" is out of range.", "Check its exponent.");
    }
    return result;
  }

  static Complex complex(String typed, Unit unit) {
    String text = normalise(typed);
    String[] polar = text.split("[@∠]", -1);
    if (polar.length == 2) {
      double magnitude = real(polar[0], unit);
      if (magnitude < 0) {
        throw new InputException(
            "\"" + typed + "\" has a negative magnitude.", "Type it like 0.5@120.");
      }
      return Complexes.polarDegrees(magnitude, real(polar[1], Unit.DEGREE));
    }
    String bare =
        withoutSymbol(text, unit)
            .replaceAll(" *([-+ji()]) *", "$1")
            .replaceAll("^\\((.*)\\)$", "$1");
    Matcher parts = CARTESIAN.matcher(bare);
    if (parts.matches()) {
      String size = parts.group(3) != null ? parts.group(3) : parts.group(4);
      double imaginary = real(parts.group(2) + (size == null ? "1" : size), Unit.NONE);
      return new Complex(parts.group(1) == null ? 0 : real(parts.group(1), Unit.NONE), imaginary);
    }
    try {
      return new Complex(real(text, unit));
    } catch (InputException e) {
      throw new InputException(
          "\"" + typed + "\" is not a complex number.", "Type it like 25+j10 or 0.5@120.");
    }
  }

  private static String normalise(String typed) {
    if (typed.length() > Limits.QUANTITY_CHARACTERS) {
      throw new InputException(
          "A quantity has more than " + Limits.QUANTITY_CHARACTERS + " characters.", "Shorten it.");
    }
    // Greek mu and the ohm sign look the same as the micro sign and omega.
    String lookalikes = typed.replace('\u03bc', 'µ').replace('\u2126', 'Ω');
    return lookalikes.replaceAll("[−–]", "-").replaceAll("\\h", " ").strip();
  }

  private static Optional<BigDecimal> scale(String suffix, Unit unit) {
    if (unit == Unit.METRE && LENGTHS.containsKey(suffix)) {
      return Optional.ofNullable(LENGTHS.get(suffix));
    }
    String prefix = unit == Unit.FARAD && suffix.equals("f") ? suffix : withoutSymbol(suffix, unit);
    if (prefix.isEmpty()) {
      return Optional.of(BigDecimal.ONE);
    }
    return Optional.ofNullable(PREFIXES.get(intendedPrefix(prefix, unit)))
        .filter(power -> unit.takesPrefix())
        .map(power -> BigDecimal.ONE.scaleByPowerOfTen(power));
  }

  /** Case is ignored wherever it cannot change the meaning; "mhz" is never millihertz. */
  private static String intendedPrefix(String prefix, Unit unit) {
    String lower = prefix.toLowerCase(Locale.ROOT);
    return switch (lower) {
      case "meg" -> "M";
      case "m" -> unit == Unit.HERTZ ? "M" : prefix;
      case "g" -> "G";
      case "t" -> "T";
      default -> lower;
    };
  }

  private static String withoutSymbol(String text, Unit unit) {
    List<String> spellings =
        switch (unit) {
          case OHM -> List.of("ohms", "ohm", "Ω", "R");
          case DEGREE -> List.of("degrees", "deg", "°");
          default -> List.of(unit.symbol());
        };
    for (String spelling : spellings) {
      int start = text.length() - spelling.length();
      if (text.regionMatches(true, start, spelling, 0, spelling.length())) {
        return text.substring(0, start).strip();
      }
    }
    return text;
  }

  private static String noun(Unit unit) {
    return unit == Unit.NONE ? "a number" : "a value in " + unit.symbol();
  }
}
