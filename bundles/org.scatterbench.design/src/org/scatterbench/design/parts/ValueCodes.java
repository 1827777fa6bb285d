package org.scatterbench.design.parts;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.io.Digits;

/** The ways in which part numbers spell values and tolerances. */
final class ValueCodes {
  /** The digits of a code such as 3N9, R12, 49R9 or 103, in upper case. */
  private static final Pattern CODE = Pattern.compile("(\\d*)([PNURKM]?)(\\d*)");

  /** An absolute tolerance counts as at most this share of a value, which must stay above 0. */
  private static final double WIDEST = 0.9;

  private static final Map<Character, Double> FRACTIONS =
      Map.of('F', 0.01, 'G', 0.02, 'H', 0.03, 'J', 0.05, 'K', 0.1, 'M', 0.2);

  /** In henries, in farads, and for resistors as a fraction. */
  private static final Map<PartType, Map<Character, Double>> FINE =
      Map.of(
          PartType.L, Map.of('W', 0.05e-9, 'B', 0.1e-9, 'C', 0.2e-9, 'S', 0.3e-9, 'D', 0.5e-9),
          PartType.C,
              Map.of('A', 0.05e-12, 'W', 0.05e-12, 'B', 0.1e-12, 'C', 0.25e-12, 'D', 0.5e-12),
          PartType.R, Map.of('W', 0.0005, 'B', 0.001, 'C', 0.0025, 'D', 0.005));

  /** A type and a value that some letters and digits may stand for. */
  record Meaning(PartType type, double value) {}

  private ValueCodes() {}

  /** All that a code may stand for. Makers count capacitors in pF, and inductors in nH or in µH. */
  static List<Meaning> of(String code) {
    Matcher match = CODE.matcher(code);
    if (!match.matches()) {
      return List.of();
    }
    if (match.group(2).isEmpty()) {
      int last = code.length() - 1;
      int power = code.charAt(last) - '0';
      // A last digit of 9 divides by 10, and one of 8 by 100.
      return withoutUnit(code.substring(0, last), power > 7 ? power - 10 : power);
    }
    return of("0" + match.group(1) + "." + match.group(3) + "0", match.group(2).charAt(0));
  }

  /** All that a decimal number may stand for with a prefix in upper case, or with R for none. */
  static List<Meaning> of(String number, char prefix) {
    return switch (prefix) {
      case 'P' -> List.of(meaning(PartType.C, number, -12), meaning(PartType.L, number, -12));
      case 'N' -> List.of(meaning(PartType.L, number, -9), meaning(PartType.C, number, -9));
      case 'U' -> List.of(meaning(PartType.L, number, -6), meaning(PartType.C, number, -6));
      case 'K' -> List.of(meaning(PartType.R, number, 3));
      case 'M' -> List.of(meaning(PartType.R, number, 6));
      default -> withoutUnit(number, 0);
    };
  }

  private static List<Meaning> withoutUnit(String number, int power) {
    return List.of(
        meaning(PartType.C, number, power - 12),
        meaning(PartType.L, number, power - 9),
        meaning(PartType.L, number, power - 6),
        meaning(PartType.R, number, power));
  }

  /** Read as one decimal number, a value is the same however it is spelled. */
  private static Meaning meaning(PartType type, String number, int power) {
    return new Meaning(type, Double.parseDouble(number + "e" + power));
  }

  /**
   * The tolerance that a letter stands for, as a fraction of a value; empty for any other letter.
   */
  static OptionalDouble tolerance(char grade, Meaning part) {
    Double fraction = FRACTIONS.get(grade);
    if (fraction != null) {
      return OptionalDouble.of(fraction);
    }
    Double fine = FINE.getOrDefault(part.type, Map.of()).get(grade);
    if (fine == null) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        part.type == PartType.R ? fine : Math.min(WIDEST, Digits.rounded(fine / part.value, 12)));
  }
}
