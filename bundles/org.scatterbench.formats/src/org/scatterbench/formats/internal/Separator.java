package org.scatterbench.formats.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What parts the cells of a table, in the order in which they are tried. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  /** Spaces between values, and at least two between headings that have spaces of their own. */
  WIDE_SPACE(' '),
  SPACE(' ');

  private static final Pattern UNIT =
      Pattern.compile("(?i)[kmgt]?hz|db|\\[[^\\]]*\\]|\\(\\p{L}+\\)");

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  boolean isBlank() {
    return Character.isWhitespace(mark);
  }

  /** The cells of a line of headings. A comma in brackets, as in S(2,1), parts nothing. */
  List<String> headings(String line) {
    return this == WIDE_SPACE
        ? withoutPadding(
            Stream.of(line.strip().split("\\s{2,}|\\t"))
                .map(String::strip)
                .collect(Collectors.toList()))
        : cells(line);
  }

  /** The cells of a row, without their quotes and without empty ones at the end. */
  List<String> cells(String line) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    int depth = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '"') {
        quoted = !quoted;
      } else if (!quoted
          && (depth <= 0 || mark == '\t' || mark == ';')
          && (c == mark || mark == ' ' && (c == '\t' || Character.isSpaceChar(c)))) {
        add(cells, cell);
      } else if (c != '\0' && c != '\32' && c != '\ufeff') {
        depth += quoted ? 0 : c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
        cell.append(Character.isSpaceChar(c) ? ' ' : c);
      }
    }
    add(cells, cell);
    return withoutPadding(cells);
  }

  /** Between spaces, a unit belongs to the word before it. */
  private void add(List<String> cells, StringBuilder cell) {
    String text = cell.toString().strip();
    cell.setLength(0);
    boolean isUnit =
        mark == ' '
            && !cells.isEmpty()
            && UNIT.matcher(text).matches()
            && (!Character.isLetter(text.charAt(0))
                || Lines.startsWithNumber(cells.get(cells.size() - 1)));
    if (isUnit) {
      cells.set(cells.size() - 1, cells.get(cells.size() - 1) + " " + text);
    } else if (mark != ' ' || !text.isEmpty()) {
      cells.add(text);
    }
  }

  private static List<String> withoutPadding(List<String> cells) {
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }
}
