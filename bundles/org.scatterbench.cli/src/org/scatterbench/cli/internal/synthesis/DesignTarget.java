package org.scatterbench.cli.internal.synthesis;

import java.nio.file.Path;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.core.InputException;
import org.scatterbench.design.store.DesignFiles;

/** Looks at where a design is to go before the work is done, so that no search is wasted. */
final class DesignTarget {
  private DesignTarget() {}

  static void check(Console console, Path target) {
    console.output(target);
    if (!DesignFiles.isDesign(target)) {
      throw new InputException(
              "A design's name must end in ." + DesignFiles.EXTENSION + ".",
              "Give another name with -o.")
          .in(target.toString(), 0);
    }
  }
}
