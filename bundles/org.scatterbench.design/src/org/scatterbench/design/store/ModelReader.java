package org.scatterbench.design.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.ChokeEnd;
import org.scatterbench.core.board.Pinout;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Choke;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Component;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartFamily;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Subcircuit;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.circuit.WiringCheck;
import org.scatterbench.core.circuit.WiringFault;
import org.scatterbench.core.io.Limits;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.microstrip.MicrostripModel;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.parts.PartLibrary;
import org.scatterbench.core.parts.TypicalFamily;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.NodalSimulator;
import org.scatterbench.core.sweep.VendorPart;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Goal;
import org.scatterbench.formats.Archive;
import org.scatterbench.model.design.Placement;
import org.scatterbench.model.design.StoredBias;
import org.scatterbench.model.design.StoredBlock;
import org.scatterbench.model.design.StoredBranch;
import org.scatterbench.model.design.StoredChain;
import org.scatterbench.model.design.StoredChoke;
import org.scatterbench.model.design.StoredComponent;
import org.scatterbench.model.design.StoredCoupling;
import org.scatterbench.model.design.StoredDesign;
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
import org.scatterbench.model.design.StoredSupply;
import org.scatterbench.model.design.StoredTermination;
import org.scatterbench.model.design.StoredWiring;

/**
 * The one step from the EMF model to an immutable amplifier. Sections and elements keep their
 * order, so an index means the same on both sides.
 */
public final class ModelReader {
  /** Finds the data that a design names. */
  @FunctionalInterface
  public interface Lookup {
    /**
     * The data for a name and a selection as they are stored, in a place that would suit that many
     * ports.
     */
    DataFile find(String name, String selection, int ports);

    /** The data of a vendor's part, which also sets the part's value. */
    default DataFile findPart(String name, String selection) {
      return find(name, selection, 2);
    }

    /** The library of parts for a name as it is stored. */
    default PartLibrary findLibrary(String name) {
      throw new InputException("The library " + name + " has not been read yet.", "");
    }

    /** A part of a library, which the design states to be of that type and value. */
    default Part findStocked(String library, String partNumber, Part stated) {
      return findLibrary(library).part(partNumber);
    }
  }

  private static final int MOST_ERRORS = 10;

  private final Path designFile;
  private final Lookup lookup;
  private Optional<Board> board = Optional.empty();
  private final List<Problem> vendorWarnings = new ArrayList<>();
  private final Map<StoredSubcircuit, Subcircuit> subcircuits = new HashMap<>();

  /** Data files are found from the folder of {@code designFile}. */
  public ModelReader(Path designFile, DataFiles dataFiles) {
    this(
        designFile,
        new Lookup() {
          @Override
          public DataFile find(String name, String selection, int ports) {
            return read(designFile, name, selection, dataFiles);
          }

          @Override
          public PartLibrary findLibrary(String name) {
            return library(designFile, name, dataFiles);
          }
        });
  }

  /** Takes its data from elsewhere than the disk. */
  public ModelReader(Path designFile, Lookup lookup) {
    this.designFile = designFile;
    this.lookup = lookup;
  }

  /**
   * Reads the data files and checks the model's constraints and every value. The circuit may yet
   * have floating nodes, as while it is being wired.
   *
   * @throws InputException naming the line of the first object that cannot be used
   */
  public Amplifier amplifier(StoredDesign design) {
    DesignConstraints.require(design, designFile);
    subcircuits.clear();
    vendorWarnings.clear();
    return at(
        design,
        () -> {
          Ranges.requirePositive(design.getFrequency(), Unit.HERTZ, "The design frequency");
          board = board(design);
          BoardAttributes.require(design, board.isPresent(), designFile);
          Circuit circuit =
              new Circuit(
                  termination(design.getSource()),
                  sections(design, design),
                  termination(design.getLoad()),
                  design.getReference(),
                  Optional.ofNullable(design.getBias())
                      .map(bias -> at(bias, () -> bias(design, bias))));
          List<Goal> goals =
              design.getGoals().stream().map(goal -> at(goal, () -> goal(goal))).toList();
          String name = stated(design.getName()).orElse(UserFiles.stem(designFile));
          if (!circuit.isChain()) {
            // Expanding it holds it to the limit on size.
            circuit.netlist();
          }
          return new Amplifier(
              name, design.getFrequency(), circuit, goals, stated(design.getNotes()).orElse(""));
        });
  }

  /**
   * The same for a design that is to be simulated, which must also be wired soundly.
   *
   * @param warnings gets what is doubtful in its wiring
   * @throws InputException also for a floating node or a singular matrix, with the line of a
   *     component there
   */
  public Amplifier checkedAmplifier(StoredDesign design, Consumer<Problem> warnings) {
    Amplifier amplifier = amplifier(design);
    Circuit circuit = amplifier.circuit();
    vendorWarnings.forEach(warnings);
    BoardAttributes.doubts(design, board, designFile).forEach(warnings);
    at(design, amplifier::continuationNote)
        .ifPresent(note -> warnings.accept(note.in(designFile.toString(), 0)));
    report(design, amplifier.stripWarnings(), warnings);
    if (!circuit.isChain()) {
      report(design, WiringCheck.of(circuit.netlist()), warnings);
      report(
          design,
          at(design, () -> NodalSimulator.singularity(circuit, amplifier.frequencyHz())).stream()
              .toList(),
          warnings);
    }
    return amplifier;
  }

  private void report(StoredDesign design, List<WiringFault> faults, Consumer<Problem> warnings) {
    List<Problem> errors = new ArrayList<>();
    for (WiringFault fault : faults) {
      EObject place =
          ModelObjects.atPath(design, fault.designator())
              .map(EObject.class::cast)
              .orElseGet(() -> ModelObjects.all(design, StoredWiring.class).get(0));
      Problem problem = SourceLine.place(fault.problem(), place, designFile);
      if (problem.severity() != Severity.ERROR) {
        warnings.accept(problem);
      } else if (errors.size() < MOST_ERRORS) {
        errors.add(problem);
      }
    }
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
  }

  /** A goal, which needs no data file. */
  public static Goal goal(StoredGoal goal) {
    if (goal.isSetFrom() != goal.isSetTo()) {
      throw new InputException(
          "This goal's band has only one end.", "Give both \"from\" and \"to\", or neither.");
    }
    Optional<Band> band =
        goal.isSetFrom() ? Optional.of(new Band(goal.getFrom(), goal.getTo())) : Optional.empty();
    Ranges.requireNotNegative(goal.getFrom(), Unit.HERTZ, "A goal's frequency");
    Map<String, String> arguments = new HashMap<>();
    for (StoredGoalArgument argument : goal.getArguments()) {
      arguments.put(stated(argument.getName()).orElse(""), stated(argument.getValue()).orElse(""));
    }
    Goal.Relation relation = Goal.Relation.valueOf(goal.getRelation().getName());
    return new Goal(
        stated(goal.getQuantity()).orElse(""), relation, goal.getLimit(), band, arguments);
  }

  /** A board, which needs no data file. */
  public static Substrate substrate(StoredSubstrate board) {
    return new Substrate(
        board.getPermittivity(),
        board.getHeight(),
        board.getThickness(),
        board.getLossTangent(),
        board.getResistivity(),
        board.getRoughness(),
        MicrostripModel.valueOf(board.getModel().getName()));
  }

  /** The board that a design's parts are placed on; empty if they are not placed. */
  public static Optional<Board> board(StoredDesign design) {
    return stated(design.getPartSize())
        .map(
            size -> {
              StoredSubstrate stored = design.getBoard();
              if (stored == null) {
                throw new InputException(
                    "Parts can be placed only on a board.",
                    "Give the design a <board>, or remove its \"partSize\".");
              }
              return new Board(substrate(stored), ChipSize.parse(size));
            });
  }

  /** A choke of a design whose parts are placed, which needs no data file. */
  public static Choke choke(StoredDesign design, StoredChoke choke) {
    return new Choke(
        choke.getDesignator(),
        new TransmissionLine.Strip(
            substrate(design.getBoard()), choke.getWidth(), choke.getLength()),
        ChokeEnd.Shape.valueOf(choke.getStub().getName()),
        choke.getStubLength());
  }

  private static Mount mount(StoredDevice device, Board on) {
    Optional<Pinout> pinout =
        Pinout.parse(
            stated(device.getPackageName()).orElse(""), stated(device.getPins()).orElse(""));
    Mount usual = pinout.map(Mount.shortest(on)::in).orElseGet(() -> Mount.shortest(on));
    return new Mount(
        on,
        device.isSetCommonLeads() ? device.getCommonLeads() : usual.leads(),
        new TransmissionLine.Strip(
            on.substrate(),
            device.isSetCommonWidth() ? device.getCommonWidth() : usual.trace().widthM(),
            device.isSetCommonLength() ? device.getCommonLength() : usual.trace().lengthM()),
        device.isSetCommonVias() ? device.getCommonVias() : usual.vias(),
        pinout);
  }

  private Bias bias(StoredDesign design, StoredBias stored) {
    Function<StoredPart, Part> parts = part -> at(part, () -> part(design, part));
    Function<StoredSupply, Bias.Supply> supplies =
        supply ->
            at(
                supply,
                () -> new Bias.Supply(supply.getVolts(), parts.apply(supply.getDecoupling())));
    return new Bias(
        supplies.apply(stored.getSupply()),
        Optional.ofNullable(stored.getGateSupply()).map(supplies),
        stored.getStages().stream()
            .map(stage -> at(stage, () -> BiasStorage.read(stage, parts)))
            .toList());
  }

  private Termination termination(StoredTermination termination) {
    return at(
        termination,
        () -> {
          Optional<DataFile> file =
              stated(termination.getFile()).map(name -> data(name, termination.getSelect(), 1));
          if (file.isPresent()) {
            return new Termination.Measured(file.get());
          }
          return new Termination.Fixed(
              new Complex(termination.getResistance(), termination.getReactance()));
        });
  }

  private List<Section> sections(StoredDesign design, StoredChain chain) {
    List<Section> sections = new ArrayList<>();
    for (StoredSection section : chain.getSections()) {
      List<Element> elements =
          section.getElements().stream()
              .map(element -> at(element, () -> element(design, element)))
              .toList();
      sections.add(new Section(Section.Role.valueOf(section.getRole().getName()), elements));
    }
    return sections;
  }

  private Element element(StoredDesign design, StoredElement element) {
    if (element instanceof StoredLumped lumped) {
      Branch branch = branch(design, lumped.getBranch());
      return lumped.getPlacement() == Placement.SERIES
          ? new Element.Series(branch, board)
          : Optional.ofNullable(lumped.getChoke())
              .map(
                  choke ->
                      at(
                          choke,
                          () ->
                              new Element.Shunt(branch, board, Optional.of(choke(design, choke)))))
              .orElseGet(() -> new Element.Shunt(branch, board));
    }
    if (element instanceof StoredLine line) {
      return new Element.Line(
          line.getDesignator(),
          Element.Line.Form.valueOf(line.getForm().getName()),
          line(design, line),
          board.filter(any -> line instanceof StoredMicrostripLine strip && strip.isJunctions()));
    }
    if (element instanceof StoredDevice device) {
      return device(design, device);
    }
    if (element instanceof StoredBlock block) {
      return new Element.Block(block.getDesignator(), data(block.getFile(), block.getSelect(), 2));
    }
    return new Element.Wired(wiring(design, (StoredWiring) element));
  }

  /** One device of a design's chain, with its data. */
  public Element.Device device(StoredDesign design, StoredDevice device) {
    return new Element.Device(
        device.getDesignator(),
        data(device.getFile(), device.getSelect(), 2),
        Optional.ofNullable(device.getCommon()).map(branch -> branch(design, branch)),
        Optional.ofNullable(device.getFeedback()).map(branch -> branch(design, branch)),
        board.or(() -> board(design)).map(on -> mount(device, on)));
  }

  private Wiring wiring(StoredDesign design, StoredWiring wiring) {
    return new Wiring(
        WiringBuilder.nodesOf(wiring),
        wiring.getComponents().stream()
            .map(component -> at(component, () -> component(design, component)))
            .toList());
  }

  private Component component(StoredDesign design, StoredComponent component) {
    String name = component.getDesignator();
    List<String> nodes = WiringBuilder.nodesOf(component);
    if (component instanceof StoredPart part) {
      Wiring.requirePins(name, nodes, 2, "one for each end");
      return new Primitive.Lumped(part(design, part), nodes.get(0), nodes.get(1));
    }
    if (component instanceof StoredLine line) {
      return new Primitive.Line(name, line(design, line), nodes);
    }
    if (component instanceof StoredFileComponent file) {
      boolean isDevice = file instanceof StoredDevice;
      return new Primitive.Data(
          name,
          data(
              file.getFile(),
              file.getSelect(),
              isDevice ? 2 : Math.max(1, Math.min(Limits.CIRCUIT_PORTS, nodes.size() - 1))),
          isDevice,
          nodes);
    }
    if (component instanceof StoredCoupling coupling) {
      return new Primitive.Coupling(
          name,
          coupling.getFirst().getDesignator(),
          coupling.getSecond().getDesignator(),
          coupling.getCoefficient());
    }
    return new Component.Instance(
        name, subcircuit(design, ((StoredInstance) component).getSubcircuit()), nodes);
  }

  private Subcircuit subcircuit(StoredDesign design, StoredSubcircuit stored) {
    Subcircuit subcircuit = subcircuits.get(stored);
    if (subcircuit == null) {
      subcircuit =
          stored.getWiring() == null
              ? new Subcircuit.Chain(stored.getName(), sections(design, stored))
              : new Subcircuit.Wired(stored.getName(), wiring(design, stored.getWiring()));
      subcircuits.put(stored, subcircuit);
    }
    return subcircuit;
  }

  private TransmissionLine line(StoredDesign design, StoredLine line) {
    if (line instanceof StoredIdealLine ideal) {
      return new TransmissionLine.Ideal(ideal.getImpedance(), ideal.getDelay());
    }
    StoredSubstrate etched = design.getBoard();
    if (etched == null) {
      throw new InputException("A microstrip line needs a board.", "Give the design a substrate.");
    }
    Substrate substrate = at(etched, () -> substrate(etched));
    StoredMicrostripLine strip = (StoredMicrostripLine) line;
    return new TransmissionLine.Strip(substrate, strip.getWidth(), strip.getLength());
  }

  private Branch branch(StoredDesign design, StoredBranch group) {
    List<Part> parts =
        group.getParts().stream().map(part -> at(part, () -> part(design, part))).toList();
    return new Branch(Branch.Join.valueOf(group.getJoin().getName()), parts);
  }

  /** One part of a design, with its data. */
  public Part part(StoredDesign design, StoredPart stored) {
    Part part =
        Part.of(PartType.valueOf(stored.getType().getName()), stored.getValue())
            .named(stored.getDesignator());
    double frequencyHz = design.getFrequency();
    if (stored.isSetQ()) {
      part =
          part.withQ(Ranges.requirePositive(stored.getQ(), Unit.NONE, "A part's Q"), frequencyHz);
    }
    if (stored.getEsrExponent() != 0
        || stored.getSeriesInductance() != 0
        || stored.getParallelCapacitance() != 0) {
      part =
          part.withModel(
              PartModel.Parasitic.withEsrAt(
                  part.esrOhm(frequencyHz),
                  frequencyHz,
                  stored.getEsrExponent(),
                  stored.getSeriesInductance(),
                  stored.getParallelCapacitance()));
    }
    if (stated(stored.getFamily()).isPresent()) {
      PartFamily family = TypicalFamily.parse(stored.getFamily(), part.type());
      part = family.part(family.withValue(part.value()).orElseThrow()).named(part.designator());
    }
    if (stated(stored.getPartNumber()).isPresent()) {
      part = libraryPart(stored, part);
    }
    if (stored.isSetTolerancePercent()) {
      part = part.withTolerance(stored.getTolerancePercent() / 100);
    }
    if (stated(stored.getFile()).isEmpty() || stated(stored.getPartNumber()).isPresent()) {
      return part;
    }
    VendorPart measured =
        VendorPart.of(
            part, lookup.findPart(stored.getFile(), stated(stored.getSelect()).orElse("")));
    measured
        .doubt()
        .ifPresent(doubt -> vendorWarnings.add(SourceLine.place(doubt, stored, designFile)));
    return measured.part();
  }

  private Part libraryPart(StoredPart stored, Part stated) {
    String name =
        stated(stored.getFile())
            .orElseThrow(
                () ->
                    new InputException(
                        "This part has a part number, but names no library.",
                        "Give the library as its \"file\"."));
    Part part = lookup.findStocked(name, stored.getPartNumber(), stated).named(stated.designator());
    if (part.type() != stated.type() || Math.abs(part.value() / stated.value() - 1) > 1e-9) {
      vendorWarnings.add(
          SourceLine.place(
              Problem.warning(
                  (stated.designator().isEmpty() ? "This part" : stated.designator())
                      + " is stated as "
                      + stated.describe()
                      + ", but "
                      + stored.getPartNumber()
                      + " has "
                      + part.describe()
                      + ", which is what is simulated and listed.",
                  "Correct the value, or choose another part number."),
              stored,
              designFile));
    }
    return part;
  }

  private DataFile data(@Nullable String stored, @Nullable String selection, int ports) {
    String name =
        stated(stored)
            .orElseThrow(
                () -> new InputException("This component names no file.", "Choose its data file."));
    return lookup.find(name, stated(selection).orElse(""), ports);
  }

  /** The data file that a design names, from the disk. */
  public static DataFile read(Path designFile, String name, String selection, DataFiles dataFiles) {
    Path path = RelativePaths.resolve(designFile, name);
    if (!DataFiles.exists(path)) {
      throw new InputException(
          "The data file " + name + " is missing.",
          "Put it back, or point the design at it again.");
    }
    return dataFiles.read(path, selection);
  }

  /** The library of parts that a design names, from the disk. */
  public static PartLibrary library(Path designFile, String name, DataFiles dataFiles) {
    Path path = RelativePaths.resolve(designFile, name);
    if (!Files.exists(Archive.onDisk(path))) {
      throw new InputException(
          "The library " + name + " is missing.", "Put it back, or point the design at it again.");
    }
    return dataFiles.library(path);
  }

  private <T> T at(EObject object, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw new InputException(
          e.problems().stream()
              .map(problem -> SourceLine.place(problem, object, designFile))
              .toList());
    }
  }

  private static Optional<String> stated(@Nullable String text) {
    return text == null || text.isEmpty() ? Optional.empty() : Optional.of(text);
  }
}
