package org.scatterbench.ui.editors.internal.design.model;

import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.io.Digits;
import org.scatterbench.core.microstrip.Microstrip;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.design.store.ModelReader;
import org.scatterbench.model.design.Design;
import org.scatterbench.model.design.DesignFactory;
import org.scatterbench.model.design.IdealLine;
import org.scatterbench.model.design.LineForm;
import org.scatterbench.model.design.Lumped;
import org.scatterbench.model.design.LumpedPart;
import org.scatterbench.model.design.LumpedType;
import org.scatterbench.model.design.MicrostripLine;
import org.scatterbench.model.design.Network;
import org.scatterbench.model.design.NetworkRole;
import org.scatterbench.model.design.PartGroup;
import org.scatterbench.model.design.Placement;

/** Makes components with starting values that disturb a design only a little at its frequency. */
public final class NewComponents {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;

  /** A low-loss laminate 20 mil thick with half-ounce copper, until the user gives their own. */
  static final Substrate USUAL_BOARD =
      new Substrate(3.66, 0.508e-3, 17.5e-6, 0.0037, Substrate.COPPER_OHM_M, 0);

  private final Design design;

  public NewComponents(Design design) {
    this.design = design;
  }

  public Lumped lumped(Placement placement, LumpedType type) {
    Lumped lumped = FACTORY.createLumped();
    lumped.setPlacement(placement);
    lumped.setGroup(group(part(type, placement == Placement.SERIES ? 0.2 : 10)));
    return lumped;
  }

  public IdealLine idealLine(LineForm form) {
    IdealLine line = FACTORY.createIdealLine();
    line.setForm(form);
    line.setImpedance(design.getReference());
    line.setDelay(wavelengths(form) / design.getFrequency());
    return line;
  }

  public MicrostripLine microstrip(LineForm form) {
    Substrate substrate =
        design.getBoard() == null ? USUAL_BOARD : ModelReader.substrate(design.getBoard());
    MicrostripLine line = FACTORY.createMicrostripLine();
    line.setForm(form);
    line.setWidth(
        Digits.rounded(
            Microstrip.withImpedance(substrate, design.getReference(), design.getFrequency())
                .widthM(),
            3));
    line.setLength(
        Digits.rounded(
            wavelengths(form)
                * new Microstrip(substrate, line.getWidth()).wavelengthM(design.getFrequency()),
            3));
    return line;
  }

  /** A part whose impedance at the design frequency is about that multiple of the reference. */
  LumpedPart part(LumpedType type, double multiple) {
    LumpedPart part = FACTORY.createLumpedPart();
    part.setType(type);
    part.setValue(Digits.rounded(valueFor(type, multiple * design.getReference()), 2));
    return part;
  }

  /** The value of a part of that type with an impedance of that size at the design frequency. */
  public double valueFor(LumpedType type, double ohms) {
    return type == LumpedType.R
        ? ohms
        : Part.ofReactance(type == LumpedType.L ? ohms : -ohms, design.getFrequency()).value();
  }

  /** The size of a part's nominal impedance at the design frequency. */
  public double ohmsOf(LumpedPart stored) {
    Part part = Part.of(PartType.valueOf(stored.getType().getName()), stored.getValue());
    return Math.hypot(part.resistanceOhm(), part.reactanceOhm(design.getFrequency()));
  }

  static PartGroup group(LumpedPart part) {
    PartGroup group = FACTORY.createPartGroup();
    group.getParts().add(part);
    return group;
  }

  static Network section(NetworkRole role) {
    Network network = FACTORY.createNetwork();
    network.setRole(role);
    return network;
  }

  private static double wavelengths(LineForm form) {
    return form == LineForm.SHORT_STUB ? 0.25 : 10.0 / 360;
  }
}
