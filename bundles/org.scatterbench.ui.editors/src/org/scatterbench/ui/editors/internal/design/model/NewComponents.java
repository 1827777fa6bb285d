package org.scatterbench.ui.editors.internal.design.model;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.PrintedLine;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.io.Digits;
import org.scatterbench.core.microstrip.Microstrip;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.design.store.ModelReader;
import org.scatterbench.design.store.ModelWriter;
import org.scatterbench.design.store.WiringBuilder;
import org.scatterbench.model.design.LineForm;
import org.scatterbench.model.design.LumpedType;
import org.scatterbench.model.design.Placement;
import org.scatterbench.model.design.SectionRole;
import org.scatterbench.model.design.StoredBranch;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredDesignFactory;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredIdealLine;
import org.scatterbench.model.design.StoredLine;
import org.scatterbench.model.design.StoredLumped;
import org.scatterbench.model.design.StoredMicrostripLine;
import org.scatterbench.model.design.StoredPart;
import org.scatterbench.model.design.StoredSection;
import org.scatterbench.model.design.StoredWiring;

/** Makes components with starting values that disturb a design only a little at its frequency. */
public final class NewComponents {
  private static final StoredDesignFactory FACTORY = StoredDesignFactory.eINSTANCE;

  /** A low-loss laminate 20 mil thick with half-ounce copper, until the user gives their own. */
  private static final Substrate USUAL_BOARD =
      new Substrate(3.66, 0.508e-3, 17.5e-6, 0.0037, Substrate.COPPER_OHM_M, 0);

  private final StoredDesign design;
  private final RealParts realParts;

  public NewComponents(DesignModel model) {
    design = model.design();
    realParts = new RealParts(model);
  }

  public StoredLumped lumped(Placement placement, LumpedType type) {
    return lumped(placement, part(placement, type));
  }

  static StoredLumped lumped(Placement placement, StoredPart part) {
    StoredLumped lumped = FACTORY.createLumped();
    lumped.setPlacement(placement);
    lumped.setBranch(group(part));
    return lumped;
  }

  public StoredIdealLine idealLine(LineForm form) {
    StoredIdealLine line = FACTORY.createIdealLine();
    line.setForm(form);
    line.setImpedance(design.getReference());
    line.setDelay(wavelengths(form) / design.getFrequency());
    return line;
  }

  public StoredMicrostripLine microstrip(LineForm form) {
    Substrate substrate =
        design.getBoard() == null ? USUAL_BOARD : ModelReader.substrate(design.getBoard());
    StoredMicrostripLine line = FACTORY.createMicrostripLine();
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

  /** Gives a chain's new microstrip its junctions where parts are placed, and room for those. */
  public void place(StoredLine line) {
    Optional<Board> board = ModelReader.board(design);
    if (board.isPresent() && line instanceof StoredMicrostripLine strip) {
      strip.setJunctions(true);
      strip.setWidth(Math.max(Board.NARROWEST_M, strip.getWidth()));
      double shortestM =
          PrintedLine.shortestM(
              board.get(), Element.Line.Form.valueOf(line.getForm().getName()), strip.getWidth());
      strip.setLength(Math.max(PrintedLine.roundedUp(shortestM), strip.getLength()));
    }
  }

  /** A wired circuit to start from: a short line from its input to its output. */
  public StoredWiring wiring() {
    StoredWiring wiring = FACTORY.createWiring();
    StoredIdealLine line = idealLine(LineForm.THROUGH);
    wiring.getComponents().add(line);
    WiringBuilder builder = new WiringBuilder(wiring);
    builder.connect(wiring, List.of("in", "out"));
    builder.connect(line, List.of("in", Wiring.GROUND, "out", Wiring.GROUND));
    return wiring;
  }

  /** Gives the design a board if this is its first microstrip line. */
  void addBoardFor(EObject component, Changes changes) {
    if (component instanceof StoredMicrostripLine && design.getBoard() == null) {
      changes.set(design, Literals.DESIGN__BOARD, ModelWriter.board(USUAL_BOARD));
    }
  }

  /** A part that changes little in that position. */
  StoredPart part(Placement placement, LumpedType type) {
    return part(type, placement == Placement.SERIES ? 0.2 : 10);
  }

  /** A part whose impedance at the design frequency is about that multiple of the reference. */
  StoredPart part(LumpedType type, double multiple) {
    return realParts.create(
        type, Digits.rounded(valueFor(type, multiple * design.getReference()), 2));
  }

  /** The value of a part of that type with an impedance of that size at the design frequency. */
  public double valueFor(LumpedType type, double ohms) {
    return type == LumpedType.R
        ? ohms
        : Part.ofReactance(type == LumpedType.L ? ohms : -ohms, design.getFrequency()).value();
  }

  /** The size of a part's nominal impedance at the design frequency. */
  public double ohmsOf(StoredPart stored) {
    Part part = Part.of(PartType.valueOf(stored.getType().getName()), stored.getValue());
    return part.type() == PartType.R
        ? part.value()
        : Math.abs(part.reactanceOhm(design.getFrequency()));
  }

  static StoredBranch group(StoredPart part) {
    StoredBranch group = FACTORY.createBranch();
    group.getParts().add(part);
    return group;
  }

  static StoredSection section(SectionRole role) {
    StoredSection network = FACTORY.createSection();
    network.setRole(role);
    return network;
  }

  private static double wavelengths(LineForm form) {
    return form == LineForm.SHORT_STUB ? 0.25 : 10.0 / 360;
  }
}
