package org.scatterbench.formats.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.analysis.DataReader;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.Limits;
import org.scatterbench.formats.internal.Heading.Role;
import org.scatterbench.touchstone.PlainText;

/**
 * Reads the measured data files of IC-CAP, whose blocks each hold one sweep at one setting of the
 * other inputs.
 */
public final class MdmReader implements DataReader {
  @Override
  public String name() {
    return "IC-CAP MDM";
  }

  @Override
  public List<String> extensions() {
    return List.of("mdm");
  }

  @Override
  public boolean recognizes(String fileName, byte[] start) {
    return PlainText.lines(start).stream()
        .map(line -> Lines.keyword(Lines.code(line)))
        .anyMatch(Set.of("ICCAP_INPUTS", "BEGIN_DB")::contains);
  }

  @Override
  public DataContent read(String fileName, byte[] content) {
    Remarks remarks = new Remarks(fileName);
    return Blocks.content(name(), new Parser(remarks.linesOf(content), remarks).sheets(), remarks);
  }

  /**
   * One pass over a file. Blocks with the same headings share a sheet, in which their variables are
   * columns: the frequency may then be a variable, with the bias swept inside each block.
   */
  private static final class Parser {
    private final List<String> lines;
    private final Remarks remarks;
    private final Numerals numerals;
    private final Map<List<String>, Sheet> sheets = new LinkedHashMap<>();
    private final List<String> comments = new ArrayList<>();
    private final Map<String, String> variables = new LinkedHashMap<>();
    private Optional<Sheet> sheet = Optional.empty();

    /** The line of the BEGIN_DB that is open, or 0. */
    private int begin;

    private boolean isInHeader;

    Parser(List<String> lines, Remarks remarks) {
      this.lines = lines;
      this.remarks = remarks;
      numerals = Numerals.ofWords(remarks, lines);
    }

    List<Sheet> sheets() {
      for (int line = 1; line <= lines.size(); line++) {
        String code = Lines.code(lines.get(line - 1));
        Lines.keepComment(lines.get(line - 1), comments);
        if (begin > 0 && !code.isEmpty()) {
          inside(code, line);
        } else if (!code.isEmpty()) {
          outside(code, line);
        }
      }
      if (begin > 0) {
        throw noEnd();
      }
      for (Sheet each : sheets.values()) {
        each.comments.addAll(comments);
        each.referenceOhm = StatedReference.in(comments, each.headingLine(), remarks);
      }
      return List.copyOf(sheets.values());
    }

    private void outside(String code, int line) {
      String keyword = Lines.keyword(code);
      if (keyword.equals("BEGIN_DB")) {
        begin = line;
        isInHeader = false;
        variables.clear();
        sheet = Optional.empty();
      } else if (keyword.endsWith("_HEADER")) {
        isInHeader = keyword.startsWith("BEGIN");
      } else if (isInHeader || sheets.isEmpty() && !Lines.startsWithNumber(code)) {
        Lines.keep(code.replaceAll(" +", " "), comments);
      } else {
        throw remarks.error(
            line,
            Excerpts.quote(code) + " stands outside any block.",
            "Put it between BEGIN_DB and END_DB, or start the line with \"!\".");
      }
    }

    private void inside(String code, int line) {
      String keyword = Lines.keyword(code);
      if (keyword.equals("END_DB")) {
        begin = 0;
      } else if (keyword.equals("BEGIN_DB")) {
        throw noEnd();
      } else if (sheet.isPresent()) {
        List<String> cells = Lines.words(code);
        int width = sheet.get().columns().size() - variables.size();
        if (cells.size() != width) {
          throw remarks.error(
              line,
              "This row has " + cells.size() + " values, but its block has " + width + " headings.",
              "Correct the row or the headings.");
        }
        sheet.get().add(line, Stream.concat(variables.values().stream(), cells.stream()).toList());
      } else if (code.startsWith("#")) {
        sheet = Optional.of(sheetFor(Lines.words(code.substring(1)), line));
      } else if (keyword.endsWith("_VAR") && Lines.words(code).size() >= 3) {
        variables.put(Lines.words(code).get(1), Lines.argument(Lines.argument(code)));
        remarks.limit(line, variables.size(), Limits.DATA_FILE_VARIABLES, "variables");
      } else {
        throw remarks.error(
            line,
            Excerpts.quote(code) + " is neither a variable nor the block's headings.",
            "The headings start with \"#\", above the data.");
      }
    }

    private Sheet sheetFor(List<String> columns, int line) {
      List<String> names = Stream.concat(variables.keySet().stream(), columns.stream()).toList();
      remarks.limit(line, sheets.size(), Limits.DATA_FILE_BLOCKS, "blocks");
      return sheets.computeIfAbsent(
          names,
          key ->
              new Sheet(
                  line,
                  IntStream.range(0, names.size())
                      .mapToObj(i -> heading(names.get(i), i <= variables.size()))
                      .toList(),
                  numerals,
                  remarks));
    }

    /** The variables and the first column are the inputs. */
    private static Heading heading(String name, boolean isInput) {
      Heading heading = Headings.parse(name);
      if (isInput) {
        return heading.role() == Role.FREQUENCY
            ? heading.withUsualUnit(0)
            : Heading.of(name, Role.VARIABLE);
      }
      return heading.role() == Role.PARAMETER
          ? heading
          : Heading.of(name, name.contains(":") ? Role.SKIPPED : Role.OTHER);
    }

    private InputException noEnd() {
      return remarks.error(
          begin,
          "This block has no END_DB, so the file may have been cut short.",
          "Export it again.");
    }
  }
}
