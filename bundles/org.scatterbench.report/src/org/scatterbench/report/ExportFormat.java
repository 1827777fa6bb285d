package org.scatterbench.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.scatterbench.analysis.ExportedDesign;
import org.scatterbench.analysis.Exporter;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluator;
import org.scatterbench.touchstone.TouchstoneWriter;

/** The built-in exporters. Finding one starts no service. */
public final class ExportFormat implements Exporter {
  /** Subcircuits of everything but the data files. */
  public static final ExportFormat SPICE = new ExportFormat("spice", "SPICE subcircuits", "cir");

  /** The whole design as a two-port, with its noise. */
  public static final ExportFormat TOUCHSTONE =
      new ExportFormat("touchstone", "Touchstone file", "s2p");

  /** The parts list, as CSV. */
  public static final ExportFormat BOM = new ExportFormat("bom", "Parts list", "csv");

  static final List<Exporter> ALL = List.of(SPICE, TOUCHSTONE, BOM);

  private final String id;
  private final String name;
  private final String extension;

  private ExportFormat(String id, String name, String extension) {
    this.id = id;
    this.name = name;
    this.extension = extension;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String extension() {
    return extension;
  }

  @Override
  public byte[] export(ExportedDesign design, String fileName, Consumer<Problem> notes) {
    Amplifier amplifier = ((Exports.Source) design).amplifier();
    if (this == TOUCHSTONE) {
      return touchstone(amplifier, Path.of(fileName), notes);
    }
    if (this == BOM) {
      return new PartsList(amplifier).csv().getBytes(StandardCharsets.UTF_8);
    }
    Spice spice = new Spice(amplifier);
    byte[] text = spice.text().getBytes(StandardCharsets.UTF_8);
    spice.warnings().forEach(notes);
    return text;
  }

  /**
   * Uses the design's fine sweep, since a matched circuit changes faster than its device's points.
   */
  private static byte[] touchstone(Amplifier amplifier, Path file, Consumer<Problem> told) {
    Circuit circuit = amplifier.circuit();
    Network network =
        Simulator.simulate(circuit, Evaluator.frequenciesHz(amplifier))
            .network(circuit.referenceOhm());
    List<Problem> notes = new ArrayList<>();
    Optional<String> gap =
        Arrays.stream(network.frequenciesHz())
            .boxed()
            .flatMap(hertz -> Simulator.whyNoiseIsUnknown(circuit, hertz).stream())
            .findFirst();
    if (network.noise().isEmpty()) {
      notes.add(Problem.warning("The file has no noise data.", gap.orElse("")));
    } else {
      gap.ifPresent(
          reason ->
              notes.add(
                  new Problem(
                      Severity.NOTE,
                      "",
                      0,
                      "The file lacks noise data at some frequencies.",
                      reason)));
    }
    Termination matched = Termination.ohms(circuit.referenceOhm());
    if (!circuit.source().equals(matched) || !circuit.load().equals(matched)) {
      notes.add(
          new Problem(
              Severity.NOTE,
              "",
              0,
              "The S-parameters are against "
                  + matched.describe()
                  + ", without the design's source ("
                  + circuit.source().describe()
                  + ") and load ("
                  + circuit.load().describe()
                  + ").",
              "|S21| is therefore not the design's gain."));
    }
    List<String> comments =
        new ArrayList<>(
            List.of(
                "The design "
                    + amplifier.name()
                    + ", simulated by Scatterbench. From port 1 to port 2:"));
    circuit.elements().forEach(element -> comments.add("  " + element.describe()));
    circuit
        .board()
        .ifPresent(
            board -> comments.add("With the pads, traces and vias of " + board.describe() + "."));
    if (!circuit.isChain() || circuit.bias().isPresent()) {
      comments.addAll(describe(circuit.netlist()));
    }
    notes.forEach(note -> comments.add(note.message()));
    notes.forEach(told);
    return TouchstoneWriter.of(network)
        .comments(comments.stream().map(AsciiLine::line).toList())
        .bytesFor(file, told);
  }

  /**
   * No line starts with a user's word, since some programs read keywords at the start of a comment.
   */
  private static List<String> describe(Netlist netlist) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "In full, from node "
            + netlist.ports().get(0)
            + " to node "
            + netlist.ports().get(1)
            + ", with ground as node 0:");
    for (Primitive each : netlist.primitives()) {
      String nodes = each.nodes().isEmpty() ? "" : " at " + String.join(" ", each.nodes());
      lines.add("  " + each.describe() + ": " + each.designator() + nodes);
    }
    return lines;
  }
}
