package org.scatterbench.design.regression;

import java.nio.file.Path;
import java.util.List;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;

/**
 * The outcome of checking one design.
 *
 * @param cases one for each goal, and one for the baseline if there is one
 * @param problems errors that kept the design or its baseline from being checked, and remarks
 */
public record Verdict(Path design, List<Case> cases, List<Problem> problems) {
  /** One thing that was checked. It passed if it has no failures, each of which is a sentence. */
  public record Case(String name, List<String> failures) {}

  /** What went wrong, over all cases. */
  public List<String> failures() {
    return cases.stream().flatMap(each -> each.failures().stream()).toList();
  }

  /** The problems that kept something from being checked. */
  public List<Problem> errors() {
    return problems.stream().filter(problem -> problem.severity() == Severity.ERROR).toList();
  }

  public boolean passed() {
    return failures().isEmpty() && errors().isEmpty();
  }
}
