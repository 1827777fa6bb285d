package org.scatterbench.touchstone.internal;

import org.scatterbench.core.io.Limits;

/**
 * Foretells how many rows a file holds from its lines, so that the columns are allocated once and
 * at their final size. A wrong forecast costs only a copy.
 */
final class RowForecast {
  private final Source source;
  private final Findings findings;
  private int linesSeen;
  private long linesCounted = -1;

  RowForecast(Source source, Findings findings) {
    this.source = source;
    this.findings = findings;
  }

  void linesAhead(int lines) {
    linesSeen = lines;
  }

  int linesSeen() {
    return linesSeen;
  }

  /**
   * The rows to make room for, when the table is full and another row starts on {@code line}.
   *
   * @param declared what the header says, which is believed only where the lines bear it out
   */
  int capacity(NumberColumns table, int line, int declared) {
    int rows = table.rows();
    requireWithinLimit(rows + 1L, line);
    if (rows == 0) {
      return Math.max(1, Math.min(16, 4096 / table.width()));
    }
    boolean firstBlock =
        linesCounted < 0 && line < linesSeen / 2 || source.size() < BlockPipeline.BLOCK_BYTES;
    if (!firstBlock && linesCounted < 0) {
      linesCounted = source.countLineFeeds();
    }
    double linesEach = (double) (line - table.line(0)) / rows;
    long expected =
        rows + (long) Math.ceil((Math.max(linesSeen, linesCounted) - line + 1) / linesEach);
    if (source.size() >= 0) {
      expected = Math.min(expected, source.size() / (2L * table.width()) + 1);
    }
    requireWithinLimit(expected - expected / 100, line);
    if (declared > rows && Math.abs(declared - expected) <= 1 + expected / 100) {
      return declared;
    }
    return (int) Math.min(Limits.POINTS, Math.max(expected, rows + rows / 4 + 1));
  }

  void requireWithinLimit(long rows, int line) {
    if (rows > Limits.POINTS) {
      throw findings.error(
          line,
          "The file is longer than the limit of " + Limits.POINTS + " frequencies.",
          "Export fewer frequencies.");
    }
  }
}
