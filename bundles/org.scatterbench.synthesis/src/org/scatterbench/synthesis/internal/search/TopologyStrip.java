package org.scatterbench.synthesis.internal.search;

import java.util.Optional;
import org.scatterbench.core.board.ChokeEnd;
import org.scatterbench.core.circuit.Choke;
import org.scatterbench.core.circuit.TransmissionLine;

/**
 * The printed strip of a branch, as it is drawn: a line, a stub, or the line of a feed's choke.
 *
 * @param end a choke's stub; empty for any other
 */
record TopologyStrip(TransmissionLine.Strip line, Optional<End> end) {
  /** The shape and the size of a choke's stub. */
  record End(ChokeEnd.Shape shape, double stubM) {}

  static TopologyStrip of(Choke choke) {
    return new TopologyStrip(choke.line(), Optional.of(new End(choke.shape(), choke.stubM())));
  }

  TopologyStrip withLength(double lengthM) {
    return new TopologyStrip(
        new TransmissionLine.Strip(line.substrate(), line.widthM(), lengthM), end);
  }

  Optional<Choke> choke() {
    return end.map(own -> new Choke("", line, own.shape, own.stubM));
  }
}
