package org.scatterbench.formats.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.io.Limits;
import org.scatterbench.formats.internal.Heading.Role;
import org.scatterbench.touchstone.FrequencyUnit;
import org.scatterbench.touchstone.PairFormat;

/** The lines of an MDIF file between one BEGIN and its END. */
final class MdifBlock {
  private static final Pattern TYPED =
      Pattern.compile("(?i)(.+)\\((real|complex|int|integer|string|boolean|[0-3])\\)");
  private static final Pattern HALF =
      Pattern.compile("(?i)n(?:(\\d)(\\d)|(\\d{1,3})_(\\d{1,3}))([xy])");

  final int beginLine;
  final String name;
  final Map<String, String> variables;
  final List<String> comments;

  private final boolean isPassedOver;
  private final Numerals numerals;
  private final Remarks remarks;
  private final List<String> names = new ArrayList<>();
  private final List<String> cells = new ArrayList<>();
  private Optional<MdifOptions> options = Optional.empty();
  private Optional<Sheet> sheet = Optional.empty();
  private int headingLine;
  private int rowLine;

  MdifBlock(
      int beginLine,
      String name,
      Map<String, String> variables,
      List<String> comments,
      Numerals numerals,
      Remarks remarks) {
    this.beginLine = beginLine;
    this.name = name;
    isPassedOver = name.matches("(?i)GCOMP\\d|IMTDATA|DSCR.*");
    this.variables = new LinkedHashMap<>(variables);
    this.comments = new ArrayList<>(comments);
    this.numerals = numerals;
    this.remarks = remarks;
  }

  /**
   * Whether it is S2D's compression or intermodulation data, or a table that describes the file.
   */
  boolean isPassedOver() {
    return isPassedOver;
  }

  void options(MdifOptions stated, int line) {
    if (sheet.isPresent() || options.isPresent() && !options.get().equals(stated)) {
      throw remarks.error(
          line,
          "This option line comes after the block's data or after another one.",
          "Keep one, straight after BEGIN.");
    }
    options = Optional.of(stated);
  }

  /**
   * Without an option line of its own, it takes the one above the blocks; noise takes the unit and
   * R of the last.
   */
  void inherit(Optional<MdifOptions> ofFile, Optional<MdifOptions> last) {
    if (options.isEmpty() && isNoise() && (last.isPresent() || ofFile.isPresent())) {
      MdifOptions before = last.or(() -> ofFile).orElseThrow();
      remarks.warn(
          beginLine,
          "This noise block has no option line, so it was read as MA with the unit and R before it.",
          "Add one after BEGIN NDATA.");
      options =
          Optional.of(
              new MdifOptions(
                  before.unit(), ParameterKind.S, PairFormat.MA, before.referenceOhm()));
    }
    options = options.or(() -> ofFile);
  }

  /** Takes what follows a "%". */
  void headings(String text, int line) {
    if (sheet.isPresent()) {
      throw remarks.error(
          line,
          "Headings follow data here, as in a P2D file of S-parameters that depend on power.",
          "Export the small-signal S-parameters alone.");
    }
    headingLine = names.isEmpty() ? line : headingLine;
    names.addAll(Lines.words(text.replaceAll(" (?=[(\\[\\])])|(?<=[,(\\[]) ", "")));
    remarks.limit(line, names.size(), Limits.DATA_FILE_COLUMNS, "columns");
  }

  /** Takes a line of values. A row may go on over several lines, but starts on a new one. */
  void values(List<String> words, int line) {
    if (sheet.isEmpty()) {
      sheet = Optional.of(newSheet(words.size(), line));
    }
    rowLine = cells.isEmpty() ? line : rowLine;
    int width = sheet.get().columns().size();
    if (!cells.isEmpty() && cells.size() + words.size() > width) {
      flush();
    }
    cells.addAll(words);
    if (cells.size() >= width) {
      flush();
    }
  }

  /** The sheet; empty for a block with neither headings nor data. */
  Optional<Sheet> finish() {
    if (!cells.isEmpty()) {
      flush();
    }
    if (sheet.isEmpty() && !names.isEmpty()) {
      sheet = Optional.of(newSheet(0, beginLine));
    }
    sheet.ifPresent(
        done -> {
          done.name = name;
          done.variables.putAll(variables);
          done.comments.addAll(comments);
        });
    return sheet;
  }

  private void flush() {
    sheet.orElseThrow().add(rowLine, cells);
    cells.clear();
  }

  private boolean isNoise() {
    return name.equalsIgnoreCase("NDATA");
  }

  private Sheet newSheet(int width, int line) {
    if (names.isEmpty()) {
      assumeHeadings(width, line);
    }
    boolean hasHalves = names.stream().anyMatch(each -> HALF.matcher(each).matches());
    if (options.isEmpty() && hasHalves) {
      remarks.warn(
          headingLine,
          "This block has no option line, so \"# GHz S MA R 50\" was assumed.",
          "Add one after BEGIN.");
      options = Optional.of(MdifOptions.USUAL);
    }
    Sheet made =
        new Sheet(
            headingLine,
            names.stream().flatMap(each -> headingsOf(each).stream()).toList(),
            numerals,
            remarks);
    options.ifPresent(
        stated -> {
          made.referenceOhm = OptionalDouble.of(stated.referenceOhm());
          made.isNormalised = hasHalves && stated.kind() != ParameterKind.S;
          if (made.isNormalised && isNoise()) {
            throw remarks.error(
                headingLine,
                "This noise data gives its best source as "
                    + stated.kind()
                    + ", not as a reflection.",
                "Export it with S on the option line.");
          } else if (made.isNormalised && stated.referenceOhm() != 1) {
            remarks.warn(
                headingLine,
                "The "
                    + stated.kind()
                    + "-parameters were taken as normalized to R, as in Touchstone 1.",
                "If they are plain ohms and siemens, write R 1.");
          }
        });
    return made;
  }

  private void assumeHeadings(int width, int line) {
    String usual =
        isNoise()
            ? "F nfmin n11x n11y rn"
            : width == 3 ? "F n11x n11y" : "F n11x n11y n21x n21y n12x n12y n22x n22y";
    if (!isNoise() && !name.equalsIgnoreCase("ACDATA") || Lines.words(usual).size() != width) {
      throw remarks.error(
          line,
          "This block has no headings.",
          "Add a line that starts with \"%\" and names the columns.");
    }
    remarks.warn(
        line,
        "This block has no headings, so \"% " + usual + "\" was assumed.",
        "Add that line, or the right one.");
    headings(usual, line);
  }

  private List<Heading> headingsOf(String word) {
    Matcher typed = TYPED.matcher(word);
    String bare = typed.matches() ? typed.group(1) : word;
    PairFormat format = options.map(MdifOptions::format).orElse(PairFormat.RI);
    Matcher half = HALF.matcher(bare);
    if (half.matches()) {
      int group = half.group(1) != null ? 1 : 3;
      Heading whole =
          Headings.parse(
              isNoise()
                  ? "Sopt"
                  : options.orElseThrow().kind()
                      + "["
                      + half.group(group)
                      + ","
                      + half.group(group + 1)
                      + "]");
      Heading part = whole.pair(format).get(half.group(5).equalsIgnoreCase("x") ? 0 : 1);
      return List.of(
          new Heading(word, part.role(), part.component(), part.exponent(), part.entry()));
    }
    Heading heading = Headings.parse(bare);
    if (typed.matches() && typed.group(2).matches("(?i)complex|3")) {
      List<Heading> pair = heading.pair(format);
      return heading.isComplex()
          ? pair
          : List.of(
              heading.isNumeric() ? heading.withUsualUnit(0) : pair.get(0),
              Heading.of(bare, Role.SKIPPED));
    }
    return List.of(
        switch (heading.role()) {
          case FREQUENCY ->
              heading.withUsualUnit(
                  options.map(MdifOptions::unit).orElse(FrequencyUnit.HZ).exponent());
          case RN ->
              isNoise() && heading.exponent().isEmpty()
                  ? heading.as(Role.RN_NORMALISED)
                  : heading.withUsualUnit(0);
          default -> heading;
        });
  }
}
