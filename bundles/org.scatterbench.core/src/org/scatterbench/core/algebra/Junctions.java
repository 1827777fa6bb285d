package org.scatterbench.core.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.NetworkColumns;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Quantities;

/** The S-parameters of networks whose ports are wired together, on one frequency grid. */
final class Junctions {
  private static final double SINGULAR = 1e-14;

  private Junctions() {}

  /** Both networks as one, unconnected, with the second's ports after the first's. */
  static Network sideBySide(Network first, Network second) {
    int offset = first.ports();
    int ports = offset + second.ports();
    ComplexColumn zero = ComplexColumn.zeros(first.points());
    List<ComplexColumn> s = new ArrayList<>();
    for (int row = 1; row <= ports; row++) {
      for (int column = 1; column <= ports; column++) {
        if (row <= offset != column <= offset) {
          s.add(zero);
        } else {
          s.add(
              row <= offset
                  ? first.columns().s(row, column)
                  : second.columns().s(row - offset, column - offset));
        }
      }
    }
    List<ComplexColumn> z0 =
        Stream.concat(first.columns().z0().stream(), second.columns().z0().stream()).toList();
    return Network.wrap(new NetworkColumns(first.columns().frequencyHz(), s, z0));
  }

  /** Those ports in that order; the others end in their references. */
  static Network select(Network network, List<Integer> ports) {
    NetworkColumns old = network.columns();
    List<ComplexColumn> s =
        ports.stream().flatMap(row -> ports.stream().map(column -> old.s(row, column))).toList();
    return Network.wrap(
        new NetworkColumns(
            old.frequencyHz(), s, ports.stream().map(port -> old.z0().get(port - 1)).toList()));
  }

  /**
   * Wires port k to port l. Against one real reference ak = bl and al = bk, which is solved for the
   * waves that each other port sends into the pair.
   */
  static Network join(Network network, int k, int l) {
    Ports.requireDistinct(network.ports(), List.of(k, l));
    List<Integer> kept = Ports.others(network.ports(), List.of(k, l));
    List<ComplexColumn> z0 = new ArrayList<>(network.columns().z0());
    double[] resistanceOhm = z0.get(k - 1).re();
    z0.set(k - 1, new ComplexColumn(resistanceOhm, new double[resistanceOhm.length]));
    z0.set(l - 1, z0.get(k - 1));
    Network matched = Renormalisation.toColumns(network, z0);
    NetworkColumns result =
        NetworkColumns.allocate(
            network.columns().frequencyHz(), kept.stream().map(port -> z0.get(port - 1)).toList());
    for (int point = 0; point < network.points(); point++) {
      joinAt(matched, point, new int[] {k, l}, kept, result);
    }
    return Network.wrap(result);
  }

  /** Solves A·[ak; al] = [Slj; Skj], with A = [1 − Slk, −Sll; −Skk, 1 − Skl], for each port j. */
  private static void joinAt(
      Network network, int point, int[] pair, List<Integer> kept, NetworkColumns result) {
    int k = pair[0];
    int l = pair[1];
    PortMap loop =
        new PortMap(
            Complex.ONE.subtract(network.s(point, l, k)), network.s(point, l, l).negate(),
            network.s(point, k, k).negate(), Complex.ONE.subtract(network.s(point, k, l)));
    boolean resonates = loop.determinant().abs() < SINGULAR;
    // A resonance that no port can see changes nothing, and any solution will do: two DC blocks
    // face to face at 0 Hz, or a current round a loop of ideal wire.
    PortMap inverse =
        resonates ? loop.rankOneInverse() : loop.adjugate().times(loop.determinant().reciprocal());
    for (int column = 1; column <= kept.size(); column++) {
      for (int row = 1; row <= kept.size(); row++) {
        int[] path = {kept.get(column - 1), k, l, kept.get(row - 1)};
        if (resonates && through(network, point, path, loop.adjugate()).abs() > SINGULAR) {
          throw new InputException(
              "At "
                  + Quantities.hertz(network.frequencyHz(point))
                  + " the connection has a loop gain of 1, so it would oscillate.",
              "Change the connection, or leave out that frequency.");
        }
        result
            .s(row, column)
            .set(
                point,
                network.s(point, path[3], path[0]).add(through(network, point, path, inverse)));
      }
    }
  }

  /** [Sik Sil]·M·[Slj; Skj], along the path j, k, l, i. */
  private static Complex through(Network network, int point, int[] path, PortMap m) {
    Complex fromL = network.s(point, path[2], path[0]);
    Complex fromK = network.s(point, path[1], path[0]);
    return network
        .s(point, path[3], path[1])
        .multiply(m.first(fromL, fromK))
        .add(network.s(point, path[3], path[2]).multiply(m.second(fromL, fromK)));
  }
}
