package org.scatterbench.design.procedure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.matching.Match;
import org.scatterbench.matching.MatchKind;
import org.scatterbench.matching.MatchStyle;

/**
 * Everything that a textbook design starts from.
 *
 * @param bare the source, one section for each stage with its stabilizer, and the load
 * @param gammas Γs and ΓL picked by hand, in place of the procedure's
 * @param topologies the networks picked by hand
 * @param vendorParts files to simulate in place of parts, by designator
 */
public record SpotDesignSpec(
    String name,
    double frequencyHz,
    Circuit bare,
    GainNoiseTarget target,
    MatchStyle style,
    Optional<SourceLoadGammas> gammas,
    Topologies topologies,
    Map<String, DataFile> vendorParts) {
  /** The most stages in one design. */
  public static final int MOST_STAGES = 8;

  /**
   * Which of the possible networks to take, each by its {@link Match#shape} and, among those of one
   * shape, the shortest. A shape that is empty or not possible leaves the choice to the designer.
   */
  public record Topologies(String input, String output) {
    public static final Topologies ANY = new Topologies("", "");
  }

  public SpotDesignSpec {
    Ranges.requirePositive(frequencyHz, Unit.HERTZ, "The design frequency");
    if (bare.sections().isEmpty() || bare.sections().size() > MOST_STAGES) {
      throw new InputException(
          "A design cannot have " + bare.sections().size() + " stages.",
          "Use 1 to " + MOST_STAGES + ".");
    }
    vendorParts = Map.copyOf(vendorParts);
  }

  /** One bare device between its file's references, with ideal L-sections. */
  public static SpotDesignSpec of(DataFile device, double frequencyHz, GainNoiseTarget target) {
    return of(List.of(List.of(Element.Device.of(device))), frequencyHz, target);
  }

  /**
   * Stages between the references of the first and the last device, with ideal L-sections.
   *
   * @throws InputException if the frequency is outside the data
   */
  public static SpotDesignSpec of(
      List<List<Element>> stages, double frequencyHz, GainNoiseTarget target) {
    List<Element.Device> devices =
        Circuit.of(stages.stream().flatMap(List::stream).toList(), Circuit.USUAL_REFERENCE_OHM)
            .devices();
    DataFile first = devices.get(0).file();
    double referenceOhm = Circuit.of(first).referenceOhm();
    Circuit bare =
        new Circuit(
            new Termination.Fixed(first.at(frequencyHz).z0(0, 1)),
            stages.stream().map(stage -> new Section(Section.Role.STAGE, stage)).toList(),
            new Termination.Fixed(devices.get(devices.size() - 1).file().at(frequencyHz).z0(0, 2)),
            referenceOhm);
    String name = first.name().replaceFirst("(?<=.)\\.[^.]*$", "");
    return new SpotDesignSpec(
        name,
        frequencyHz,
        bare,
        target,
        MatchStyle.ideal(MatchKind.LUMPED, referenceOhm),
        Optional.empty(),
        Topologies.ANY,
        Map.of());
  }

  public SpotDesignSpec withName(String newName) {
    return new SpotDesignSpec(
        newName, frequencyHz, bare, target, style, gammas, topologies, vendorParts);
  }

  public SpotDesignSpec withTarget(GainNoiseTarget newTarget) {
    return new SpotDesignSpec(
        name, frequencyHz, bare, newTarget, style, gammas, topologies, vendorParts);
  }

  public SpotDesignSpec withStyle(MatchStyle newStyle) {
    return new SpotDesignSpec(
        name, frequencyHz, bare, target, newStyle, gammas, topologies, vendorParts);
  }

  /** Between another source and load. */
  public SpotDesignSpec between(Termination source, Termination load) {
    return withBare(new Circuit(source, bare.sections(), load, bare.referenceOhm()));
  }

  public SpotDesignSpec withGammas(SourceLoadGammas picked) {
    return new SpotDesignSpec(
        name, frequencyHz, bare, target, style, Optional.of(picked), topologies, vendorParts);
  }

  public SpotDesignSpec withTopologies(Topologies picked) {
    return new SpotDesignSpec(name, frequencyHz, bare, target, style, gammas, picked, vendorParts);
  }

  public SpotDesignSpec withVendorParts(Map<String, DataFile> files) {
    return new SpotDesignSpec(name, frequencyHz, bare, target, style, gammas, topologies, files);
  }

  SpotDesignSpec withBare(Circuit newBare) {
    return new SpotDesignSpec(
        name, frequencyHz, newBare, target, style, gammas, topologies, vendorParts);
  }

  OperatingPoint pointOf(List<Element> elements) {
    return Simulator.operatingPoint(elements, frequencyHz, bare.referenceOhm());
  }

  Complex impedanceOf(Complex gamma) {
    return Reflections.impedance(gamma, bare.referenceOhm());
  }
}
