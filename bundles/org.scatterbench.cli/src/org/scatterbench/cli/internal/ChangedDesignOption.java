package org.scatterbench.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.store.DesignFiles;
import picocli.CommandLine.Option;

/** The option of the commands that make another design of a given one. */
public final class ChangedDesignOption {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.amp",
      description = "Save the result as another design.")
  private @Nullable Path file;

  /** Refuses a bad name. Call it once the inputs are read, and before the work. */
  public void check(Console console) {
    file().ifPresent(console::checkDesignOutput);
  }

  /** Saves the result, if that was asked for. */
  public void save(Amplifier design) {
    file().ifPresent(target -> DesignFiles.save(design, target));
  }

  public Optional<Path> file() {
    Path given = file;
    return given == null ? Optional.empty() : Optional.of(given);
  }
}
