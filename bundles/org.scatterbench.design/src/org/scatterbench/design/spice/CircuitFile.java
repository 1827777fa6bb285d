package org.scatterbench.design.spice;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Designators;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.design.Goal;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.ModelObjects;
import org.scatterbench.design.store.ModelReader;
import org.scatterbench.design.store.ModelWriter;
import org.scatterbench.design.store.RelativePaths;
import org.scatterbench.design.store.SourceLine;
import org.scatterbench.design.store.WiringBuilder;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredDesignFactory;
import org.scatterbench.model.design.StoredInstance;
import org.scatterbench.model.design.StoredSection;
import org.scatterbench.model.design.StoredSubcircuit;
import org.scatterbench.model.design.StoredTermination;
import org.scatterbench.model.design.StoredWiring;

/**
 * Reads a SPICE circuit as a design whose chain is one wiring. Whatever it does not support is
 * refused by name and line.
 */
public final class CircuitFile {
  private static final StoredDesignFactory FACTORY = StoredDesignFactory.eINSTANCE;

  /** The design frequency of a circuit that gives no hint of one. */
  private static final double USUAL_FREQUENCY_HZ = 1e9;

  private static final Pattern PORT =
      Pattern.compile("(?im)^\\h*(p\\S*\\h.*\\bport\\h*=|[v+].*\\bportnum\\b)");
  private static final Pattern SUBCIRCUIT = Pattern.compile("(?im)^\\h*\\.subckt\\b");
  private static final Pattern ANALYSIS =
      Pattern.compile("(?im)^\\h*\\.(control|sp|ac|dc|op|tran|noise|net|lin)\\b");

  private final Path file;
  private final DataFiles dataFiles;
  private final Consumer<Problem> notes;
  private final Map<Scope, StoredSubcircuit> subcircuits = new LinkedHashMap<>();
  private final Set<DataFile> data = new LinkedHashSet<>();

  private CircuitFile(Path file, DataFiles dataFiles, Consumer<Problem> notes) {
    this.file = file;
    this.dataFiles = dataFiles;
    this.notes = notes;
  }

  /**
   * The model of a circuit. Its data files are read, since what they hold says which of them are
   * devices.
   *
   * @param frequencyHz the design frequency if the file states none
   * @param notes gets what was assumed or is doubtful
   */
  public static StoredDesign read(
      Path file, DataFiles dataFiles, OptionalDouble frequencyHz, Consumer<Problem> notes) {
    return new CircuitFile(file, dataFiles, notes).design(frequencyHz);
  }

  /**
   * Whether a file has ports and no command that runs another simulator. One that cannot be read
   * counts, so that it is reported.
   */
  public static boolean isStandalone(Path file) {
    try {
      String text = Deck.text(file);
      return PORT.matcher(text).find() && !ANALYSIS.matcher(text).find();
    } catch (InputException e) {
      return !Files.isReadable(file);
    }
  }

  /** Whether a file defines subcircuits and has no port. One that cannot be read does not count. */
  public static boolean isLibrary(Path file) {
    try {
      String text = Deck.text(file);
      return SUBCIRCUIT.matcher(text).find() && !PORT.matcher(text).find();
    } catch (InputException e) {
      return false;
    }
  }

  private StoredDesign design(OptionalDouble givenHz) {
    Deck deck = new Deck(file, notes);
    Scope circuit = Scope.of(deck.cards);
    Set<String> names = new HashSet<>();
    circuit.subcircuits().forEach(scope -> subcircuits.put(scope, emptySubcircuit(scope, names)));
    subcircuits.forEach(
        (scope, stored) -> {
          Card header = scope.header.orElseThrow();
          new ComponentCards(this, scope, stored.getWiring())
              .read(header.placed(() -> portsOf(header)));
        });
    StoredWiring wiring = FACTORY.createWiring();
    // An unsupported element is named before a missing port, which is often only its consequence.
    new ComponentCards(this, circuit, wiring).read(List.of());
    List<PortCard> ports = PortCard.bothOf(circuit.cards, file);
    new WiringBuilder(wiring).connect(wiring, ports.stream().map(PortCard::node).toList());
    WiringBuilder.tidy(wiring);
    noteSource(
        wiring,
        ports.stream()
            .filter(
                port ->
                    wiring.getComponents().stream()
                        .noneMatch(
                            each ->
                                WiringBuilder.nodesOf(each).stream()
                                    .anyMatch(port.node()::equalsIgnoreCase)))
            .findFirst()
            .orElse(ports.get(0))
            .card());
    StoredSection section = FACTORY.createSection();
    section.getElements().add(wiring);
    StoredDesign design = FACTORY.createDesign();
    design.setName(deck.title.isEmpty() ? UserFiles.stem(file) : deck.title);
    design.getSections().add(section);
    design.setSource(termination(ports.get(0)));
    design.setLoad(termination(ports.get(1)));
    design.setReference(
        ports.get(0).z0Ohm() == ports.get(1).z0Ohm()
            ? ports.get(0).z0Ohm()
            : Circuit.USUAL_REFERENCE_OHM);
    design.getSubcircuits().addAll(kept(wiring));
    Directives directives = new Directives(deck.directives);
    directives.goals.forEach(goal -> design.getGoals().add(ModelWriter.goal(goal)));
    design.setFrequency(
        directives.frequencyHz.orElseGet(
            () -> givenHz.orElseGet(() -> assumedFrequencyHz(directives.goals))));
    return design;
  }

  private StoredSubcircuit emptySubcircuit(Scope scope, Set<String> names) {
    StoredSubcircuit stored = FACTORY.createSubcircuit();
    stored.setName(Designators.unique(scope.name(), names));
    stored.setWiring(FACTORY.createWiring());
    noteSource(stored, scope.header.orElseThrow());
    return stored;
  }

  private static List<String> portsOf(Card header) {
    List<String> ports = ComponentCards.nodes(header.words().subList(2, header.words().size()));
    if (ports.contains(Wiring.GROUND)
        || ports.stream().map(Designators::key).distinct().count() < ports.size()) {
      throw new InputException(
          "The pins of a subcircuit must be different nodes, and none may be ground.",
          "Rename the pin. Nodes 0 and gnd are ground everywhere.");
    }
    return ports;
  }

  /**
   * The subcircuits that the file itself defines, and those of an included library that are used.
   */
  private List<StoredSubcircuit> kept(StoredWiring circuit) {
    Set<StoredSubcircuit> used = new HashSet<>();
    Deque<StoredWiring> waiting = new ArrayDeque<>(List.of(circuit));
    subcircuits.forEach(
        (scope, stored) -> {
          if (scope.header.orElseThrow().file().equals(file) && used.add(stored)) {
            waiting.add(stored.getWiring());
          }
        });
    while (!waiting.isEmpty()) {
      for (StoredInstance instance : ModelObjects.all(waiting.pop(), StoredInstance.class)) {
        if (used.add(instance.getSubcircuit())) {
          waiting.add(instance.getSubcircuit().getWiring());
        }
      }
    }
    return subcircuits.values().stream().filter(used::contains).toList();
  }

  /**
   * The centre of the first goal's band, or else the middle one of the points that all data files
   * cover.
   */
  private double assumedFrequencyHz(List<Goal> goals) {
    OptionalDouble ofGoal =
        goals.stream()
            .flatMap(goal -> goal.band().stream())
            .mapToDouble(Band::centreHz)
            .findFirst();
    if (ofGoal.isPresent()) {
      return ofGoal.getAsDouble();
    }
    double[] commonHz =
        data.stream()
            .flatMapToDouble(each -> Arrays.stream(each.network().frequenciesHz()))
            .filter(
                hertz ->
                    hertz > 0
                        && data.stream().allMatch(each -> each.network().band().contains(hertz)))
            .sorted()
            .toArray();
    double frequencyHz = commonHz.length == 0 ? USUAL_FREQUENCY_HZ : commonHz[commonHz.length / 2];
    note(
        new Problem(
            Severity.NOTE,
            file.toString(),
            0,
            "The circuit states no design frequency, so "
                + Quantities.hertz(frequencyHz)
                + " is taken.",
            "State it with a line such as *@frequency 2.4GHz."));
    return frequencyHz;
  }

  private StoredTermination termination(PortCard port) {
    StoredTermination termination = FACTORY.createTermination();
    termination.setResistance(port.z0Ohm());
    noteSource(termination, port.card());
    return termination;
  }

  StoredSubcircuit stored(Scope scope) {
    return Objects.requireNonNull(subcircuits.get(scope));
  }

  /** A data file, whose name counts from the file that the card is in. */
  DataFile data(Card card, String name, String selection) {
    DataFile read = ModelReader.read(card.file(), name, selection, dataFiles);
    data.add(read);
    return read;
  }

  String storedName(DataFile dataFile) {
    return RelativePaths.toStored(file, dataFile.path());
  }

  void noteSource(EObject object, Card card) {
    SourceLine.set(object, card.file().equals(file) ? "" : card.file().toString(), card.line());
  }

  void note(Problem problem) {
    notes.accept(problem);
  }
}
