package org.scatterbench.core.circuit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.scatterbench.core.Problem;
import org.scatterbench.core.column.ComplexMatrix;
import org.scatterbench.core.io.Limits;

/**
 * Finds what makes a netlist meaningless before it is solved: floating nodes and impossible
 * couplings.
 */
public final class WiringCheck implements Primitive.Visitor<List<String>> {
  private final Netlist netlist;
  private final JoinedSets connected = new JoinedSets();
  private final List<WiringFault> faults = new ArrayList<>();

  private WiringCheck(Netlist netlist) {
    this.netlist = netlist;
  }

  /** The errors and warnings, in the netlist's order. */
  public static List<WiringFault> of(Netlist netlist) {
    WiringCheck check = new WiringCheck(netlist);
    check.checkNodes();
    check.checkCouplings();
    for (Netlist.OpenPin pin : netlist.openPins()) {
      check.faults.add(
          new WiringFault(
              pin.instance(),
              Problem.warning(
                  "A pin of "
                      + pin.instance()
                      + " is simulated as open, since nothing else is connected to the node "
                      + pin.node()
                      + ".",
                  "Check its spelling.")));
    }
    return check.faults;
  }

  // Each of these notes which nodes current flows between, and returns the pins at which an open
  // end has a meaning.

  @Override
  public List<String> lumped(Primitive.Lumped lumped) {
    connected.join(lumped.from(), lumped.to());
    return List.of();
  }

  @Override
  public List<String> line(Primitive.Line line) {
    connected.join(line.nodes().get(0), line.nodes().get(1));
    connected.join(line.nodes().get(2), line.nodes().get(3));
    return List.of(line.nodes().get(0), line.nodes().get(2));
  }

  @Override
  public List<String> data(Primitive.Data data) {
    data.nodes().forEach(node -> connected.join(data.reference(), node));
    return data.isDevice() ? List.of() : data.nodes().subList(0, data.nodes().size() - 1);
  }

  @Override
  public List<String> coupling(Primitive.Coupling coupling) {
    return List.of();
  }

  @Override
  public List<String> printed(Primitive.Printed printed) {
    connected.join(printed.from(), printed.to());
    return List.of();
  }

  private void checkNodes() {
    Map<String, Integer> pins = new HashMap<>(Map.of(Wiring.GROUND, 2));
    netlist
        .primitives()
        .forEach(each -> each.nodes().forEach(node -> pins.merge(node, 1, Integer::sum)));
    for (int port = 0; port < netlist.ports().size(); port++) {
      String node = netlist.ports().get(port);
      if (node.equals(Wiring.GROUND)) {
        error("", "Port " + (port + 1) + " is shorted to ground.", "Give it a node of its own.");
      } else if (!pins.containsKey(node) && Collections.frequency(netlist.ports(), node) == 1) {
        error(
            "",
            "The node "
                + node
                + " of port "
                + (port + 1)
                + " is floating: nothing else is connected to it.",
            "Check its spelling.");
      }
    }
    for (String node : netlist.ports()) {
      pins.merge(node, 1, Integer::sum);
      connected.join(Wiring.GROUND, node);
    }
    for (Primitive each : netlist.primitives()) {
      List<String> mayBeOpen = each.accept(this);
      each.nodes().stream()
          .filter(node -> pins.getOrDefault(node, 0) == 1)
          .forEach(node -> noteLoosePin(each, node, mayBeOpen));
    }
    for (Primitive each : netlist.primitives()) {
      for (String node : each.nodes()) {
        if (!connected.root(node).equals(connected.root(Wiring.GROUND))) {
          error(
              each.designator(),
              "The node "
                  + node
                  + " of "
                  + each.designator()
                  + " is floating: no path leads from it to ground or to a port.",
              "Connect that part of the circuit, or remove it.");
          connected.join(Wiring.GROUND, node);
        }
      }
    }
  }

  private void noteLoosePin(Primitive owner, String node, List<String> mayBeOpen) {
    String name = owner.designator();
    if (!mayBeOpen.contains(node)) {
      error(
          name,
          "The node " + node + " of " + name + " is floating: nothing else is connected to it.",
          "Connect it, or check its spelling.");
    } else if (owner instanceof Primitive.Data) {
      faults.add(
          new WiringFault(
              name,
              Problem.warning(
                  "Port "
                      + (owner.nodes().indexOf(node) + 1)
                      + " of "
                      + name
                      + " is simulated as open, since nothing else is connected to the node "
                      + node
                      + ".",
                  "To match it, add a resistor.")));
    }
  }

  /**
   * Coupled inductors must store energy for any currents: their matrix of coefficients is positive
   * semidefinite.
   */
  private void checkCouplings() {
    List<Primitive.Coupling> couplings = netlist.all(Primitive.Coupling.class).toList();
    JoinedSets coupled = new JoinedSets();
    couplings.forEach(coupling -> coupled.join(coupling.first(), coupling.second()));
    Map<String, List<Primitive.Coupling>> groups = new LinkedHashMap<>();
    couplings.forEach(
        coupling ->
            groups
                .computeIfAbsent(coupled.root(coupling.first()), root -> new ArrayList<>())
                .add(coupling));
    groups.values().forEach(this::checkGroup);
  }

  private void checkGroup(List<Primitive.Coupling> group) {
    List<String> inductors =
        group.stream().flatMap(each -> Stream.of(each.first(), each.second())).distinct().toList();
    String last = group.get(group.size() - 1).designator();
    if (inductors.size() > Limits.CIRCUIT_PORTS) {
      error(
          last,
          "More than the limit of "
              + Limits.CIRCUIT_PORTS
              + " inductors are coupled with each other.",
          "Leave out the weakest couplings.");
      return;
    }
    ComplexMatrix matrix = ComplexMatrix.identity(inductors.size());
    Set<Set<String>> pairs = new HashSet<>();
    for (Primitive.Coupling each : group) {
      if (!pairs.add(Set.of(each.first(), each.second()))) {
        error(
            each.designator(),
            each.first() + " and " + each.second() + " are coupled twice.",
            "Remove one of the couplings.");
      }
      matrix.set(
          inductors.indexOf(each.first()), inductors.indexOf(each.second()), each.coefficient(), 0);
      matrix.set(
          inductors.indexOf(each.second()), inductors.indexOf(each.first()), each.coefficient(), 0);
    }
    if (!matrix.isPositiveSemidefinite()) {
      error(
          last,
          "No real inductors have the couplings that "
              + String.join(", ", inductors)
              + " are given: they would give out energy.",
          "Couple every pair of them, with coefficients that agree.");
    }
  }

  private void error(String designator, String cause, String remedy) {
    faults.add(new WiringFault(designator, Problem.error(cause, remedy)));
  }
}
