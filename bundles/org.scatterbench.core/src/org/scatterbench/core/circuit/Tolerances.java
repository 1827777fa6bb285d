package org.scatterbench.core.circuit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** How far each of a circuit's {@link Variables} strays from board to board. */
public final class Tolerances {
  /** No small part is made or placed more exactly than this. */
  public static final double LEAST_HENRIES = 0.1e-9;

  public static final double LEAST_FARADS = 0.1e-12;

  /**
   * Of all copper: mostly the substrate's height, and for the short traces between parts their
   * etching and permittivity too.
   */
  public static final double LINE_IMPEDANCE = 0.05;

  /** Of the widths of all printed strips together. */
  public static final double ETCHING_M = 25e-6;

  /** Of a laminate that is made for radio frequencies, such as RO4350B with its ±0.05. */
  private static final double LAMINATE_PERMITTIVITY = 0.015;

  /** Of FR4, which differs by about ±0.2 with its weave and its resin. */
  private static final double FR4_PERMITTIVITY = 0.05;

  /** A substrate with a lower loss tangent is taken for such a laminate. */
  private static final double LAMINATE_LOSS_TANGENT = 0.008;

  public static final double VIA_INDUCTANCE = 0.2;

  /**
   * Within one maker's series, a coil's capacitance differs several times between neighbouring
   * values. A typical one's is multiplied or divided by up to this.
   */
  public static final double TYPICAL_WINDING_FACTOR = 2;

  /** The same for a typical capacitor's inductance. */
  public static final double TYPICAL_LEAD_FACTOR = 1.3;

  /** The floor takes at most this share of a value. */
  private static final double LARGEST_FLOOR = 0.5;

  private final Variables variables;

  /** A fraction; for a parasitic, the logarithm of a factor. */
  private final double[] spreads;

  private Tolerances(Variables variables, double[] spreads) {
    this.variables = variables;
    this.spreads = spreads;
  }

  /** Those of the parts and the board, with devices that are all alike. */
  public static Tolerances of(Circuit circuit) {
    return of(circuit, 0);
  }

  /** Those of a chain that has no bias circuit, and of its devices. */
  public static Tolerances of(List<Element> elements, double deviceSpread) {
    return of(Circuit.of(elements, Circuit.USUAL_REFERENCE_OHM), deviceSpread);
  }

  /**
   * Those of the parts, the board and the devices.
   *
   * @param deviceSpread of each device's transconductance, and of all its admittances together, as
   *     a fraction
   */
  public static Tolerances of(Circuit circuit, double deviceSpread) {
    requireDeviceSpread(deviceSpread);
    List<Element> elements = circuit.elements();
    Variables variables = Variables.of(elements, circuit.bias());
    double[] spreads = new double[variables.count()];
    BitSet inCommonLead = inCommonLead(elements);
    int index = 0;
    for (Part part : circuit.parts()) {
      // An ideal inductor in a common lead stands for copper, which is not bought.
      boolean isCopper =
          inCommonLead.get(index) && part.type() == PartType.L && part.stocked().isEmpty();
      spreads[variables.value(index)] =
          part.vendorFile().isPresent() ? 0 : isCopper ? part.tolerance() : withFloor(part);
      spreads[variables.parasitic(index++)] = Math.log(parasiticFactor(part));
    }
    spreads[variables.lineImpedance()] =
        variables.viaGroups() + variables.strips() > 0
                || elements.stream().anyMatch(element -> element.board().isPresent())
            ? LINE_IMPEDANCE
            : 0;
    if (variables.strips() > 0) {
      spreads[variables.etching()] = ETCHING_M / Variables.ETCHED_WIDTH_M;
      spreads[variables.permittivity()] = permittivity(circuit.board().orElseThrow().substrate());
    }
    Arrays.fill(spreads, variables.viaInductance(0), variables.parasitic(0), VIA_INDUCTANCE);
    Arrays.fill(spreads, variables.transconductance(0), spreads.length, deviceSpread);
    return new Tolerances(variables, spreads);
  }

  /** How far a substrate's permittivity strays, as a fraction. Its loss tells its material. */
  public static double permittivity(Substrate substrate) {
    return substrate.lossTangent() < LAMINATE_LOSS_TANGENT
        ? LAMINATE_PERMITTIVITY
        : FR4_PERMITTIVITY;
  }

  /** Refuses a spread that is not a fraction from 0 to a half. */
  public static void requireDeviceSpread(double fraction) {
    if (!(fraction >= 0 && fraction <= 0.5)) {
      throw new InputException(
          "A device's spread cannot be " + Quantities.format(100 * fraction, Unit.PERCENT) + ".",
          "Give from 0 % to 50 %.");
    }
  }

  /**
   * A part's tolerance as a fraction, but at least 0.1 nH or 0.1 pF unless the user has given it a
   * tighter one than usual.
   */
  public static double withFloor(Part part) {
    boolean isTightened = part.hasOwnTolerance() && part.tolerance() < part.type().usualTolerance();
    return isTightened
        ? part.tolerance()
        : Math.max(part.tolerance(), floor(part.type(), part.value()));
  }

  /** The least tolerance of a value, as a fraction of it. */
  public static double floor(PartType type, double value) {
    return Math.min(
        LARGEST_FLOOR,
        (type == PartType.L ? LEAST_HENRIES : type == PartType.C ? LEAST_FARADS : 0) / value);
  }

  public Variables variables() {
    return variables;
  }

  /** The variables up to the last one that varies; a variant needs no factors for the rest. */
  public int count() {
    int count = spreads.length;
    while (count > 0 && spreads[count - 1] == 0) {
      count--;
    }
    return count;
  }

  /**
   * How far a variable strays either way: a fraction, or for a parasitic the logarithm of a factor.
   */
  public double spread(int variable) {
    return spreads[variable];
  }

  /** What multiplies a variable at a deviation from −1 to 1. */
  public double factor(int variable, double deviation) {
    double change = spreads[variable] * deviation;
    return change != 0
            && variable >= variables.parasitic(0)
            && variable < variables.transconductance(0)
        ? Math.exp(change)
        : 1 + change;
  }

  private static double parasiticFactor(Part part) {
    if (part.stocked().filter(real -> real.chip().isTypical()).isEmpty()) {
      return 1;
    }
    return switch (part.type()) {
      case R -> 1;
      case L -> TYPICAL_WINDING_FACTOR;
      case C -> TYPICAL_LEAD_FACTOR;
    };
  }

  private static BitSet inCommonLead(List<Element> elements) {
    BitSet found = new BitSet();
    if (Element.formChain(elements)) {
      int first = 0;
      for (Element element : elements) {
        found.set(
            first,
            first
                + element
                    .asDevice()
                    .flatMap(Element.Device::common)
                    .map(branch -> branch.parts().size())
                    .orElse(0));
        first += element.parts().size();
      }
    } else {
      Netlist netlist = Netlist.of(elements);
      Set<String> names = netlist.inCommonLead();
      List<Part> parts = netlist.parts();
      IntStream.range(0, parts.size())
          .filter(p -> names.contains(parts.get(p).designator()))
          .forEach(found::set);
    }
    return found;
  }
}
