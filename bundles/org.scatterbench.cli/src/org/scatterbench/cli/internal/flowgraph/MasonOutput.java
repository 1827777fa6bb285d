package org.scatterbench.cli.internal.flowgraph;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.analysis.flowgraph.Diagram;
import org.scatterbench.analysis.flowgraph.Expression;
import org.scatterbench.analysis.flowgraph.MasonTables;
import org.scatterbench.analysis.flowgraph.MasonTerm;
import org.scatterbench.analysis.flowgraph.Notation;
import org.scatterbench.analysis.flowgraph.Reduction;
import org.scatterbench.analysis.flowgraph.ReductionStep;
import org.scatterbench.analysis.flowgraph.Transfer;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Format;
import org.scatterbench.cli.internal.Json;
import org.scatterbench.cli.internal.Terminal;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** Collects what {@code mason} found, and prints it. */
final class MasonOutput {
  private final MasonTables working;
  private final Transfer transfer;
  private final double frequencyHz;
  private final Notation notation;
  private final List<Finding> findings = new ArrayList<>();
  private Optional<Complex> injected = Optional.empty();
  private List<ReductionStep> steps = List.of();
  private double[] sweepHz = {};
  private List<Complex> swept = List.of();

  /** The frequency is NaN where there is none. */
  MasonOutput(MasonTables working, double frequencyHz, Notation notation) {
    this.working = working;
    this.frequencyHz = frequencyHz;
    this.notation = notation;
    transfer = working.transfer();
  }

  void addFindings(List<Finding> more) {
    findings.addAll(more);
  }

  /** The other reading of an input node with incoming branches, where it gives another number. */
  void addInjected(Transfer other) {
    injected = other.value(working.values());
    Complex ratio = transfer.value(working.values()).orElse(Complex.NaN);
    injected
        .filter(value -> !(value.subtract(ratio).abs() <= 1e-12 * value.abs()))
        .ifPresent(
            value ->
                findings.add(
                    new Finding(
                        Severity.NOTE,
                        "A signal added at "
                            + transfer.from()
                            + " (--inject) gives "
                            + Quantities.polar(value)
                            + " instead.")));
  }

  void addSweep(double[] frequenciesHz) {
    sweepHz = frequenciesHz;
    swept = working.diagram().sweep(transfer, frequenciesHz, Progress.NONE);
    Diagram.gaps(frequenciesHz, swept).ifPresent(findings::add);
  }

  void addReduction() {
    Reduction reduction = Reduction.of(transfer, working.values());
    steps = reduction.steps();
    reduction.obstacle().ifPresent(reason -> findings.add(new Finding(Severity.NOTE, reason)));
  }

  void print(Console console, Format format) {
    PrintWriter out = console.out();
    if (format == Format.JSON) {
      Json.print(out, this::write);
    } else if (format == Format.CSV) {
      Terminal.printCsv(
          out, swept.isEmpty() ? rows() : sweepTable(IntStream.range(0, sweepHz.length).toArray()));
    } else {
      String title =
          "Mason's rule for "
              + transfer.name()
              + (Double.isNaN(frequencyHz) ? "" : " at " + Quantities.hertz(frequencyHz));
      List<Table> tables =
          new ArrayList<>(
              List.of(working.answer(title, notation), working.terms(notation), stepTable()));
      if (!Double.isNaN(frequencyHz) && transfer.graph().edges().size() <= Reduction.BRANCH_LIMIT) {
        tables.add(working.symbols());
      }
      tables.add(sweepTable(Terminal.shownPoints(sweepHz.length)));
      tables.stream()
          .filter(table -> !table.rows().isEmpty())
          .forEach(table -> Terminal.print(out, table));
      Terminal.noteHiddenPoints(console, sweepHz.length);
    }
    findings.forEach(console::report);
  }

  /** The answer as the first row of the working. */
  private Table rows() {
    Table pieces = working.terms(notation);
    List<List<Value>> rows = new ArrayList<>(pieces.rows());
    rows.add(
        0,
        List.of(
            Value.of("T"),
            Value.of(transfer.name()),
            Value.of(transfer.value(working.values()).orElse(Complex.NaN), Unit.NONE),
            Value.of(transfer.expression().map(notation::write).orElse(""))));
    return new Table("", pieces.headings(), rows);
  }

  private Table stepTable() {
    Table.Builder table = Table.builder("Reduction", "Step", "Rule", "What happens");
    for (int i = 1; i < steps.size(); i++) {
      table.row(
          Integer.toString(i),
          Value.of(steps.get(i).rule().label()),
          Value.of(steps.get(i).describe(notation)));
    }
    return table.build();
  }

  private Table sweepTable(int[] points) {
    Table.Builder table = Table.builder("Over the sweep", "Frequency", transfer.name(), "Level");
    for (int point : points) {
      Complex value = swept.get(point);
      table.row(
          Value.of(sweepHz[point], Unit.HERTZ),
          Value.of(value, Unit.NONE),
          Value.of(
              Decibels.fromAmplitude(value.abs()),
              Unit.DECIBEL,
              value.isNaN() ? "zero determinant" : "no signal"));
    }
    return table.build();
  }

  private void write(Json json) {
    json.field("from", transfer.from()).field("to", transfer.to()).field("f_hz", frequencyHz);
    json.field("value", transfer.value(working.values()).orElse(Complex.NaN));
    injected.ifPresent(value -> json.field("injected_value", value));
    working
        .diagram()
        .transducerGain(transfer, working.values())
        .ifPresent(gain -> json.field("graph_gain_db", Decibels.fromPower(gain)));
    transfer
        .expression()
        .ifPresentOrElse(
            expression -> writeExpression(json, expression),
            () -> json.name("expression").nothing().name("latex").nothing());
    json.field("method", transfer.expression().isPresent() ? "mason" : "linear-solve");
    writePieces(json, "paths", MasonTerm.Kind.PATH);
    writePieces(json, "loops", MasonTerm.Kind.LOOP);
    writePieces(json, "higher_order_loops", MasonTerm.Kind.TERM);
    writePieces(json, "cofactors", MasonTerm.Kind.COFACTOR);
    terms(MasonTerm.Kind.DETERMINANT)
        .forEach(piece -> json.name("determinant").object(() -> writePiece(json, piece)));
    json.field("determinant_value", transfer.determinant(working.values()).orElse(Complex.NaN));
    json.texts("nodes", working.diagram().graph().nodes());
    json.name("symbols")
        .object(
            () ->
                working
                    .diagram()
                    .graph()
                    .symbols()
                    .forEach(
                        symbol ->
                            json.field(
                                symbol, working.values().getOrDefault(symbol, Complex.NaN))));
    if (!swept.isEmpty()) {
      json.objects(
          "points",
          IntStream.range(0, sweepHz.length).boxed().toList(),
          n -> json.field("f_hz", sweepHz[n]).field("value", swept.get(n)));
    }
    if (!steps.isEmpty()) {
      json.objects("steps", steps, step -> writeStep(json, step));
    }
    json.texts("notes", findings.stream().map(Finding::text).toList());
  }

  private void writePieces(Json json, String name, MasonTerm.Kind kind) {
    json.objects(name, terms(kind), piece -> writePiece(json, piece));
  }

  private void writePiece(Json json, MasonTerm piece) {
    json.field("name", piece.name()).field("value", piece.expression().value(working.values()));
    writeExpression(json, piece.expression());
    if (!piece.nodes().isEmpty()) {
      json.texts("nodes", piece.nodes());
    }
    if (piece.order() > 0) {
      json.field("order", piece.order());
    }
  }

  private static void writeStep(Json json, ReductionStep step) {
    json.field("rule", step.rule().label().toLowerCase(Locale.ROOT)).field("text", step.text());
    json.objects(
        "branches",
        step.graph().edges(),
        edge ->
            json.field("from", edge.from())
                .field("to", edge.to())
                .field("gain", Notation.PLAIN.write(edge.gain())));
    json.name("definitions")
        .object(
            () ->
                step.definitions()
                    .forEach((name, gain) -> json.field(name, Notation.PLAIN.write(gain))));
  }

  private static void writeExpression(Json json, Expression expression) {
    json.field("expression", Notation.PLAIN.write(expression))
        .field("latex", Notation.LATEX.write(expression));
  }

  private List<MasonTerm> terms(MasonTerm.Kind kind) {
    return transfer.terms().stream().filter(piece -> piece.kind() == kind).toList();
  }
}
