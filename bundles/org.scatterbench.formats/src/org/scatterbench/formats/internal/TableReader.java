package org.scatterbench.formats.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.analysis.DataReader;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.Limits;
import org.scatterbench.formats.internal.Heading.Role;
import org.scatterbench.touchstone.PlainText;

/**
 * Reads a table by its headings: CSV from analysers, simulators and spreadsheets, and columns
 * between tabs or spaces.
 */
public final class TableReader implements DataReader {
  private static final Pattern BETWEEN_CELLS = Pattern.compile("[\\s,;|\"]+");
  private static final int CELLS_TO_JUDGE = 12;

  /** How many rows of numbers may stand above the headings, as an instrument's settings do. */
  private static final int MOST_FALSE_STARTS = 50;

  @Override
  public String name() {
    return "CSV";
  }

  @Override
  public List<String> extensions() {
    return List.of("csv", "tsv", "prn", "txt", "dat");
  }

  /**
   * A file with an option line is Touchstone. So is one without, if it is named so or has no
   * headings that its numbers would be misread against.
   */
  @Override
  public boolean recognizes(String fileName, byte[] start) {
    List<String> lines = PlainText.lines(start);
    List<String> options =
        lines.stream()
            .map(Lines::code)
            .filter(
                code ->
                    TouchstoneReader.isOptionLine(code)
                        || code.regionMatches(true, 0, "[Version]", 0, 9))
            .toList();
    if (!options.isEmpty()) {
      // A remark such as "# R = 50" above whole headings is no option line.
      return !TouchstoneReader.isNamed(fileName)
          && options.stream().noneMatch(code -> code.matches("(?i)\\[.*|.*\\b(?:ma|db|ri)\\b.*"))
          && firstHead(lines)
              .filter(
                  head -> head.isExplicit() && !head.isCommented() && !head.agreesWithTouchstone())
              .isPresent();
    }
    if (fileName.matches("(?is).*\\.[ct]sv")) {
      return true;
    }
    boolean isNamedTouchstone = TouchstoneReader.isNamed(fileName);
    return firstHead(lines)
        .filter(
            head -> {
              if (head.agreesWithTouchstone() && head.separator().isBlank()) {
                return false;
              }
              if (head.isCommented()) {
                return !isNamedTouchstone && head.isExplicit();
              }
              boolean statesOtherUnit =
                  head.headings().stream()
                      .anyMatch(
                          heading ->
                              heading.role() == Role.FREQUENCY
                                  && heading.exponent().orElse(9) != 9);
              boolean isDelimited =
                  head.separator() == Separator.COMMA || head.separator() == Separator.SEMICOLON;
              return head.isExplicit()
                  || statesOtherUnit
                  || head.fits() && (!isNamedTouchstone || isDelimited && head.hasFrequency())
                  || !isNamedTouchstone
                      && head.headings().stream()
                          .anyMatch(
                              heading ->
                                  heading.isParameter()
                                      && heading.component() != Heading.Component.WHOLE);
            })
        .isPresent();
  }

  @Override
  public DataContent read(String fileName, byte[] content) {
    Remarks remarks = new Remarks(fileName);
    List<String> lines = remarks.linesOf(content);
    TableHead first = firstHead(lines).orElseThrow(() -> noTable(lines, remarks));
    return Blocks.content(name(), new Parser(lines, first, remarks).sheets(), remarks);
  }

  /** Whether a table's headings name a frequency and network parameters. */
  public static boolean namesParameters(byte[] start) {
    return firstHead(PlainText.lines(start))
        .filter(head -> head.hasFrequency() && head.hasParameters())
        .isPresent();
  }

  private static InputException noTable(List<String> lines, Remarks remarks) {
    OptionalInt row = IntStream.range(0, lines.size()).filter(i -> isRow(lines.get(i))).findFirst();
    return row.isEmpty()
        ? remarks.error(0, "The file has no rows of numbers.", "Export the data again.")
        : remarks.error(
            row.getAsInt() + 1,
            "The table has no headings, so nothing says what its columns are.",
            "Add a line above it such as \"Frequency (GHz),Re(S11),Im(S11)\", or export a Touchstone file.");
  }

  /** The first headings that name a frequency, or else any that fit their row. */
  private static Optional<TableHead> firstHead(List<String> lines) {
    List<TableHead> heads = new ArrayList<>();
    List<Integer> above = new ArrayList<>();
    for (int line = 1, tries = 0; line <= lines.size() && tries < MOST_FALSE_STARTS; line++) {
      String text = lines.get(line - 1);
      if (isRow(text) && !above.isEmpty()) {
        TableHead.above(lines, above, text).ifPresent(heads::add);
        if (!heads.isEmpty() && heads.get(heads.size() - 1).hasFrequency()) {
          return Optional.of(heads.get(heads.size() - 1));
        }
        above.clear();
        tries++;
      } else if (!isRow(text) && !isBlank(text)) {
        above.add(line);
      }
    }
    return heads.stream().filter(head -> head.fits() && !head.isCommented()).findFirst();
  }

  /** Whether a line starts with a number, or is mostly numbers after a name. */
  private static boolean isRow(String line) {
    if (startsWithDigit(line)) {
      return true;
    }
    if (TableHead.isComment(line)) {
      return false;
    }
    List<String> cells =
        BETWEEN_CELLS
            .splitAsStream(PlainText.plain(line))
            .filter(cell -> !cell.isEmpty())
            .limit(CELLS_TO_JUDGE)
            .toList();
    long numbers =
        cells.stream()
            .filter(cell -> Lines.startsWithNumber(cell) && !cell.matches("\\d+[\\])].*"))
            .count();
    return !cells.isEmpty()
        && (Lines.startsWithNumber(cells.get(0)) || numbers > 2 && 2 * numbers > cells.size());
  }

  /** True of nearly every row, which is then spared all other tests. */
  private static boolean startsWithDigit(String line) {
    return !line.isEmpty() && line.charAt(0) >= '0' && line.charAt(0) <= '9';
  }

  /** Empty, or nothing but separators or a rule. */
  private static boolean isBlank(String line) {
    return PlainText.plain(line).chars().allMatch(c -> " ,;|-=_+!#".indexOf(c) >= 0);
  }

  /** One pass over a file, in which each new line of headings starts a sheet. */
  private static final class Parser {
    private final List<String> lines;
    private final Remarks remarks;
    private final Numerals numerals;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> comments = new ArrayList<>();

    /** The lines of text since the last row. */
    private final List<Integer> above = new ArrayList<>();

    private TableHead head;
    private String section = "";
    private int sectionLine;

    Parser(List<String> lines, TableHead first, Remarks remarks) {
      this.lines = lines;
      this.remarks = remarks;
      head = first;
      numerals =
          new Numerals(
              remarks,
              () ->
                  lines.stream()
                      .skip(first.line())
                      .filter(TableReader::isRow)
                      .flatMap(line -> first.separator().cells(line).stream()));
    }

    List<Sheet> sheets() {
      int firstLine = head.line();
      for (int line = 1; line <= lines.size(); line++) {
        String text = lines.get(line - 1);
        if (line > firstLine && startsWithDigit(text)) {
          row(text, line);
          continue;
        }
        String code = Lines.code(text);
        if (Lines.keyword(code).equals("BEGIN") || code.equalsIgnoreCase("END")) {
          section = Lines.argument(code);
          sectionLine = code.equalsIgnoreCase("END") ? 0 : line;
        } else if (isBlank(text)) {
          continue;
        } else if (line > firstLine && isRow(text)) {
          row(text, line);
        } else if (line < firstLine) {
          Lines.keep(TableHead.uncommented(text), comments);
        } else if (line > firstLine) {
          above.add(line);
        }
      }
      passOver();
      if (sectionLine > 0) {
        throw remarks.error(
            sectionLine,
            "This section has no END, so the file may have been cut short.",
            "Export it again, or add END.");
      }
      return sheets;
    }

    private void row(String text, int line) {
      Optional<TableHead> next =
          sheets.isEmpty()
              ? Optional.of(head)
              : above.isEmpty()
                  ? Optional.empty()
                  : TableHead.above(lines, above, text).filter(TableHead::hasFrequency);
      if (next.isPresent()) {
        head = next.get();
        above.removeIf(
            index ->
                index == head.line()
                    || index == head.line() - 1 && !TableHead.isComment(lines.get(index - 1)));
      }
      passOver();
      if (next.isPresent()) {
        Sheet sheet = new Sheet(head.line(), head.headings(), numerals, remarks);
        sheet.name = section;
        sheet.comments.addAll(comments);
        sheet.referenceOhm = StatedReference.in(comments, head.line(), remarks);
        sheets.add(sheet);
        remarks.limit(line, sheets.size(), Limits.DATA_FILE_BLOCKS, "blocks");
      }
      int comment = text.indexOf('!');
      List<String> cells =
          new ArrayList<>(
              head.separator()
                  .cells(comment < 0 || text.contains("#") ? text : text.substring(0, comment)));
      List<Heading> headings = head.headings();
      boolean isPadded =
          text.strip().endsWith(",") || text.strip().endsWith(";") || text.endsWith("\t");
      if (cells.size() < headings.size()
          && (isPadded
              || headings.subList(cells.size(), headings.size()).stream()
                  .noneMatch(Heading::isParameter))) {
        cells.addAll(Collections.nCopies(headings.size() - cells.size(), ""));
      }
      sheets.get(sheets.size() - 1).add(line, cells);
    }

    /** Text among the rows is a comment, unless it is a row with a mistake in it. */
    private void passOver() {
      for (int line : above) {
        String text = lines.get(line - 1);
        if (!TableHead.isComment(text)) {
          List<String> cells = head.separator().cells(text);
          if (cells.size() > 2 && cells.stream().filter(Lines::startsWithNumber).count() >= 2) {
            throw remarks.error(
                line,
                Excerpts.quote(text) + " is not a row of numbers.",
                "Correct it, or start the line with \"!\".");
          }
          remarks.warn(
              line,
              "The text " + Excerpts.quote(text) + " was taken as a comment.",
              "Start the line with \"!\".");
        }
        Lines.keep(TableHead.uncommented(text), comments);
      }
      above.clear();
    }
  }
}
