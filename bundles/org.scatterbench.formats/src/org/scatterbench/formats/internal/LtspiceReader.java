package org.scatterbench.formats.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.analysis.DataReader;
import org.scatterbench.core.io.Limits;
import org.scatterbench.touchstone.PlainText;

/** Reads what LTspice's "Export data as text" writes of an AC analysis with a .net statement. */
public final class LtspiceReader implements DataReader {
  private static final String FREQUENCY = "Freq.";
  private static final String STEP = "Step Information:";
  private static final Pattern SETTING = Pattern.compile("(?<!\\S)([^\\s=]++)=(\\S++)");

  @Override
  public String name() {
    return "LTspice text";
  }

  @Override
  public List<String> extensions() {
    return List.of("txt");
  }

  /** A table of another origin may start with the same word, but has no comma inside its cells. */
  @Override
  public boolean recognizes(String fileName, byte[] start) {
    List<String> lines = PlainText.lines(start);
    int heading = headingIndex(lines);
    return heading >= 0
        && lines.stream()
            .skip(heading + 1L)
            .filter(Lines::startsWithNumber)
            .limit(1)
            .anyMatch(
                row ->
                    cells(row).size() > 1
                        && cells(row).get(1).matches("(?i)\\(.*db,.*|[^,]*\\.[^,]*,[^,]*"));
  }

  @Override
  public DataContent read(String fileName, byte[] content) {
    Remarks remarks = new Remarks(fileName);
    List<String> lines = remarks.linesOf(content);
    int heading = headingIndex(lines);
    if (heading < 0) {
      throw remarks.error(
          1, "The headings do not start with \"Freq.\".", "Export the plot of an AC analysis.");
    }
    List<Heading> headings =
        cells(lines.get(heading)).stream()
            .map(text -> Headings.parse(text).withUsualUnit(0))
            .toList();
    Numerals numerals = new Numerals(remarks, Stream::empty);
    List<Sheet> sheets = new ArrayList<>();
    for (int line = heading + 2; line <= lines.size(); line++) {
      String text = lines.get(line - 1).strip();
      boolean isStep = text.startsWith(STEP);
      if (Lines.code(text).isEmpty()) {
        continue;
      }
      if (isStep || sheets.isEmpty()) {
        sheets.add(new Sheet(heading + 1, headings, numerals, remarks));
        remarks.limit(line, sheets.size(), Limits.DATA_FILE_BLOCKS, "blocks");
      }
      Sheet sheet = sheets.get(sheets.size() - 1);
      if (isStep) {
        SETTING
            .matcher(text)
            .results()
            .limit(Limits.DATA_FILE_VARIABLES)
            .forEach(setting -> sheet.variables.put(setting.group(1), setting.group(2)));
      } else {
        sheet.add(line, cells(text));
      }
    }
    if (headings.stream().noneMatch(Heading::isParameter)) {
      throw remarks.error(
          heading + 1,
          "This LTspice export holds no network parameters, only "
              + Remarks.few(headings.stream().skip(1).map(Heading::text).toList())
              + ".",
          "Add a .net statement, and export S11, S21, S12 and S22.");
    }
    return Blocks.content(name(), sheets, remarks);
  }

  private static int headingIndex(List<String> lines) {
    return IntStream.range(0, lines.size())
        .filter(i -> Lines.code(lines.get(i)).startsWith(FREQUENCY + " "))
        .findFirst()
        .orElse(-1);
  }

  private static List<String> cells(String line) {
    return Lines.words(Lines.code(line).replace(" )", ")").replace(", ", ","));
  }
}
