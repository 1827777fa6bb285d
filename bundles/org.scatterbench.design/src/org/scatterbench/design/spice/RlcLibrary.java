package org.scatterbench.design.spice;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.Limits;
import org.scatterbench.core.parts.PartLibrary;

/**
 * The two-pin subcircuits of a SPICE library that hold only resistors, inductors and capacitors.
 * One that cannot be used does not spoil the others.
 */
public final class RlcLibrary {
  /**
   * A resistor, inductor or capacitor between two nodes. Nodes 0 and 1 are the subcircuit's pins.
   */
  public record Leg(PartType type, double value, int from, int to) {}

  /** A subcircuit, with those that it calls expanded. */
  public record Model(String name, int line, List<Leg> legs) {}

  /** The cards from a .subckt to its .ends, and the first fault in their spelling. */
  private static final class Definition {
    final List<Card> cards = new ArrayList<>();
    Optional<InputException> fault = Optional.empty();

    Card header() {
      return cards.get(0);
    }

    String name() {
      return header().words().size() > 1 ? header().words().get(1) : "A subcircuit without a name";
    }

    void fail(InputException e) {
      fault = fault.or(() -> Optional.of(e));
    }
  }

  private static final int MOST_LEGS = 500;
  private static final String ONLY_RLC =
      "A part's subcircuit may hold only R, L, C and calls of such subcircuits.";

  private final Path file;
  private final Consumer<Problem> refused;
  private final List<Definition> definitions = new ArrayList<>();
  private final Map<String, Definition> byName = new HashMap<>();
  private final Map<String, String> globals = new HashMap<>();

  private RlcLibrary(Path file, Consumer<Problem> refused) {
    this.file = file;
    this.refused = refused;
  }

  /** Whether some bytes are text that defines a subcircuit. */
  public static boolean holdsSubcircuits(byte[] content) {
    return Deck.text(content).lines().anyMatch(line -> starts(line.strip(), ".subckt"));
  }

  /**
   * Reads the content of a file.
   *
   * @param refused gets the name, the line and the reason of each subcircuit that is left out
   */
  public static List<Model> read(Path file, byte[] content, Consumer<Problem> refused) {
    RlcLibrary library = new RlcLibrary(file, refused);
    library.sort(Deck.text(content).replace('\u00a0', ' ').lines().toList());
    List<Model> models = new ArrayList<>();
    for (Definition definition : library.definitions) {
      try {
        models.add(library.model(definition));
      } catch (InputException e) {
        Problem fault = e.problems().get(0).in(file.toString(), definition.header().line());
        refused.accept(PartLibrary.unusable(definition.name(), fault));
      }
    }
    return models;
  }

  private static boolean starts(String line, String keyword) {
    return line.regionMatches(true, 0, keyword, 0, keyword.length())
        && (line.length() == keyword.length()
            || !Character.isLetter(line.charAt(keyword.length())));
  }

  private void sort(List<String> lines) {
    Definition outside = new Definition();
    Definition open = outside;
    for (int number = 1; number <= lines.size(); number++) {
      String line = lines.get(number - 1).strip();
      Card place = new Card(file, number, List.of());
      if (starts(line, ".subckt")) {
        open.fail(new InputException("It has no .ends ahead of the next .subckt.", "Add one."));
        open = new Definition();
        definitions.add(open);
      } else if (starts(line, ".ends")) {
        open = outside;
        continue;
      }
      try {
        Deck.append(open.cards, line, place);
      } catch (InputException e) {
        open.fail(e);
        Deck.append(open.cards, line.startsWith("+") ? "" : line.replaceAll("[\"']", " "), place);
      }
    }
    open.fail(new InputException("It has no .ends.", "Check that the file is complete."));
    definitions.forEach(definition -> byName.putIfAbsent(lower(definition.name()), definition));
    outside.cards.forEach(this::takeOutside);
  }

  private void takeOutside(Card card) {
    try {
      if (card.keyword().equals(".param")) {
        globals.putAll(assignments(card));
      } else if (List.of(".include", ".inc", ".lib").contains(card.keyword())) {
        throw card.error(
            "A library's " + card.name() + " is not followed.",
            "Give the folder that holds both files.");
      }
    } catch (InputException e) {
      Problem fault = e.problems().get(0);
      refused.accept(Problem.warning(fault.cause(), fault.remedy()).in(fault.file(), fault.line()));
    }
  }

  private Model model(Definition definition) {
    Expansion expansion = new Expansion();
    int pins = pins(definition).size();
    if (pins != 2) {
      throw new InputException(
          "It has " + pins + (pins == 1 ? " pin" : " pins") + ", and a part has 2.", "");
    }
    expansion.add(definition, List.of(0, 1), Map.of(), 0);
    return new Model(definition.name(), definition.header().line(), List.copyOf(expansion.legs));
  }

  private static List<String> pins(Definition definition) {
    return positional(definition.header()).stream().skip(1).toList();
  }

  private static List<String> positional(Card card) {
    List<String> words = card.positional();
    boolean hasMark = !words.isEmpty() && words.get(words.size() - 1).equalsIgnoreCase("params:");
    return hasMark ? words.subList(0, words.size() - 1) : words;
  }

  /** The NAME=VALUE pairs of a card that may have any. */
  private static Map<String, String> assignments(Card card) {
    List<String> words = card.words();
    return card.parameters(
        IntStream.range(1, words.size())
            .filter(i -> words.get(i).equals("="))
            .mapToObj(i -> lower(words.get(i - 1)))
            .toArray(String[]::new));
  }

  private static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }

  /** A number, or the name of a parameter, with or without braces. */
  private static double number(String word, Map<String, String> parameters) {
    String text = word;
    for (int depth = 0; depth < Limits.NESTING; depth++) {
      text =
          text.startsWith("{") && text.endsWith("}") ? text.substring(1, text.length() - 1) : text;
      String meaning = parameters.get(lower(text));
      if (meaning == null) {
        break;
      }
      text = meaning;
    }
    try {
      return SpiceNumbers.parse(text);
    } catch (InputException e) {
      throw new InputException(
          e.problems().get(0).cause(),
          "Give a number or the name of a parameter; expressions are not supported.");
    }
  }

  /** The legs of one part, as they are collected. */
  private final class Expansion {
    final List<Leg> legs = new ArrayList<>();
    private int nodeCount = 2;
    private int cardCount;

    void add(Definition definition, List<Integer> outer, Map<String, String> given, int depth) {
      if (definition.fault.isPresent()) {
        throw definition.fault.get();
      }
      Map<String, String> parameters = new HashMap<>(globals);
      parameters.putAll(assignments(definition.header()));
      List<Card> body = definition.cards.subList(1, definition.cards.size());
      for (Card card : body) {
        if (card.keyword().equals(".param")) {
          parameters.putAll(assignments(card));
        }
      }
      parameters.putAll(given);
      Map<String, Integer> nodes = new HashMap<>();
      List<String> pins = pins(definition);
      for (int pin = 0; pin < pins.size(); pin++) {
        if (nodes.put(lower(pins.get(pin)), outer.get(pin)) != null) {
          throw definition.header().error("Two of its pins have the same name.", "");
        }
      }
      for (Card card : body) {
        try {
          add(card, nodes, parameters, depth);
        } catch (InputException e) {
          throw e.in(file.toString(), card.line());
        }
      }
    }

    private void add(
        Card card, Map<String, Integer> nodes, Map<String, String> parameters, int depth) {
      String keyword = card.keyword();
      if (++cardCount > MOST_LEGS) {
        throw new InputException("It has more elements than the limit of " + MOST_LEGS + ".", "");
      }
      switch (keyword.isEmpty() ? ' ' : keyword.charAt(0)) {
        case 'r' -> element(card, PartType.R, card.parameters("r"), nodes, parameters);
        case 'l' ->
            element(
                card, PartType.L, card.parameters("l", "rser", "rpar", "cpar"), nodes, parameters);
        case 'c' ->
            element(
                card,
                PartType.C,
                card.parameters("c", "rser", "lser", "rpar", "cpar"),
                nodes,
                parameters);
        case 'x' -> call(card, nodes, parameters, depth);
        default -> {
          if (!keyword.equals(".param") && !keyword.equals(".backanno")) {
            throw new InputException(Excerpts.quote(card.name()) + " is not supported.", ONLY_RLC);
          }
        }
      }
    }

    /**
     * As in LTspice, Rser and Lser are in series with the element, and Rpar and Cpar lie across
     * them all.
     */
    private void element(
        Card card,
        PartType type,
        Map<String, String> stated,
        Map<String, Integer> nodes,
        Map<String, String> parameters) {
      List<String> words = card.positional();
      String named = stated.get(lower(type.name()));
      if (words.size() != (named == null ? 3 : 2)) {
        throw new InputException(
            card.name() + " needs 2 nodes and a value.",
            "Models and expressions are not supported.");
      }
      int from = node(card, words.get(0), nodes);
      int to = node(card, words.get(1), nodes);
      int end = from;
      for (String key :
          stated.isEmpty() ? List.<String>of() : List.of("rser", "lser", "rpar", "cpar")) {
        double value = number(stated.getOrDefault(key, "0"), parameters);
        PartType kind = PartType.valueOf(key.substring(0, 1).toUpperCase(Locale.ROOT));
        if (value != 0 && key.endsWith("ser")) {
          leg(card, kind, value, end, nodeCount);
          end = nodeCount++;
        } else if (value != 0) {
          leg(card, kind, value, from, to);
        }
      }
      leg(card, type, number(named == null ? words.get(2) : named, parameters), end, to);
    }

    private void leg(Card card, PartType type, double value, int from, int to) {
      if (value < 0) {
        throw new InputException(
            card.name() + " has a negative value, so the part may not be passive.", "");
      }
      legs.add(new Leg(type, value, from, to));
    }

    private void call(
        Card card, Map<String, Integer> nodes, Map<String, String> parameters, int depth) {
      List<String> words = positional(card);
      String name = words.isEmpty() ? "" : words.get(words.size() - 1);
      Definition called = byName.get(lower(name));
      if (called == null || pins(called).size() != words.size() - 1) {
        throw new InputException(
            card.name()
                + " calls "
                + Excerpts.quote(name)
                + ", but this file has no such subcircuit with that many pins.",
            "");
      }
      if (depth >= Limits.NESTING) {
        throw new InputException(
            "Subcircuits call each other deeper than the limit of " + Limits.NESTING + ".", "");
      }
      Map<String, String> given = new HashMap<>();
      assignments(card)
          .forEach((key, value) -> given.put(key, Double.toString(number(value, parameters))));
      add(
          called,
          words.subList(0, words.size() - 1).stream().map(word -> node(card, word, nodes)).toList(),
          given,
          depth + 1);
    }

    private int node(Card card, String word, Map<String, Integer> nodes) {
      String name = lower(word);
      Integer known = nodes.get(name);
      if (known != null) {
        return known;
      }
      if (name.equals("0") || name.equals("gnd")) {
        throw new InputException(
            card.name()
                + " goes to ground, so the part is more than an impedance between its pins.",
            "");
      }
      nodes.put(name, nodeCount);
      return nodeCount++;
    }
  }
}
