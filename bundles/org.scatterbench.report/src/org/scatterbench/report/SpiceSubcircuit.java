package org.scatterbench.report;

import java.util.ArrayList;
import java.util.List;
import org.scatterbench.core.Problem;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.quantity.Quantities;

/** One SPICE subcircuit with the pins "in" and "out". Ground is node 0. */
final class SpiceSubcircuit {
  private static final String GROUND = "0";

  private final String name;
  private final double frequencyHz;

  private final List<String> cards = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();
  private int innerNodes;

  /** Microstrip is modelled at that frequency. */
  SpiceSubcircuit(String name, double frequencyHz) {
    this.name = name;
    this.frequencyHz = frequencyHz;
  }

  /** Fills it with a ladder of series and shunt branches, lines and stubs. */
  void addLadder(List<Element> elements) {
    long inPath = elements.stream().filter(SpiceSubcircuit::isInPath).count();
    if (inPath == 0) {
      cards.add("* Both pins are the same node.");
      card("Vlink", "in", "out", "0");
    }
    String node = "in";
    for (Element element : elements) {
      String next = node;
      if (isInPath(element)) {
        inPath--;
        next = inPath == 0 ? "out" : newNode();
      }
      if (element instanceof Element.Series series) {
        addBranch(series.branch(), node, next);
      } else if (element instanceof Element.Shunt shunt) {
        addBranch(shunt.branch(), node, GROUND);
      } else if (element instanceof Element.Line line) {
        addLine(
            line,
            node,
            switch (line.form()) {
              case THROUGH -> next;
              case OPEN_STUB -> newNode();
              case SHORT_STUB -> GROUND;
            });
      }
      node = next;
    }
  }

  /** Adds a branch between two nodes. */
  void addBranch(Branch branch, String from, String to) {
    String node = from;
    for (int i = 0; i < branch.parts().size(); i++) {
      boolean leadsOn = branch.join() == Branch.Join.SERIES && i < branch.parts().size() - 1;
      String next = leadsOn ? newNode() : to;
      addPart(branch.parts().get(i), node, next);
      node = leadsOn ? next : from;
    }
  }

  String text() {
    return ".subckt " + name + " in out\n" + String.join("\n", cards) + "\n.ends " + name + "\n";
  }

  /** Where it is not the circuit that Scatterbench simulates. */
  List<Problem> warnings() {
    return warnings;
  }

  private void addPart(Part part, String from, String to) {
    String reference = part.designator();
    part.vendorFile()
        .ifPresent(
            file ->
                warn(
                    reference
                        + " is written with its nominal value, not as its vendor's file "
                        + file.name()
                        + ", so its parasitics are missing.",
                    "Put the vendor's SPICE model in its place."));
    String end = part.esrOhm(frequencyHz) > 0 ? newNode() : to;
    card(reference, from, end, Double.toString(part.value()));
    if (part.esrOhm(frequencyHz) > 0) {
      card("R" + reference, end, to, Double.toString(part.esrOhm(frequencyHz)));
    }
  }

  /** A line with real Z0 and loss α is exactly a lossless one behind a matched pad of α nepers. */
  private void addLine(Element.Line element, String from, String to) {
    String reference = element.designator();
    TransmissionLine line = element.line();
    double z0Ohm = line.z0Ohm(frequencyHz);
    double lossNp = line.propagation(frequencyHz).getReal();
    String start = from;
    if (line instanceof TransmissionLine.Strip) {
      warn(
          reference
              + " is microstrip, "
              + line.describe()
              + ". Its impedance, delay and loss are written as they are at "
              + Quantities.hertz(frequencyHz)
              + ", and are approximate at other frequencies.",
          lossNp > 0
              ? "Remove its loss resistors R" + reference + "a to c for a DC analysis."
              : "");
    }
    if (lossNp > 0) {
      String middle = newNode();
      start = newNode();
      String armOhm = Double.toString(z0Ohm * Math.tanh(lossNp / 2));
      card("R" + reference + "a", from, middle, armOhm);
      card("R" + reference + "b", middle, GROUND, Double.toString(z0Ohm / Math.sinh(lossNp)));
      card("R" + reference + "c", middle, start, armOhm);
    }
    double delaySeconds =
        line instanceof TransmissionLine.Ideal ideal
            ? ideal.delaySeconds()
            : line.wavelengths(frequencyHz) / frequencyHz;
    card(reference, start, GROUND, to, GROUND, "Z0=" + z0Ohm, "TD=" + delaySeconds);
  }

  private void warn(String cause, String remedy) {
    Problem warning = Problem.warning(cause, remedy);
    warnings.add(warning);
    cards.add(Spice.comment(warning.message()));
  }

  private void card(String... fields) {
    cards.add(String.join(" ", fields));
  }

  private String newNode() {
    innerNodes++;
    return "n" + innerNodes;
  }

  private static boolean isInPath(Element element) {
    return element instanceof Element.Series
        || element instanceof Element.Line line && line.form() == Element.Line.Form.THROUGH;
  }
}
