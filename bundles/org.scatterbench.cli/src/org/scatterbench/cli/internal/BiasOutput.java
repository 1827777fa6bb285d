package org.scatterbench.cli.internal;

import java.util.Locale;
import org.scatterbench.analysis.Finding;
import org.scatterbench.core.Severity;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.circuit.DcDevice;
import org.scatterbench.core.circuit.DeviceKind;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.bias.BiasAnalysis;
import org.scatterbench.design.bias.BiasDesigner;
import org.scatterbench.design.bias.Span;

/** A design's bias as every command prints it. A design without one prints nothing. */
public final class BiasOutput {
  private BiasOutput() {}

  /** Prints the operating points, the resistors' power and what was assumed. */
  public static void print(Console console, Amplifier amplifier) {
    BiasAnalysis.ifSolvable(amplifier)
        .ifPresent(
            analysis -> {
              analysis.tables().forEach(table -> Terminal.print(console.out(), table));
              analysis.assumptions().forEach(text -> console.out().println(Terminal.safe(text)));
              console.out().println();
            });
  }

  /** Reports where a designer's figures for the devices come from. */
  public static void reportNotes(Console console, BiasDesigner designer) {
    designer.notes().forEach(text -> console.report(new Finding(Severity.NOTE, text)));
  }

  /** Writes the field "bias". */
  public static void write(Json json, Amplifier amplifier) {
    BiasAnalysis.ifSolvable(amplifier)
        .ifPresent(
            analysis ->
                json.name("bias")
                    .object(
                        () -> {
                          json.field("supply_volts", analysis.bias().supply().volts())
                              .field("supply_amperes", analysis.supplyAmperes());
                          span(json, "supply_amperes_range", analysis.supplyRange());
                          json.objects("devices", analysis.stages(), stage -> stage(json, stage));
                          json.objects(
                              "resistors",
                              analysis.resistors(),
                              load ->
                                  json.field("name", load.part().designator())
                                      .field("value", load.part().value())
                                      .field("watts", load.watts())
                                      .field("most_watts", load.mostWatts())
                                      .field(
                                          "rated_watts",
                                          load.size()
                                              .map(ChipSize::resistorWatts)
                                              .orElse(Double.NaN)));
                          json.texts("assumptions", analysis.assumptions());
                        }));
  }

  private static void stage(Json json, BiasAnalysis.Stage stage) {
    DcDevice dc = stage.circuit().dc();
    json.field("name", stage.circuit().device())
        .field("kind", dc.kind().id())
        .field("circuit", spelled(stage.circuit().kind()))
        .field("data_volts", dc.volts())
        .field("data_amperes", dc.amperes())
        .field("volts", stage.volts())
        .field("amperes", stage.amperes())
        .field("input_volts", dc.kind() == DeviceKind.GAIN_BLOCK ? Double.NaN : stage.inputVolts());
    span(
        json,
        dc.kind() == DeviceKind.BIPOLAR ? "hfe" : dc.kind().isFet() ? "threshold" : "device_volts",
        new Span(dc.low(), dc.high()));
    json.objects(
        "ranges",
        stage.drifts(),
        drift -> {
          json.field("over", spelled(drift.cause()));
          span(json, "volts", drift.volts());
          span(json, "amperes", drift.amperes());
        });
  }

  private static void span(Json json, String name, Span span) {
    json.name(name).array(() -> json.value(span.low()).value(span.high()));
  }

  private static String spelled(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
