package org.scatterbench.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.io.Csv;

/** Tables as aligned text and as CSV. */
public final class Terminal {
  /** A sweep shown as text has at most this many rows; CSV and JSON have them all. */
  private static final int SWEEP_ROWS = 25;

  private Terminal() {}

  /** Text with its control characters replaced, so that a file cannot drive the terminal. */
  public static String safe(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i]) && characters[i] != '\n') {
        characters[i] = characters[i] == '\t' ? ' ' : '?';
      }
    }
    return new String(characters);
  }

  /** The points of a sweep to show as text: evenly spread, with the first and the last. */
  public static int[] shownPoints(int points) {
    int rows = Math.min(points, SWEEP_ROWS);
    return IntStream.range(0, rows)
        .map(row -> rows == 1 ? 0 : (int) ((long) row * (points - 1) / (rows - 1)))
        .toArray();
  }

  /** Says so where {@link #shownPoints} leaves points out. */
  public static void noteHiddenPoints(Console console, int points) {
    if (points > SWEEP_ROWS) {
      console.say(
          "note: "
              + SWEEP_ROWS
              + " of "
              + points
              + " frequencies are shown; --format csv gives them all.");
    }
  }

  /** Prints the title, the aligned rows and an empty line. Named values get no heading row. */
  public static void print(PrintWriter out, Table table) {
    List<List<String>> lines = new ArrayList<>();
    if (!table.headings().equals(List.of("Quantity", "Value"))) {
      lines.add(table.headings());
    }
    table.rows().forEach(row -> lines.add(row.stream().map(Value::format).toList()));
    int[] widths = new int[table.headings().size()];
    for (List<String> line : lines) {
      Arrays.setAll(widths, column -> Math.max(widths[column], line.get(column).length()));
    }
    if (!table.title().isEmpty()) {
      out.println(safe(table.title()));
    }
    for (List<String> line : lines) {
      StringBuilder text = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        text.append("  ")
            .append(line.get(column))
            .append(" ".repeat(widths[column] - line.get(column).length()));
      }
      out.println(safe(text.toString().stripTrailing()));
    }
    out.println();
  }

  /** Prints headings and rows as CSV, with numbers in SI units and complex ones as re+imj. */
  public static void printCsv(PrintWriter out, Table table) {
    out.println(Csv.textRow(table.headings()));
    table
        .rows()
        .forEach(
            row ->
                out.println(row.stream().map(Terminal::csvCell).collect(Collectors.joining(","))));
  }

  /** One value as a CSV cell; empty if it does not exist. */
  public static String csvCell(Value value) {
    if (value instanceof Value.Real real) {
      return Csv.number(real.value());
    }
    if (value instanceof Value.Phasor phasor && Double.isFinite(phasor.value().abs())) {
      double imaginary = phasor.value().getImaginary();
      return "("
          + Csv.number(phasor.value().getReal())
          + (imaginary < 0 ? "-" : "+")
          + Csv.number(Math.abs(imaginary))
          + "j)";
    }
    return value instanceof Value.Text text ? Csv.text(text.text()) : "";
  }
}
