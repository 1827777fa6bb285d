package org.scatterbench.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.design.Amplifier;

/**
 * A design's netlist as SPICE subcircuits. SPICE cannot hold S-parameter files, so the user brings
 * a model for each. A plain chain is cut at each file, and comments show how to wire it again. One
 * on a board or with a bias circuit, and any other circuit, is one subcircuit, which calls the
 * models by name.
 */
public final class Spice {
  private static final int NAME_CHARACTERS = 24;
  private static final int COMMENT_CHARACTERS = 300;

  private final Amplifier amplifier;
  private final Netlist netlist;
  private final String prefix;
  private final SpiceSubcircuit.Library library;

  private final List<String> head = new ArrayList<>();
  private final List<SpiceSubcircuit> subcircuits = new ArrayList<>();
  private final List<Problem> notes = new ArrayList<>();
  private final Optional<SpiceBench> bench;

  public Spice(Amplifier amplifier) {
    this.amplifier = amplifier;
    netlist = amplifier.circuit().netlist();
    prefix = identifier(amplifier.name(), "amplifier");
    library =
        new SpiceSubcircuit.Library(
            amplifier.frequencyHz(),
            new SpiceCardNames(netlist),
            modelNames(),
            amplifier.circuit().board().isPresent());
    Circuit circuit = amplifier.circuit();
    bench = circuit.bias().map(any -> new SpiceBench(amplifier, prefix + "_circuit"));
    if (circuit.isChain() && circuit.board().isEmpty() && circuit.bias().isEmpty()) {
      addChain();
    } else {
      addWhole();
    }
  }

  /**
   * A library to include in a netlist. That of a design with a supply ends in a test bench, and
   * runs as it is.
   */
  public String text() {
    StringBuilder text = new StringBuilder();
    head.forEach(line -> text.append(comment(line)).append('\n'));
    subcircuits.forEach(subcircuit -> text.append('\n').append(subcircuit.text()));
    bench.ifPresent(own -> text.append(own.text(library.models())));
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
    return Stream.concat(
            subcircuits.stream().flatMap(subcircuit -> subcircuit.warnings().stream()),
            notes.stream())
        .toList();
  }

  /**
   * One line without effect. The space matters: ngspice runs what follows an asterisk and a hash.
   */
  static String comment(String text) {
    String line = AsciiLine.line(text);
    return "* "
        + (line.length() > COMMENT_CHARACTERS
            ? line.substring(0, COMMENT_CHARACTERS) + "..."
            : line);
  }

  private void addChain() {
    SpiceChain chain = new SpiceChain(amplifier.circuit().elements(), netlist, prefix, library);
    subcircuits.addAll(chain.subcircuits());
    head.add("Passive networks of the design " + amplifier.name() + ", written by Scatterbench.");
    head.add("Each subcircuit has the pins in (towards the source) and out. Ground is node 0.");
    explainParts("p1", chain.output());
    head.add("To build the whole circuit, bring a model for each file and wire it so:");
    chain.wiring().forEach(card -> head.add("  " + card));
  }

  private void addWhole() {
    String name = prefix + "_circuit";
    SpiceSubcircuit whole =
        new SpiceSubcircuit(name, library, netlist.ports().get(0), netlist.ports().get(1));
    netlist.primitives().forEach(each -> each.nodes().forEach(whole::keepName));
    netlist.primitives().forEach(whole::add);
    netlist.supplies().forEach(whole::addSupply);

    subcircuits.add(whole);
    head.add("The circuit of the design " + amplifier.name() + ", written by Scatterbench.");
    head.add(
        "The subcircuit "
            + name
            + " has the pins in (towards the source) and out. Ground is node 0.");
    if (!amplifier.circuit().isChain()) {
      head.add("The design's own subcircuits are expanded: LX2_L1 is L1 inside X2, and so on.");
    }
    explainParts("in", "out");
    Map<DataFile, String> missing = new LinkedHashMap<>(library.models());
    bench.ifPresent(own -> missing.keySet().removeIf(own::standsInFor));
    if (missing.size() < library.models().size()) {
      warn(
          "The test bench has a stand-in for each device, which holds at DC and at "
              + Quantities.hertz(amplifier.frequencyHz())
              + " alone.",
          "Put the vendor's model in its place for anything else.");
    }
    if (!missing.isEmpty()) {
      head.add(
          "Define a model for each file, with a pin for each port and then their common reference:");
      missing.forEach(this::askForModel);
    }
  }

  private void askForModel(DataFile file, String model) {
    String ports =
        IntStream.rangeClosed(1, file.network().ports())
            .mapToObj(port -> "port" + port)
            .collect(Collectors.joining(" "));
    head.add("  .subckt " + model + " " + ports + " common (your model of " + file.name() + ")");
    notes.add(
        new Problem(
            Severity.NOTE,
            "",
            0,
            "SPICE cannot hold "
                + file.name()
                + ", so the subcircuit "
                + model
                + " is called in its place.",
            "Define it with your own model; the comments give its pins."));
  }

  private void explainParts(String input, String output) {
    head.add(
        "RL1 is the loss of L1, and so on: a fixed resistance, from the part's Q at "
            + Quantities.hertz(amplifier.frequencyHz())
            + ".");
    if (netlist.parts().stream()
        .anyMatch(
            part -> part.model() instanceof PartModel.Parasitic || part.stocked().isPresent())) {
      head.add("LC1 is the series inductance of C1, and CL1 the capacitance across L1.");
    }
    explainBoard();
    head.add(
        "The source at "
            + input
            + " is "
            + amplifier.circuit().source().describe()
            + ", and the load at "
            + output
            + " is "
            + amplifier.circuit().load().describe()
            + ".");
  }

  /** One warning for all real parts and all copper, and one for the parts of libraries. */
  private void explainBoard() {
    Optional<Board> board = amplifier.circuit().board();
    board.ifPresent(
        on ->
            head.add(
                "The board is "
                    + on.describe()
                    + ". TL1_t1 is a trace at L1, CL1_p1 a pad, LL1_v1 its vias, and so on."));
    List<Part> real = netlist.parts().stream().filter(part -> part.stocked().isPresent()).toList();
    if (board.isPresent() || !real.isEmpty()) {
      warn(
          "The losses of real parts and of copper are written as they are at "
              + Quantities.hertz(amplifier.frequencyHz())
              + ", and are approximate at other frequencies.",
          "");
    }
    List<String> fitted =
        real.stream()
            .filter(part -> !part.stocked().orElseThrow().chip().isTypical())
            .map(Part::designator)
            .toList();
    if (!fitted.isEmpty()) {
      warn(
          "The parts from libraries ("
              + String.join(", ", fitted)
              + ") are written as small circuits that are fitted to their vendors' data.",
          "For the vendors' own models, put those in their place; comments name each part.");
    }
  }

  private void warn(String cause, String remedy) {
    Problem warning = Problem.warning(cause, remedy);
    notes.add(warning);
    head.add(warning.message());
  }

  private Map<DataFile, String> modelNames() {
    SpiceNames names = new SpiceNames(prefix + "_circuit");
    Map<DataFile, String> models = new LinkedHashMap<>();
    for (Primitive.Data data : netlist.all(Primitive.Data.class).toList()) {
      models.computeIfAbsent(
          data.file(),
          file -> names.like(prefix + "_" + identifier(UserFiles.stem(file.path()), "model")));
    }
    return models;
  }

  private static String identifier(String name, String otherwise) {
    String plain = SpiceNames.legal(name).toLowerCase(Locale.ROOT).replaceAll("^[^a-z]+|_$", "");
    return plain.isEmpty()
        ? otherwise
        : plain.substring(0, Math.min(plain.length(), NAME_CHARACTERS));
  }
}
