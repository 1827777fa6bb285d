package org.scatterbench.cli.internal;

import picocli.CommandLine.Option;

/** The forms of output. */
public enum Format {
  TABLE,
  CSV,
  JSON;

  /** The {@code --format} option, for a command to mix in. */
  public static final class Choice {
    @Option(
        names = "--format",
        paramLabel = "table|csv|json",
        description = "The form of the output (default: table).")
    private Format format = TABLE;

    public Format get() {
      return format;
    }
  }
}
