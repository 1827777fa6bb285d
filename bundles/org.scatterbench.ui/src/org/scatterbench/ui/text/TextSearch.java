package org.scatterbench.ui.text;

import java.nio.file.Path;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.scatterbench.core.Progress;

/** Finds the next or the previous place of some words, in any case, going round at the ends. */
record TextSearch(String words, boolean isForward) {
  /**
   * Where they start in a text; empty if it has none on that side.
   *
   * @param from forward, the first offset that counts; backward, the first that does not
   */
  OptionalInt in(String text, int from) {
    int step = isForward ? 1 : -1;
    for (int at = isForward ? from : from - 1; at >= 0 && at <= text.length(); at += step) {
      if (text.regionMatches(true, at, words, 0, words.length())) {
        return OptionalInt.of(at);
      }
    }
    return OptionalInt.empty();
  }

  /** The first place in a text, or backward the last. */
  OptionalInt in(String text) {
    return in(text, isForward ? 0 : text.length());
  }

  /**
   * The first line of the next page that has them, which is the one on show if no other does.
   *
   * @throws InputException if the file cannot be read
   */
  OptionalInt pageIn(Path file, TextContent shown, Progress progress) {
    NavigableSet<Integer> pages = new TreeSet<>();
    shown.readPages(
        file,
        progress,
        (firstLine, text) -> {
          if (in(text).isPresent()) {
            pages.add(firstLine);
          }
          return !isForward || pages.higher(shown.firstLine()) == null;
        });
    NavigableSet<Integer> inOrder = isForward ? pages : pages.descendingSet();
    return Stream.concat(inOrder.tailSet(shown.firstLine(), false).stream(), inOrder.stream())
        .mapToInt(Integer::intValue)
        .findFirst();
  }
}
