package org.scatterbench.design.layout;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.scatterbench.core.board.Copper;
import org.scatterbench.core.circuit.JoinedSets;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Wiring;

/** The nets of a netlist: its nodes, as copper joins them. */
final class Nets {
  private final Map<String, Primitive> primitives = new HashMap<>();

  /** Joined by the copper on the top side. */
  private final JoinedSets islands = new JoinedSets();

  /** Joined by vias too. */
  private final JoinedSets nets = new JoinedSets();

  private final Map<String, String> names = new HashMap<>();

  Nets(Netlist netlist) {
    for (Primitive each : netlist.primitives()) {
      primitives.put(each.designator(), each);
      if (each instanceof Primitive.Line
          || (each instanceof Primitive.Printed printed
              && !(printed.copper() instanceof Copper.Pad))) {
        String from = each.nodes().get(0);
        String to = each.nodes().get(each.nodes().size() / 2);
        nets.join(from, to);
        if (!to.equals(Wiring.GROUND)) {
          islands.join(from, to);
        }
      }
    }
    name(Wiring.GROUND, Layout.GROUND);
    netlist
        .supplies()
        .forEach(supply -> name(supply.node(), supply.node().toUpperCase(Locale.ROOT)));
    name(netlist.ports().get(0), Layout.INPUT);
    name(netlist.ports().get(1), Layout.OUTPUT);
  }

  /** The node at a pin of a part, a line or a device, counted from 0. */
  String node(String designator, int pin) {
    return Objects.requireNonNull(primitives.get(designator)).nodes().get(pin);
  }

  /** The node at which the copper of a printed line, stub or choke starts. */
  String start(String designator) {
    return node(designator + ".t1", 0);
  }

  /** One name for all nodes that the copper of the top side joins. */
  String island(String node) {
    return islands.root(node);
  }

  /** GND, VCC, VGG, RF_IN or RF_OUT, or else the name of one of its nodes. */
  String net(String node) {
    return names.getOrDefault(nets.root(node), nets.root(node));
  }

  private void name(String node, String name) {
    names.putIfAbsent(nets.root(node), name);
  }
}
