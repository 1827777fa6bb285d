package org.scatterbench.report;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.scatterbench.core.Problem;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.design.Amplifier;

/**
 * The passive networks of a design as SPICE subcircuits. Devices and blocks are S-parameter files,
 * which SPICE cannot hold, so the chain is cut at each and comments show how to wire them in.
 */
public final class Spice {
  private static final int NAME_CHARACTERS = 24;
  private static final int COMMENT_CHARACTERS = 300;

  private final Amplifier amplifier;
  private final String prefix;

  private final List<SpiceSubcircuit> subcircuits = new ArrayList<>();
  private final List<String> wiring = new ArrayList<>();
  private int node = 1;

  public Spice(Amplifier amplifier) {
    this.amplifier = amplifier;
    prefix = identifier(amplifier.name());
    List<Element> run = new ArrayList<>();
    int cuts = 0;
    for (Element element : amplifier.circuit().elements()) {
      if (element instanceof Element.Device || element instanceof Element.Block) {
        addLadder(cuts == 0 ? "input" : "interstage" + cuts, run);
        run.clear();
        addFile(element);
        cuts++;
      } else {
        run.add(element);
      }
    }
    addLadder(cuts == 0 ? "network" : "output", run);
  }

  /** A library to include in a netlist. */
  public String text() {
    Circuit circuit = amplifier.circuit();
    List<String> head =
        new ArrayList<>(
            List.of(
                "Passive networks of the design " + amplifier.name() + ", written by Scatterbench.",
                "Each subcircuit has the pins in (towards the source) and out. Ground is node 0.",
                "RL1 is the loss of L1, and so on: a fixed resistance, from the part's Q at "
                    + Quantities.hertz(amplifier.frequencyHz())
                    + ".",
                "The source at p1 is "
                    + circuit.source().describe()
                    + ", and the load at p"
                    + node
                    + " is "
                    + circuit.load().describe()
                    + ".",
                "To build the whole circuit, bring a model for each file and wire it so:"));
    wiring.forEach(card -> head.add("  " + card));
    StringBuilder text = new StringBuilder();
    head.forEach(line -> text.append(comment(line)).append('\n'));
    subcircuits.forEach(subcircuit -> text.append('\n').append(subcircuit.text()));
    return text.toString();
  }

  /**
   * Where the text is not the circuit that Scatterbench simulates. It says the same in comments.
   */
  public List<Problem> warnings() {
    if (subcircuits.isEmpty()) {
      return List.of(
          Problem.warning("The design has no passive parts, so the file holds only comments.", ""));
    }
    return subcircuits.stream().flatMap(subcircuit -> subcircuit.warnings().stream()).toList();
  }

  /**
   * One line without effect. The space matters: ngspice runs what follows an asterisk and a hash.
   */
  static String comment(String text) {
    String line = PlainText.line(text);
    return "* "
        + (line.length() > COMMENT_CHARACTERS
            ? line.substring(0, COMMENT_CHARACTERS) + "..."
            : line);
  }

  private void addLadder(String role, List<Element> elements) {
    if (!elements.isEmpty()) {
      start(role, "p" + node + " p" + (node + 1)).addLadder(elements);
      node++;
    }
  }

  private void addFile(Element element) {
    String reference = element.designators().get(0);
    String name = reference.toLowerCase(Locale.ROOT);
    String ends = "p" + node + " p" + (node + 1);
    Optional<Branch> common =
        element instanceof Element.Device device ? device.common() : Optional.empty();
    Optional<Branch> feedback =
        element instanceof Element.Device device ? device.feedback() : Optional.empty();
    String lead = common.isPresent() ? name + "_lead" : "0";
    wiring.add(
        (element instanceof Element.Device ? "X" : "")
            + reference
            + " "
            + ends
            + " "
            + lead
            + " (input, output and common lead of your model of "
            + element.files().get(0).name()
            + ")");
    common.ifPresent(branch -> start(name + "_common", lead + " 0").addBranch(branch, "in", "out"));
    feedback.ifPresent(branch -> start(name + "_feedback", ends).addBranch(branch, "in", "out"));
    node++;
  }

  private SpiceSubcircuit start(String role, String nodes) {
    SpiceSubcircuit subcircuit = new SpiceSubcircuit(prefix + "_" + role, amplifier.frequencyHz());
    subcircuits.add(subcircuit);
    wiring.add("X" + role + " " + nodes + " " + prefix + "_" + role);
    return subcircuit;
  }

  private static String identifier(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "_")
            .replaceAll("^[^a-z]+|_$", "");
    return plain.isEmpty()
        ? "amplifier"
        : plain.substring(0, Math.min(plain.length(), NAME_CHARACTERS));
  }
}
