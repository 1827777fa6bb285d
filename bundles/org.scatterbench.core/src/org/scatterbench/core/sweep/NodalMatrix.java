package org.scatterbench.core.sweep;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.sparse.SparseMatrix;

/**
 * The equations of modified nodal analysis (Ho, Ruehli and Brennan, IEEE Transactions on Circuits
 * and Systems 22 (6), 1975). Each node has its voltage and Kirchhoff's current law; each part and
 * each port has its current and an equation of its own. So no admittance is ever summed with a far
 * larger one, and opens and shorts need no special case.
 *
 * <p>The matrix is held transposed. One solution of that, the adjoint, says how strongly a source
 * in any equation shows in one unknown, which gives the signal and every noise source's share at
 * once.
 */
final class NodalMatrix {
  static final int GROUND = -1;

  /**
   * Currents are held times this, so that they are of the size of voltages when pivots are
   * compared.
   */
  static final double SCALE_OHM = 50;

  final SparseMatrix transposed;

  /** Takes what is written for ground, which has no equation and no unknown. */
  private final ComplexColumn discarded;

  private final Map<String, Integer> nodes = new HashMap<>(Map.of(Wiring.GROUND, GROUND));

  /** For each unknown, the designator of a component that it belongs to; empty for a port's. */
  private final List<String> owners = new ArrayList<>();

  private final BitSet currents = new BitSet();

  /** For a netlist, whose supplies are ground unless they are open. */
  NodalMatrix(Netlist netlist, int lanes) {
    netlist.supplies().stream()
        .filter(supply -> !supply.isOpen())
        .forEach(supply -> nodes.put(supply.node(), GROUND));
    transposed = new SparseMatrix(lanes);
    discarded = ComplexColumn.zeros(lanes);
  }

  /** The unknown of a node's voltage. */
  int node(String name, String owner) {
    return nodes.computeIfAbsent(name, key -> newNode(owner));
  }

  /** A node that the netlist does not have. */
  int newNode(String owner) {
    owners.add(owner);
    return transposed.grow();
  }

  /**
   * A current that leaves one node through a component and comes back to another. Its equation has
   * the same number.
   */
  int current(int from, int to, String owner) {
    int current = newNode(owner);
    currents.set(current);
    addConstant(from, current, 1);
    addConstant(to, current, -1);
    return current;
  }

  /** A current whose equation starts with the voltage across it. */
  int branch(int from, int to, String owner) {
    int current = current(from, to, owner);
    addConstant(current, from, 1);
    addConstant(current, to, -1);
    return current;
  }

  /** The factor of an unknown in an equation. */
  ComplexColumn at(int equation, int unknown) {
    return equation == GROUND || unknown == GROUND ? discarded : transposed.at(unknown, equation);
  }

  /** The unknowns that are currents, whose equations are the ones that noise enters. */
  int[] currents() {
    return currents.stream().toArray();
  }

  String owner(int unknown) {
    return owners.get(unknown);
  }

  private void addConstant(int equation, int unknown, double value) {
    ComplexColumn entry = at(equation, unknown);
    entry.fill(entry.re()[0] + value, 0);
  }
}
