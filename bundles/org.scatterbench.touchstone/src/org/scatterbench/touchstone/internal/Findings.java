package org.scatterbench.touchstone.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;

/** The problems of one file. A fault that repeats is listed a few times, not once for each line. */
final class Findings {
  private static final int MOST_OF_A_KIND = 5;

  private final String fileName;
  private final List<Problem> problems = new ArrayList<>();
  private final Set<String> noted = new HashSet<>();
  private final Map<String, Integer> warned = new HashMap<>();

  Findings(String fileName) {
    this.fileName = fileName;
  }

  /** Says what was assumed, the first time only. */
  void note(int line, String cause) {
    if (noted.add(cause)) {
      problems.add(new Problem(Severity.NOTE, fileName, line, cause, ""));
    }
  }

  /** Warns. Warnings with the same remedy are of one kind. */
  void warn(int line, String cause, String remedy) {
    int count = warned.getOrDefault(remedy, 0) + 1;
    warned.put(remedy, count);
    if (count <= MOST_OF_A_KIND) {
      String more = count == MOST_OF_A_KIND ? " Any more of this kind are not listed." : "";
      problems.add(new Problem(Severity.WARNING, fileName, line, cause.concat(more), remedy));
    }
  }

  /** Whether there is a warning of the kind with that remedy. */
  boolean hasWarned(String remedy) {
    return warned.containsKey(remedy);
  }

  /** The exception to throw, with the warnings so far, which often explain the error. */
  InputException error(int line, String cause, String remedy) {
    List<Problem> all =
        new ArrayList<>(List.of(new Problem(Severity.ERROR, fileName, line, cause, remedy)));
    all.addAll(problems());
    return new InputException(all);
  }

  /** Runs code that knows nothing of files, and places its failure on a line. */
  <T> T at(int line, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw error(line, e.problems().get(0).cause(), e.problems().get(0).remedy());
    }
  }

  /** The notes and warnings, by line. */
  List<Problem> problems() {
    List<Problem> sorted = new ArrayList<>(problems);
    if (sorted.size() > 1) {
      sorted.sort(Comparator.comparingInt(Problem::line));
    }
    return sorted;
  }
}
