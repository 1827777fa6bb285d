package org.scatterbench.core.circuit;

import java.nio.file.Path;
import org.scatterbench.core.InputException;
import org.scatterbench.core.network.Network;

/** A network and the file that it came from. Equal to another only if it holds the same object. */
public record DataFile(Path path, Network network) {
  /** The file's name without its folder. */
  public String name() {
    return String.valueOf(path.getFileName());
  }

  /** The network at other frequencies; a failure names the file. */
  public Network at(double... frequenciesHz) {
    try {
      return network.at(frequenciesHz);
    } catch (InputException e) {
      throw e.in(path.toString(), 0);
    }
  }

  /** Refuses, naming the file, a network with another number of ports. */
  public void requirePorts(int count, String purpose) {
    try {
      network.requirePorts(count, purpose);
    } catch (InputException e) {
      throw e.in(path.toString(), 0);
    }
  }
}
