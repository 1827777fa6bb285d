package org.scatterbench.core.circuit;

import java.util.List;
import java.util.Optional;
import org.scatterbench.core.board.Copper;

/**
 * The numbers of a circuit that a batch of variants can multiply, and the index of each. Those that
 * a designer chooses come first.
 *
 * @param parts the lumped parts, in the order of {@link Circuit#parts}
 * @param devices from source to load
 * @param viaGroups the places where vias lead to ground, in the netlist's order
 * @param strips the printed strips, each an element's {@link Element#strip}, from source to load
 */
public record Variables(int parts, int devices, int viaGroups, int strips) {
  /** The width that the factor of {@link #etching} multiplies. */
  public static final double ETCHED_WIDTH_M = 1e-3;

  /** Those of a circuit with nothing in it. */
  public static final Variables NONE = new Variables(0, 0, 0, 0);

  /** Those of a chain and its bias circuit, whose parts and vias come after the chain's. */
  public static Variables of(List<Element> elements, Optional<Bias> bias) {
    Variables chain = of(elements);
    if (bias.isEmpty()) {
      return chain;
    }
    boolean isPlaced = elements.stream().anyMatch(element -> element.board().isPresent());
    return new Variables(
        chain.parts + bias.get().parts().size(),
        chain.devices,
        chain.viaGroups + (isPlaced ? bias.get().supplies().size() : 0),
        chain.strips);
  }

  public static Variables of(List<Element> elements) {
    if (!Element.formChain(elements)) {
      Netlist netlist = Netlist.of(elements);
      return new Variables(
          netlist.parts().size(),
          netlist.planes().size() / 2,
          (int)
              netlist
                  .all(Primitive.Printed.class)
                  .filter(each -> each.copper() instanceof Copper.Vias)
                  .count(),
          (int)
              netlist
                  .all(Primitive.Printed.class)
                  .filter(Primitive.Printed::isOwnersStrip)
                  .count());
    }
    int parts = 0;
    int devices = 0;
    int viaGroups = 0;
    int strips = 0;
    for (Element element : elements) {
      parts += element.parts().size();
      devices += element.asDevice().isPresent() ? 1 : 0;
      viaGroups += element.viaGroups();
      strips += element.strip().isPresent() ? 1 : 0;
    }
    return new Variables(parts, devices, viaGroups, strips);
  }

  /** A part's value. */
  public int value(int part) {
    return part;
  }

  /** The length of the traces from a device's common lead. Only a chain's can be varied. */
  public int commonLength(int device) {
    return parts + device;
  }

  /** The drawn length of a printed strip. */
  public int stripLength(int strip) {
    return parts + devices + strip;
  }

  /** The impedance of all of the board's lines and pads together. */
  public int lineImpedance() {
    return stripLength(strips);
  }

  /**
   * The width of a printed strip of {@link #ETCHED_WIDTH_M}. All others gain or lose as many
   * micrometres. Only a circuit with strips has it.
   */
  public int etching() {
    return lineImpedance() + 1;
  }

  /** The permittivity under the printed strips. Only a circuit with strips has it. */
  public int permittivity() {
    return lineImpedance() + 2;
  }

  /** The inductance of a group of vias. */
  public int viaInductance(int group) {
    return (strips > 0 ? permittivity() : lineImpedance()) + 1 + group;
  }

  /** A typical inductor's capacitance, or a typical capacitor's inductance. */
  public int parasitic(int part) {
    return viaInductance(viaGroups) + part;
  }

  /** A device's y21, with its other admittances as they are. */
  public int transconductance(int device) {
    return parasitic(parts) + 2 * device;
  }

  /** All of a device's admittances together, as if it were a little larger. */
  public int admittance(int device) {
    return transconductance(device) + 1;
  }

  public int count() {
    return transconductance(devices);
  }
}
