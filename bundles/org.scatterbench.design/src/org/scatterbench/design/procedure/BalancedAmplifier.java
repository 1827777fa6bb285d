package org.scatterbench.design.procedure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Component;
import org.scatterbench.core.circuit.Designators;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Rewrite;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Subcircuit;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.design.Amplifier;

/**
 * Makes a balanced amplifier: two copies of a design between 90° hybrids. What the copies reflect
 * ends in the hybrids' resistors, so both ports are matched while the gain stays that of one copy,
 * and the noise figure very nearly.
 */
public final class BalancedAmplifier {
  private BalancedAmplifier() {}

  /**
   * The balanced form of a design, with the same goals. Its hybrids are branch-line couplers of
   * ideal lines, for the design frequency and the reference impedance.
   *
   * @throws InputException if the design has no element
   */
  public static Amplifier of(Amplifier single) {
    Circuit circuit = single.circuit();
    if (circuit.elements().isEmpty()) {
      throw new InputException(
          "The design is empty, so there is nothing to balance.", "Add a device first.");
    }
    Set<String> names = subcircuitNames(circuit);
    Subcircuit arm = new Subcircuit.Chain(Designators.unique("arm", names), circuit.sections());
    Subcircuit hybrid =
        branchLine(
            Designators.unique("hybrid", names), circuit.referenceOhm(), single.frequencyHz());
    Part load = Part.resistor(circuit.referenceOhm());
    Wiring wiring =
        new Wiring(
            List.of("in", "out"),
            List.of(
                new Component.Instance("X1", hybrid, List.of("in", "a_in", "b_in", "in_load")),
                new Primitive.Lumped(load.named("R1"), "in_load", Wiring.GROUND),
                new Component.Instance("X2", arm, List.of("a_in", "a_out")),
                new Component.Instance("X3", arm, List.of("b_in", "b_out")),
                new Component.Instance("X4", hybrid, List.of("a_out", "out_load", "out", "b_out")),
                new Primitive.Lumped(load.named("R2"), "out_load", Wiring.GROUND)));
    List<Section> sections =
        List.of(new Section(Section.Role.OTHER, List.of(new Element.Wired(wiring))));
    return new Amplifier(
        single.name(),
        single.frequencyHz(),
        circuit.withSections(sections).withBias(Optional.empty()),
        single.goals(),
        notes(single, arm));
  }

  /** What the balanced form of a design on a board or with a bias circuit lacks, in sentences. */
  public static List<String> omissions(Amplifier single) {
    List<String> omissions = new ArrayList<>();
    if (single.circuit().board().isPresent()) {
      omissions.add("The arms keep their copper, but the hybrids and their resistors are ideal.");
    }
    if (single.circuit().bias().isPresent()) {
      omissions.add(
          "The bias circuit is left out, because a subcircuit cannot hold one. Each arm needs a copy of it.");
    }
    return omissions;
  }

  /** Port 1 feeds port 2 at −90° and port 3 at −180°, and port 4 is isolated. */
  private static Subcircuit branchLine(String name, double referenceOhm, double frequencyHz) {
    List<String> ports = List.of("input", "through", "coupled", "isolated");
    List<Component> lines = new ArrayList<>();
    for (int side = 0; side < ports.size(); side++) {
      TransmissionLine quarterWave =
          new TransmissionLine.Ideal(
              side % 2 == 0 ? referenceOhm / Math.sqrt(2) : referenceOhm, 1 / (4 * frequencyHz));
      lines.add(
          new Primitive.Line(
              Designators.LINE + (side + 1),
              quarterWave,
              ports.get(side),
              ports.get((side + 1) % ports.size())));
    }
    return new Subcircuit.Wired(name, new Wiring(ports, lines));
  }

  private static String notes(Amplifier single, Subcircuit arm) {
    Circuit circuit = single.circuit();
    Termination matched = Termination.ohms(circuit.referenceOhm());
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Balanced: X2 and X3 are the subcircuit "
                    + arm.name()
                    + ", between the 90° hybrids X1 and X4. The hybrids connect the two at DC."));
    if (!circuit.source().equals(matched) || !circuit.load().equals(matched)) {
      lines.add(
          "Each arm now sees "
              + matched.describe()
              + ", and not the source and load that it was designed for.");
    }
    lines.addAll(omissions(single));
    if (!single.notes().isBlank()) {
      lines.add("For each arm: " + single.notes());
    }
    return String.join("\n", lines);
  }

  private static Set<String> subcircuitNames(Circuit circuit) {
    Set<String> names = new HashSet<>();
    circuit.rewrite(
        new Rewrite() {
          @Override
          public Rewrite within(Component.Instance instance) {
            names.add(Designators.key(instance.subcircuit().name()));
            return this;
          }
        });
    return names;
  }
}
