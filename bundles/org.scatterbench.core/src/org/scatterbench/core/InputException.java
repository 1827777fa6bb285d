package org.scatterbench.core;

import java.util.List;
import java.util.stream.Collectors;

/** The user's input cannot be used. The fronts show the problems, never a stack trace. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;

  /** One error that belongs to no file. The remedy may be empty. */
  public InputException(String cause, String remedy) {
    this(Problem.error(cause, remedy));
  }

  /** One problem. */
  public InputException(Problem problem) {
    this(List.of(problem));
  }

  /** Several problems, at least one of them an error. */
  public InputException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  /** Everything found, in order. */
  public List<Problem> problems() {
    return problems;
  }

  /** The causes and remedies of the errors, without places: for a field's or a cell's message. */
  public String reason() {
    return problems.stream()
        .filter(problem -> problem.severity() == Severity.ERROR)
        .map(Problem::message)
        .collect(Collectors.joining(" "));
  }

  /** The same failure, with each problem that names no file placed in the given one. */
  public InputException in(String file, int line) {
    return new InputException(problems.stream().map(problem -> problem.in(file, line)).toList());
  }
}
