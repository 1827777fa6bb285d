package org.scatterbench.touchstone.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.scatterbench.core.io.Excerpts;

/** Reads rows of numbers as people and spreadsheets spell them, and says what was assumed. */
final class TypedNumbers {
  private static final String SPACES = " ;|";
  private static final String SEPARATORS = SPACES + ",";

  private final Findings findings;
  private boolean decimalCommas;
  private boolean groupedThousands;
  private boolean hasNan;

  TypedNumbers(Findings findings) {
    this.findings = findings;
  }

  /** Whether the text is only separators, as a spreadsheet saves an empty row. */
  static boolean isEmptyRow(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (SEPARATORS.indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether a line is words rather than a row with a mistake in it. A title may hold some numbers,
   * a heading few, and text among the data none, so that no row is ever passed over.
   */
  static boolean isProse(String text, boolean asTitle, boolean amongData) {
    int words = 0;
    int numbers = 0;
    StringTokenizer tokens = new StringTokenizer(text, SEPARATORS);
    while (tokens.hasMoreTokens() && words < 1000) {
      String word = tokens.nextToken();
      words++;
      boolean numeric = asTitle ? isNumber(word) : Patterns.NUMBER_START.matcher(word).lookingAt();
      numbers += numeric ? 1 : 0;
    }
    if (asTitle) {
      return numbers < words
          && (numbers < 3 || 4 * numbers < 3 * words || Character.isLetter(text.charAt(0)));
    }
    return amongData
        ? numbers == 0 && !Patterns.PLACEHOLDER.matcher(text).find()
        : 2 * numbers < words && !Patterns.NUMBER_START.matcher(text).lookingAt();
  }

  /** Whether text that passed for a title starts or ends as a row does. */
  static boolean resemblesRow(String text) {
    List<String> words = Typography.words(text, SEPARATORS);
    return isNumber(words.get(0))
        || words.size() > 2
            && isNumber(words.get(words.size() - 1))
            && isNumber(words.get(words.size() - 2));
  }

  static boolean isNumber(String word) {
    return Patterns.NUMBER.matcher(word).matches();
  }

  /** The value of a word for which {@link #isNumber} holds. */
  static double value(String word) {
    return Double.parseDouble(word.toLowerCase(Locale.ROOT).replace('d', 'e').replace('q', 'e'));
  }

  /** Whether any row has held a NaN. */
  boolean hasNan() {
    return hasNan;
  }

  /** Whether the rows have had commas for decimal points. */
  boolean usesDecimalCommas() {
    return decimalCommas;
  }

  /**
   * The numbers of a row.
   *
   * @param isWholeRow whether a count is that of a complete row, which settles what commas mean
   */
  double[] parse(String typed, int line, IntPredicate isWholeRow) {
    if (new StringTokenizer(typed, SEPARATORS).countTokens() > 2 * Block.MOST_NUMBERS) {
      throw Records.tooManyPorts(findings, line);
    }
    String text =
        typed.contains("- ") ? Patterns.LOOSE_MINUS.matcher(typed).replaceAll("-") : typed;
    List<String> words =
        text.indexOf(',') < 0
            ? Typography.words(text, SPACES)
            : withoutCommas(text, line, isWholeRow);
    if (text.indexOf(';') >= 0 || text.indexOf('|') >= 0) {
      findings.note(line, "Semicolons and bars were read as separators.");
    }
    words = withFortranSigns(words, line, isWholeRow);
    double[] numbers = new double[words.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = number(words.get(i), line);
    }
    if (numbers.length % 2 == 1 && Double.isNaN(numbers[0])) {
      throw findings.error(
          line,
          Excerpts.quote(words.get(0)) + " is not a number, so this row has no frequency.",
          "Correct it, or remove this frequency's data.");
    }
    return numbers;
  }

  /**
   * A comma beside a space is a separator. One between digits is whatever the row's count allows.
   */
  private List<String> withoutCommas(String text, int line, IntPredicate isWholeRow) {
    List<String> split = Typography.words(text, SEPARATORS);
    List<String> whole =
        Typography.words(Patterns.OUTER_COMMAS.matcher(text).replaceAll(" "), SPACES);
    List<String> marked = whole.stream().filter(word -> word.indexOf(',') >= 0).toList();
    boolean grouped = marked.stream().allMatch(word -> Patterns.GROUPED.matcher(word).matches());
    boolean decimal = marked.stream().allMatch(word -> isNumber(word.replace(',', '.')));
    boolean onlySplitFits = isWholeRow.test(split.size()) && !isWholeRow.test(whole.size());
    if (marked.isEmpty() || !decimalCommas && (onlySplitFits || !decimal && !grouped)) {
      findings.note(line, "Commas were read as separators.");
      return split;
    }
    if (grouped && !decimalCommas) {
      return withoutGrouping(whole, decimal ? marked.get(0) : "", line);
    }
    List<String> pointed = whole.stream().filter(word -> word.indexOf('.') >= 0).toList();
    if (!decimal
        || !pointed.isEmpty()
            && pointed.stream()
                .allMatch(word -> Patterns.GROUPED.matcher(word.replace('.', ',')).matches())) {
      throw findings.error(
          line,
          "This row has other marks among its decimal commas.",
          "Use decimal points throughout, and no marks between thousands.");
    }
    decimalCommas |= pointed.isEmpty();
    findings.note(line, "Commas were read as decimal points.");
    return whole.stream().map(word -> word.replace(',', '.')).toList();
  }

  /** {@code doubtful} is a word whose comma could as well be a decimal one, or empty. */
  private List<String> withoutGrouping(List<String> words, String doubtful, int line) {
    if (!doubtful.isEmpty() && !groupedThousands) {
      throw findings.error(
          line,
          "The comma in "
              + Excerpts.quote(doubtful)
              + " may be a decimal comma or a mark between thousands.",
          "Write the number with a decimal point, or without the mark.");
    }
    groupedThousands = true;
    findings.note(line, "Commas were read as marks between thousands.");
    return words.stream().map(word -> word.replace(",", "")).toList();
  }

  /**
   * Fortran's fixed columns leave no space before a minus sign, and no E before an exponent of
   * three digits. In 0.5-100 the sign could be either, which only the row's count settles.
   */
  private List<String> withFortranSigns(List<String> words, int line, IntPredicate isWholeRow) {
    List<String> parted = new ArrayList<>();
    List<String> raised = new ArrayList<>();
    boolean allPointed = true;
    for (String word : words) {
      List<String> pieces = isNumber(word) ? List.of(word) : List.of(Patterns.TOUCHING.split(word));
      if (!pieces.stream().allMatch(TypedNumbers::isNumber)
          || pieces.size() > 1 && pieces.get(0).indexOf('.') < 0) {
        return words;
      }
      allPointed &= pieces.stream().skip(1).allMatch(piece -> piece.indexOf('.') >= 0);
      parted.addAll(pieces);
      raised.addAll(
          pieces.size() == 1
              ? pieces
              : List.of(
                  Patterns.TOUCHING.split(
                      Patterns.BARE_EXPONENT.matcher(word).replaceAll("$1E$2"))));
    }

    if (parted.size() > raised.size() && isWholeRow.test(raised.size())) {
      findings.note(
          line, "Fortran exponents without a letter, as in 1.0-100, were read as powers of ten.");
      return raised;
    }
    // A piece with a point of its own is no exponent, even in a row that wraps.
    if (parted.size() > words.size() && (allPointed || isWholeRow.test(parted.size()))) {
      findings.note(line, "Numbers that touch, as in 0.5-0.3, were split at their signs.");
      return parted;
    }
    return words;
  }

  private double number(String word, int line) {
    if (word.equalsIgnoreCase("-inf") || word.equalsIgnoreCase("-infinity")) {
      return Double.NEGATIVE_INFINITY;
    }
    if (!isNumber(word) && Patterns.NAN.matcher(word).matches()) {
      hasNan = true;
      return Double.NaN;
    }
    if (!isNumber(word)) {
      throw findings.error(
          line,
          Excerpts.quote(word) + " is not a number.",
          "Correct it, or remove this frequency's data.");
    }
    if (Patterns.FORTRAN.matcher(word).find()) {
      findings.note(line, "Fortran exponents, as in 1.0D+09, were read as powers of ten.");
    }
    double value = value(word);
    if (Math.abs(value) > Block.LARGEST) {
      throw findings.error(line, Excerpts.quote(word) + " is out of range.", "Check its exponent.");
    }
    return value;
  }

  /** Compiled only for a file that needs them. */
  private static final class Patterns {
    static final Pattern NUMBER =
        Pattern.compile(
            "[+-]?+(?:\\d{1,400}+(?:\\.\\d{0,400}+)?+|\\.\\d{1,400}+)(?:[eEdDqQ][+-]?+\\d{1,9}+)?+");
    static final Pattern NUMBER_START = Pattern.compile("[+-]?\\.?\\d");
    static final Pattern PLACEHOLDER = Pattern.compile("(?i)\\b(?:nan|inf|infinity)\\b");
    static final Pattern NAN =
        Pattern.compile("(?i)[+-]?(?:nan(?:\\(\\w{0,9}\\))?|1\\.#(?:qnan|snan|ind)0{0,20})");
    static final Pattern GROUPED =
        Pattern.compile("[+-]?[1-9]\\d{0,2}(?:,\\d{3}){1,5}(?:\\.\\d*+)?");
    static final Pattern OUTER_COMMAS =
        Pattern.compile("(?<![^ ;|]),++(?!\\d)|(?<!,),++(?![^ ;|])");
    static final Pattern TOUCHING = Pattern.compile("(?<=\\d)(?=[+-])");
    static final Pattern BARE_EXPONENT = Pattern.compile("(\\.\\d++)([+-]\\d{3})(?![\\d.eEdDqQ])");
    static final Pattern FORTRAN = Pattern.compile("[dDqQ]");
    static final Pattern LOOSE_MINUS = Pattern.compile("(?<![^ ;|,])- (?=[\\d.])");
  }
}
