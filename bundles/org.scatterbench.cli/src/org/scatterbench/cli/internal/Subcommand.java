package org.scatterbench.cli.internal;

/** A command whose options picocli has filled in. Bad input throws an InputException. */
public interface Subcommand {
  Exit run(Console console);
}
