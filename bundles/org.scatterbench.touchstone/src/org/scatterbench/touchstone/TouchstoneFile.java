package org.scatterbench.touchstone;

import java.util.List;
import org.scatterbench.core.Problem;
import org.scatterbench.core.network.Network;

/**
 * A file that could be read.
 *
 * @param portNames one for each port: the name that a comment gives it, its mode, or its number
 * @param problems notes on what was assumed, and warnings; never an error
 */
public record TouchstoneFile(
    Network network, Header header, List<String> portNames, List<Problem> problems) {
  /** Copies the lists. */
  public TouchstoneFile {
    portNames = List.copyOf(portNames);
    problems = List.copyOf(problems);
  }
}
