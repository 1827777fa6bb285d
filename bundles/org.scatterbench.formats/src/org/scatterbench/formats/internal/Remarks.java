package org.scatterbench.formats.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.Limits;
import org.scatterbench.touchstone.PlainText;

/** The problems of one file. What repeats, as from block to block, is listed once. */
final class Remarks {
  private static final int MOST_OF_A_KIND = 5;
  private static final int MOST = 100;

  private final String fileName;
  private final Map<String, Problem> byCause = new LinkedHashMap<>();
  private long numbers;

  Remarks(String fileName) {
    this.fileName = fileName;
  }

  /** Says what was assumed. */
  void note(int line, String cause) {
    if (byCause.size() < MOST) {
      byCause.putIfAbsent(cause, new Problem(Severity.NOTE, fileName, line, cause, ""));
    }
  }

  /** Warnings with the same remedy are of one kind, of which the first few are listed. */
  void warn(int line, String cause, String remedy) {
    long earlier = byCause.values().stream().filter(known -> known.remedy().equals(remedy)).count();
    if (earlier < MOST_OF_A_KIND && !byCause.containsKey(cause)) {
      String more = earlier == MOST_OF_A_KIND - 1 ? " Any more of this kind are not listed." : "";
      byCause.put(cause, new Problem(Severity.WARNING, fileName, line, cause + more, remedy));
    }
  }

  InputException error(int line, String cause, String remedy) {
    return new InputException(cause, remedy).in(fileName, line);
  }

  /** Runs code that knows nothing of files, and places its failure on a line. */
  <T> T at(int line, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw e.in(fileName, line);
    }
  }

  /** The lines of the file, or an error that names it if it is not text. */
  List<String> linesOf(byte[] content) {
    return at(0, () -> PlainText.lines(content));
  }

  /** Refuses a count above its limit. The things are named in the plural. */
  void limit(int line, long count, long most, String things) {
    if (count > most) {
      throw error(
          line,
          "The file has more " + things + " than the limit of " + most + ".",
          "Export less at a time.");
    }
  }

  /** Counts numbers that are about to be held in memory against the file's limit. */
  void reserve(int line, long count) {
    numbers += count;
    limit(line, numbers, Limits.DATA_FILE_NUMBERS, "numbers");
  }

  List<Problem> problems() {
    return byCause.values().stream().sorted(Comparator.comparingInt(Problem::line)).toList();
  }

  /** The first few of some headings or names, each in quotes. */
  static String few(Collection<String> names) {
    String first =
        names.stream().limit(MOST_OF_A_KIND).map(Excerpts::quote).collect(Collectors.joining(", "));
    return names.size() > MOST_OF_A_KIND
        ? first + " and " + (names.size() - MOST_OF_A_KIND) + " more"
        : first;
  }
}
