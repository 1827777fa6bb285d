package org.scatterbench.ui.flowgraph.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.analysis.flowgraph.Edge;
import org.scatterbench.analysis.flowgraph.SfgFile;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.text.TextFileEditor;

/** Edits a flow graph file as text, under a drawing and an answer that follow each keystroke. */
public final class SfgEditor extends TextFileEditor {
  private Optional<FlowPane> graph = Optional.empty();
  private Optional<LatestJob> parser = Optional.empty();
  private Optional<SfgFile> drawn = Optional.empty();
  private boolean hasDrawing;

  @Override
  protected void createContent(Composite parent) {
    SashForm rows = new SashForm(parent, SWT.VERTICAL);
    Composite above = new Composite(rows, SWT.NONE);
    SashForm below = new SashForm(rows, SWT.HORIZONTAL);
    createText(below);
    FlowPane flow =
        new FlowPane(
            above,
            new WorkingTabs(
                below, List.of(Scene.Page.PIECES, Scene.Page.REDUCTION, Scene.Page.SYMBOLS)));
    rows.setWeights(55, 45);
    below.setWeights(44, 56);
    graph = Optional.of(flow);
    parser = Optional.of(new LatestJob("Reading the flow graph", rows));
    pane().control().addCaretListener(event -> lightCaretLine());
    flow.canvas()
        .addListener(
            SWT.MouseDoubleClick,
            event -> flow.canvas().hit(event.x, event.y, Edge.class).ifPresent(this::goTo));
  }

  @Override
  protected void textChanged() {
    String text = pane().text();
    String name = path().toString();
    parser
        .orElseThrow()
        .<SfgFile>submit(
            progress -> SfgFile.parse(text, name),
            this::show,
            failure -> graph.orElseThrow().showMessage(failure.reason()));
  }

  /** While a line is half typed, the last good drawing stays, so that it does not jump about. */
  private void show(SfgFile file) {
    FlowPane flow = graph.orElseThrow();
    pane().mark(file.problems());
    drawn = Optional.of(file).filter(read -> read.errors().isEmpty());
    if (drawn.isPresent()) {
      hasDrawing = true;
      flow.show(file.diagram(), Double.NaN);
      lightCaretLine();
    } else if (hasDrawing && !file.graph().edges().isEmpty()) {
      flow.withhold(ErrorDialogs.describe(file.errors()));
    } else {
      hasDrawing = false;
      flow.showMessage(ErrorDialogs.describe(file.errors()));
    }
  }

  private void lightCaretLine() {
    StyledText text = pane().control();
    int line = text.getLineAtOffset(Math.min(text.getCaretOffset(), text.getCharCount())) + 1;
    drawn.ifPresent(
        file -> {
          int branch = file.lines().indexOf(line);
          graph
              .orElseThrow()
              .pointAt(branch < 0 ? Set.of() : Set.of(file.graph().edges().get(branch)));
        });
  }

  private void goTo(Edge edge) {
    drawn
        .filter(file -> file.graph().edges().contains(edge))
        .ifPresent(
            file -> {
              goToLine(file.lines().get(file.graph().edges().indexOf(edge)));
              setFocus();
            });
  }
}
