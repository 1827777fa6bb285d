package org.scatterbench.analysis;

import java.util.List;
import org.scatterbench.core.Problem;

/**
 * All that a data file holds, whatever its format.
 *
 * @param format how the file states its data: "CSV, S-parameters as real and imaginary"
 * @param blocks at least one
 * @param problems notes on what was assumed, and warnings; never an error
 * @since 1.1
 */
public record DataContent(String format, List<DataBlock> blocks, List<Problem> problems) {
  /** Copies the lists. */
  public DataContent {
    if (blocks.isEmpty()) {
      throw new IllegalArgumentException("A data file needs at least one block");
    }
    blocks = List.copyOf(blocks);
    problems = List.copyOf(problems);
  }
}
