package org.scatterbench.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluator;
import org.scatterbench.touchstone.TouchstoneWriter;

/** The files in which a design is handed to other programs. */
public enum ExportFormat {
  /** Subcircuits of everything but the data files. */
  SPICE("cir"),
  /** The whole design as a two-port, with its noise. */
  TOUCHSTONE("s2p"),
  /** The parts list, as CSV. */
  BOM("csv");

  private final String extension;

  ExportFormat(String extension) {
    this.extension = extension;
  }

  /** The usual extension, without its dot. */
  public String extension() {
    return extension;
  }

  /**
   * Writes a file atomically.
   *
   * @return what the user should know about it
   * @throws InputException if it cannot be written
   */
  public List<Problem> write(Amplifier amplifier, Path file) {
    if (this == TOUCHSTONE) {
      return writeTouchstone(amplifier, file);
    }
    if (this == BOM) {
      AtomicFiles.writeString(file, new PartsList(amplifier).csv());
      return List.of();
    }
    Spice spice = new Spice(amplifier);
    AtomicFiles.writeString(file, spice.text());
    return spice.warnings();
  }

  /**
   * Uses the design's fine sweep, since a matched circuit changes faster than its device's points.
   */
  private static List<Problem> writeTouchstone(Amplifier amplifier, Path file) {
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
                      "The file's noise data covers " + network.noise().get().band() + ".",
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
    if (!circuit.isChain()) {
      comments.addAll(describe(circuit.netlist()));
    }
    notes.forEach(note -> comments.add(note.message()));
    notes.addAll(
        TouchstoneWriter.of(network)
            .comments(comments.stream().map(PlainText::line).toList())
            .write(file));
    return notes;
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
