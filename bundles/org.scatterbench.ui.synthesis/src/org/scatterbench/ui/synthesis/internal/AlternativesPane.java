package org.scatterbench.ui.synthesis.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.scatterbench.chart.schematic.Schematic;
import org.scatterbench.chart.standard.DesignCharts;
import org.scatterbench.synthesis.Alternative;
import org.scatterbench.synthesis.Synthesis;
import org.scatterbench.ui.canvas.DrawingCanvas;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.result.Grid;

/**
 * The designs of a search: their list and notes, and the circuit and the response of one of them.
 */
final class AlternativesPane {
  private static final int LIST_HEIGHT = 140;

  private final Composite root;
  private final Grid list;
  private final Text notes;
  private final DrawingCanvas schematic;
  private final PlotCanvas plots;
  private final PlotCanvas largePlots;

  /** The listener runs when the user selects a design. */
  AlternativesPane(Composite parent, Runnable onChoice) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(root);
    list = new Grid(root, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).hint(730, LIST_HEIGHT).applyTo(list.control());
    list.control().addListener(SWT.Selection, event -> onChoice.run());
    notes = new Text(root, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, false).hint(340, 20).applyTo(notes);
    schematic = DrawingCanvas.preview(root);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(schematic);
    plots = new PlotCanvas(root);
    GridDataFactory.fillDefaults().hint(100, 100).applyTo(plots);
    largePlots = new PlotCanvas(parent);
  }

  /**
   * Empties it, and adds its tabs. Several stages take the whole width, and the plots a tab of
   * their own.
   */
  void start(CTabFolder tabs, int stages) {
    Fields.tab(tabs, "Designs", root);
    largePlots.setVisible(false);
    if (stages > 1) {
      Fields.tab(tabs, "Response", largePlots);
    }
    ((GridData) schematic.getLayoutData()).horizontalSpan = stages > 1 ? 2 : 1;
    Fields.show(plots, stages == 1);
    list.control().removeAll();
    notes.setText("");
    showMessage("Searching…");
  }

  /**
   * Lists designs.
   *
   * @param devices the name of each one's device, if they differ; else none
   * @param isFinal whether the search has ended, before which a circuit has no verdict
   */
  void list(Synthesis synthesis, List<String> devices, boolean isFinal) {
    // The rows' numbers are for the command line. The devices take the room of what says least.
    Set<String> without = new HashSet<>(Set.of("No."));
    if (!devices.isEmpty()) {
      without.add("Ripple");
    }
    if (!isFinal || !devices.isEmpty() && synthesis.isMet()) {
      without.add("Goals");
    }
    Fields.list(list, synthesis.table(), without, devices);
  }

  /** Counts from 0. Tells no listener. */
  void select(int place) {
    list.control().setSelection(place);
  }

  int selected() {
    return Math.max(0, list.control().getSelectionIndex());
  }

  void draw(Alternative design) {
    schematic.setDrawing(Schematic.of(design.amplifier().circuit()));
    (plots.getVisible() ? plots : largePlots).setPlots(DesignCharts.plots(design.evaluation()));
  }

  /** In place of a circuit. */
  void showMessage(String text) {
    schematic.showMessage(text);
    List.of(plots, largePlots).forEach(canvas -> canvas.showMessage("No circuit."));
  }

  void setNotes(Stream<String> lines) {
    notes.setText(lines.collect(Collectors.joining("\n")));
  }
}
