package org.scatterbench.core.algebra;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Reflections;

/**
 * Cascading, joining, terminating and reordering ports. Ports are connected as wires would connect
 * them, whatever their references, and those that remain keep their order and their references.
 */
public final class Connections {
  private static final String NOT_A_TWO_PORT = "only a two-port can hold it";

  private Connections() {}

  /**
   * Networks one after another, at the frequencies of all within the band that they share. The last
   * port of each meets the first of the next; of two 2N-ports, the last N meet the first N.
   */
  public static Outcome cascade(List<Network> networks) {
    double[] gridHz = Interpolation.sharedGrid(networks);
    Outcome whole = Interpolation.onto(networks.get(0), gridHz, "Network 1");
    for (int i = 1; i < networks.size(); i++) {
      Outcome next = Interpolation.onto(networks.get(i), gridHz, "Network " + (i + 1));
      whole = whole.then(left -> next.then(right -> Outcome.of(follow(left, right))));
    }
    return whole.then(
        result -> ChainNoise.of(result, networks.stream().map(ChainNoise::forward).toList()));
  }

  /** One port of each network wired together. The first's other ports come before the second's. */
  public static Outcome connect(Network first, int firstPort, Network second, int secondPort) {
    Ports.requireDistinct(first.ports(), List.of(firstPort));
    Ports.requireDistinct(second.ports(), List.of(secondPort));
    double[] gridHz = Interpolation.sharedGrid(List.of(first, second));
    List<ChainNoise.Link> links =
        List.of(
            firstPort == 1 ? ChainNoise.flipped(first) : ChainNoise.forward(first),
            secondPort == 1 ? ChainNoise.forward(second) : ChainNoise.flipped(second));
    return Interpolation.onto(first, gridHz, "Network 1")
        .then(
            left ->
                Interpolation.onto(second, gridHz, "Network 2")
                    .then(
                        right ->
                            Outcome.of(
                                Junctions.join(
                                    Junctions.sideBySide(left, right),
                                    firstPort,
                                    left.ports() + secondPort))))
        .then(result -> ChainNoise.of(result, links));
  }

  /** Two ports of one network wired together. */
  public static Network join(Network network, int firstPort, int secondPort) {
    return Junctions.join(network, firstPort, secondPort);
  }

  /** A port ended in a one-port, at the network's frequencies that the one-port covers. */
  public static Outcome terminate(Network network, int port, Network load) {
    load.requirePorts(1, "A termination");
    Ports.requireDistinct(network.ports(), List.of(port));
    double[] gridHz = Interpolation.covered(network.frequenciesHz(), List.of(network, load));
    return Interpolation.onto(network, gridHz, "The network")
        .then(
            own ->
                Interpolation.onto(load, gridHz, "The termination")
                    .then(
                        end ->
                            Outcome.of(
                                Junctions.join(
                                    Junctions.sideBySide(own, end), port, own.ports() + 1))))
        .then(result -> Outcome.withoutNoise(result, network, NOT_A_TWO_PORT));
  }

  /** A port ended in an impedance, which is {@link Complex#INF} for an open. */
  public static Outcome terminate(Network network, int port, Complex impedanceOhm) {
    // Against |Z| only a negative resistance has no Γ, and against twice that none is left.
    double referenceOhm =
        impedanceOhm.getReal() < 0 ? 2 * impedanceOhm.abs() : Circuit.USUAL_REFERENCE_OHM;
    Complex gamma = Reflections.gamma(impedanceOhm, referenceOhm);
    return terminate(
        network,
        port,
        Network.of(
            network.frequenciesHz(),
            List.of(new Complex(referenceOhm)),
            (point, row, column) -> gamma));
  }

  /** The listed ports become ports 1, 2 and so on. Any that is left out ends in its reference. */
  public static Outcome reorder(Network network, List<Integer> ports) {
    Ports.requireDistinct(network.ports(), ports);
    if (ports.equals(Ports.others(network.ports(), List.of()))) {
      return Outcome.of(network);
    }
    return ChainNoise.onOwnGrid(Junctions.select(network, ports), ChainNoise.flipped(network));
  }

  private static Network follow(Network left, Network right) {
    int ports = left.ports();
    int pairs = ports == right.ports() && ports % 2 == 0 ? ports / 2 : 1;
    Network joined = Junctions.sideBySide(left, right);
    for (int remaining = pairs; remaining > 0; remaining--) {
      joined = Junctions.join(joined, ports - pairs + 1, ports - pairs + 1 + remaining);
    }
    return joined;
  }
}
