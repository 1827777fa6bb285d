package org.scatterbench.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Wiring;

/**
 * Cuts the netlist of a chain at each device and block into subcircuits, and says how to wire them
 * together again.
 */
final class SpiceChain implements Element.Visitor<String> {
  private final String prefix;
  private final SpiceSubcircuit.Library library;
  private final Map<String, Primitive> primitives = new HashMap<>();
  private final SpiceNames fileNames = new SpiceNames();

  private final List<SpiceSubcircuit> subcircuits = new ArrayList<>();
  private final List<String> wiring = new ArrayList<>();

  /** The elements since the last cut, with the node at which the chain goes on after each. */
  private final List<Step> ladder = new ArrayList<>();

  private String ladderInput;
  private String at;
  private int cuts;
  private int joint = 1;

  private record Step(Element element, String output) {}

  SpiceChain(
      List<Element> elements, Netlist netlist, String prefix, SpiceSubcircuit.Library library) {
    this.prefix = prefix;
    this.library = library;
    netlist.primitives().forEach(each -> primitives.put(each.designator(), each));
    at = netlist.ports().get(0);
    ladderInput = at;
    for (Element element : elements) {
      at = element.accept(this);
    }
    endLadder(cuts == 0 ? "network" : "output");
  }

  List<SpiceSubcircuit> subcircuits() {
    return subcircuits;
  }

  /** The cards that build the whole from node p1 to {@link #output}. */
  List<String> wiring() {
    return wiring;
  }

  String output() {
    return "p" + joint;
  }

  // Each of the six returns the netlist's node at which the chain goes on.

  @Override
  public String series(Element.Series series) {
    List<String> parts = series.designators();
    return extendLadder(series, primitive(parts.get(parts.size() - 1)).nodes().get(1));
  }

  @Override
  public String shunt(Element.Shunt shunt) {
    return extendLadder(shunt, at);
  }

  @Override
  public String line(Element.Line line) {
    return extendLadder(
        line,
        line.form() == Element.Line.Form.THROUGH
            ? primitive(line.designator()).nodes().get(2)
            : at);
  }

  @Override
  public String block(Element.Block block) {
    return cut(block.designator(), block.file(), Optional.empty(), Optional.empty());
  }

  @Override
  public String device(Element.Device device) {
    return cut(device.designator(), device.file(), device.common(), device.feedback());
  }

  @Override
  public String wired(Element.Wired wired) {
    throw new IllegalArgumentException("A wired circuit is not cut, but written whole.");
  }

  private String extendLadder(Element element, String output) {
    ladder.add(new Step(element, output));
    return output;
  }

  private void endLadder(String role) {
    if (!ladder.isEmpty()) {
      SpiceSubcircuit subcircuit = start(role, ends(), ladderInput, at);
      for (Step step : ladder) {
        // The nodes of the signal path are numbered before those inside a branch.
        subcircuit.node(step.output());
        step.element().designators().forEach(each -> subcircuit.add(primitive(each)));
      }
      ladder.clear();
      joint++;
    }
  }

  private String cut(
      String designator, DataFile file, Optional<Branch> common, Optional<Branch> feedback) {
    endLadder(cuts == 0 ? "input" : "interstage" + cuts);
    List<String> pins = primitive(designator).nodes();
    String name = fileNames.like(designator).toLowerCase(Locale.ROOT);
    String lead = common.isPresent() ? name + "_lead" : Wiring.GROUND;
    wiring.add(
        library.cards().of(designator)
            + " "
            + ends()
            + " "
            + lead
            + " (input, output and common lead of your model of "
            + file.name()
            + ")");
    common.ifPresent(
        branch -> fill(start(name + "_common", lead + " 0", pins.get(2), Wiring.GROUND), branch));
    feedback.ifPresent(
        branch -> fill(start(name + "_feedback", ends(), pins.get(0), pins.get(1)), branch));
    joint++;
    cuts++;
    ladderInput = pins.get(1);
    return ladderInput;
  }

  private void fill(SpiceSubcircuit subcircuit, Branch branch) {
    branch.parts().forEach(part -> subcircuit.add(primitive(part.designator())));
  }

  private SpiceSubcircuit start(String role, String joints, String input, String output) {
    SpiceSubcircuit subcircuit = new SpiceSubcircuit(prefix + "_" + role, library, input, output);
    subcircuits.add(subcircuit);
    wiring.add(library.cards().extra("X" + role) + " " + joints + " " + prefix + "_" + role);
    return subcircuit;
  }

  private String ends() {
    return "p" + joint + " p" + (joint + 1);
  }

  private Primitive primitive(String designator) {
    return Objects.requireNonNull(primitives.get(designator));
  }
}
