package org.scatterbench.ui.flowgraph.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.analysis.flowgraph.Edge;
import org.scatterbench.analysis.flowgraph.Expression;
import org.scatterbench.analysis.flowgraph.Notation;
import org.scatterbench.analysis.flowgraph.Reduction;
import org.scatterbench.analysis.flowgraph.ReductionStep;
import org.scatterbench.analysis.flowgraph.Transfer;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.result.Grid;

/** The pages of the working: paths and loops, the reduction, the symbols and the sweep. */
final class WorkingTabs {
  private final CTabFolder folder;
  private final Grid terms;
  private final Grid symbols;
  private final Button back;
  private final Button next;
  private final Label counter;
  private final Text explanation;
  private final Optional<PlotCanvas> sweep;
  private Optional<Scene> shown = Optional.empty();

  /** {@code pages} are the first of {@link Scene.Page}, in their order. */
  WorkingTabs(Composite parent, List<Scene.Page> pages) {
    folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT | SWT.BORDER);
    terms = new Grid(folder, SWT.NONE);
    Composite reduction = new Composite(folder, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 6).applyTo(reduction);
    back = new Button(reduction, SWT.PUSH);
    back.setText("&Back");
    next = new Button(reduction, SWT.PUSH);
    next.setText("&Next");
    counter = new Label(reduction, SWT.NONE);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(counter);
    explanation = new Text(reduction, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(100, 20).applyTo(explanation);
    symbols = new Grid(folder, SWT.NONE);
    sweep =
        pages.contains(Scene.Page.SWEEP) ? Optional.of(new PlotCanvas(folder)) : Optional.empty();
    List<Control> controls =
        new ArrayList<>(List.of(terms.control(), reduction, symbols.control()));
    sweep.ifPresent(controls::add);
    for (Scene.Page page : pages) {
      CTabItem item = new CTabItem(folder, SWT.NONE);
      item.setText(page.title());
      item.setControl(controls.get(page.ordinal()));
    }
    folder.setSelection(0);
    clear();
  }

  /** Tells of a turn of the page, of a move by some steps, and of a change of the selected rows. */
  void listen(Runnable onPage, IntConsumer onMove, Runnable onRows) {
    folder.addListener(SWT.Selection, event -> onPage.run());
    back.addListener(SWT.Selection, event -> onMove.accept(-1));
    next.addListener(SWT.Selection, event -> onMove.accept(1));
    terms.control().addListener(SWT.Selection, event -> onRows.run());
    symbols.control().addListener(SWT.Selection, event -> onRows.run());
  }

  Scene.Page page() {
    return Scene.Page.values()[folder.getSelectionIndex()];
  }

  /** The branches of the selected rows, or those that the step on show made. */
  Set<Edge> lit() {
    Set<Edge> lit = new HashSet<>();
    if (shown.isPresent()) {
      Transfer transfer = shown.get().working().transfer();
      shown.get().currentStep().ifPresent(step -> lit.addAll(step.changed()));
      if (page() == Scene.Page.PIECES) {
        Arrays.stream(terms.control().getSelectionIndices())
            .forEach(row -> lit.addAll(transfer.terms().get(row).edges()));
      } else if (page() == Scene.Page.SYMBOLS) {
        List<String> chosen =
            Arrays.stream(symbols.control().getSelectionIndices())
                .mapToObj(transfer.graph().symbols()::get)
                .toList();
        transfer.graph().edges().stream()
            .filter(edge -> edge.symbol().filter(chosen::contains).isPresent())
            .forEach(lit::add);
      }
    }
    return lit;
  }

  /** Keeps the selected rows while only the numbers change. */
  void show(Scene scene) {
    boolean isSameGraph =
        shown
            .filter(
                old -> old.working().transfer().graph().equals(scene.working().transfer().graph()))
            .isPresent();
    fill(terms, scene.terms(), isSameGraph);
    fill(symbols, scene.symbols(), isSameGraph);
    shown = Optional.of(scene);
    scene.reduction().ifPresent(reduction -> showStep(scene, reduction));
    if (!scene.plots().isEmpty()) {
      sweep.ifPresent(canvas -> canvas.setPlots(scene.plots()));
    }
  }

  void clear() {
    shown = Optional.empty();
    terms.control().removeAll();
    symbols.control().removeAll();
    back.setEnabled(false);
    next.setEnabled(false);
    counter.setText("");
    explanation.setText("");
    sweep.ifPresent(canvas -> canvas.setPlots(List.of()));
  }

  private void showStep(Scene scene, Reduction reduction) {
    int last = reduction.steps().size() - 1;
    if (back.isFocusControl() && scene.step() == 0
        || next.isFocusControl() && scene.step() == last) {
      explanation.setFocus();
    }
    back.setEnabled(scene.step() > 0);
    next.setEnabled(scene.step() < last);
    counter.setText(
        scene
            .currentStep()
            .map(step -> "Step " + scene.step() + " of " + last + ": " + step.rule().label())
            .orElse(""));
    List<String> lines = new ArrayList<>();
    scene.currentStep().ifPresent(step -> lines.add(step.describe(Notation.READABLE)));
    if (scene.step() >= last) {
      reduction.obstacle().ifPresent(lines::add);
      reduction
          .result()
          .ifPresent(gain -> lines.add(result(scene.working().transfer(), gain, reduction)));
    }
    for (ReductionStep earlier : reduction.steps().subList(0, scene.step())) {
      earlier
          .definitions()
          .forEach((name, gain) -> lines.add(name + " = " + Notation.READABLE.write(gain)));
    }
    explanation.setText(String.join("\n", lines));
  }

  private static String result(Transfer transfer, Expression gain, Reduction reduction) {
    Complex value = gain.value(reduction.values());
    return "So "
        + transfer.name()
        + " = "
        + Notation.READABLE.write(gain)
        + (Double.isFinite(value.abs()) ? " = " + Quantities.polar(value) : "")
        + ".";
  }

  private static void fill(Grid grid, Table table, boolean keepsPlace) {
    int[] selected = keepsPlace ? grid.control().getSelectionIndices() : new int[0];
    int top = keepsPlace ? grid.control().getTopIndex() : 0;
    grid.show(
        table.headings(),
        table.rows().size(),
        row -> table.rows().get(row).stream().map(Value::format).toList());
    grid.control().select(selected);
    grid.control().setTopIndex(top);
  }
}
