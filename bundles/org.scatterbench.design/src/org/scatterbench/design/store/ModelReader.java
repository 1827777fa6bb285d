package org.scatterbench.design.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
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
import org.scatterbench.core.io.Limits;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Goal;
import org.scatterbench.model.design.Block;
import org.scatterbench.model.design.Board;
import org.scatterbench.model.design.Component;
import org.scatterbench.model.design.Design;
import org.scatterbench.model.design.Device;
import org.scatterbench.model.design.GoalArgument;
import org.scatterbench.model.design.IdealLine;
import org.scatterbench.model.design.LineComponent;
import org.scatterbench.model.design.Lumped;
import org.scatterbench.model.design.LumpedPart;
import org.scatterbench.model.design.MicrostripLine;
import org.scatterbench.model.design.Network;
import org.scatterbench.model.design.PartGroup;
import org.scatterbench.model.design.Placement;
import org.scatterbench.model.design.Port;

/**
 * The one step from the EMF model to an immutable amplifier. Networks become sections and
 * components elements, in order, so an index means the same on both sides.
 */
public final class ModelReader {
  /** Finds the data that a design names. */
  @FunctionalInterface
  public interface Lookup {
    /** The data for a name as it is stored, in a place that would suit that many ports. */
    DataFile find(String name, int ports);
  }

  private final Path designFile;
  private final Lookup lookup;

  /** Data files are found from the folder of {@code designFile}. */
  public ModelReader(Path designFile, DataFiles dataFiles) {
    this(designFile, (name, ports) -> read(designFile, name, dataFiles));
  }

  /** Takes its data from elsewhere than the disk. */
  public ModelReader(Path designFile, Lookup lookup) {
    this.designFile = designFile;
    this.lookup = lookup;
  }

  /**
   * Reads the data files and checks every value.
   *
   * @throws InputException naming the line of the first object that cannot be used
   */
  public Amplifier amplifier(Design design) {
    return at(
        design,
        () -> {
          Ranges.requirePositive(design.getFrequency(), Unit.HERTZ, "The design frequency");
          long count =
              design.getNetworks().stream()
                  .mapToLong(network -> network.getComponents().size())
                  .sum();
          if (count > Limits.ELEMENTS || design.getGoals().size() > Limits.ELEMENTS) {
            throw new InputException(
                "The design is above the limit of " + Limits.ELEMENTS + " components or goals.",
                "Split it.");
          }
          List<Section> sections =
              design.getNetworks().stream().map(network -> section(design, network)).toList();
          Circuit circuit =
              new Circuit(
                  termination(design.getSource()),
                  sections,
                  termination(design.getLoad()),
                  design.getReference());
          List<Goal> goals =
              design.getGoals().stream().map(goal -> at(goal, () -> goal(goal))).toList();
          String name = stated(design.getName()).orElse(UserFiles.stem(designFile));
          return new Amplifier(
              name, design.getFrequency(), circuit, goals, stated(design.getNotes()).orElse(""));
        });
  }

  /** A goal, which needs no data file. */
  public static Goal goal(org.scatterbench.model.design.Goal goal) {
    if (goal.isSetFrom() != goal.isSetTo()) {
      throw new InputException(
          "This goal's band has only one end.", "Give both \"from\" and \"to\", or neither.");
    }
    Optional<Band> band =
        goal.isSetFrom() ? Optional.of(new Band(goal.getFrom(), goal.getTo())) : Optional.empty();
    Ranges.requireNotNegative(goal.getFrom(), Unit.HERTZ, "A goal's frequency");
    Map<String, String> arguments = new HashMap<>();
    for (GoalArgument argument : goal.getArguments()) {
      arguments.put(stated(argument.getName()).orElse(""), stated(argument.getValue()).orElse(""));
    }
    Goal.Relation relation = Goal.Relation.valueOf(goal.getRelation().getName());
    return new Goal(
        stated(goal.getQuantity()).orElse(""), relation, goal.getLimit(), band, arguments);
  }

  /** A board, which needs no data file. */
  public static Substrate substrate(Board board) {
    return new Substrate(
        board.getPermittivity(),
        board.getHeight(),
        board.getThickness(),
        board.getLossTangent(),
        board.getResistivity(),
        board.getRoughness());
  }

  private Termination termination(Port port) {
    var termination = port.getTermination();
    return at(
        termination,
        () -> {
          Optional<DataFile> file = stated(termination.getFile()).map(name -> lookup.find(name, 1));
          if (file.isPresent()) {
            return new Termination.Measured(file.get());
          }
          return new Termination.Fixed(
              new Complex(termination.getResistance(), termination.getReactance()));
        });
  }

  private Section section(Design design, Network network) {
    List<Element> elements =
        network.getComponents().stream()
            .map(component -> at(component, () -> element(design, component)))
            .toList();
    return new Section(Section.Role.valueOf(network.getRole().getName()), elements);
  }

  private Element element(Design design, Component component) {
    if (component instanceof Lumped lumped) {
      Branch branch = branch(design, lumped.getGroup());
      return lumped.getPlacement() == Placement.SERIES
          ? new Element.Series(branch)
          : new Element.Shunt(branch);
    }
    if (component instanceof LineComponent line) {
      return new Element.Line(
          Element.Line.Form.valueOf(line.getForm().getName()), line(design, line));
    }
    if (component instanceof Device device) {
      return new Element.Device(
          data(device.getFile()),
          Optional.ofNullable(device.getCommon()).map(group -> branch(design, group)),
          Optional.ofNullable(device.getFeedback()).map(group -> branch(design, group)));
    }
    return new Element.Block(data(((Block) component).getFile()));
  }

  private TransmissionLine line(Design design, LineComponent line) {
    if (line instanceof IdealLine ideal) {
      return new TransmissionLine.Ideal(ideal.getImpedance(), ideal.getDelay());
    }
    Board board = design.getBoard();
    if (board == null) {
      throw new InputException("A microstrip line needs a board.", "Give the design a substrate.");
    }
    Substrate substrate = at(board, () -> substrate(board));
    MicrostripLine strip = (MicrostripLine) line;
    return new TransmissionLine.Strip(substrate, strip.getWidth(), strip.getLength());
  }

  private Branch branch(Design design, PartGroup group) {
    List<Part> parts =
        group.getParts().stream().map(part -> at(part, () -> part(design, part))).toList();
    return new Branch(Branch.Join.valueOf(group.getJoin().getName()), parts);
  }

  private Part part(Design design, LumpedPart stored) {
    Part part = Part.of(PartType.valueOf(stored.getType().getName()), stored.getValue());
    if (stored.isSetQ()) {
      part =
          part.withQ(
              Ranges.requirePositive(stored.getQ(), Unit.NONE, "A part's Q"),
              design.getFrequency());
    }
    if (stored.isSetTolerancePercent()) {
      part = part.withTolerance(stored.getTolerancePercent() / 100);
    }
    return stated(stored.getFile()).isPresent()
        ? part.withVendorFile(data(stored.getFile()))
        : part;
  }

  private DataFile data(@Nullable String stored) {
    String name =
        stated(stored)
            .orElseThrow(
                () ->
                    new InputException(
                        "This component names no file.", "Choose its Touchstone file."));
    return lookup.find(name, 2);
  }

  private static DataFile read(Path designFile, String name, DataFiles dataFiles) {
    Path path = RelativePaths.resolve(designFile, name);
    if (!Files.isRegularFile(path)) {
      throw new InputException(
          "The data file " + name + " is missing.",
          "Put it back, or point the design at it again.");
    }
    return dataFiles.read(path);
  }

  private <T> T at(EObject object, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw e.in(designFile.toString(), SourceLine.of(object));
    }
  }

  private static Optional<String> stated(@Nullable String text) {
    return text == null || text.isEmpty() ? Optional.empty() : Optional.of(text);
  }
}
