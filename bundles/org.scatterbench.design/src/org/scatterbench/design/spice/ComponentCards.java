package org.scatterbench.design.spice;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Designators;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.store.WiringBuilder;
import org.scatterbench.model.design.LumpedType;
import org.scatterbench.model.design.StoredComponent;
import org.scatterbench.model.design.StoredCoupling;
import org.scatterbench.model.design.StoredDesignFactory;
import org.scatterbench.model.design.StoredFileComponent;
import org.scatterbench.model.design.StoredIdealLine;
import org.scatterbench.model.design.StoredInstance;
import org.scatterbench.model.design.StoredPart;
import org.scatterbench.model.design.StoredWiring;

/** Turns the cards of one circuit or subcircuit into a stored wiring. */
final class ComponentCards {
  private static final StoredDesignFactory FACTORY = StoredDesignFactory.eINSTANCE;

  /** The length of a line that gives its frequency but not its wavelengths, as in SPICE. */
  private static final double QUARTER_WAVE = 0.25;

  private static final String SUPPORTED =
      "A circuit may hold R, L, C, K, T, S, X and ports, with .subckt and .include.";

  private static final Map<Character, String> REFUSED =
      Map.ofEntries(
          Map.entry('b', "behavioural source"),
          Map.entry('d', "diode"),
          Map.entry('e', "controlled source"),
          Map.entry('f', "controlled source"),
          Map.entry('g', "controlled source"),
          Map.entry('h', "controlled source"),
          Map.entry('i', "current source"),
          Map.entry('j', "transistor"),
          Map.entry('m', "transistor"),
          Map.entry('o', "lossy line"),
          Map.entry('q', "transistor"),
          Map.entry('w', "switch"),
          Map.entry('z', "transistor"));

  private final CircuitFile reader;
  private final Scope scope;
  private final StoredWiring wiring;
  private final WiringBuilder builder;

  ComponentCards(CircuitFile reader, Scope scope, StoredWiring wiring) {
    this.reader = reader;
    this.scope = scope;
    this.wiring = wiring;
    builder = new WiringBuilder(wiring);
  }

  /** The nodes that words name. As in ngspice, gnd is ground too. */
  static List<String> nodes(List<String> words) {
    words.forEach(word -> Designators.requireValid(word, "The name of a node"));
    return words.stream().map(word -> word.equalsIgnoreCase("gnd") ? Wiring.GROUND : word).toList();
  }

  /** Gives the wiring ports on those nodes, and a component for each card that is not a port. */
  void read(List<String> ports) {
    builder.connect(wiring, ports);
    Map<StoredCoupling, Card> couplings = new LinkedHashMap<>();
    Map<String, StoredPart> parts = new HashMap<>();
    for (Card card : scope.cards) {
      if (scope.header.isEmpty() && PortCard.isOne(card)) {
        continue;
      }
      StoredComponent component = card.placed(() -> component(card));
      component.setDesignator(card.name());
      reader.noteSource(component, card);
      wiring.getComponents().add(component);
      if (component instanceof StoredCoupling coupling) {
        couplings.put(coupling, card);
      } else if (component instanceof StoredPart part) {
        parts.put(Designators.key(card.name()), part);
      }
    }
    couplings.forEach(
        (coupling, card) -> {
          coupling.setFirst(inductor(parts, card, 1));
          coupling.setSecond(inductor(parts, card, 2));
        });
  }

  private StoredComponent component(Card card) {
    char letter = card.keyword().isEmpty() ? ' ' : card.keyword().charAt(0);
    return switch (letter) {
      case 'r', 'l', 'c' -> part(card, String.valueOf(letter));
      case 'k' -> coupling(card);
      case 't' -> line(card);
      case 's' -> data(card);
      case 'x' -> instance(card);
      case 'p', 'v' ->
          throw new InputException(
              card.name() + " is a port or a source, which a subcircuit cannot hold.",
              "Move a port to the main circuit.");
      case '.' ->
          throw new InputException(
              "The command " + Excerpts.quote(card.name()) + " is not supported.",
              "Remove it. " + SUPPORTED);
      default ->
          throw new InputException(
              "The "
                  + REFUSED.getOrDefault(letter, "element")
                  + " "
                  + Excerpts.quote(card.name())
                  + " is not supported.",
              SUPPORTED + " A transistor is its S-parameters: S1 b c e tstonefile=\"fet.s2p\".");
    };
  }

  private StoredComponent part(Card card, String letter) {
    String named = card.parameters(letter).get(letter);
    List<String> words = card.positional();
    if (words.size() != (named == null ? 3 : 2)) {
      throw new InputException(
          card.name()
              + " needs 2 nodes and a value, but has "
              + (words.isEmpty() ? "nothing" : Excerpts.quote(String.join(" ", words)))
              + ".",
          "Write it like "
              + card.name()
              + " a b "
              + Map.of("r", "50", "l", "3.3n", "c", "1p").get(letter)
              + ".");
    }
    String value = named == null ? words.get(2) : named;
    StoredPart part = FACTORY.createPart();
    part.setType(LumpedType.getByName(letter.toUpperCase(Locale.ROOT)));
    part.setValue(SpiceNumbers.parse(value));
    if (letter.equals("r") && SpiceNumbers.looksLikeMega(value)) {
      reader.note(
          card.place(
              Problem.warning(
                  "In SPICE, "
                      + value
                      + " is "
                      + Quantities.format(part.getValue(), Unit.OHM)
                      + ".",
                  "Write meg for mega.")));
    }
    return connected(part, words.subList(0, 2));
  }

  private static StoredComponent coupling(Card card) {
    card.parameters();
    if (card.words().size() != 4) {
      throw new InputException(
          card.name() + " needs 2 inductors and a coefficient.",
          "Write it like " + card.name() + " L1 L2 0.9, once for each pair.");
    }
    StoredCoupling coupling = FACTORY.createCoupling();
    coupling.setCoefficient(SpiceNumbers.parse(card.words().get(3)));
    return coupling;
  }

  private static StoredPart inductor(Map<String, StoredPart> parts, Card card, int word) {
    String name = card.words().get(word);
    StoredPart part = parts.get(Designators.key(name));
    if (part == null) {
      throw card.error(
          card.name()
              + " couples "
              + Excerpts.quote(name)
              + ", but there is no such inductor beside it.",
          "Check its spelling.");
    }
    return part;
  }

  private StoredComponent line(Card card) {
    Map<String, String> given = card.parameters("z0", "zo", "td", "f", "nl");
    String z0 = given.containsKey("z0") ? given.get("z0") : given.get("zo");
    String delay = given.get("td");
    String frequency = given.get("f");
    String wavelengths = given.get("nl");
    if (z0 == null
        || (delay == null) == (frequency == null)
        || delay != null && wavelengths != null) {
      throw new InputException(
          "The line " + card.name() + " needs z0, and either td or f with nl.",
          "Write it like " + card.name() + " a 0 b 0 z0=50 td=100p.");
    }
    StoredIdealLine line = FACTORY.createIdealLine();
    line.setImpedance(SpiceNumbers.parse(z0));
    if (delay != null) {
      line.setDelay(SpiceNumbers.parse(delay));
    } else if (frequency != null) {
      double frequencyHz =
          Ranges.requirePositive(SpiceNumbers.parse(frequency), Unit.HERTZ, "A line's frequency");
      line.setDelay(
          (wavelengths == null ? QUARTER_WAVE : SpiceNumbers.parse(wavelengths)) / frequencyHz);
    }
    return connected(line, card.positional());
  }

  /** A two-port with gain is a device, and any other file a block. */
  private StoredComponent data(Card card) {
    Map<String, String> parameters = card.parameters("tstonefile", "select");
    String name = parameters.get("tstonefile");
    if (name == null) {
      throw new InputException(
          card.name() + " names no data file, and switches are not supported.",
          "Write it like " + card.name() + " b c e tstonefile=\"fet.s2p\".");
    }
    DataFile file = reader.data(card, name, parameters.getOrDefault("select", ""));
    StoredFileComponent component =
        file.network().ports() == 2 && Simulator.hasGain(file)
            ? FACTORY.createDevice()
            : FACTORY.createBlock();
    component.setFile(reader.storedName(file));
    if (!file.selection().isEmpty()) {
      component.setSelect(file.selection());
    }
    return connected(component, card.positional());
  }

  private StoredComponent instance(Card card) {
    card.parameters();
    List<String> words = card.positional();
    if (words.size() < 2) {
      throw new InputException(
          card.name() + " needs its nodes and then the name of a subcircuit.",
          "Write it like " + card.name() + " a b pad.");
    }
    String name = words.get(words.size() - 1);
    StoredInstance instance = FACTORY.createInstance();
    instance.setSubcircuit(
        reader.stored(
            scope
                .find(name)
                .orElseThrow(
                    () ->
                        new InputException(
                            "There is no subcircuit " + Excerpts.quote(name) + ".",
                            "Define it with .subckt, or .include its file."))));
    return connected(instance, words.subList(0, words.size() - 1));
  }

  private StoredComponent connected(StoredComponent component, List<String> words) {
    builder.connect(component, nodes(words));
    return component;
  }
}
