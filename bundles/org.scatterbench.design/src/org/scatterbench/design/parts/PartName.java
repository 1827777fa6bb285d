package org.scatterbench.design.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.ValueSeries;

/**
 * What a part's name says of it. A code such as 100 or 1R0 has a meaning for each type of part, and
 * the data decides among them.
 *
 * @param type empty if the name leaves it open
 * @param size an imperial code
 * @param claims what the name may say of the value; the data must agree with one of them
 * @param guesses where there is no claim, the numbers that may be the value or anything else
 */
record PartName(
    Optional<PartType> type,
    Optional<String> size,
    List<Claim> claims,
    List<Claim> guesses,
    boolean isBead) {
  /** A type and a value, with the tolerance that the name then gives. */
  record Claim(PartType type, double value, OptionalDouble tolerance) {}

  private static final String START = "(?<![A-Z0-9])";
  private static final String END = "(?![A-Z0-9])";
  private static final String NUMBER = "(?<![0-9.])(\\d{1,6}(?:\\.\\d{1,6})?)";

  /** A letter straight after a value, or as the next word. */
  private static final String GRADE = "(?:X?([A-Z])|[-_ ]([A-Z])" + END + ")?";

  private static final Pattern IMPERIAL =
      Pattern.compile(
          "(?<![0-9.])(01005|0201|0302|0402|0505|0603|0805|1008|1111|1206|1210|1812)(?![0-9]|[PNU][HF]?"
              + END
              + ")");
  private static final Pattern METRIC =
      Pattern.compile(
          "(?<![0-9.])(?:(0402|0603)(?:METRIC|M"
              + END
              + ")|(1005|1608|2012|2520|3216|3225)(?![0-9]|[PNU][HF]?"
              + END
              + "))");
  private static final Map<String, String> OF_METRIC =
      Map.of(
          "0402", "01005", "0603", "0201", "1005", "0402", "1608", "0603", "2012", "0805", "2520",
          "1008", "3216", "1206", "3225", "1210");

  private static final Pattern DIELECTRIC = Pattern.compile("C[0O]G|NP[0O]|X[5-8][RS]|Y5V");
  private static final Pattern PERCENT = Pattern.compile(NUMBER + " ?(?:%|PCT)");

  /** Ratings and conditions of measurement. */
  private static final Pattern CONDITION =
      Pattern.compile(START + "(?:DC)?[0-9.]{1,8}(?:V|VDC|[KMG]HZ|DEGC|MA)" + END);

  private static final Pattern BEAD =
      Pattern.compile(START + "(?:BLM\\d|NFZ\\d|MMZ\\d|MPZ\\d|BEAD)");
  private static final Pattern TYPE_WORD =
      Pattern.compile(
          "(?<![A-Z])(?:(IND|INDUCTOR|COIL|CHOKE)|(CAP|CAPACITOR|MLCC)|(RES|RESISTOR))S?(?![A-Z])|^(?:(L)|(C)|(R)(?!\\d\\d(?!\\d)))(?=[-_ 0-9])");

  /** A value with its unit, as in 10nH, 4p7F or 50ohm. */
  private static final Pattern WITH_UNIT =
      Pattern.compile(
          "(?:(?<![0-9.])(\\d{1,3})([PNU])(\\d{1,2})|"
              + NUMBER
              + "[ _]?([PNU]|K?(?=OHM)))([HF]|OHMS?)"
              + END
              + GRADE);

  /** A word that is a number with a prefix, as in 10n or 3.9n. */
  private static final Pattern WITH_PREFIX =
      Pattern.compile(START + NUMBER + "([PNU])" + END + GRADE);

  /** A code with a letter for its decimal point, or a decimal number with a prefix, anywhere. */
  private static final Pattern LETTERED =
      Pattern.compile(
          "(?<![0-9])(?:(?<!\\d\\.)(\\d{1,3}[PNUR]\\d{0,2}(?![0-9]|R\\d)|R\\d\\d(?![0-9])|\\d{1,3}[KM]\\d{0,2}"
              + END
              + ")|(\\d{1,3}\\.\\d{1,3})([PNURK]))"
              + GRADE);

  private static final Pattern PLAIN =
      Pattern.compile("(?<!\\d\\.)(?<!\\d)(\\d{1,4}(?:\\.\\d{1,3})?)(?!\\d)" + GRADE);

  /** Reads a name, in either case. */
  static PartName of(String name) {
    String text =
        name.replace('µ', 'u')
            .replace('μ', 'u')
            .toUpperCase(Locale.ROOT)
            .replace("Ω", "OHM")
            .replaceAll("(?<=\\d),(?=\\d)", ".");
    Optional<MakersSeries.Fields> fields = MakersSeries.find(text);
    Matcher percent = PERCENT.matcher(text);
    OptionalDouble stated =
        percent.find()
            ? DoubleStream.of(Double.parseDouble(percent.group(1) + "e-2"))
                .filter(share -> share < 1)
                .findFirst()
            : OptionalDouble.empty();
    Reading reading = new Reading(stated, fields.map(MakersSeries.Fields::grade).orElse(' '));
    String rest = text;
    for (Pattern other : List.of(PERCENT, CONDITION, METRIC, IMPERIAL, DIELECTRIC)) {
      rest = other.matcher(rest).replaceAll("_");
    }
    Optional<PartType> type =
        reading
            .takeUnits(rest)
            .or(() -> fields.map(MakersSeries.Fields::type))
            .or(() -> typeIn(text));
    Optional<String> size = fields.flatMap(MakersSeries.Fields::size).or(() -> sizeIn(text));
    if (reading.claims.isEmpty()) {
      fields.ifPresent(
          known ->
              reading.take(
                  reading.claims,
                  known.code().isEmpty() ? List.of() : ValueCodes.of(known.code()),
                  ' '));
    }
    if (reading.claims.isEmpty()) {
      reading.takeCodes(rest, type.isPresent() || size.isPresent());
    }
    Predicate<Claim> fits = claim -> claim.value > 0 && type.orElse(claim.type) == claim.type;
    List<Claim> claims = reading.claims.stream().filter(fits).toList();
    return new PartName(
        type,
        size,
        claims,
        claims.isEmpty() ? reading.guesses.stream().filter(fits).toList() : List.of(),
        BEAD.matcher(text).find());
  }

  /** The imperial code in the name of a folder or of a library. */
  static Optional<String> imperialSizeIn(String name) {
    Matcher match = IMPERIAL.matcher(name.toUpperCase(Locale.ROOT));
    Set<String> found = match.results().map(MatchResult::group).collect(Collectors.toSet());
    return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
  }

  private static Optional<String> sizeIn(String text) {
    Matcher metric = METRIC.matcher(text);
    Optional<String> converted =
        metric.find()
            ? Optional.ofNullable(OF_METRIC.get(metric.group(metric.group(1) == null ? 2 : 1)))
            : Optional.empty();
    Matcher imperial = IMPERIAL.matcher(metric.replaceAll("_"));
    return imperial.find() ? Optional.of(imperial.group()) : converted;
  }

  private static Optional<PartType> typeIn(String text) {
    Matcher word = TYPE_WORD.matcher(text);
    List<PartType> order = List.of(PartType.L, PartType.C, PartType.R);
    if (word.find()) {
      return IntStream.range(0, 6)
          .filter(group -> word.group(group + 1) != null)
          .mapToObj(group -> order.get(group % 3))
          .findFirst();
    }
    return DIELECTRIC.matcher(text).find() ? Optional.of(PartType.C) : Optional.empty();
  }

  /** The claims and guesses of one name, as they are collected. */
  private static final class Reading {
    final List<Claim> claims = new ArrayList<>();
    final List<Claim> guesses = new ArrayList<>();
    private final OptionalDouble stated;
    private final char seriesGrade;

    Reading(OptionalDouble stated, char seriesGrade) {
      this.stated = stated;
      this.seriesGrade = seriesGrade;
    }

    /** Takes the values that are written out, and returns the type if a unit tells it. */
    Optional<PartType> takeUnits(String text) {
      Matcher match = WITH_UNIT.matcher(text);
      if (match.find()) {
        boolean isCode = match.group(1) != null;
        PartType type =
            match.group(6).equals("H")
                ? PartType.L
                : match.group(6).equals("F") ? PartType.C : PartType.R;
        take(
            claims,
            ValueCodes.of(
                isCode ? match.group(1) + "." + match.group(3) : match.group(4),
                (match.group(isCode ? 2 : 5) + "R").charAt(0)),
            grade(match));
        return Optional.of(type);
      }
      for (match = WITH_PREFIX.matcher(text); match.find(); ) {
        take(claims, ValueCodes.of(match.group(1), match.group(2).charAt(0)), grade(match));
      }
      return Optional.empty();
    }

    /**
     * Three digits are a claim only if they spell a standard value in a name that is known to be a
     * part's.
     */
    void takeCodes(String text, boolean isOfAPart) {
      for (Matcher match = LETTERED.matcher(text); match.find(); ) {
        boolean isCode = match.group(1) != null;
        take(
            claims,
            isCode
                ? ValueCodes.of(match.group(1))
                : ValueCodes.of(match.group(2), match.group(3).charAt(0)),
            grade(match));
        if (isCode && match.group(1).matches("\\d+R\\d\\d")) {
          // The digits ahead of a code such as R12 may be the series'.
          take(claims, ValueCodes.of(match.group(1).replaceFirst("\\d+", "")), grade(match));
        }
      }
      for (Matcher match = PLAIN.matcher(text); match.find(); ) {
        String digits = match.group(1);
        char grade = grade(match);
        boolean isCode = digits.matches("[1-9]\\d\\d");
        boolean isClaim =
            isCode
                && (isOfAPart || "FGJK".indexOf(grade) >= 0)
                && digits.charAt(2) != '7'
                && isStandard(digits.substring(0, 2));
        if (isCode || digits.matches("[1-9]\\d{3}")) {
          take(isClaim ? claims : guesses, ValueCodes.of(digits), grade);
        }
        // 220 may also be meant as it reads, which 103 hardly is.
        take(isClaim && digits.endsWith("0") ? claims : guesses, ValueCodes.of(digits, 'R'), grade);
      }
    }

    void take(List<Claim> into, List<ValueCodes.Meaning> meanings, char ownGrade) {
      char grade = seriesGrade == ' ' ? ownGrade : seriesGrade;
      meanings.stream()
          .filter(meaning -> meaning.value() > 0)
          .forEach(
              meaning ->
                  into.add(
                      new Claim(
                          meaning.type(),
                          meaning.value(),
                          stated.isPresent() ? stated : ValueCodes.tolerance(grade, meaning))));
    }

    private static boolean isStandard(String twoDigits) {
      double value = Double.parseDouble(twoDigits);
      return ValueSeries.E24.within(value - 0.1, value + 0.1).length > 0;
    }

    /** The last two groups of a pattern are its grade. */
    private static char grade(Matcher match) {
      int last = match.groupCount();
      return Objects.requireNonNullElse(
              match.group(last - 1), Objects.requireNonNullElse(match.group(last), " "))
          .charAt(0);
    }
  }
}
