package org.scatterbench.core;

/**
 * Something to tell the user about their input, as data, so that every front shows the same.
 *
 * @param file the file as the user named it, or empty where no file is involved
 * @param line counted from 1, or 0 for the file as a whole
 * @param cause what is wrong, as a sentence
 * @param remedy what to do about it, as a sentence; may be empty
 */
public record Problem(Severity severity, String file, int line, String cause, String remedy) {
  /** An error that belongs to no file. */
  public static Problem error(String cause, String remedy) {
    return new Problem(Severity.ERROR, "", 0, cause, remedy);
  }

  /** A warning that belongs to no file. */
  public static Problem warning(String cause, String remedy) {
    return new Problem(Severity.WARNING, "", 0, cause, remedy);
  }

  /** This problem placed in a file, unless it names one already. */
  public Problem in(String fileName, int lineNumber) {
    return file.isEmpty() ? new Problem(severity, fileName, lineNumber, cause, remedy) : this;
  }

  /** Cause and remedy, without the place. */
  public String message() {
    return remedy.isEmpty() ? cause : cause + " " + remedy;
  }

  /** The form that compilers use: {@code file:line: severity: message}. */
  @Override
  public String toString() {
    String place = line > 0 ? file + ":" + line : file;
    return (file.isEmpty() ? "" : place + ": ") + severity.label() + ": " + message();
  }
}
