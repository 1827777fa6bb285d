package org.scatterbench.core.algebra;

import java.util.ArrayList;
import java.util.List;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.NetworkColumns;
import org.scatterbench.core.network.Network;

/** Between single-ended and mixed-mode ports: S′ = M·S·Mᵗ, where M is orthogonal. */
public final class MixedMode {
  private MixedMode() {}

  /** The network with one port for each mode, in that order. */
  public static Outcome fromSingleEnded(Network network, List<Mode> order) {
    NetworkColumns single = network.columns();
    List<ComplexColumn> z0 = order.stream().map(mode -> mode.reference(single.z0())).toList();
    NetworkColumns mixed = NetworkColumns.allocate(single.frequencyHz(), z0);
    forEachTerm(
        order,
        single,
        mixed,
        (singleEntry, mixedEntry, weight) -> mixedEntry.addScaled(weight, singleEntry));
    return Outcome.withoutNoise(
        Network.wrap(mixed), network, "it is not defined for mixed-mode ports");
  }

  /** The single-ended network of one whose ports are those modes. */
  public static Outcome toSingleEnded(Network network, List<Mode> order) {
    List<ComplexColumn> z0 = singleEndedReferences(network, order);
    Network matched =
        Renormalisation.toColumns(network, order.stream().map(mode -> mode.reference(z0)).toList());
    NetworkColumns single = NetworkColumns.allocate(network.columns().frequencyHz(), z0);
    forEachTerm(
        order,
        single,
        matched.columns(),
        (singleEntry, mixedEntry, weight) -> singleEntry.addScaled(weight, mixedEntry));
    return Outcome.withoutNoise(
        Network.wrap(single), network, "it is not defined for mixed-mode ports");
  }

  /** The references of the single-ended ports: half the differential mode's for each pair. */
  public static List<ComplexColumn> singleEndedReferences(Network network, List<Mode> order) {
    List<ComplexColumn> z0 = new ArrayList<>(network.columns().z0());
    for (int i = 0; i < order.size(); i++) {
      Mode mode = order.get(i);
      if (mode.kind() != Mode.Kind.COMMON) {
        ComplexColumn own =
            network.columns().z0().get(i).times(mode.kind() == Mode.Kind.SINGLE ? 1 : 0.5);
        mode.ports().forEach(port -> z0.set(port - 1, own));
      }
    }
    return z0;
  }

  private static void forEachTerm(
      List<Mode> order, NetworkColumns single, NetworkColumns mixed, Term term) {
    for (int row = 1; row <= order.size(); row++) {
      for (int column = 1; column <= order.size(); column++) {
        Mode out = order.get(row - 1);
        Mode in = order.get(column - 1);
        for (int outPort : out.ports()) {
          for (int inPort : in.ports()) {
            term.add(
                single.s(outPort, inPort),
                mixed.s(row, column),
                out.weight(outPort) * in.weight(inPort));
          }
        }
      }
    }
  }

  @FunctionalInterface
  private interface Term {
    void add(ComplexColumn singleEntry, ComplexColumn mixedEntry, double weight);
  }
}
