package org.scatterbench.touchstone.internal;

import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.Limits;
import org.scatterbench.touchstone.TouchstoneFile;

/** Decides what each line is, and hands it to the part that reads that kind. */
final class LineParser {
  private final Findings findings;
  private final Keywords keywords;
  private final Options options;
  private final Comments comments;
  private final TypedNumbers typed;
  private final Records records;
  private int line;

  /** A title that only a following option line can tell from a damaged row, or 0. */
  private int doubtfulTitleLine;

  LineParser(Source source, int portsInName, Findings findings) {
    this.findings = findings;
    keywords = new Keywords(findings);
    options = new Options(findings);
    comments = new Comments();
    typed = new TypedNumbers(findings);
    records = new Records(source, portsInName, keywords, findings);
  }

  /** Takes the file's next lines. */
  void parse(Block block) {
    records.linesAhead(line + block.lines());
    int offset = 0;
    for (int i = 0; i < block.lines(); i++) {
      line++;
      int count = block.count(i);
      if (count > 0 && keywords.expectsData()) {
        records.add(block.numbers(), offset, count, line);
      } else if (count != 0) {
        parseText(block.code(i));
      }
      offset += Math.max(0, count);
      if (block.hasComment(i)) {
        comments.add(block.comment(i), line, records.hasBegun());
      }
    }
  }

  InputException lineTooLong() {
    return findings.error(
        line + 1,
        "The line is longer than the limit of " + (Limits.LINE_BYTES >> 20) + " MiB.",
        "Check that this is a Touchstone file.");
  }

  /** Makes the network, once every line has been parsed. */
  TouchstoneFile finish() {
    options.finish();
    if (doubtfulTitleLine > 0 && !options.isPresent() && records.hasBegun()) {
      throw findings.error(
          doubtfulTitleLine,
          "This line may be a title or a damaged row, and no option line follows to settle it.",
          "Correct the row, or start the line with \"!\".");
    }
    NumberColumns table = records.finish();
    keywords.finish(table.rows(), records.noise().rows(), line);
    ReferenceImpedances references =
        new ReferenceImpedances(options, keywords, comments, findings, typed.usesDecimalCommas());
    return new NetworkBuilder(options, keywords, comments, references, findings)
        .build(table, records, typed.hasNan());
  }

  private void parseText(String code) {
    String whole = Typography.plain(code);
    String text = whole.indexOf('!') < 0 ? whole : whole.substring(0, whole.indexOf('!'));
    if (TypedNumbers.isEmptyRow(text) || keywords.skips(text, line)) {
      return;
    }
    if (text.charAt(0) == '[' && keywords.parse(text, line, records.hasBegun())) {
      return;
    }
    if (keywords.continues(text)) {
      return;
    }
    if (text.charAt(0) == '#') {
      parseOptions(text);
    } else {
      parseRow(code, text);
    }
  }

  private void parseOptions(String text) {
    boolean first = !options.isPresent();
    if (!options.parse(text, line)) {
      comments.add(text.substring(1).strip(), line, records.hasBegun());
    } else if (first && !records.dropTitle()) {
      findings.warn(
          line,
          "The option line comes after data, and was applied to all of it.",
          "Move it above the data.");
    }
  }

  private void parseRow(String code, String text) {
    boolean aboveEverything = !options.isPresent() && !records.hasBegun();
    if (TypedNumbers.isProse(text, aboveEverything, records.hasBegun())) {
      comments.add(code.strip(), line, records.hasBegun());
      if (aboveEverything) {
        doubtfulTitleLine = TypedNumbers.resemblesRow(text) ? line : doubtfulTitleLine;
        findings.note(line, "The text above the option line was taken as a title.");
      } else {
        findings.warn(
            line,
            "The text " + Excerpts.quote(text) + " was taken as a comment.",
            "Start the line with \"!\".");
      }
      return;
    }
    if (!Typography.isAscii(code)) {
      findings.note(line, "Typographic signs and spaces were read as plain ones.");
    }
    double[] numbers = typed.parse(text, line, records::isWholeRow);
    records.add(numbers, 0, numbers.length, line);
  }
}
