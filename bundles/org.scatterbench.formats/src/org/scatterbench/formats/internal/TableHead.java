package org.scatterbench.formats.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.scatterbench.core.io.Limits;
import org.scatterbench.formats.internal.Heading.Component;
import org.scatterbench.formats.internal.Heading.Role;
import org.scatterbench.touchstone.PlainText;

/**
 * The headings above a table's first row, on one line or two.
 *
 * @param line that of the lower headings, counted from 1
 * @param fits whether the first row has as many cells as there are headings
 */
record TableHead(
    int line, Separator separator, List<Heading> headings, boolean isCommented, boolean fits) {
  private static final String COMMENT_SIGNS = "!#%*";
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(?:[A-Z/0]+[!?]|N/[AV]|#+[,;])");
  private static final int LONGEST_LINE = 1 << 20;

  /** How many lines of remarks may stand between the headings and the first row. */
  private static final int MOST_BETWEEN = 6;

  /**
   * The likeliest reading of the text above a row.
   *
   * @param above the numbers of the lines since the last row that are not blank
   */
  static Optional<TableHead> above(List<String> lines, List<Integer> above, String row) {
    List<TableHead> found = new ArrayList<>();
    for (int i = above.size() - 1; i >= Math.max(0, above.size() - MOST_BETWEEN); i--) {
      String text = lines.get(above.get(i) - 1);
      for (Separator separator :
          text.length() > LONGEST_LINE ? new Separator[0] : Separator.values()) {
        List<String> lower = separator.headings(uncommented(text));
        if (lower.size() > Limits.DATA_FILE_COLUMNS || lower.stream().anyMatch(Numerals::isPlain)) {
          continue;
        }
        int width = separator.cells(row).size();
        found.add(of(above.get(i), separator, lower, text, width));
        if (i > 0 && lower.size() > 1 && lines.get(above.get(i - 1) - 1).length() <= LONGEST_LINE) {
          found.add(
              of(
                  above.get(i),
                  separator,
                  joined(
                      separator.headings(uncommented(lines.get(above.get(i - 1) - 1))),
                      lower,
                      separator),
                  text,
                  width));
        }
      }
    }
    return found.stream()
        .filter(
            head ->
                head.headings.size() > 1 && head.separator.cells(row).size() > 1
                    || head.hasFrequency() && head.separator.cells(row).size() == 1 && head.fits)
        .max(
            Comparator.comparing(TableHead::hasFrequency)
                .thenComparing(head -> head.fits && head.hasParameters())
                .thenComparing(head -> !head.isCommented && head.hasParameters())
                .thenComparingLong(TableHead::understood)
                .thenComparing(TableHead::fits));
  }

  boolean hasFrequency() {
    return headings.stream().anyMatch(heading -> heading.role() == Role.FREQUENCY);
  }

  boolean hasParameters() {
    return headings.stream().anyMatch(Heading::isParameter);
  }

  /** Whether the headings say which parameters the columns hold, and in which form. */
  boolean isExplicit() {
    return fits
        && hasFrequency()
        && headings.stream()
            .anyMatch(heading -> heading.isParameter() && heading.component() != Component.WHOLE);
  }

  /** Whether the headings say nothing but what Touchstone assumes without an option line. */
  boolean agreesWithTouchstone() {
    List<Heading> parameters = headings.stream().filter(Heading::isParameter).toList();
    String order =
        parameters.stream()
            .map(
                heading ->
                    heading.entry().kind() + heading.entry().row() + heading.entry().column())
            .distinct()
            .collect(Collectors.joining());
    return Set.of("S11", "S11S21S12S22").contains(order)
        && headings.get(0).role() == Role.FREQUENCY
        && headings.get(0).exponent().isEmpty()
        && parameters.get(0).component() == Component.MAGNITUDE
        && parameters.stream()
            .allMatch(
                heading ->
                    Set.of(Component.MAGNITUDE, Component.ANGLE, Component.DEGREES)
                        .contains(heading.component()));
  }

  static boolean isComment(String line) {
    String text = PlainText.plain(line);
    return !text.isEmpty()
            && COMMENT_SIGNS.indexOf(text.charAt(0)) >= 0
            && !SPREADSHEET_ERROR.matcher(text).lookingAt()
        || text.startsWith("//");
  }

  static String uncommented(String line) {
    return isComment(line)
        ? line.replaceFirst("^(\\s*\"?)[" + COMMENT_SIGNS + "/]+ *", "$1")
        : line;
  }

  /** How much the headings say: what each column is, and its unit or component. */
  private long understood() {
    return headings.stream()
        .filter(Heading::isNumeric)
        .mapToLong(
            heading ->
                1
                    + (heading.exponent().isPresent() ? 1 : 0)
                    + (heading.component() == Component.WHOLE
                        ? 0
                        : heading.component() == Component.ANGLE
                                || heading.component() == Component.MAGNITUDE
                            ? 1
                            : 2))
        .sum();
  }

  private static TableHead of(
      int line, Separator separator, List<String> texts, String source, int width) {
    List<Heading> headings = new ArrayList<>();
    for (String text : texts) {
      headings.add(
          headings.isEmpty()
              ? Headings.parse(text)
              : Headings.after(headings.get(headings.size() - 1), text));
    }
    // A row may end before columns that it leaves empty, such as those of the noise.
    boolean fits =
        width <= headings.size()
            && headings.subList(width, headings.size()).stream().noneMatch(Heading::isParameter)
            && (width == headings.size() || headings.stream().anyMatch(Heading::isParameter));
    return new TableHead(line, separator, headings, isComment(source), fits);
  }

  /**
   * An upper heading stands over the empty cells to its right, as a spreadsheet's merged cell does.
   */
  private static List<String> joined(List<String> upper, List<String> lower, Separator separator) {
    boolean isSpaced = separator == Separator.SPACE || separator == Separator.WIDE_SPACE;
    boolean spansPairs = isSpaced && lower.size() == 2 * upper.size() - 1;
    if (upper.size() < 2
        || upper.size() > Limits.DATA_FILE_COLUMNS
        || isSpaced && !spansPairs && upper.size() != lower.size()) {
      return lower;
    }
    List<String> texts = new ArrayList<>();
    String over = "";
    for (int i = 0; i < Math.max(upper.size(), lower.size()); i++) {
      int index = spansPairs ? (i + 1) / 2 : i;
      over = index < upper.size() && !upper.get(index).isEmpty() ? upper.get(index) : over;
      String under = i < lower.size() ? lower.get(i) : "";
      texts.add((over + " " + under).strip());
    }
    return texts;
  }
}
