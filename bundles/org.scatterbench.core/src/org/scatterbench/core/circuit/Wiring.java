package org.scatterbench.core.circuit;

import java.util.ArrayList;
import java.util.List;
import org.scatterbench.core.InputException;

/**
 * Components in any arrangement. Pins that name the same node are connected.
 *
 * @param ports the nodes at which it meets the circuit around it
 */
public record Wiring(List<String> ports, List<Component> components) {
  /** The one node that is the same in every subcircuit. */
  public static final String GROUND = "0";

  public Wiring {
    ports = List.copyOf(ports);
    components = List.copyOf(components);
  }

  /** The same wiring with other values. */
  public Wiring rewrite(Rewrite rewrite) {
    List<Component> changed = new ArrayList<>();
    components.forEach(component -> changed.add(component.rewrite(rewrite)));
    return new Wiring(ports, changed);
  }

  /** Refuses a component with another number of nodes; {@code order} says what each is for. */
  public static void requirePins(String designator, List<String> nodes, int count, String order) {
    if (nodes.size() != count) {
      throw new InputException(
          designator
              + " has "
              + nodes.size()
              + (nodes.size() == 1 ? " node" : " nodes")
              + ", but needs "
              + count
              + ".",
          "Give " + order + ".");
    }
  }
}
