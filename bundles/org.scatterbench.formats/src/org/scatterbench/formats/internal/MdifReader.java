package org.scatterbench.formats.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.analysis.DataReader;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.Limits;
import org.scatterbench.touchstone.PlainText;

/**
 * Reads MDIF: the generalised form with typed columns, ACDATA with NDATA, and S2D's small-signal
 * blocks.
 */
public final class MdifReader implements DataReader {
  private static final Pattern VARIABLE =
      Pattern.compile("([^=(]{1,100}?) ?(?:\\(\\w+\\))? *+= *+(.*)");
  private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"|[^\\s\"]++");

  @Override
  public String name() {
    return "MDIF";
  }

  @Override
  public List<String> extensions() {
    return List.of("mdf", "mdif", "s2d");
  }

  @Override
  public boolean recognizes(String fileName, byte[] start) {
    boolean hasBegun = false;
    for (String line : PlainText.lines(start)) {
      String code = Lines.code(line);
      boolean begins = Lines.keyword(code).equals("BEGIN");
      if (begins && Lines.argument(code).matches("(?i)ACDATA|NDATA|GCOMP\\d")
          || hasBegun && code.startsWith("%")) {
        return true;
      }
      hasBegun |= begins;
    }
    return false;
  }

  @Override
  public DataContent read(String fileName, byte[] content) {
    Remarks remarks = new Remarks(fileName);
    return Blocks.content(name(), new Parser(remarks.linesOf(content), remarks).sheets(), remarks);
  }

  /** One pass over a file. A variable holds until it is set again. */
  private static final class Parser {
    private final List<String> lines;
    private final Remarks remarks;
    private final Numerals numerals;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Map<String, String> variables = new LinkedHashMap<>();

    /** Those since the last block, or before the first. */
    private final List<String> comments = new ArrayList<>();

    private Optional<MdifOptions> fileOptions = Optional.empty();
    private Optional<MdifOptions> lastOptions = Optional.empty();
    private Optional<MdifBlock> open = Optional.empty();

    Parser(List<String> lines, Remarks remarks) {
      this.lines = lines;
      this.remarks = remarks;
      numerals = Numerals.ofWords(remarks, lines);
    }

    List<Sheet> sheets() {
      for (int line = 1; line <= lines.size(); line++) {
        String text = lines.get(line - 1);
        String code = Lines.code(text);
        List<String> kept = open.map(block -> block.comments).orElse(comments);
        Lines.keepComment(text, kept);
        if (Lines.keyword(code).equals("REM")) {
          Lines.keep(Lines.argument(code), kept);
        } else if (!code.isEmpty() && open.isPresent()) {
          inside(open.get(), text, code, line);
        } else if (!code.isEmpty()) {
          outside(code, line);
        }
      }
      if (open.isPresent()) {
        throw noEnd(open.get());
      }
      return sheets;
    }

    private void outside(String code, int line) {
      String keyword = Lines.keyword(code);
      if (keyword.equals("VAR")) {
        assign(Lines.argument(code), variables, line);
      } else if (keyword.equals("BEGIN")) {
        open =
            Optional.of(
                new MdifBlock(line, Lines.argument(code), variables, comments, numerals, remarks));
        comments.clear();
      } else if (TouchstoneReader.isOptionLine(code)) {
        fileOptions = Optional.of(MdifOptions.parse(code.substring(1), line, numerals, remarks));
      } else if (sheets.isEmpty() && !Lines.startsWithNumber(code) || code.startsWith("#")) {
        Lines.keep(code, comments);
      } else if (Lines.startsWithNumber(code) || code.startsWith("%") || code.contains("=")) {
        throw remarks.error(
            line,
            Excerpts.quote(code) + " stands outside any block.",
            "Put it between BEGIN and END, or start the line with \"!\".");
      } else {
        remarks.warn(
            line,
            "The text " + Excerpts.quote(code) + " was taken as a comment.",
            "Start the line with \"!\".");
      }
    }

    private void inside(MdifBlock block, String text, String code, int line) {
      String keyword = Lines.keyword(code);
      if (keyword.equals("END")) {
        close(block);
      } else if (keyword.equals("BEGIN")) {
        throw noEnd(block);
      } else if (block.isPassedOver()) {
        remarks.note(
            block.beginLine,
            "The block "
                + Excerpts.quote(block.name)
                + " holds no small-signal data, and was left out.");
      } else if (keyword.equals("VAR")) {
        assign(Lines.argument(code), variables, line);
        block.variables.putAll(variables);
      } else if (code.startsWith("%")) {
        block.headings(code.substring(1), line);
      } else if (code.startsWith("#")
          && code.contains("=")
          && !TouchstoneReader.isOptionLine(code)) {
        assign(code.substring(1).strip(), block.variables, line);
      } else if (code.startsWith("#")) {
        lastOptions = Optional.of(MdifOptions.parse(code.substring(1), line, numerals, remarks));
        block.options(lastOptions.get(), line);
      } else {
        block.inherit(fileOptions, lastOptions);
        block.values(
            text.contains("\"") && !text.contains("!")
                ? WORD.matcher(text).results().map(word -> PlainText.plain(word.group())).toList()
                : Lines.words(code),
            line);
      }
    }

    private void close(MdifBlock block) {
      block.finish().ifPresent(sheets::add);
      remarks.limit(block.beginLine, sheets.size(), 2L * Limits.DATA_FILE_BLOCKS, "blocks");
      open = Optional.empty();
    }

    private void assign(String text, Map<String, String> target, int line) {
      Matcher variable = VARIABLE.matcher(text);
      if (!variable.matches()) {
        throw remarks.error(
            line,
            Excerpts.quote(text) + " does not set a variable.",
            "Write it like \"VAR Ic = 5\".");
      }
      target.put(variable.group(1).strip(), variable.group(2));
      remarks.limit(line, target.size(), Limits.DATA_FILE_VARIABLES, "variables");
    }

    private InputException noEnd(MdifBlock block) {
      return remarks.error(
          block.beginLine,
          "This block has no END, so the file may have been cut short.",
          "Export it again, or add END.");
    }
  }
}
