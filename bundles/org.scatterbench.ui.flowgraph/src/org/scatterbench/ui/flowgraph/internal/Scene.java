package org.scatterbench.ui.flowgraph.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.flowgraph.Diagram;
import org.scatterbench.analysis.flowgraph.FlowGraph;
import org.scatterbench.analysis.flowgraph.MasonTables;
import org.scatterbench.analysis.flowgraph.Notation;
import org.scatterbench.analysis.flowgraph.Reduction;
import org.scatterbench.analysis.flowgraph.ReductionStep;
import org.scatterbench.analysis.flowgraph.Transfer;
import org.scatterbench.chart.flow.FlowPicture;
import org.scatterbench.chart.plot.Plot;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * All that the pane shows for one choice of nodes. It is computed off the UI thread.
 *
 * @param graph the one on show: the whole, or that of a step
 * @param picture empty if the graph is too large, which the summary then says
 * @param step the step on show, counted from 0
 * @param plots empty unless the sweep is on show
 */
record Scene(
    MasonTables working,
    FlowGraph graph,
    Optional<FlowPicture> picture,
    String summary,
    Table terms,
    Table symbols,
    Optional<Reduction> reduction,
    int step,
    List<Plot> plots) {

  /** The pages under the drawing. */
  enum Page {
    PIECES("Paths and Loops"),
    REDUCTION("Reduction"),
    SYMBOLS("Symbols"),
    SWEEP("Sweep");

    private final String title;

    Page(String title) {
      this.title = title;
    }

    String title() {
      return title;
    }
  }

  /** What the user has chosen. A node that the graph lacks gives way to the usual one. */
  record Choice(String from, String to, Page page, int step) {}

  /** Computes a scene, with the earlier one's layout if the graph is the same. */
  static Scene of(
      Diagram diagram,
      double frequencyHz,
      Choice choice,
      Optional<Scene> earlier,
      Progress progress) {
    List<String> nodes = diagram.graph().nodes();
    Transfer transfer =
        Transfer.ratio(
            diagram.graph(),
            nodes.contains(choice.from()) ? choice.from() : diagram.input(),
            nodes.contains(choice.to()) ? choice.to() : diagram.output());
    MasonTables working = new MasonTables(diagram, transfer, diagram.valuesAt(frequencyHz));
    List<String> notes =
        new ArrayList<>(transfer.findings(working.values()).stream().map(Finding::text).toList());
    Optional<Reduction> reduction =
        choice.page() == Page.REDUCTION
            ? Optional.of(Reduction.of(transfer, working.values()))
            : Optional.empty();
    List<ReductionStep> steps = reduction.map(Reduction::steps).orElse(List.of());
    int step = Math.max(0, Math.min(choice.step(), steps.size() - 1));
    FlowGraph graph = steps.isEmpty() ? diagram.graph() : steps.get(step).graph();
    progress.checkCancelled();
    Optional<FlowPicture> picture =
        earlier
            .filter(
                scene ->
                    scene.graph.equals(graph)
                        && scene.working.diagram().legend().equals(diagram.legend())
                        && scene.reduction.isPresent() == reduction.isPresent())
            .flatMap(Scene::picture);
    try {
      picture =
          picture.or(
              () ->
                  Optional.of(
                      FlowPicture.of(graph, steps.isEmpty() ? diagram.legend() : List.of())));
    } catch (InputException e) {
      notes.add(e.reason());
    }
    List<Plot> plots = choice.page() == Page.SWEEP ? plots(working, progress) : List.of();
    return new Scene(
        working,
        graph,
        picture,
        summary(working, notes),
        routesLast(working.terms(Notation.READABLE)),
        working.symbols(),
        reduction,
        step,
        plots);
  }

  /** The step on show, if the reduction is. */
  Optional<ReductionStep> currentStep() {
    return reduction
        .filter(known -> !known.steps().isEmpty())
        .map(known -> known.steps().get(step));
  }

  /** The drawing shows a selected row's route, so in a narrow view its expression matters more. */
  private static Table routesLast(Table terms) {
    List<String> headings = new ArrayList<>(terms.headings());
    headings.add(headings.remove(1));
    return new Table(
        terms.title(),
        headings,
        terms.rows().stream()
            .map(row -> List.of(row.get(0), row.get(2), row.get(3), row.get(1)))
            .toList());
  }

  /** The number first, since the expression can be long. */
  private static String summary(MasonTables working, List<String> notes) {
    Transfer transfer = working.transfer();
    List<String> lines = new ArrayList<>();
    OptionalDouble gain = working.diagram().transducerGain(transfer, working.values());
    transfer
        .value(working.values())
        .ifPresent(
            value ->
                lines.add(
                    transfer.name()
                        + " = "
                        + Quantities.polar(value)
                        + (value.abs() > 0
                            ? " (" + Quantities.decibels(Decibels.fromAmplitude(value.abs())) + ")"
                            : "")
                        + (gain.isPresent()
                            ? "; graph's GT "
                                + Quantities.decibels(Decibels.fromPower(gain.getAsDouble()))
                            : "")));
    int expressionLine = lines.size();
    if (gain.isPresent()
        && working.diagram().legend().stream()
            .anyMatch(key -> key.caption().endsWith(" network"))) {
      lines.add("This GT leaves out the loss of the two networks.");
    }
    if (transfer.expression().isEmpty()) {
      transfer
          .determinant(working.values())
          .ifPresent(value -> lines.add("Determinant D = " + Quantities.polar(value)));
    }
    lines.addAll(notes);
    transfer
        .expression()
        .map(expression -> transfer.name() + " = " + Notation.READABLE.write(expression))
        .ifPresent(text -> lines.add(text.length() > 200 ? lines.size() : expressionLine, text));
    return String.join("\n", lines);
  }

  private static List<Plot> plots(MasonTables working, Progress progress) {
    Diagram diagram = working.diagram();
    if (diagram.sweep().isEmpty()) {
      return List.of();
    }
    double[] frequenciesHz = diagram.sweep().get().frequenciesHz();
    List<Complex> swept = diagram.sweep(working.transfer(), frequenciesHz, progress);
    String name = working.transfer().name();
    Plot level =
        Plot.overFrequency("|" + name + "|", Unit.DECIBEL)
            .curve(
                "",
                frequenciesHz,
                swept.stream().mapToDouble(value -> Decibels.fromAmplitude(value.abs())).toArray());
    Diagram.gaps(frequenciesHz, swept).ifPresent(finding -> level.note(finding.text()));
    return List.of(
        level,
        Plot.overFrequency("∠" + name, Unit.DEGREE)
            .curve("", frequenciesHz, swept.stream().mapToDouble(Complexes::degrees).toArray()));
  }
}
