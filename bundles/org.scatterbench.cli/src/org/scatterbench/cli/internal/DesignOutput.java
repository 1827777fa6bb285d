package org.scatterbench.cli.internal;

import java.util.List;
import java.util.Locale;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.design.GoalOutcome;

/** Circuits and goals as every command prints them. */
public final class DesignOutput {
  private DesignOutput() {}

  /** The circuit from source to load, one element a row. */
  public static Table circuitTable(Circuit circuit) {
    Table.Builder table =
        Table.builder("Circuit, from source to load", "Section", "Parts", "Element");
    List<String> designators = circuit.designators();
    int next = 0;
    table.row("source", Value.of(""), Value.of(circuit.source().describe()));
    for (Section section : circuit.sections()) {
      for (Element element : section.elements()) {
        String names = String.join(" ", designators.subList(next, next + element.parts().size()));
        next += element.parts().size();
        table.row(section.role().label(), Value.of(names), Value.of(element.describe()));
      }
    }
    return table.row("load", Value.of(""), Value.of(circuit.load().describe())).build();
  }

  /** Writes the field "goals". */
  public static void writeGoals(Json json, List<GoalOutcome> outcomes) {
    json.objects(
        "goals",
        outcomes,
        outcome ->
            json.field("quantity", outcome.goal().quantity())
                .field("limit", outcome.goal().limit())
                .field("met", outcome.isMet())
                .field("worst", outcome.worst())
                .field("f_hz", outcome.frequencyHz())
                .field("text", outcome.describe()));
  }

  /** Writes the field "chain", from which another simulator can check the circuit. */
  public static void writeChain(Json json, List<Element> elements) {
    json.objects("chain", elements, element -> writeElement(json, element));
  }

  private static void writeElement(Json json, Element element) {
    if (element instanceof Element.Series series) {
      writeBranch(json.field("kind", vendorPrefix(element) + "series"), series.branch());
    } else if (element instanceof Element.Shunt shunt) {
      writeBranch(json.field("kind", vendorPrefix(element) + "shunt"), shunt.branch());
    } else if (element instanceof Element.Line line) {
      writeLine(json, line);
    } else if (element instanceof Element.Block block) {
      json.field("kind", "block").field("file", block.file().path().toString());
    } else if (element instanceof Element.Device device) {
      json.field("kind", vendorPrefix(element) + "device")
          .field("file", device.file().path().toString());
      device
          .common()
          .ifPresent(branch -> json.name("common").object(() -> writeBranch(json, branch)));
      device
          .feedback()
          .ifPresent(branch -> json.name("feedback").object(() -> writeBranch(json, branch)));
    }
  }

  /** A reader that knows no vendor files must not take the nominal values for the circuit. */
  private static String vendorPrefix(Element element) {
    return element.parts().stream().anyMatch(part -> part.vendorFile().isPresent())
        ? "vendor-"
        : "";
  }

  private static void writeBranch(Json json, Branch branch) {
    json.field("join", branch.join().name().toLowerCase(Locale.ROOT));
    json.objects(
        "parts",
        branch.parts(),
        part -> {
          json.field("type", part.type().name())
              .field("value", part.value())
              .field("esr", part.esrOhm());
          part.vendorFile().ifPresent(file -> json.field("file", file.path().toString()));
        });
  }

  private static void writeLine(Json json, Element.Line element) {
    String kind =
        switch (element.form()) {
          case THROUGH -> "line";
          case OPEN_STUB -> "open-stub";
          case SHORT_STUB -> "short-stub";
        };
    if (element.line() instanceof TransmissionLine.Ideal ideal) {
      json.field("kind", kind).field("z0", ideal.z0Ohm()).field("delay", ideal.delaySeconds());
    } else if (element.line() instanceof TransmissionLine.Strip strip) {
      Substrate board = strip.substrate();
      json.field("kind", "microstrip-" + kind)
          .field("width", strip.widthM())
          .field("length", strip.lengthM());
      json.name("substrate")
          .object(
              () ->
                  json.field("permittivity", board.permittivity())
                      .field("height", board.heightM())
                      .field("thickness", board.thicknessM())
                      .field("loss_tangent", board.lossTangent())
                      .field("resistivity", board.resistivityOhmM())
                      .field("roughness", board.roughnessM()));
    }
  }
}
