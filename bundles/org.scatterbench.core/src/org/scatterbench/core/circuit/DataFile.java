package org.scatterbench.core.circuit;

import java.nio.file.Path;
import java.util.Optional;
import org.scatterbench.core.InputException;
import org.scatterbench.core.network.Network;

/**
 * A network and the file that it came from. Equal to another only if it holds the same object.
 *
 * @param selection which of the file's blocks it is, such as "Ic=5"; empty if the file has only one
 * @param transistor what the file says it is of; empty for any other device, or if it does not say
 */
public record DataFile(
    Path path, Network network, String selection, Optional<TransistorType> transistor) {
  /** The data of something that is not known to be a transistor. */
  public DataFile(Path path, Network network, String selection) {
    this(path, network, selection, Optional.empty());
  }

  /** The network of a file that has only one. */
  public DataFile(Path path, Network network) {
    this(path, network, "");
  }

  /** The same file and block, with a network that was made of its own. */
  public DataFile with(Network other) {
    return new DataFile(path, other, selection, transistor);
  }

  /** The file's name without its folder, and with its block. */
  public String name() {
    String name = String.valueOf(path.getFileName());
    return selection.isEmpty() ? name : name + " [" + selection + "]";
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
