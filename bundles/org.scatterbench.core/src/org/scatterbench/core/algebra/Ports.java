package org.scatterbench.core.algebra;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.network.Network;

/** Checks the port numbers and per-port lists that users give. */
final class Ports {
  private Ports() {}

  /** Refuses a port that the network lacks, or one that is named twice. */
  static void requireDistinct(int count, List<Integer> ports) {
    Set<Integer> seen = new HashSet<>();
    for (int port : ports) {
      if (port < 1 || port > count) {
        throw new InputException(
            "A " + count + "-port has no port " + port + ".", "Ports count from 1.");
      }
      if (!seen.add(port)) {
        throw new InputException("Port " + port + " is named twice.", "Name each port once.");
      }
    }
  }

  /** The values as they are if there is one for each port, or the only one repeated. */
  static <T> List<T> oneForEach(Network network, List<T> values, String plural) {
    if (values.size() == 1) {
      return Collections.nCopies(network.ports(), values.get(0));
    }
    if (values.size() != network.ports()) {
      throw new InputException(
          values.size() + " " + plural + " were given for a " + network.ports() + "-port.",
          "Give one for all ports, or one for each.");
    }
    return values;
  }

  /** The ports from 1 to {@code count} but for those in {@code taken}, in order. */
  static List<Integer> others(int count, List<Integer> taken) {
    List<Integer> left =
        IntStream.rangeClosed(1, count).filter(port -> !taken.contains(port)).boxed().toList();
    if (left.isEmpty()) {
      throw new InputException("No port would be left.", "Keep at least one port free.");
    }
    return left;
  }
}
