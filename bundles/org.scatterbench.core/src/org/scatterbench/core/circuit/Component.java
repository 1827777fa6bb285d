package org.scatterbench.core.circuit;

import java.util.List;

/**
 * Something in a {@link Wiring}, with the node at each of its pins: a primitive, or an instance of
 * a subcircuit.
 */
public sealed interface Component permits Primitive, Component.Instance {
  /** One method for each kind of component. */
  interface Visitor<T> extends Primitive.Visitor<T> {
    T instance(Instance instance);
  }

  <T> T accept(Visitor<T> visitor);

  /** Its name on the schematic. */
  String designator();

  /** The node at each pin. */
  List<String> nodes();

  /** What it is, in words: "3.9 nH". */
  String describe();

  /** The same component with other values. */
  Component rewrite(Rewrite rewrite);

  /** One use of a subcircuit, with a node for each of its ports. */
  record Instance(String designator, Subcircuit subcircuit, List<String> nodes)
      implements Component {
    public Instance {
      nodes = List.copyOf(nodes);
      Wiring.requirePins(
          designator,
          nodes,
          subcircuit.portCount(),
          "one for each port of the subcircuit " + subcircuit.name());
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.instance(this);
    }

    @Override
    public String describe() {
      return "subcircuit " + subcircuit.name();
    }

    @Override
    public Component rewrite(Rewrite rewrite) {
      return new Instance(designator, subcircuit.rewrite(rewrite.within(this)), nodes);
    }
  }
}
