package org.scatterbench.cli.internal.design;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.DesignOutput;
import org.scatterbench.cli.internal.Format;
import org.scatterbench.cli.internal.Json;
import org.scatterbench.cli.internal.Terminal;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.core.twoport.Unilateral;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Metric;
import org.scatterbench.design.procedure.Method;
import org.scatterbench.design.procedure.Proposal;
import org.scatterbench.design.procedure.SourceLoadGammas;
import org.scatterbench.matching.Match;
import org.scatterbench.matching.MatchKind;

/** Prints a textbook design. */
final class ProposalOutput {
  private ProposalOutput() {}

  static void print(Console console, Format format, Proposal proposal) {
    switch (format) {
      case JSON -> Json.print(console.out(), json -> write(json, proposal));
      case CSV -> Terminal.printCsv(console.out(), summary(proposal));
      default -> printTables(console, proposal);
    }
    proposal.findings().forEach(console::report);
    proposal
        .withinNoiseLimit()
        .ifPresent(other -> console.say("note: " + bestOfEach(proposal, other)));
  }

  private static void printTables(Console console, Proposal proposal) {
    Amplifier amplifier = proposal.amplifier();
    Terminal.print(console.out(), DesignOutput.circuitTable(amplifier.circuit()));
    if (amplifier.circuit().elements().stream().anyMatch(Element.Line.class::isInstance)) {
      Terminal.print(
          console.out(),
          Table.figures("Lines in wavelengths")
              .row("Input", Value.of(sectionText(amplifier, 0)))
              .row(
                  "Output",
                  Value.of(sectionText(amplifier, amplifier.circuit().sections().size() - 1)))
              .build());
    }
    Terminal.print(console.out(), proposal.terminations());
    Terminal.print(console.out(), proposal.evaluation().figures());
    Terminal.print(console.out(), proposal.evaluation().goalTable());
    proposal
        .withinNoiseLimit()
        .ifPresent(other -> Terminal.print(console.out(), summary(proposal)));
  }

  private static String sectionText(Amplifier amplifier, int section) {
    return new Match(MatchKind.STUB, amplifier.circuit().sections().get(section).elements())
        .describe(amplifier.frequencyHz());
  }

  private static Table summary(Proposal proposal) {
    Table.Builder table =
        Table.builder("The best of each", "Design", "Gain", "Noise figure", "Γs", "ΓL", "Circuit");
    Optional<Proposal> other = proposal.withinNoiseLimit();
    addRow(table, other.isPresent() ? "nearest in gain" : proposal.amplifier().name(), proposal);
    other.ifPresent(quiet -> addRow(table, "nearest in noise", quiet));
    return table.build();
  }

  private static void addRow(Table.Builder table, String label, Proposal proposal) {
    table.row(
        label,
        Value.of(figure(proposal, Metric.GAIN), Unit.DECIBEL),
        Value.of(figure(proposal, Metric.NOISE_FIGURE), Unit.DECIBEL, "unknown"),
        Value.of(proposal.gammas().source(), Unit.NONE),
        Value.of(proposal.gammas().load(), Unit.NONE),
        Value.of(
            proposal.amplifier().circuit().elements().stream()
                .map(Element::describe)
                .collect(Collectors.joining("; "))));
  }

  private static String bestOfEach(Proposal forGain, Proposal forNoise) {
    return "The least noise at a gain of "
        + Quantities.decibels(figure(forGain, Metric.GAIN))
        + " is "
        + Quantities.decibels(figure(forGain, Metric.NOISE_FIGURE))
        + ". The most gain at a noise figure of "
        + Quantities.decibels(figure(forNoise, Metric.NOISE_FIGURE))
        + " is "
        + Quantities.decibels(figure(forNoise, Metric.GAIN))
        + "; leave out --gain to get that design.";
  }

  private static void write(Json json, Proposal proposal) {
    SourceLoadGammas gammas = proposal.gammas();
    TwoPort twoPort = proposal.point().twoPort();
    Circuit circuit = proposal.amplifier().circuit();
    double hertz = proposal.amplifier().frequencyHz();
    boolean isKnown = proposal.evaluation().stability().unmeasured().isEmpty();
    json.field("met", proposal.shortfalls().isEmpty())
        .field("method", proposal.method().name().toLowerCase(Locale.ROOT))
        .field("f_hz", hertz)
        .field("z0", circuit.referenceOhm())
        .field("z_source", circuit.source().impedanceAt(hertz))
        .field("z_load", circuit.load().impedanceAt(hertz))
        .field("gamma_s", gammas.source())
        .field("gamma_l", gammas.load())
        .field("gamma_in", twoPort.gammaIn(gammas.load()))
        .field("gamma_out", isKnown ? twoPort.gammaOut(gammas.source()) : Complex.NaN)
        .field("gain_db", figure(proposal, Metric.GAIN))
        .field("nf_db", figure(proposal, Metric.NOISE_FIGURE))
        .field("input_return_loss_db", figure(proposal, Metric.INPUT_RETURN_LOSS))
        .field("output_return_loss_db", figure(proposal, Metric.OUTPUT_RETURN_LOSS))
        .field("input_mismatch_db", gammas.inputMismatchDb(twoPort));
    writeMaxGain(json, twoPort, isKnown);
    if (proposal.method() == Method.UNILATERAL) {
      Unilateral model = twoPort.unilateral();
      json.field("gtu_db", Decibels.fromPower(model.gain(gammas.source(), gammas.load())))
          .field("gs_db", Decibels.fromPower(model.sourceGain(gammas.source())))
          .field("gl_db", Decibels.fromPower(model.loadGain(gammas.load())))
          .field("u", isKnown ? model.figureOfMerit() : Double.NaN)
          .field("u_error_low_db", isKnown ? model.errorLowDb() : Double.NaN)
          .field("u_error_high_db", isKnown ? model.errorHighDb() : Double.NaN);
    }
    DesignOutput.writeCircuit(json, circuit);
    DesignOutput.writeGoals(json, proposal.evaluation().outcomes());
    DesignOutput.writeStability(json, proposal.evaluation());
    List<Band> bands =
        proposal.evaluation().stability().couldOscillate().stream().flatMap(List::stream).toList();
    json.objects(
        "could_oscillate",
        bands,
        band -> json.field("low_hz", band.lowHz()).field("high_hz", band.highHz()));
    json.objects(
        "findings",
        proposal.findings(),
        finding ->
            json.field("severity", finding.severity().label()).field("text", finding.text()));
    proposal
        .withinNoiseLimit()
        .ifPresent(other -> json.name("within_noise_limit").object(() -> write(json, other)));
  }

  /** Writes "max_gain_db" and "max_gain_kind", as null where parameters were not measured. */
  static void writeMaxGain(Json json, TwoPort twoPort, boolean isKnown) {
    if (isKnown) {
      json.field("max_gain_db", twoPort.maxGain().db())
          .field("max_gain_kind", twoPort.maxGain().kind().name());
    } else {
      json.name("max_gain_db").nothing().name("max_gain_kind").nothing();
    }
  }

  private static double figure(Proposal proposal, Metric metric) {
    return proposal.evaluation().atDesignFrequency(metric);
  }
}
