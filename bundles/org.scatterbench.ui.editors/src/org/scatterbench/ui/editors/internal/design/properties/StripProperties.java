package org.scatterbench.ui.editors.internal.design.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.scatterbench.core.board.ChokeEnd;
import org.scatterbench.core.circuit.Choke;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.store.ModelReader;
import org.scatterbench.design.store.ModelWriter;
import org.scatterbench.model.design.Placement;
import org.scatterbench.model.design.StoredChoke;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredLumped;
import org.scatterbench.model.design.StoredMicrostripLine;
import org.scatterbench.model.design.StoredWiring;
import org.scatterbench.model.design.StubShape;
import org.scatterbench.ui.editors.internal.design.model.DesignModel;

/** The properties of microstrip lines, stubs and chokes. */
final class StripProperties {
  private static final String NONE = "None";
  private static final List<String> STUBS = List.of("Radial", "Straight");
  private static final List<String> ENDS = List.of("Ideal", "Simulated");

  private final DesignModel model;
  private final StoredDesign design;
  private final PropertyMaker make;

  StripProperties(DesignModel model) {
    this.model = model;
    design = model.design();
    make = new PropertyMaker(model);
  }

  /** A line's size, and in a chain on a board whether its steps, junction and end are simulated. */
  List<Property> of(StoredMicrostripLine line) {
    List<Property> all =
        size(line, Literals.MICROSTRIP_LINE__LENGTH, Literals.MICROSTRIP_LINE__WIDTH);
    if (ModelReader.board(design).isPresent() && !(line.eContainer() instanceof StoredWiring)) {
      all.add(
          Property.choice(
              "Junctions",
              ENDS.get(line.isJunctions() ? 1 : 0),
              ENDS,
              Property.silently(
                  chosen ->
                      model.edit(
                          "Change Junctions",
                          changes ->
                              changes.set(
                                  line,
                                  Literals.MICROSTRIP_LINE__JUNCTIONS,
                                  ENDS.indexOf(chosen) == 1)))));
    }
    return all;
  }

  List<Property> of(StoredChoke choke) {
    List<Property> all = size(choke, Literals.CHOKE__LENGTH, Literals.CHOKE__WIDTH);
    all.add(
        Property.choice(
            "Stub",
            STUBS.get(choke.getStub().getValue()),
            STUBS,
            chosen -> reshape(choke, chosen)));
    all.add(
        make.quantity(
            choke.getStub() == StubShape.RADIAL ? "Radius" : "Stub length",
            choke,
            Literals.CHOKE__STUB_LENGTH,
            Unit.METRE));
    return all;
  }

  /** The choice of a choke ahead of a shunt branch on a board; nothing for any other. */
  List<Property> chokeOf(StoredLumped lumped) {
    if (ModelReader.board(design).isEmpty() || lumped.getPlacement() != Placement.SHUNT) {
      return List.of();
    }
    return List.of(
        Property.choice(
            "Choke",
            lumped.getChoke() == null ? NONE : STUBS.get(lumped.getChoke().getStub().getValue()),
            Stream.concat(Stream.of(NONE), STUBS.stream()).toList(),
            chosen -> {
              StoredChoke choke = lumped.getChoke();
              if (choke != null && !chosen.equals(NONE)) {
                return reshape(choke, chosen);
              }
              if (choke != null) {
                model.edit("Remove Choke", changes -> changes.remove(choke));
              } else if (!chosen.equals(NONE)) {
                model.edit(
                    "Add Choke",
                    changes ->
                        changes.set(
                            lumped, Literals.LUMPED__CHOKE, ModelWriter.choke(usual(chosen))));
              }
              return "";
            }));
  }

  private String reshape(StoredChoke choke, String chosen) {
    StubShape shape = StubShape.get(STUBS.indexOf(chosen));
    if (shape == choke.getStub()) {
      return "";
    }
    model.edit(
        "Change Stub",
        changes -> {
          changes.set(choke, Literals.CHOKE__STUB, shape);
          changes.set(choke, Literals.CHOKE__STUB_LENGTH, usual(chosen).stubM());
        });
    return "The stub has the size that makes it a short circuit at "
        + Quantities.hertz(design.getFrequency())
        + ".";
  }

  private Choke usual(String stub) {
    return Choke.usual(
        ModelReader.board(design).orElseThrow(),
        design.getFrequency(),
        ChokeEnd.Shape.values()[STUBS.indexOf(stub)]);
  }

  private List<Property> size(EObject owner, EAttribute length, EAttribute width) {
    TransmissionLine strip =
        new TransmissionLine.Strip(
            ModelReader.substrate(design.getBoard()),
            (Double) owner.eGet(width),
            (Double) owner.eGet(length));
    double frequencyHz = design.getFrequency();
    return new ArrayList<>(
        List.of(
            make.quantity("Length", owner, length, Unit.METRE),
            make.quantity("Width", owner, width, Unit.METRE),
            Property.derived(
                "Electrically",
                Quantities.format(strip.z0Ohm(frequencyHz), Unit.OHM)
                    + ", "
                    + Quantities.format(360 * strip.wavelengths(frequencyHz), Unit.DEGREE))));
  }
}
