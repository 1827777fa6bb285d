package org.scatterbench.matching;

import java.util.List;
import java.util.Optional;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.microstrip.Microstrip;
import org.scatterbench.core.microstrip.Substrate;

/**
 * What parts and lines are made of.
 *
 * @param inductorQ at the design frequency; infinite for no loss
 * @param capacitorQ likewise
 * @param substrate the board for microstrip; empty for ideal lines
 */
public record ComponentLosses(double inductorQ, double capacitorQ, Optional<Substrate> substrate) {
  public static final ComponentLosses IDEAL =
      new ComponentLosses(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Optional.empty());

  public ComponentLosses {
    if (!(inductorQ > 0 && capacitorQ > 0)) {
      throw new InputException(
          "A part's Q must be above zero.", "Leave it out for parts without loss.");
    }
  }

  /** That of existing elements: the Q of their first inductor and capacitor, and their board. */
  public static ComponentLosses of(List<Element> elements, double frequencyHz) {
    Optional<Substrate> board = Netlist.of(elements).substrate();
    return new ComponentLosses(
        firstQ(elements, PartType.L, frequencyHz),
        firstQ(elements, PartType.C, frequencyHz),
        board);
  }

  /** An ideal part with its loss. */
  public Part build(Part part, double frequencyHz) {
    return switch (part.type()) {
      case R -> part;
      case L -> part.withQ(inductorQ, frequencyHz);
      case C -> part.withQ(capacitorQ, frequencyHz);
    };
  }

  /**
   * An ideal element as it is built, with the same reactance or electrical length.
   *
   * @throws InputException if no strip on the board has a line's impedance
   */
  public Element build(Element ideal, double frequencyHz) {
    if (ideal.asLine().isPresent() && substrate.isPresent()) {
      Element.Line line = ideal.asLine().get();
      Microstrip strip =
          Microstrip.withImpedance(substrate.get(), line.line().z0Ohm(frequencyHz), frequencyHz);
      double lengthM = line.line().wavelengths(frequencyHz) * strip.wavelengthM(frequencyHz);
      return new Element.Line(
          line.designator(),
          line.form(),
          new TransmissionLine.Strip(substrate.get(), strip.widthM(), lengthM));
    }
    return ideal.mapParts(part -> build(part, frequencyHz));
  }

  private static double firstQ(List<Element> elements, PartType type, double frequencyHz) {
    return elements.stream()
        .flatMap(element -> element.parts().stream())
        .filter(part -> part.type() == type)
        .mapToDouble(part -> part.q(frequencyHz))
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
