package org.scatterbench.design.store;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Choke;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Component;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Designators;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Subcircuit;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.io.Digits;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.parts.TypicalFamily;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Goal;
import org.scatterbench.model.design.BranchJoin;
import org.scatterbench.model.design.DispersionModel;
import org.scatterbench.model.design.GoalRelation;
import org.scatterbench.model.design.LineForm;
import org.scatterbench.model.design.LumpedType;
import org.scatterbench.model.design.Placement;
import org.scatterbench.model.design.SectionRole;
import org.scatterbench.model.design.StoredBranch;
import org.scatterbench.model.design.StoredChain;
import org.scatterbench.model.design.StoredChoke;
import org.scatterbench.model.design.StoredComponent;
import org.scatterbench.model.design.StoredCoupling;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredDesignFactory;
import org.scatterbench.model.design.StoredDevice;
import org.scatterbench.model.design.StoredElement;
import org.scatterbench.model.design.StoredFileComponent;
import org.scatterbench.model.design.StoredGoal;
import org.scatterbench.model.design.StoredGoalArgument;
import org.scatterbench.model.design.StoredIdealLine;
import org.scatterbench.model.design.StoredInstance;
import org.scatterbench.model.design.StoredLine;
import org.scatterbench.model.design.StoredLumped;
import org.scatterbench.model.design.StoredMicrostripLine;
import org.scatterbench.model.design.StoredPart;
import org.scatterbench.model.design.StoredSection;
import org.scatterbench.model.design.StoredSubcircuit;
import org.scatterbench.model.design.StoredSubstrate;
import org.scatterbench.model.design.StoredTermination;
import org.scatterbench.model.design.StoredWiring;
import org.scatterbench.model.design.StubShape;

/** Builds the EMF model of an amplifier: the inverse of {@link ModelReader}. */
public final class ModelWriter {
  private static final StoredDesignFactory FACTORY = StoredDesignFactory.eINSTANCE;

  private final Path designFile;
  private final double frequencyHz;
  private final Map<Subcircuit, StoredSubcircuit> subcircuits = new LinkedHashMap<>();

  /** Files are named from the folder of {@code designFile}, and each Q holds at that frequency. */
  public ModelWriter(Path designFile, double frequencyHz) {
    this.designFile = designFile;
    this.frequencyHz = frequencyHz;
  }

  public StoredDesign design(Amplifier amplifier) {
    Circuit circuit = amplifier.circuit();
    StoredDesign design = FACTORY.createDesign();
    design.setName(amplifier.name());
    design.setFrequency(amplifier.frequencyHz());
    design.setReference(circuit.referenceOhm());
    if (!amplifier.notes().isEmpty()) {
      design.setNotes(amplifier.notes());
    }
    design.setSource(termination(circuit.source()));
    design.setLoad(termination(circuit.load()));
    subcircuits.clear();
    addSections(design, circuit.sections());
    design.getSubcircuits().addAll(subcircuits.values());
    circuit.netlist().substrate().ifPresent(substrate -> design.setBoard(board(substrate)));
    circuit.board().ifPresent(board -> design.setPartSize(board.size().id()));
    circuit.bias().ifPresent(bias -> design.setBias(BiasStorage.write(bias, this::part)));
    amplifier.goals().forEach(goal -> design.getGoals().add(goal(goal)));
    return design;
  }

  public static StoredGoal goal(Goal goal) {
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
              StoredGoalArgument argument = FACTORY.createGoalArgument();
              argument.setName(name);
              argument.setValue(value);
              stored.getArguments().add(argument);
            });
    return stored;
  }

  private void addSections(StoredChain chain, List<Section> sections) {
    for (Section section : sections) {
      StoredSection stored = FACTORY.createSection();
      stored.setRole(SectionRole.getByName(section.role().name()));
      section
          .elements()
          .forEach(element -> stored.getElements().add(element.accept(new Elements())));
      chain.getSections().add(stored);
    }
  }

  private final class Elements implements Element.Visitor<StoredElement> {
    @Override
    public StoredElement series(Element.Series series) {
      return lumped(Placement.SERIES, series.branch());
    }

    @Override
    public StoredElement shunt(Element.Shunt shunt) {
      StoredLumped stored = lumped(Placement.SHUNT, shunt.branch());
      shunt.choke().ifPresent(choke -> stored.setChoke(choke(choke)));
      return stored;
    }

    @Override
    public StoredElement line(Element.Line line) {
      StoredLine stored = storedLine(line.designator(), line.line());
      stored.setForm(LineForm.getByName(line.form().name()));
      if (line.board().isPresent()) {
        ((StoredMicrostripLine) stored).setJunctions(true);
      }
      return stored;
    }

    @Override
    public StoredElement block(Element.Block block) {
      return withFile(FACTORY.createBlock(), block.designator(), block.file());
    }

    @Override
    public StoredElement device(Element.Device device) {
      StoredDevice stored = FACTORY.createDevice();
      device.common().ifPresent(branch -> stored.setCommon(branch(branch)));
      device.feedback().ifPresent(branch -> stored.setFeedback(branch(branch)));
      device
          .mount()
          .ifPresent(
              mount -> {
                mount
                    .pinout()
                    .ifPresentOrElse(
                        pinout -> {
                          stored.setPackageName(pinout.housing().id());
                          stored.setPins(pinout.letters());
                        },
                        () -> stored.setCommonLeads(mount.leads()));
                stored.setCommonWidth(mount.trace().widthM());
                stored.setCommonLength(mount.trace().lengthM());
                stored.setCommonVias(mount.vias());
              });
      return withFile(stored, device.designator(), device.file());
    }

    @Override
    public StoredElement wired(Element.Wired wired) {
      return wiring(wired.wiring());
    }
  }

  private final class Components implements Component.Visitor<StoredComponent> {
    private final Map<String, StoredPart> parts = new HashMap<>();

    Components(Wiring wiring) {
      wiring.components().stream()
          .filter(Primitive.Lumped.class::isInstance)
          .map(Primitive.Lumped.class::cast)
          .forEach(lumped -> parts.put(lumped.designator(), part(lumped.part())));
    }

    @Override
    public StoredComponent lumped(Primitive.Lumped lumped) {
      return Objects.requireNonNull(parts.get(lumped.designator()));
    }

    @Override
    public StoredComponent line(Primitive.Line line) {
      return storedLine(line.designator(), line.line());
    }

    @Override
    public StoredComponent data(Primitive.Data data) {
      return withFile(
          data.isDevice() ? FACTORY.createDevice() : FACTORY.createBlock(),
          data.designator(),
          data.file());
    }

    @Override
    public StoredComponent coupling(Primitive.Coupling coupling) {
      StoredCoupling stored = FACTORY.createCoupling();
      stored.setDesignator(coupling.designator());
      stored.setFirst(parts.get(coupling.first()));
      stored.setSecond(parts.get(coupling.second()));
      stored.setCoefficient(coupling.coefficient());
      return stored;
    }

    @Override
    public StoredComponent printed(Primitive.Printed printed) {
      throw printed.notInWiring();
    }

    @Override
    public StoredComponent instance(Component.Instance instance) {
      StoredInstance stored = FACTORY.createInstance();
      stored.setDesignator(instance.designator());
      stored.setSubcircuit(subcircuit(instance.subcircuit()));
      return stored;
    }
  }

  private StoredWiring wiring(Wiring wiring) {
    StoredWiring stored = FACTORY.createWiring();
    WiringBuilder builder = new WiringBuilder(stored);
    builder.connect(stored, wiring.ports());
    Components components = new Components(wiring);
    for (Component component : wiring.components()) {
      StoredComponent own = component.accept(components);
      builder.connect(own, component.nodes());
      stored.getComponents().add(own);
    }
    return stored;
  }

  /**
   * Equal subcircuits are stored once. One that differs from another of its name gets a number
   * after the name.
   */
  private StoredSubcircuit subcircuit(Subcircuit subcircuit) {
    StoredSubcircuit known = subcircuits.get(subcircuit);
    if (known != null) {
      return known;
    }
    StoredSubcircuit stored = FACTORY.createSubcircuit();
    stored.setName(
        Designators.unique(
            subcircuit.name(),
            subcircuits.values().stream()
                .map(other -> Designators.key(other.getName()))
                .collect(Collectors.toCollection(HashSet::new))));
    subcircuits.put(subcircuit, stored);
    return subcircuit.accept(
        new Subcircuit.Visitor<StoredSubcircuit>() {
          @Override
          public StoredSubcircuit chain(Subcircuit.Chain chain) {
            addSections(stored, chain.sections());
            return stored;
          }

          @Override
          public StoredSubcircuit wired(Subcircuit.Wired wired) {
            stored.setWiring(wiring(wired.wiring()));
            return stored;
          }
        });
  }

  private StoredFileComponent withFile(
      StoredFileComponent stored, String designator, DataFile file) {
    stored.setDesignator(designator);
    refer(stored, file);
    return stored;
  }

  private StoredBranch branch(Branch branch) {
    StoredBranch group = FACTORY.createBranch();
    group.setJoin(BranchJoin.getByName(branch.join().name()));
    branch.parts().forEach(part -> group.getParts().add(part(part)));
    return group;
  }

  public StoredPart part(Part part) {
    StoredPart stored = FACTORY.createPart();
    stored.setDesignator(part.designator());
    stored.setType(LumpedType.getByName(part.type().name()));
    double esrOhm = part.stocked().isPresent() ? 0 : part.esrOhm(frequencyHz);
    stored.setValue(part.type() == PartType.R ? part.value() + esrOhm : part.value());
    if (esrOhm > 0 && part.type() != PartType.R) {
      stored.setQ(tidy(part.q(frequencyHz)));
    }
    if (part.model() instanceof PartModel.Parasitic parasitic) {
      stored.setEsrExponent(parasitic.esrExponent());
      stored.setSeriesInductance(parasitic.seriesHenries());
      stored.setParallelCapacitance(parasitic.parallelFarads());
    }
    part.stocked()
        .ifPresent(
            real -> {
              if (real.family() instanceof TypicalFamily typical) {
                stored.setFamily(typical.id());
              } else {
                stored.setFile(
                    RelativePaths.toStored(designFile, real.family().library().orElseThrow()));
                stored.setPartNumber(real.chip().name());
              }
            });
    if (part.hasOwnTolerance()) {
      stored.setTolerancePercent(tidy(100 * part.tolerance()));
    }
    part.vendorFile().ifPresent(file -> refer(stored, file));
    return stored;
  }

  public static StoredSubstrate board(Substrate substrate) {
    StoredSubstrate board = FACTORY.createSubstrate();
    board.setPermittivity(substrate.permittivity());
    board.setHeight(substrate.heightM());
    board.setThickness(substrate.thicknessM());
    board.setLossTangent(substrate.lossTangent());
    board.setResistivity(substrate.resistivityOhmM());
    board.setRoughness(substrate.roughnessM());
    board.setModel(DispersionModel.getByName(substrate.model().name()));
    return board;
  }

  /** One without a designator gets one when it joins a design. */
  public static StoredChoke choke(Choke choke) {
    StoredChoke stored = FACTORY.createChoke();
    if (!choke.designator().isEmpty()) {
      stored.setDesignator(choke.designator());
    }
    stored.setWidth(choke.line().widthM());
    stored.setLength(choke.line().lengthM());
    stored.setStub(StubShape.getByName(choke.shape().name()));
    stored.setStubLength(choke.stubM());
    return stored;
  }

  private StoredTermination termination(Termination termination) {
    var stored = FACTORY.createTermination();
    if (termination instanceof Termination.Fixed fixed) {
      stored.setResistance(fixed.impedanceOhm().getReal());
      stored.setReactance(fixed.impedanceOhm().getImaginary());
    } else if (termination instanceof Termination.Measured measured) {
      refer(stored, measured.file());
    }
    return stored;
  }

  private StoredLumped lumped(Placement placement, Branch branch) {
    StoredLumped lumped = FACTORY.createLumped();
    lumped.setPlacement(placement);
    lumped.setBranch(branch(branch));
    return lumped;
  }

  private static StoredLine storedLine(String designator, TransmissionLine line) {
    StoredLine stored =
        line.accept(
            new TransmissionLine.Visitor<StoredLine>() {
              @Override
              public StoredLine ideal(TransmissionLine.Ideal ideal) {
                StoredIdealLine own = FACTORY.createIdealLine();
                own.setImpedance(ideal.z0Ohm());
                own.setDelay(ideal.delaySeconds());
                return own;
              }

              @Override
              public StoredLine strip(TransmissionLine.Strip strip) {
                StoredMicrostripLine own = FACTORY.createMicrostripLine();
                own.setWidth(strip.widthM());
                own.setLength(strip.lengthM());
                return own;
              }
            });
    stored.setDesignator(designator);
    return stored;
  }

  private void refer(EObject stored, DataFile file) {
    stored.eSet(
        ModelObjects.fileOf(stored).orElseThrow(), RelativePaths.toStored(designFile, file.path()));
    if (!file.selection().isEmpty()) {
      stored.eSet(ModelObjects.selectionOf(stored), file.selection());
    }
  }

  /** Undoes the rounding of a division, so that a Q of 50 is stored as 50. */
  private static double tidy(double value) {
    return Digits.rounded(value, 12);
  }
}
