package org.scatterbench.design.spice;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Unit;

/**
 * A port of a circuit: {@code P1 in 0 port=1 z0=50}, or ngspice's {@code V1 in 0 dc 0 ac 1 portnum
 * 1 z0 50}.
 */
record PortCard(Card card, int number, String node, double z0Ohm) {
  static boolean isOne(Card card) {
    return card.keyword().startsWith("p") || card.keyword().startsWith("v");
  }

  /** The two ports among the cards, in the order of their numbers. */
  static List<PortCard> bothOf(List<Card> cards, Path file) {
    Map<Integer, PortCard> ports = new TreeMap<>();
    for (Card card : cards.stream().filter(PortCard::isOne).toList()) {
      PortCard port = card.placed(() -> of(card));
      if (port.number > 2) {
        throw card.error(
            "This is port " + port.number + ", but a design has only an input and an output.",
            "End this node in a resistor instead.");
      }
      if (ports.put(port.number, port) != null) {
        throw card.error(
            "There is already a port " + port.number + ".", "Number the input 1 and the output 2.");
      }
    }
    if (ports.size() < 2) {
      int missing = ports.containsKey(1) ? 2 : 1;
      InputException error =
          new InputException(
              "The circuit has no port " + missing + ".",
              "Add a line such as P"
                  + missing
                  + (missing == 1 ? " in" : " out")
                  + " 0 port="
                  + missing
                  + " z0=50. The first line of the file is its title.");
      throw error.in(
          file.toString(),
          ports.values().stream()
              .filter(port -> port.card.file().equals(file))
              .mapToInt(port -> port.card.line())
              .findFirst()
              .orElse(1));
    }
    return List.copyOf(ports.values());
  }

  private static PortCard of(Card card) {
    boolean isSource = card.keyword().startsWith("v");
    Map<String, String> parameters =
        isSource ? sourceParameters(card) : card.parameters("port", "z0");
    List<String> nodes =
        ComponentCards.nodes(isSource ? card.words().subList(1, 3) : card.positional());
    Wiring.requirePins(card.name(), nodes, 2, "its node and then 0");
    if (!nodes.get(1).equals(Wiring.GROUND) || nodes.get(0).equals(Wiring.GROUND)) {
      throw new InputException(
          "The port " + card.name() + " must lie between a node and ground.",
          "Give its node and then 0. A balanced port needs a transformer.");
    }
    String number = parameters.getOrDefault(isSource ? "portnum" : "port", "");
    if (!number.matches("[1-9]\\d{0,3}")) {
      throw new InputException(
          "The port " + card.name() + " has no valid number.",
          "Add " + (isSource ? "portnum " : "port=") + "1 for the input, or 2 for the output.");
    }
    String z0 = parameters.get("z0");
    double z0Ohm = z0 == null ? Circuit.USUAL_REFERENCE_OHM : SpiceNumbers.parse(z0);
    return new PortCard(
        card,
        Integer.parseInt(number),
        nodes.get(0),
        Ranges.requirePositive(z0Ohm, Unit.OHM, "A port's impedance"));
  }

  /**
   * A source's DC and AC values have no part in S-parameters, so they are only checked to be
   * numbers.
   */
  private static Map<String, String> sourceParameters(Card card) {
    List<String> words = card.words().stream().filter(word -> !word.equals("=")).toList();
    if (words.stream().skip(3).noneMatch("portnum"::equalsIgnoreCase)) {
      throw new InputException(
          "The voltage source "
              + card.name()
              + " is not supported, since it has no portnum and so is no port.",
          "For small signals a supply is a short: connect its node to 0.");
    }
    Map<String, String> parameters = new HashMap<>();
    String key = "dc";
    for (String word : words.subList(3, words.size())) {
      if (word.matches("(?i)dc|ac|portnum|z0")) {
        key = word.toLowerCase(Locale.ROOT);
      } else if (word.matches("\\p{L}.*")) {
        throw new InputException(
            "The parameter " + Excerpts.quote(word) + " of " + card.name() + " is not supported.",
            "It takes dc, ac, portnum and z0.");
      } else {
        SpiceNumbers.parse(word);
        if (parameters.put(key, word) != null && !key.equals("ac")) {
          throw new InputException(
              card.name() + " is given " + key + " twice.", "Remove one of them.");
        }
      }
    }
    return parameters;
  }
}
