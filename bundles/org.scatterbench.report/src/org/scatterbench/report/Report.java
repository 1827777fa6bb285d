package org.scatterbench.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.Result;
import org.scatterbench.analysis.Subject;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.flowgraph.Detail;
import org.scatterbench.analysis.flowgraph.Diagram;
import org.scatterbench.analysis.flowgraph.Diagrams;
import org.scatterbench.analysis.flowgraph.MasonTables;
import org.scatterbench.analysis.flowgraph.Notation;
import org.scatterbench.analysis.flowgraph.Transfer;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.analysis.host.Subjects;
import org.scatterbench.chart.board.BoardPicture;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.flow.FlowPicture;
import org.scatterbench.chart.plot.Plot;
import org.scatterbench.chart.schematic.SchematicSheet;
import org.scatterbench.chart.standard.ComparisonCharts;
import org.scatterbench.chart.standard.DesignCharts;
import org.scatterbench.chart.standard.NyquistChart;
import org.scatterbench.chart.standard.ResponsePlot;
import org.scatterbench.chart.standard.ResultCharts;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.algebra.Interpolation;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.WiringCheck;
import org.scatterbench.core.circuit.WiringFault;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.sweep.NoiseBudget;
import org.scatterbench.core.twoport.NoiseShare;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.bias.BiasAnalysis;
import org.scatterbench.design.compare.Compared;
import org.scatterbench.design.compare.Comparison;
import org.scatterbench.design.layout.CopperSensitivity;
import org.scatterbench.design.layout.Layout;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.design.store.DataFiles;

/** One self-contained HTML page on a design. */
public final class Report {
  private static final int PLOT_WIDTH = 520;
  private static final int PLOT_HEIGHT = 300;
  private static final int SMITH_WIDTH = 720;
  private static final int BOARD_WIDTH = 1040;
  private static final int BOARD_HEIGHT = 860;
  private static final int COPPER_ROWS = 8;
  private static final int UNFOLDED_PIECES = 12;

  /** The analysis that has a section of its own, with a drawing. */
  private static final String FLOW_GRAPH_ID = "flowgraph";

  private final Evaluation evaluation;
  private final Amplifier amplifier;
  private final double frequencyHz;
  private final Subject subject;
  private final Page page;

  private Report(Evaluation evaluation) {
    this.evaluation = evaluation;
    amplifier = evaluation.amplifier();
    frequencyHz = amplifier.frequencyHz();
    subject =
        Subjects.of(amplifier.name(), amplifier.circuit(), evaluation.sweep().frequenciesHz());
    page = new Page(amplifier.name().isBlank() ? "Amplifier" : amplifier.name());
  }

  /**
   * The page. An analysis that fails is named in it, and the rest goes on.
   *
   * @param measurements those that the design keeps
   * @param dataFiles reads them, and has the reader's warnings on the design's files
   */
  public static String html(
      Evaluation evaluation,
      List<DataChoice> measurements,
      Analyses analyses,
      DataFiles dataFiles,
      Progress progress) {
    Report report = new Report(evaluation);
    report.addSummary();
    report.addWarnings(dataFiles);
    report.addCircuit();
    report.addBoard(progress);
    BiasAnalysis.ifSolvable(report.amplifier).ifPresent(report::addBias);
    progress.checkCancelled();
    report.addCharts();
    report.addMeasurements(measurements, analyses, dataFiles);
    report.addNoiseBudget();
    report.addFlowGraph();
    report.addAnalyses(analyses, progress);
    return report.page.html();
  }

  private void addSummary() {
    page.section("Goals");
    if (!amplifier.notes().isBlank()) {
      page.paragraph(amplifier.notes());
    }
    long missed = evaluation.outcomes().stream().filter(outcome -> !outcome.isMet()).count();
    if (evaluation.outcomes().isEmpty()) {
      page.finding(new Finding(Severity.NOTE, "The design has no goals."));
    } else if (missed == 0) {
      page.pass("Every goal is met.");
    } else {
      page.finding(
          new Finding(
              Severity.ERROR,
              missed
                  + " of "
                  + evaluation.outcomes().size()
                  + " goals "
                  + (missed == 1 ? "is" : "are")
                  + " not met."));
    }
    Table goals = evaluation.goalTable();
    page.table(new Table("", goals.headings(), goals.rows()));
    page.table(evaluation.figures());
  }

  private void addWarnings(DataFiles dataFiles) {
    page.section("Warnings");
    List<Finding> findings = new ArrayList<>(evaluation.stabilityFindings());
    for (DataFile file : amplifier.circuit().files()) {
      List<Problem> problems =
          new ArrayList<>(DataFiles.exists(file.path()) ? dataFiles.problems(file) : List.of());
      Interpolation.warning(file.network(), frequencyHz).ifPresent(problems::add);
      for (Problem problem : problems) {
        findings.add(
            new Finding(
                problem.severity(),
                file.name()
                    + (problem.line() > 0 ? ", line " + problem.line() : "")
                    + ": "
                    + problem.message()));
      }
    }
    Stream.concat(amplifier.stripWarnings().stream(), amplifier.dcWarnings().stream())
        .forEach(fault -> findings.add(new Finding(Severity.WARNING, fault.problem().message())));
    if (subject.isWired()) {
      for (WiringFault fault : WiringCheck.of(amplifier.circuit().netlist())) {
        findings.add(new Finding(fault.problem().severity(), fault.problem().message()));
      }
    }
    if (findings.stream().allMatch(finding -> finding.severity() == Severity.NOTE)) {
      page.pass("There are no warnings.");
    }
    findings.sort(Comparator.comparing(Finding::severity).reversed());
    findings.forEach(page::finding);
  }

  private void addCircuit() {
    page.section("Schematic");
    List<SchematicSheet> sheets = SchematicSheet.of(amplifier.circuit());
    for (SchematicSheet sheet : sheets) {
      if (sheets.size() > 1) {
        page.subsection(sheet.title());
      }
      page.drawings(List.of(sheet.draw(frequencyHz)));
    }
    page.section("Parts");
    amplifier
        .circuit()
        .board()
        .ifPresent(
            board ->
                page.paragraph(
                    "Every figure includes the pads, traces and vias of "
                        + board.describe()
                        + "."));
    page.table(new PartsList(amplifier).table());
  }

  private void addBoard(Progress progress) {
    if (!Layout.isWanted(amplifier)) {
      return;
    }
    page.section("Board");
    attempt(
        () -> {
          Layout layout = Layout.of(amplifier);
          List<CopperSensitivity> ranked = CopperSensitivity.of(amplifier, layout, progress);
          page.paragraph(layout.describe() + ". " + layout.describeStack());
          amplifier
              .circuit()
              .devices()
              .forEach(
                  device ->
                      page.paragraph(
                          device.designator()
                              + " is "
                              + device.pinout().orElseThrow().describe()
                              + ". Check that against its data sheet."));
          page.drawings(
              List.of(
                  new BoardPicture(layout, ranked, Set.of(), false)
                      .drawAtWidth(
                          Math.min(
                              BOARD_WIDTH,
                              BOARD_HEIGHT
                                  * layout.outline().width()
                                  / layout.outline().height()))));
          page.table(
              CopperSensitivity.table(ranked.subList(0, Math.min(COPPER_ROWS, ranked.size()))));
          page.table(new PartsList(amplifier).orderTable());
        });
  }

  private void addBias(BiasAnalysis analysis) {
    page.section("Bias");
    analysis.tables().forEach(page::table);
    analysis.assumptions().forEach(page::paragraph);
    if (!analysis.stages().isEmpty()) {
      page.section("Bring-up");
      page.paragraph(
          "The figures in brackets are the extremes over the devices, the supply and the temperature.");
      page.table(BringUp.of(evaluation, analysis));
    }
  }

  private void addCharts() {
    page.section("Charts");
    List<Plot> plots = new ArrayList<>(DesignCharts.plots(evaluation));
    evaluation.outcomes().stream()
        .filter(outcome -> outcome.goal().metric().isEmpty())
        .forEach(outcome -> DesignCharts.goal(evaluation, outcome).ifPresent(plots::add));
    page.drawings(drawn(plots));
    evaluation
        .stability()
        .determinant()
        .ifPresent(
            function -> {
              page.subsection("Stability inside the circuit");
              page.paragraph(evaluation.stability().nyquistVerdict());
              page.drawings(List.of(new NyquistChart(function).draw(PLOT_WIDTH, PLOT_WIDTH)));
            });
    page.subsection("Smith chart at " + Quantities.hertz(frequencyHz));
    attempt(() -> page.drawings(List.of(DesignCharts.smith(amplifier).drawBelow(SMITH_WIDTH))));
  }

  private void addMeasurements(
      List<DataChoice> measurements, Analyses analyses, DataFiles dataFiles) {
    if (measurements.isEmpty()) {
      return;
    }
    page.section("Measurements");
    Compared design = Compared.of(evaluation);
    for (DataChoice measurement : measurements) {
      page.subsection(String.valueOf(measurement.path().getFileName()));
      attempt(
          () -> {
            Comparison comparison =
                Comparison.of(
                    design, Compared.of(measurement.read(dataFiles), amplifier, analyses));
            comparison
                .verdict()
                .ifPresent(
                    verdict ->
                        page.finding(
                            new Finding(
                                comparison.missesGoal() ? Severity.ERROR : Severity.NOTE,
                                verdict)));
            page.table(comparison.goalTable());
            page.table(comparison.differenceTable());
            page.drawings(
                List.of(
                    ComparisonCharts.sheet(design, List.of(comparison), ResponsePlot.FOR_FILES)
                        .draw(2 * PLOT_WIDTH, 2 * PLOT_HEIGHT)));
          });
    }
  }

  private void addNoiseBudget() {
    page.section("Noise budget");
    List<NoiseShare> shares = NoiseBudget.withDesignators(amplifier.circuit(), frequencyHz);
    if (shares.isEmpty()) {
      page.finding(
          new Finding(
              Severity.NOTE,
              "There is no budget. "
                  + subject
                      .whyNoiseIsUnknown(frequencyHz)
                      .orElse("No part carries a signal to the load.")));
    } else {
      page.table(Table.ofNoiseBudget(shares));
    }
  }

  private void addFlowGraph() {
    page.section("Flow graph");
    attempt(this::addMasonsRule);
  }

  private void addMasonsRule() {
    Diagram diagram = Diagrams.of(subject, Detail.DEVICES);
    Transfer transfer = Transfer.ratio(diagram.graph(), diagram.input(), diagram.output());
    MasonTables working = new MasonTables(diagram, transfer, diagram.valuesAt(frequencyHz));
    page.paragraph(flowGraphCaption());
    attempt(
        () ->
            page.drawings(
                List.of(
                    FlowPicture.of(diagram.graph(), diagram.legend())
                        .draw(transfer.from(), transfer.to(), Set.of()))));
    transfer.findings(working.values()).forEach(page::finding);
    page.table(
        working.answer("Mason's rule at " + Quantities.hertz(frequencyHz), Notation.READABLE));
    Table pieces = working.terms(Notation.READABLE);
    if (pieces.rows().size() > UNFOLDED_PIECES) {
      page.folded("Paths, loops and determinant", () -> page.table(pieces));
    } else {
      page.table(pieces);
    }
    Table symbols = working.symbols();
    if (subject.isWired() && symbols.rows().size() > UNFOLDED_PIECES) {
      page.folded("Symbols", () -> page.table(symbols));
    } else {
      page.table(symbols);
    }
  }

  private String flowGraphCaption() {
    if (subject.isWired() && !subject.activeFiles().isEmpty()) {
      return "E is the passive network, and the other letters are the active files in it. Port 1 faces the source and port 2 the load. "
          + "From port 3 on, ak enters an active file and bk leaves it. Mason's determinant is the normalized determinant function.";
    }
    return "Forward waves are above and reflected waves below. The networks before the first device and after the last are "
        + "folded into Γs and ΓL, so their loss is not in this graph's GT.";
  }

  private void addAnalyses(Analyses analyses, Progress progress) {
    page.section("Analyses");
    page.paragraph(
        "Each installed analysis, run with its default settings on the whole design between its source and load.");
    List<Analysis> applicable =
        analyses.applicable(subject).stream()
            .filter(analysis -> !analysis.id().equals(FLOW_GRAPH_ID))
            .toList();
    // The noise analysis gives the budget again, without the designators that it has above.
    Table budget = Table.ofNoiseBudget(subject.noiseBudget(frequencyHz));
    for (Analysis analysis : applicable) {
      progress.checkCancelled();
      progress.report((double) applicable.indexOf(analysis) / applicable.size(), analysis.name());
      page.subsection(analysis.name());
      page.paragraph(analysis.description());
      attempt(
          () ->
              addResult(
                  analyses.run(
                      analysis.id(), subject, OptionalDouble.of(frequencyHz), Map.of(), progress),
                  budget));
    }
  }

  private void addResult(Result result, Table leftOut) {
    result.findings().forEach(page::finding);
    result.tables().stream().filter(table -> !table.equals(leftOut)).forEach(page::table);
    List<Drawing> drawings = new ArrayList<>(drawn(ResultCharts.plots(result)));
    if (!result.overlays().isEmpty()) {
      drawings.add(
          ResultCharts.smith(result, amplifier.circuit().referenceOhm()).drawBelow(PLOT_WIDTH));
    }
    page.drawings(drawings);
  }

  /** Puts the reason in place of a part that cannot be made. */
  private void attempt(Runnable part) {
    try {
      part.run();
    } catch (InputException e) {
      page.finding(new Finding(Severity.WARNING, "This part is left out. " + e.reason()));
    }
  }

  private static List<Drawing> drawn(List<Plot> plots) {
    return plots.stream().map(plot -> plot.draw(PLOT_WIDTH, PLOT_HEIGHT)).toList();
  }
}
