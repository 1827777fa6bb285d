package org.scatterbench.core.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.ComplexMatrix;
import org.scatterbench.core.column.NetworkColumns;
import org.scatterbench.core.io.Limits;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.sparse.SparseSolver;

/**
 * A circuit as its active files and the one passive network that they are embedded in. In a flow
 * graph of the two, Mason's determinant is det(I − E·S), with S the files' S-parameters side by
 * side and E those of the network at the files' ports.
 *
 * @param active the devices, and the blocks that have gain, from source to load
 * @param network the rest of the circuit. Ports 1 and 2 face the source and the load, and have them
 *     as references. The ports of each active file follow in order, against the conjugates of that
 *     file's references, so that a wave that leaves the one enters the other.
 */
public record Embedding(List<Primitive.Data> active, Network network) {
  private static final int OUTER_PORTS = 2;

  /**
   * Splits a circuit at increasing frequencies.
   *
   * @throws InputException above the limit on the active files' ports
   */
  public static Embedding of(Circuit circuit, double... frequenciesHz) {
    return of(
        circuit,
        new FileMatrices(frequenciesHz, NoiseMode.SIGNAL),
        ComplexColumn.zeros(frequenciesHz.length));
  }

  static List<Primitive.Data> activeIn(Netlist netlist, FileMatrices files) {
    return netlist
        .all(Primitive.Data.class)
        .filter(data -> data.isDevice() || files.isActive(data.file()))
        .toList();
  }

  static int portsOf(List<Primitive.Data> active) {
    return active.stream().mapToInt(data -> data.file().network().ports()).sum();
  }

  static Determinants determinants(Circuit circuit, FileMatrices files) {
    Determinants found =
        new Determinants(
            ComplexColumn.zeros(files.frequenciesHz.length),
            ComplexColumn.zeros(files.frequenciesHz.length));
    Embedding embedding = of(circuit, files, found.passive());
    for (int point = 0; point < files.frequenciesHz.length; point++) {
      found.normalised().set(point, embedding.returnDifference(point, files).determinant());
    }
    return found;
  }

  /**
   * I − E·S at a point. The eigenvalues of E·S are the gains of the circuit's independent loops.
   */
  ComplexMatrix returnDifference(int point, FileMatrices files) {
    int ports = network.ports() - OUTER_PORTS;
    ComplexMatrix difference = ComplexMatrix.identity(ports);
    int first = 0;
    for (Primitive.Data data : active) {
      NetworkColumns own = files.network(data.file()).columns();
      for (int row = 0; row < ports; row++) {
        for (int i = 0; i < own.ports(); i++) {
          Complex back = network.s(point, OUTER_PORTS + row + 1, OUTER_PORTS + first + i + 1);
          for (int j = 0; j < own.ports(); j++) {
            Complex round = back.multiply(own.s(i + 1, j + 1).get(point));
            difference.add(row, first + j, -round.getReal(), -round.getImaginary());
          }
        }
      }
      first += own.ports();
    }
    return difference;
  }

  /** Also writes the phase of the passive network's own determinant. */
  static Embedding of(Circuit circuit, FileMatrices files, ComplexColumn determinantPhase) {
    Netlist netlist = circuit.netlist();
    List<Primitive.Data> active = activeIn(netlist, files);
    if (portsOf(active) > Limits.ACTIVE_PORTS) {
      throw new InputException(
          "The circuit's active files have "
              + portsOf(active)
              + " ports together, and the limit is "
              + Limits.ACTIVE_PORTS
              + ".",
          "");
    }
    double[] frequenciesHz = files.frequenciesHz;
    Lanes all = Lanes.wholeSweep(files);
    Lanes window = new Lanes(files, NodalSimulator.windowSize(netlist, frequenciesHz.length));
    NodalMatrix matrix = new NodalMatrix(netlist, window.size());
    List<NodalPort> ports = new ArrayList<>();
    netlist
        .ports()
        .forEach(
            node -> ports.add(new NodalPort(matrix.node(node, ""), NodalMatrix.GROUND, matrix)));
    List<ComplexColumn> references =
        new ArrayList<>(
            List.of(
                circuit.source().impedances(frequenciesHz),
                circuit.load().impedances(frequenciesHz)));
    for (Primitive.Data data : active) {
      for (int port = 0; port < data.nodes().size() - 1; port++) {
        ports.add(
            new NodalPort(
                matrix.node(data.nodes().get(port), ""),
                matrix.node(data.reference(), ""),
                matrix));
        ComplexColumn conjugate = ComplexColumn.zeros(frequenciesHz.length);
        Stamps.gatherReference(files.network(data.file()), port, all, conjugate);
        Arrays.setAll(conjugate.im(), n -> 0 - conjugate.im()[n]);
        references.add(conjugate);
      }
    }
    List<Primitive> passive =
        netlist.primitives().stream().filter(each -> !active.contains(each)).toList();
    Collection<Stamp> stamps =
        new Stamps(matrix, window, (primitive, pin) -> matrix.node(primitive.nodes().get(pin), ""))
            .of(passive)
            .values();
    int[] currents = ports.stream().mapToInt(port -> port.current).toArray();
    SparseSolver solver =
        new SparseSolver(
            matrix.transposed,
            ports.stream().map(port -> new SparseSolver.Side(port.current, currents)).toList(),
            true);
    NetworkColumns columns = NetworkColumns.allocate(frequenciesHz, references);
    for (int first = 0; first < all.size(); first += window.size()) {
      window.window(all, first);
      stamps.forEach(Stamp::fill);
      for (int port = 0; port < ports.size(); port++) {
        ports.get(port).fill(references.get(port), first);
      }
      solver.solve();
      for (int n = 0; n < Math.min(window.size(), all.size() - first); n++) {
        determinantPhase.set(first + n, solver.determinantPhase().get(n));
        for (int i = 0; i < ports.size(); i++) {
          for (int j = 0; j < ports.size(); j++) {
            columns
                .s(i + 1, j + 1)
                .set(first + n, ports.get(i).scattering(ports.get(j), solver.solution(i), n));
          }
        }
      }
    }
    return new Embedding(active, Network.wrap(columns));
  }
}
