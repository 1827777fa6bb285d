package org.scatterbench.cli.internal;

import java.util.List;
import java.util.Locale;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Component;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.design.Stability;
import org.scatterbench.design.StableShare;

/** Circuits and goals as every command prints them. */
public final class DesignOutput {
  private DesignOutput() {}

  /** The circuit from source to load, one element a row. */
  public static Table circuitTable(Circuit circuit) {
    Table.Builder table =
        Table.builder(
            "Circuit, from source to load"
                + circuit.board().map(board -> ", on " + board.describe()).orElse(""),
            "Section",
            "Parts",
            "Element");

    table.row("source", Value.of(""), Value.of(circuit.source().describe()));
    for (Section section : circuit.named().sections()) {
      for (Element element : section.elements()) {
        if (element.asWiring().isEmpty()) {
          table.row(
              section.role().label(),
              Value.of(String.join(" ", element.designators())),
              Value.of(element.describe()));
        }
        for (Component component : element.asWiring().map(Wiring::components).orElse(List.of())) {
          String nodes =
              component.nodes().isEmpty() ? "" : ", at " + String.join(" ", component.nodes());
          table.row(
              "wired", Value.of(component.designator()), Value.of(component.describe() + nodes));
        }
      }
    }
    table.row("load", Value.of(""), Value.of(circuit.load().describe()));
    circuit
        .named()
        .bias()
        .ifPresent(
            bias ->
                bias.places()
                    .forEach(
                        (part, place) ->
                            table.row(
                                "supply",
                                Value.of(part.designator()),
                                Value.of(part.describe() + " " + place))));
    return table.build();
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

  /** Writes the field "netlist", and "chain" too where that describes the circuit exactly. */
  public static void writeCircuit(Json json, Circuit circuit) {
    if (circuit.bias().isEmpty()) {
      writeChain(json, circuit.elements());
    }
    NetlistJson.write(json, circuit);
  }

  /**
   * Writes the field "chain", from which another simulator can check the elements, unless a chain
   * cannot describe them.
   */
  public static void writeChain(Json json, List<Element> elements) {
    ChainJson.write(json, elements);
  }

  /** A verdict as JSON spells it. */
  static String name(Stability.Verdict verdict) {
    return verdict.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Writes the field "stability". */
  public static void writeStability(Json json, Evaluation evaluation) {
    Stability stability = evaluation.stability();
    json.name("stability")
        .object(
            () -> {
              json.field("verdict", name(stability.verdict()))
                  .field("from_hz", stability.checked().lowHz())
                  .field("to_hz", stability.checked().highHz())
                  .field(
                      "stable_share",
                      evaluation
                          .stableShare(Progress.NONE)
                          .map(StableShare::fraction)
                          .orElse(Double.NaN))
                  .field("text", stability.nyquistVerdict());
              stability
                  .determinant()
                  .ifPresent(
                      function ->
                          json.field(
                                  "ndf_verdict", function.verdict().name().toLowerCase(Locale.ROOT))
                              .field("encirclements", function.turns())
                              .name("oscillations_hz")
                              .array(
                                  () ->
                                      function
                                          .oscillationsHz()
                                          .forEach(hertz -> json.value(hertz.doubleValue()))));
            });
  }
}
