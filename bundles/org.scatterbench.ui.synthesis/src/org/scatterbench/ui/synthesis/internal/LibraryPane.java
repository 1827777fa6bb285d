package org.scatterbench.ui.synthesis.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.chart.standard.TradeCharts;
import org.scatterbench.synthesis.library.LibrarySearch;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.result.Grid;

/** The devices of a library side by side: those that were tried, and what more current buys. */
final class LibraryPane {
  private final Composite root;
  private final Grid tried;
  private final Grid trade;
  private final PlotCanvas plots;
  private Optional<LibrarySearch> shown = Optional.empty();

  /**
   * The listener hears the place among the alternatives, from 0, of a design that the user selects.
   */
  LibraryPane(Composite parent, IntConsumer onChoice) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(root);
    Composite left = Fields.column(root, 690);
    tried = table(left, "Devices tried, at their worst in the band");
    trade = table(left, "What more current buys, by the screening's estimates");
    plots = new PlotCanvas(Fields.column(root, 390));
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(plots);
    tried
        .control()
        .addListener(
            SWT.Selection,
            event ->
                shown
                    .filter(any -> tried.control().getSelectionIndex() >= 0)
                    .ifPresent(
                        search ->
                            search
                                .numberOf(
                                    search.attempts().get(tried.control().getSelectionIndex()))
                                .ifPresent(number -> onChoice.accept(number - 1))));
  }

  Composite control() {
    return root;
  }

  void clear() {
    shown = Optional.empty();
    tried.control().removeAll();
    trade.control().removeAll();
    plots.showMessage("The devices are compared when the search ends.");
  }

  void show(LibrarySearch search) {
    shown = Optional.of(search);
    Fields.list(
        tried,
        search.table(),
        Set.of("Device", "No."),
        search.attempts().stream()
            .map(
                each ->
                    each.device().partNumber()
                        + (each.device().doubts().isEmpty() ? "" : " (doubtful)"))
            .toList());
    Fields.list(trade, search.trade(), Set.of(), List.of());
    plots.setPlots(TradeCharts.of(search));
  }

  private static Grid table(Composite parent, String title) {
    new Label(parent, SWT.NONE).setText(title);
    Grid grid = new Grid(parent, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(grid.control());
    return grid;
  }
}
