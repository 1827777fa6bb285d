package org.scatterbench.ui.flowgraph.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.scatterbench.analysis.flowgraph.Diagram;
import org.scatterbench.analysis.flowgraph.Edge;
import org.scatterbench.analysis.flowgraph.Expression;
import org.scatterbench.analysis.flowgraph.MasonTables;
import org.scatterbench.analysis.flowgraph.Notation;
import org.scatterbench.analysis.flowgraph.Transfer;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.canvas.DrawingCanvas;
import org.scatterbench.ui.canvas.Export;

/** The choice of two nodes, the drawing and the answer, tied to the tabs that hold the working. */
final class FlowPane {
  private static final int SUMMARY_LINES = 4;

  private final Combo from;
  private final Combo to;
  private final DrawingCanvas canvas;
  private final Text summary;
  private final WorkingTabs tabs;
  private final LatestJob job;
  private Optional<Diagram> diagram = Optional.empty();
  private Optional<Scene> scene = Optional.empty();
  private Set<Edge> pointedAt = Set.of();
  private double frequencyHz;
  private String chosenFrom = "";
  private String chosenTo = "";
  private int step;

  /** Fills an empty composite. */
  FlowPane(Composite root, WorkingTabs tabs) {
    this.tabs = tabs;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    Composite head = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(5).margins(6, 3).applyTo(head);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
    from = nodeList(head, "From", "The input node. You can also Shift-click it in the graph.");
    to = nodeList(head, "To", "The output node. You can also click it in the graph.");
    ToolBar bar = new ToolBar(head, SWT.FLAT);
    GridDataFactory.fillDefaults().align(SWT.END, SWT.CENTER).grab(true, false).applyTo(bar);
    canvas = new DrawingCanvas(root);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(canvas);
    summary = new Text(root, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(6, 2)
        .hint(100, SUMMARY_LINES * summary.getLineHeight())
        .applyTo(summary);
    job = new LatestJob("Solving the flow graph", root);
    job.onCancelledByUser(() -> summary.setText("Cancelled. Choose a node to start again."));
    tool(bar, "LaTeX", "Copy the expression as LaTeX", () -> copy(Notation.LATEX));
    new ToolItem(bar, SWT.SEPARATOR);
    tool(bar, "SVG…", "Export the drawing as SVG", this::export);
    canvas
        .menuManager()
        .addMenuListener(
            menu -> {
              menu.add(Commands.action("Copy Expression as &Text", () -> copy(Notation.PLAIN)));
              menu.add(Commands.action("Copy Expression as &LaTeX", () -> copy(Notation.LATEX)));
            });
    from.addListener(SWT.Selection, event -> choose(from.getText(), chosenTo));
    to.addListener(SWT.Selection, event -> choose(chosenFrom, to.getText()));
    canvas.addListener(SWT.MouseDown, this::clicked);
    canvas.addListener(
        SWT.MouseMove,
        event ->
            canvas.setToolTipText(
                canvas.hit(event.x, event.y, String.class).isPresent()
                    ? "Click for the output, Shift-click for the input"
                    : null));
    tabs.listen(this::solve, this::move, () -> pointAt(Set.of()));
  }

  DrawingCanvas canvas() {
    return canvas;
  }

  /** Shows a diagram, keeping the chosen nodes if it has them. */
  void show(Diagram newDiagram, double newFrequencyHz) {
    diagram = Optional.of(newDiagram);
    frequencyHz = newFrequencyHz;
    solve();
  }

  /** Goes back to the usual nodes, as for another file. */
  void forgetChoice() {
    chosenFrom = "";
    chosenTo = "";
    step = 0;
    canvas.resetView();
  }

  /** Shows a sentence in place of the graph. */
  void showMessage(String text) {
    withhold("");
    from.removeAll();
    to.removeAll();
    canvas.showMessage(text);
  }

  /** Leaves the last drawing on show, with a sentence in place of its answer. */
  void withhold(String reason) {
    job.cancel();
    diagram = Optional.empty();
    scene = Optional.empty();
    tabs.clear();
    from.setEnabled(false);
    to.setEnabled(false);
    summary.setText(reason);
  }

  /** Lights these branches in place of the selected rows' own, until a row is selected. */
  void pointAt(Set<Edge> edges) {
    pointedAt = edges;
    draw();
  }

  private void clicked(Event event) {
    if (event.button == 1 && diagram.isPresent()) {
      canvas
          .hit(event.x, event.y, String.class)
          .filter(diagram.get().graph().nodes()::contains)
          .ifPresent(
              node -> {
                boolean isInput = (event.stateMask & SWT.SHIFT) != 0;
                choose(isInput ? node : chosenFrom, isInput ? chosenTo : node);
              });
    }
  }

  private void choose(String input, String output) {
    chosenFrom = input;
    chosenTo = output;
    step = 0;
    solve();
  }

  private void move(int steps) {
    int last =
        scene.flatMap(Scene::reduction).map(reduction -> reduction.steps().size() - 1).orElse(0);
    step = Math.max(0, Math.min(last, Math.min(step, last) + steps));
    solve();
  }

  private void solve() {
    Scene.Choice choice = new Scene.Choice(chosenFrom, chosenTo, tabs.page(), step);
    Optional<Scene> earlier = scene;
    double atHz = frequencyHz;
    diagram.ifPresent(
        known ->
            job.<Scene>submitNext(
                progress -> Scene.of(known, atHz, choice, earlier, progress),
                this::present,
                failure -> showMessage(failure.reason())));
  }

  private void present(Scene solved) {
    scene = Optional.of(solved);
    MasonTables working = solved.working();
    offer(from, working.diagram().graph().nodes(), working.transfer().from());
    offer(to, working.diagram().graph().nodes(), working.transfer().to());
    summary.setText(solved.summary());
    tabs.show(solved);
    if (solved.picture().isEmpty()) {
      canvas.showMessage("This graph has too many branches to be drawn.");
    }
    draw();
  }

  private void draw() {
    scene.ifPresent(
        shown ->
            shown
                .picture()
                .ifPresent(
                    picture -> {
                      Transfer transfer = shown.working().transfer();
                      Set<Edge> lit =
                          pointedAt.isEmpty() || shown.currentStep().isPresent()
                              ? tabs.lit()
                              : pointedAt;
                      canvas.setDrawing(picture.draw(transfer.from(), transfer.to(), lit));
                      shown.graph().edges().stream()
                          .filter(lit::contains)
                          .findFirst()
                          .ifPresent(canvas::reveal);
                    }));
  }

  private void export() {
    if (scene.flatMap(Scene::picture).isPresent()) {
      canvas.export(Export.Kind.SVG);
    } else {
      ErrorDialogs.status("There is no drawing to export.");
    }
  }

  private void copy(Notation notation) {
    Optional<Expression> expression =
        scene.flatMap(shown -> shown.working().transfer().expression());
    if (expression.isPresent()) {
      Clipboard clipboard = new Clipboard(canvas.getDisplay());
      clipboard.setContents(
          new Object[] {notation.write(expression.get())},
          new TextTransfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
    ErrorDialogs.status(
        expression.isPresent() ? "Copied the expression." : "There is no expression to copy.");
  }

  private static void offer(Combo list, List<String> nodes, String chosen) {
    if (!List.of(list.getItems()).equals(nodes)) {
      list.setItems(nodes.toArray(String[]::new));
    }
    list.select(nodes.indexOf(chosen));
    list.setEnabled(true);
  }

  private static Combo nodeList(Composite parent, String label, String hint) {
    new Label(parent, SWT.NONE).setText(label);
    Combo list = new Combo(parent, SWT.READ_ONLY);
    list.setToolTipText(hint);
    GridDataFactory.swtDefaults().hint(84, SWT.DEFAULT).applyTo(list);
    return list;
  }

  private static void tool(ToolBar bar, String text, String hint, Runnable action) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setText(text);
    item.setToolTipText(hint);
    item.addListener(SWT.Selection, event -> action.run());
  }
}
