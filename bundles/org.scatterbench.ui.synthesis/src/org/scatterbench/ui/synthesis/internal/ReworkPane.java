package org.scatterbench.ui.synthesis.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.analysis.Finding;
import org.scatterbench.chart.schematic.Schematic;
import org.scatterbench.core.Severity;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.procedure.Rework;
import org.scatterbench.design.procedure.StageSections;
import org.scatterbench.ui.canvas.DrawingCanvas;
import org.scatterbench.ui.result.ResultPane;

/**
 * What a procedure would make of a design: its schematic, above its figures and what there is to
 * say.
 */
final class ReworkPane {
  private static final int WIDTH = 1060;

  private final DrawingCanvas schematic;
  private final ResultPane figures;
  private final ResultPane findings;

  /** The parent has a grid layout of one column. The height is that of the schematic. */
  ReworkPane(Composite parent, int height) {
    schematic = DrawingCanvas.preview(parent);
    GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, height).applyTo(schematic);
    Composite halves = new Composite(parent, SWT.NONE);
    halves.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, 215).applyTo(halves);
    figures = new ResultPane(halves);
    findings = new ResultPane(halves);
  }

  void showMessage(String text) {
    schematic.showMessage(text);
    figures.show(List.of(), List.of());
    findings.show(List.of(), List.of());
  }

  void show(Evaluation before, Rework rework) {
    show(before, rework, List.of());
  }

  /** With findings that stand before the others of their severity. */
  void show(Evaluation before, Rework rework, List<Finding> first) {
    Amplifier after = rework.after().amplifier();
    // With the row of the bias resistors, the parts that change would be too small to read.
    schematic.setDrawing(
        Schematic.of(after.circuit().withBias(Optional.empty()), after.frequencyHz()));
    figures.show(List.of(), List.of(rework.comparedWith(before)));
    List<String> known =
        before.amplifier().dcWarnings().stream().map(fault -> fault.problem().message()).toList();
    // A textbook circuit has no bias yet, so its faults at DC are for Problems to list.
    Stream<Finding> atDc =
        after.dcWarnings().stream()
            .map(fault -> fault.problem().message())
            .filter(text -> StageSections.isBuilt(after.circuit()) && !known.contains(text))
            .map(text -> new Finding(Severity.WARNING, text));
    findings.show(
        Stream.of(
                first.stream(),
                rework.lostGoals(before).stream(),
                rework.after().stabilityFindings().stream(),
                atDc,
                rework.findings().stream())
            .flatMap(each -> each)
            .sorted(Comparator.comparing(Finding::severity).reversed())
            .toList(),
        List.of());
  }
}
