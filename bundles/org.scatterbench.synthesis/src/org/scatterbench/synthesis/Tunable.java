package org.scatterbench.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;
import org.scatterbench.matching.Stock;
import org.scatterbench.matching.ValueRange;

/**
 * A value of a circuit that can be optimized: a part's, or the length or delay of a line.
 *
 * @param name the part's designator, or T1, T2 and so on for the lines from source to load
 * @param isBypass whether it is a capacitor so large that it is surely meant as an RF short
 */
public record Tunable(
    String name,
    String description,
    double value,
    Unit unit,
    Optional<PartType> type,
    ValueRange range,
    boolean isBypass) {
  /** From source to load. Parts with a vendor's file have no value to tune. */
  public static List<Tunable> of(Amplifier amplifier) {
    Iterator<String> designators = amplifier.circuit().designators().iterator();
    List<Tunable> tunables = new ArrayList<>();
    int lines = 0;
    for (Element element : amplifier.circuit().elements()) {
      if (element instanceof Element.Line line) {
        lines++;
        double length = length(line.line());
        Unit unit = line.line() instanceof TransmissionLine.Strip ? Unit.METRE : Unit.SECOND;
        tunables.add(
            new Tunable(
                "T" + lines,
                line.describe(),
                length,
                unit,
                Optional.empty(),
                new ValueRange(length / 10, 4 * length),
                false));
      }
      int inCommonLead =
          element instanceof Element.Device device
              ? device.common().map(branch -> branch.parts().size()).orElse(0)
              : 0;
      for (int p = 0; p < element.parts().size(); p++) {
        Part part = element.parts().get(p);
        ValueRange usual =
            p < inCommonLead && part.type() == PartType.L
                ? Stock.USUAL.commonLead()
                : Stock.USUAL.range(part.type());
        String name = designators.next();
        boolean bypass =
            part.type() == PartType.C
                && part.value() > 99e-12
                && part.reactanceOhm(amplifier.frequencyHz()) > -10;
        String place =
            p < inCommonLead
                ? "common lead"
                : element instanceof Element.Device ? "feedback" : element.describe();
        if (part.vendorFile().isEmpty()) {
          tunables.add(
              new Tunable(
                  name,
                  place,
                  part.value(),
                  part.type().unit(),
                  Optional.of(part.type()),
                  range(part.value(), usual),
                  bypass));
        }
      }
    }
    return tunables;
  }

  /** The circuit with other values, in the order of {@link #of}. Each part keeps its Q. */
  public static Circuit withValues(Circuit circuit, double[] values) {
    Iterator<Double> next = Arrays.stream(values).iterator();
    List<Section> sections = new ArrayList<>();
    for (Section section : circuit.sections()) {
      List<Element> elements = new ArrayList<>();
      for (Element element : section.elements()) {
        elements.add(
            element instanceof Element.Line line
                ? new Element.Line(line.form(), withLength(line.line(), next.next()))
                : element.mapParts(
                    part -> part.vendorFile().isPresent() ? part : withValue(part, next.next())));
      }
      sections.add(new Section(section.role(), elements));
    }
    return circuit.withSections(sections);
  }

  /**
   * Within a factor of ten of the value, and inside the usual stock unless the value is outside it.
   */
  private static ValueRange range(double value, ValueRange usual) {
    return new ValueRange(
        Math.max(value / 10, value < usual.least() ? value / 2 : usual.least()),
        Math.min(10 * value, value > usual.most() ? 2 * value : usual.most()));
  }

  private static Part withValue(Part part, double value) {
    return part.scaled(value / part.value()).withValue(value);
  }

  private static double length(TransmissionLine line) {
    return line instanceof TransmissionLine.Strip strip
        ? strip.lengthM()
        : ((TransmissionLine.Ideal) line).delaySeconds();
  }

  private static TransmissionLine withLength(TransmissionLine line, double length) {
    return line instanceof TransmissionLine.Strip strip
        ? new TransmissionLine.Strip(strip.substrate(), strip.widthM(), length)
        : new TransmissionLine.Ideal(((TransmissionLine.Ideal) line).z0Ohm(), length);
  }
}
