package org.scatterbench.design.diagnosis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * The output bias that a file states for its data: VCE and IC, VDS and ID, or an amplifier's
 * supply. At least one of the two is present. A current without a unit is not guessed at.
 */
public record BiasPoint(OptionalDouble volts, OptionalDouble amperes) {
  private static final String NUMBER =
      "(?<number>[+-]?(?:\\d{1,9}+(?:[.,]\\d{1,20}+|\\.)?+|\\.\\d{1,20}+)(?:e[+-]?\\d{1,2})?+)";
  private static final String EQUALS = "(?:\\(real\\))?\\s*+[=:]?\\s*+";
  private static final String PREFIX = "(?<prefix>[muµμ]?)";
  private static final String VOLTAGE = "(?:[vu]_?(?:ce|ds|dd|cc|d|c)q?|v_out)";
  private static final String CURRENT = "(?:i_?(?:ce|ds|dd|cc|d|c)q?|i_out)";
  private static final String START = "(?<![a-z0-9])";

  /** A larger number after "ID" is a serial number. */
  private static final double MOST_AMPERES = 50;

  /** In the order of trust. Each has the groups "number" and "prefix". */
  private static final List<Pattern> VOLTAGES =
      spellings(
          VOLTAGE,
          "v",
          START
              + VOLTAGE
              + "(?!\\d)"
              + EQUALS
              + NUMBER
              + "(?<prefix>)(?![\\w.]|\\s*+(?:%|to\\b|-))");

  private static final List<Pattern> CURRENTS =
      spellings(CURRENT, "a", START + "i_out" + EQUALS + NUMBER + "(?<prefix>)\\s*+$");

  /** From a block's variables, or else its comments. The file's name is not looked at. */
  public static Optional<BiasPoint> of(DataBlock block) {
    List<String> lines = new ArrayList<>();
    block.variables().forEach((name, value) -> lines.add(name + " = " + value));
    lines.addAll(block.comments());
    lines.replaceAll(line -> line.toLowerCase(Locale.ROOT));
    int stated = block.variables().size();
    List<String> variables = lines.subList(0, stated);
    List<String> comments = lines.subList(stated, lines.size());
    OptionalDouble volts = find(VOLTAGES, variables, comments, 0);
    // NXP's I_out has no unit, and is in milliamperes.
    OptionalDouble amperes =
        find(CURRENTS, variables, comments, -3).stream()
            .filter(value -> Math.abs(value) <= MOST_AMPERES)
            .findFirst();
    return volts.isEmpty() && amperes.isEmpty()
        ? Optional.empty()
        : Optional.of(new BiasPoint(volts, amperes));
  }

  /** Such as "3 V, 20 mA". */
  public String describe() {
    return Stream.concat(
            volts.stream().mapToObj(value -> text(value, "V")),
            amperes.stream().mapToObj(value -> text(value, "A")))
        .collect(Collectors.joining(", "));
  }

  private static String text(double value, String unit) {
    boolean isSmall = value != 0 && Math.abs(value) < 1 && unit.equals("A");
    return Quantities.format(isSmall ? 1000 * value : value, Unit.NONE)
        + (isSmall ? " m" : " ")
        + unit;
  }

  /** "IC = 15 mA", "Ic(mA) = 15", one without a unit, and "Bias: 5 V, 85 mA" or "Bias: V = 5 V". */
  private static List<Pattern> spellings(String name, String unit, String withoutUnit) {
    String quantity = NUMBER + "\\s*+\\[?" + PREFIX + unit + "(?:olts?|mps?|dc)?(?![a-z])";
    return Stream.of(
            START + name + EQUALS + quantity,
            START + name + "\\s*+[(\\[]" + PREFIX + unit + "[)\\]]" + EQUALS + NUMBER,
            withoutUnit,
            "\\bbias[\\w ]{0,12}+:(?:.{0,40}?[,;@/])?\\s*+(?:[vi]\\s*+=\\s*+)?" + quantity)
        .map(Pattern::compile)
        .toList();
  }

  private static OptionalDouble find(
      List<Pattern> spellings,
      List<String> variables,
      List<String> comments,
      int exponentWithoutUnit) {
    for (List<String> lines : List.of(variables, comments)) {
      for (Pattern spelling : spellings) {
        for (String line : lines) {
          Matcher found = spelling.matcher(line);
          if (found.find()) {
            String prefix = found.group("prefix");
            int exponent =
                spelling == spellings.get(2)
                    ? exponentWithoutUnit
                    : prefix.isEmpty() ? 0 : prefix.equals("m") ? -3 : -6;
            return OptionalDouble.of(
                new BigDecimal(found.group("number").replace(',', '.'))
                    .scaleByPowerOfTen(exponent)
                    .doubleValue());
          }
        }
      }
    }
    return OptionalDouble.empty();
  }
}
