package org.scatterbench.ui.internal.help;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** One block of a page of the manual. */
sealed interface Passage {
  /**
   * Text of one style.
   *
   * @param link where it leads, as the page states it; empty for plain text
   */
  record Span(String text, boolean isBold, boolean isItalic, boolean isCode, String link) {
    Span with(String other) {
      return new Span(other, isBold, isItalic, isCode, link);
    }
  }

  /** Text of several styles. */
  record Words(List<Span> spans) {
    String text() {
      return spans.stream().map(Span::text).collect(Collectors.joining());
    }

    /** The characters from one offset up to another. */
    Words slice(int from, int to) {
      List<Span> part = new ArrayList<>();
      int start = 0;
      for (Span span : spans) {
        int end = start + span.text().length();
        if (Math.max(from, start) < Math.min(to, end)) {
          part.add(
              span.with(
                  span.text().substring(Math.max(from, start) - start, Math.min(to, end) - start)));
        }
        start = end;
      }
      return new Words(part);
    }
  }

  /** All of its text. */
  List<Words> words();

  /** A heading, with the name by which links lead to it. */
  record Heading(int level, String anchor, Words title) implements Passage {
    @Override
    public List<Words> words() {
      return List.of(title);
    }
  }

  /**
   * A paragraph. One in a list has a depth above 0, and the first of an item has its bullet or
   * number.
   */
  record Paragraph(int depth, String bullet, Words body) implements Passage {
    @Override
    public List<Words> words() {
      return List.of(body);
    }
  }

  /** Lines of a program, a file or a terminal. */
  record Listing(List<Words> words) implements Passage {}

  /** A picture, and what it shows. */
  record Picture(String file, Words caption) implements Passage {
    @Override
    public List<Words> words() {
      return List.of(caption);
    }
  }

  /** A table whose first row holds the headings. */
  record Rows(List<List<Words>> cells) implements Passage {
    @Override
    public List<Words> words() {
      return cells.stream().flatMap(List::stream).toList();
    }
  }
}
