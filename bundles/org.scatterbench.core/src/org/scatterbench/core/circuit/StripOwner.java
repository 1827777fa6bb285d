package org.scatterbench.core.circuit;

import java.util.List;
import java.util.Optional;

/** What an {@link Element} tells of the printed strip that it may have. */
public interface StripOwner {
  /**
   * The designators of itself and its parts, but not of what lies inside a subcircuit. A strip's
   * comes first.
   */
  List<String> designators();

  /**
   * The printed strip whose length is one of the {@link Variables}: of a placed line or stub, or a
   * choke's line.
   */
  default Optional<TransmissionLine.Strip> strip() {
    return Optional.empty();
  }

  /** The designator of its {@link #strip}, if it has one. */
  default Optional<String> stripName() {
    return strip().map(any -> designators().get(0));
  }

  /** Its {@link #strip} in words, with a choke's stub. */
  default Optional<String> describeStrip() {
    return strip().map(TransmissionLine.Strip::describe);
  }

  /** The shortest that its {@link #strip} can be. */
  default double shortestStripM() {
    return 0;
  }
}
