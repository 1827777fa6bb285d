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

/**
 * A value of a circuit that can be optimised: a part's, or the length or delay of a line.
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
    boolean isBypass) {
  /** From source to load. Parts with a vendor's file have no value to tune. */
  public static List<Tunable> of(Amplifier amplifier) {
    Iterator<String> designators = amplifier.circuit().designators().iterator();
    List<Tunable> tunables = new ArrayList<>();
    int lines = 0;
    for (Element element : amplifier.circuit().elements()) {
      if (element instanceof Element.Line line) {
        lines++;
        Unit unit = line.line() instanceof TransmissionLine.Strip ? Unit.METRE : Unit.SECOND;
        tunables.add(
            new Tunable(
                "T" + lines, line.describe(), length(line.line()), unit, Optional.empty(), false));
      }
      for (Part part : element.parts()) {
        String name = designators.next();
        boolean bypass =
            part.type() == PartType.C
                && part.value() > 99e-12
                && part.reactanceOhm(amplifier.frequencyHz()) > -10;
        String place = element instanceof Element.Device ? "at the device" : element.describe();
        if (part.vendorFile().isEmpty()) {
          tunables.add(
              new Tunable(
                  name, place, part.value(), part.type().unit(), Optional.of(part.type()), bypass));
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

  /** Within a factor of ten of the value, and no further outside the usual stock than it is now. */
  public ValueRange range() {
    if (type.isEmpty()) {
      return new ValueRange(value / 10, 4 * value);
    }
    ValueRange usual = Stock.USUAL.range(type.get());
    double least =
        type.get() == PartType.L && value < usual.least()
            ? Stock.USUAL.commonLead().least()
            : usual.least();
    return new ValueRange(
        Math.max(value / 10, value < least ? value / 2 : least),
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
