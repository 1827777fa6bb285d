package org.scatterbench.design.store;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.io.Digits;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Goal;
import org.scatterbench.model.design.Block;
import org.scatterbench.model.design.Board;
import org.scatterbench.model.design.Component;
import org.scatterbench.model.design.Design;
import org.scatterbench.model.design.DesignFactory;
import org.scatterbench.model.design.Device;
import org.scatterbench.model.design.GoalArgument;
import org.scatterbench.model.design.GoalRelation;
import org.scatterbench.model.design.GroupJoin;
import org.scatterbench.model.design.IdealLine;
import org.scatterbench.model.design.LineComponent;
import org.scatterbench.model.design.LineForm;
import org.scatterbench.model.design.Lumped;
import org.scatterbench.model.design.LumpedPart;
import org.scatterbench.model.design.LumpedType;
import org.scatterbench.model.design.MicrostripLine;
import org.scatterbench.model.design.Network;
import org.scatterbench.model.design.NetworkRole;
import org.scatterbench.model.design.PartGroup;
import org.scatterbench.model.design.Placement;
import org.scatterbench.model.design.Port;

/** Builds the EMF model of an amplifier: the inverse of {@link ModelReader}. */
public final class ModelWriter {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;

  private final Path designFile;
  private final double frequencyHz;

  /** Files are named from the folder of {@code designFile}, and each Q holds at that frequency. */
  public ModelWriter(Path designFile, double frequencyHz) {
    this.designFile = designFile;
    this.frequencyHz = frequencyHz;
  }

  public Design design(Amplifier amplifier) {
    Circuit circuit = amplifier.circuit();
    Design design = FACTORY.createDesign();
    design.setName(amplifier.name());
    design.setFrequency(amplifier.frequencyHz());
    design.setReference(circuit.referenceOhm());
    if (!amplifier.notes().isEmpty()) {
      design.setNotes(amplifier.notes());
    }
    design.setSource(port(circuit.source()));
    design.setLoad(port(circuit.load()));
    for (Section section : circuit.sections()) {
      Network network = FACTORY.createNetwork();
      network.setRole(NetworkRole.getByName(section.role().name()));
      section.elements().forEach(element -> network.getComponents().add(component(element)));
      design.getNetworks().add(network);
    }
    substrate(circuit).ifPresent(substrate -> design.setBoard(board(substrate)));
    amplifier.goals().forEach(goal -> design.getGoals().add(goal(goal)));
    return design;
  }

  public static org.scatterbench.model.design.Goal goal(Goal goal) {
    var stored = FACTORY.createGoal();
    stored.setQuantity(goal.quantity());
    stored.setRelation(GoalRelation.getByName(goal.relation().name()));
    stored.setLimit(goal.limit());
    goal.band()
        .ifPresent(
            band -> {
              stored.setFrom(band.lowHz());
              stored.setTo(band.highHz());
            });
    goal.arguments()
        .forEach(
            (name, value) -> {
              GoalArgument argument = FACTORY.createGoalArgument();
              argument.setName(name);
              argument.setValue(value);
              stored.getArguments().add(argument);
            });
    return stored;
  }

  /** An element; a microstrip line's substrate goes into the design's {@link #board}. */
  public Component component(Element element) {
    if (element instanceof Element.Series series) {
      return lumped(Placement.SERIES, series.branch());
    }
    if (element instanceof Element.Shunt shunt) {
      return lumped(Placement.SHUNT, shunt.branch());
    }
    if (element instanceof Element.Line line) {
      LineComponent stored = line(line.line());
      stored.setForm(LineForm.getByName(line.form().name()));
      return stored;
    }
    if (element instanceof Element.Device device) {
      Device stored = FACTORY.createDevice();
      stored.setFile(name(device.file()));
      device.common().ifPresent(branch -> stored.setCommon(group(branch)));
      device.feedback().ifPresent(branch -> stored.setFeedback(group(branch)));
      return stored;
    }
    Block block = FACTORY.createBlock();
    block.setFile(name(((Element.Block) element).file()));
    return block;
  }

  public PartGroup group(Branch branch) {
    PartGroup group = FACTORY.createPartGroup();
    group.setJoin(GroupJoin.getByName(branch.join().name()));
    branch.parts().forEach(part -> group.getParts().add(part(part)));
    return group;
  }

  public LumpedPart part(Part part) {
    LumpedPart stored = FACTORY.createLumpedPart();
    stored.setType(LumpedType.getByName(part.type().name()));
    stored.setValue(part.type() == PartType.R ? part.resistanceOhm() : part.value());
    if (part.esrOhm() > 0 && part.type() != PartType.R) {
      stored.setQ(tidy(Math.abs(part.reactanceOhm(frequencyHz)) / part.esrOhm()));
    }
    if (part.tolerance() != part.type().usualTolerance()) {
      stored.setTolerancePercent(tidy(100 * part.tolerance()));
    }
    part.vendorFile().ifPresent(file -> stored.setFile(name(file)));
    return stored;
  }

  public static Board board(Substrate substrate) {
    Board board = FACTORY.createBoard();
    board.setPermittivity(substrate.permittivity());
    board.setHeight(substrate.heightM());
    board.setThickness(substrate.thicknessM());
    board.setLossTangent(substrate.lossTangent());
    board.setResistivity(substrate.resistivityOhmM());
    board.setRoughness(substrate.roughnessM());
    return board;
  }

  private Port port(Termination termination) {
    var stored = FACTORY.createTermination();
    if (termination instanceof Termination.Fixed fixed) {
      stored.setResistance(fixed.impedanceOhm().getReal());
      stored.setReactance(fixed.impedanceOhm().getImaginary());
    } else if (termination instanceof Termination.Measured measured) {
      stored.setFile(name(measured.file()));
    }
    Port port = FACTORY.createPort();
    port.setTermination(stored);
    return port;
  }

  private Lumped lumped(Placement placement, Branch branch) {
    Lumped lumped = FACTORY.createLumped();
    lumped.setPlacement(placement);
    lumped.setGroup(group(branch));
    return lumped;
  }

  private static LineComponent line(TransmissionLine line) {
    if (line instanceof TransmissionLine.Ideal ideal) {
      IdealLine stored = FACTORY.createIdealLine();
      stored.setImpedance(ideal.z0Ohm());
      stored.setDelay(ideal.delaySeconds());
      return stored;
    }
    TransmissionLine.Strip strip = (TransmissionLine.Strip) line;
    MicrostripLine stored = FACTORY.createMicrostripLine();
    stored.setWidth(strip.widthM());
    stored.setLength(strip.lengthM());
    return stored;
  }

  private static Optional<Substrate> substrate(Circuit circuit) {
    Set<Substrate> substrates = new HashSet<>();
    for (Element element : circuit.elements()) {
      if (element instanceof Element.Line line
          && line.line() instanceof TransmissionLine.Strip strip) {
        substrates.add(strip.substrate());
      }
    }
    if (substrates.size() > 1) {
      throw new InputException(
          "A design has one board, but its lines lie on " + substrates.size() + ".",
          "Use one substrate.");
    }
    return substrates.stream().findFirst();
  }

  private String name(DataFile file) {
    return RelativePaths.toStored(designFile, file.path());
  }

  /** Undoes the rounding of a division, so that a Q of 50 is stored as 50. */
  private static double tidy(double value) {
    return Digits.rounded(value, 12);
  }
}
