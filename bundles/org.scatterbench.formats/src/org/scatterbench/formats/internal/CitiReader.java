package org.scatterbench.formats.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.analysis.DataReader;
import org.scatterbench.core.io.Digits;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.Limits;
import org.scatterbench.formats.internal.CitiPackage.Item;
import org.scatterbench.touchstone.PlainText;

/** Reads CITIfile, as network analysers and simulators write it. */
public final class CitiReader implements DataReader {
  private static final String MARK = "CITIFILE";

  @Override
  public String name() {
    return "CITIfile";
  }

  @Override
  public List<String> extensions() {
    return List.of("cti", "citi");
  }

  @Override
  public boolean recognizes(String fileName, byte[] start) {
    return PlainText.lines(start).stream()
        .map(Lines::code)
        .anyMatch(
            code ->
                Lines.keyword(code).equals(MARK)
                    && code.matches("(?i)" + MARK + "(?: +[A-Z]\\.\\d.*)?"));
  }

  @Override
  public DataContent read(String fileName, byte[] content) {
    Remarks remarks = new Remarks(fileName);
    return Blocks.content(name(), new Parser(remarks.linesOf(content), remarks).sheets(), remarks);
  }

  /** One pass over a file. */
  private static final class Parser {
    private final List<String> lines;
    private final Remarks remarks;
    private final Numerals numerals;
    private int line;
    private long segmentValues;

    Parser(List<String> lines, Remarks remarks) {
      this.lines = lines;
      this.remarks = remarks;
      numerals = new Numerals(remarks, Stream::empty);
    }

    List<Sheet> sheets() {
      List<Sheet> sheets = new ArrayList<>();
      List<String> comments = new ArrayList<>();
      Optional<CitiPackage> open = Optional.empty();
      while (line < lines.size()) {
        String text = lines.get(line++);
        String code = Lines.code(text);
        Lines.keepComment(text, comments);
        if (Lines.keyword(code).equals(MARK)) {
          if (open.isPresent()) {
            sheets.add(open.get().sheet());
            remarks.limit(line, sheets.size(), Limits.DATA_FILE_BLOCKS, "blocks");
            comments.clear();
          }
          open = Optional.of(new CitiPackage(line, comments, remarks));
        } else if (code.startsWith("#") || open.isEmpty()) {
          Lines.keep(code.replaceFirst("^#", ""), comments);
        } else if (!code.isEmpty()) {
          statement(open.get(), code);
        }
      }
      open.ifPresent(last -> sheets.add(last.sheet()));
      return sheets;
    }

    private void statement(CitiPackage open, String code) {
      String argument = Lines.argument(code);
      int at = line;
      switch (Lines.keyword(code)) {
        case "NAME" -> open.name = argument;
        case "COMMENT" -> Lines.keep(argument, open.comments);
        case "CONSTANT" -> constant(open, argument);
        case "VAR" -> open.variable(Lines.words(argument), at);
        case "DATA" -> open.array(Lines.words(argument), at);
        case "VAR_LIST_BEGIN" -> open.list(items(), at);
        case "SEG_LIST_BEGIN" -> open.list(items().stream().flatMap(this::segment).toList(), at);
        case "BEGIN" -> open.values(items(), at);
        default ->
            throw remarks.error(
                at,
                Excerpts.quote(code) + " does not start with a keyword of CITIfile.",
                "Correct it, or start the line with \"#\".");
      }
    }

    /** The time of the measurement is no variable to choose a block by. */
    private void constant(CitiPackage open, String argument) {
      Lines.keep(argument, open.comments);
      if (!Lines.argument(argument).isEmpty() && !Lines.keyword(argument).equals("TIME")) {
        open.constants.put(Lines.words(argument).get(0), Lines.argument(argument));
        remarks.limit(line, open.constants.size(), Limits.DATA_FILE_VARIABLES, "variables");
      }
    }

    /** The lines up to the end of a list, which some files close with a plain END. */
    private List<Item> items() {
      int begin = line;
      List<Item> items = new ArrayList<>();
      while (line < lines.size()) {
        String code = Lines.code(lines.get(line++));
        String keyword = Lines.keyword(code);
        if (keyword.equals("END") || keyword.endsWith("_LIST_END")) {
          return items;
        } else if (keyword.endsWith("BEGIN")) {
          break;
        } else if (!code.isEmpty() && !code.startsWith("#")) {
          items.add(new Item(line, Lines.words(code.replace(',', ' ').replace(';', ' '))));
        }
      }
      throw remarks.error(
          begin, "This list has no end, so the file may have been cut short.", "Export it again.");
    }

    /** The evenly spaced values of "SEG start stop count". */
    private Stream<Item> segment(Item item) {
      List<String> words = item.cells();
      if (words.size() != 4
          || !words.get(0).equalsIgnoreCase("SEG")
          || !words.get(3).matches("0*[1-9]\\d{0,8}")
          || !Numerals.isPlain(words.get(1))
          || !Numerals.isPlain(words.get(2))) {
        throw remarks.error(
            item.line(),
            "This segment does not give a start, a stop and a count.",
            "Write it like \"SEG 1E9 2E9 201\".");
      }
      int count = Integer.parseInt(words.get(3));
      // Each value needs a line of data, so a file can never use more than it has lines.
      segmentValues += count;
      if (segmentValues > lines.size()) {
        throw remarks.error(
            item.line(),
            "This segment has " + count + " points, which is more than the file has data for.",
            "Export it again.");
      }
      double start = numerals.value(words.get(1), item.line());
      double span = numerals.value(words.get(2), item.line()) - start;
      return IntStream.range(0, count)
          .mapToObj(
              i ->
                  new Item(
                      item.line(),
                      List.of(Digits.exact(start + span * i / Math.max(1, count - 1)))));
    }
  }
}
