package org.scatterbench.cli.internal.compare;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.DesignOutput;
import org.scatterbench.cli.internal.Format;
import org.scatterbench.cli.internal.Json;
import org.scatterbench.cli.internal.Terminal;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.design.compare.Comparison;
import org.scatterbench.design.compare.SParameter;
import org.scatterbench.design.faults.BoardDiagnosis;
import org.scatterbench.design.faults.Fault;

/** Prints comparisons and their diagnoses. */
final class CompareOutput {
  private CompareOutput() {}

  /** One of the files or designs that the first is compared with. */
  record Entry(Path file, Comparison comparison, Optional<BoardDiagnosis> diagnosis) {}

  static void print(Console console, Format format, List<Entry> entries) {
    switch (format) {
      case JSON ->
          Json.print(
              console.out(),
              json -> {
                // Scripts that fit one measurement find its suspects at the top.
                entries
                    .get(0)
                    .diagnosis()
                    .ifPresent(diagnosis -> writeFaults(json, "suspects", diagnosis.suspects()));
                json.objects("others", entries, entry -> write(json, entry));
              });
      case CSV -> {
        Terminal.printCsv(console.out(), sweep(entries));
        entries.forEach(
            entry ->
                entry
                    .diagnosis()
                    .ifPresent(diagnosis -> diagnosis.findings().forEach(console::report)));
      }
      case TABLE -> entries.forEach(entry -> print(console.out(), entry));
    }
  }

  private static void print(PrintWriter out, Entry entry) {
    Comparison comparison = entry.comparison();
    Terminal.print(out, comparison.differenceTable());
    comparison
        .verdict()
        .ifPresent(
            verdict -> {
              Terminal.print(out, comparison.goalTable());
              out.println(Terminal.safe(verdict));
              out.println();
            });
    entry
        .diagnosis()
        .ifPresent(
            diagnosis -> {
              diagnosis.findings().forEach(finding -> out.println(Terminal.safe(finding.text())));
              out.println();
              diagnosis.tables().forEach(table -> Terminal.print(out, table));
            });
  }

  private static Table sweep(List<Entry> entries) {
    Table.Builder table =
        Table.builder("", "other", "parameter", "f_hz", "first_db", "other_db", "difference_db");
    for (Entry entry : entries) {
      Comparison comparison = entry.comparison();
      for (SParameter parameter : comparison.parameters()) {
        double[] first = parameter.decibels(comparison.ofFirst());
        double[] other = parameter.decibels(comparison.ofOther());
        double[] difference = comparison.differenceDb(parameter);
        for (int n = 0; n < first.length; n++) {
          table.row(
              comparison.other().name(),
              Value.of(parameter.name()),
              Value.of(comparison.ofOther().frequencyHz(n), Unit.HERTZ),
              Value.of(first[n], Unit.DECIBEL, "none"),
              Value.of(other[n], Unit.DECIBEL, "none"),
              Value.of(difference[n], Unit.DECIBEL, "unbounded"));
        }
      }
    }
    return table.build();
  }

  private static void write(Json json, Entry entry) {
    Comparison comparison = entry.comparison();
    json.field("file", entry.file().toString())
        .field("met", !comparison.missesGoal())
        .field("f_hz", comparison.spotHz())
        .field("z0", comparison.referenceOhm());
    json.objects(
        "differences",
        comparison.differences(),
        each ->
            json.field("parameter", each.parameter().name())
                .field("first_db", each.firstDb())
                .field("other_db", each.otherDb())
                .field("largest_db", each.largestDb())
                .field("largest_f_hz", each.largestAtHz()));
    List<GoalOutcome> outcomes = comparison.other().outcomes();
    DesignOutput.writeGoals(
        json, outcomes.stream().filter(outcome -> outcome.obstacle().isEmpty()).toList());
    json.texts(
        "not_judged",
        outcomes.stream()
            .filter(outcome -> outcome.obstacle().isPresent())
            .map(GoalOutcome::describe)
            .toList());
    entry.diagnosis().ifPresent(diagnosis -> write(json, diagnosis));
  }

  private static void write(Json json, BoardDiagnosis diagnosis) {
    writeFaults(json, "suspects", diagnosis.suspects());
    json.field("explained", diagnosis.isExplained())
        .field("ambiguous", !diagnosis.rivals().isEmpty());
    json.name("delays")
        .array(
            () -> diagnosis.delaysSeconds().forEach(seconds -> json.value(seconds.doubleValue())));
    json.objects(
        "explanations",
        diagnosis.explanations(),
        each ->
            writeFaults(
                json.field("probability", each.probability()).field("misfit", each.misfit()),
                "faults",
                each.faults()));
    json.texts("unseen", diagnosis.unseen())
        .texts("findings", diagnosis.findings().stream().map(Finding::text).toList());
    diagnosis
        .repair()
        .ifPresentOrElse(
            repair ->
                json.name("repair")
                    .object(
                        () -> {
                          json.field("met", repair.meetsGoals())
                              .objects(
                                  "swaps",
                                  repair.swaps(),
                                  swap ->
                                      json.field("name", swap.part().designator())
                                          .field("value", swap.part().value())
                                          .field("as_designed", swap.isAsDesigned()));
                          DesignOutput.writeGoals(json, repair.predicted());
                        }),
            () -> json.name("repair").nothing());
  }

  private static void writeFaults(Json json, String name, List<Fault> faults) {
    json.objects(
        name,
        faults,
        fault ->
            json.field("name", fault.name())
                .field("value", fault.value())
                .field("kind", fault.kind().id())
                .field("designed", fault.designed())
                .field("uncertainty", fault.uncertainty())
                .field("text", fault.describe()));
  }
}
