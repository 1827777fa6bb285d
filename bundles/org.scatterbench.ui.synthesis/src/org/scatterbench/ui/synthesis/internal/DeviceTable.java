package org.scatterbench.ui.synthesis.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.scatterbench.analysis.Value;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.plot.Axis;
import org.scatterbench.chart.plot.Plot;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.synthesis.screen.ScreenedDevice;
import org.scatterbench.synthesis.screen.Screening;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.result.Grid;

/** Screened devices as a table that sorts by any column, and as a plot of noise against gain. */
final class DeviceTable {
  /** More marks than this hide one another; the table's first rows are plotted. */
  private static final int MOST_MARKS = 300;

  private final Grid grid;
  private final PlotCanvas plot;
  private final Runnable onSelection;
  private final Set<TableColumn> listening = new HashSet<>();
  private List<String> headings = List.of();
  private List<Row> rows = new ArrayList<>();

  private record Row(ScreenedDevice device, List<Value> cells) {}

  DeviceTable(Composite parent, PlotCanvas plot, Runnable onSelection, Runnable onOpen) {
    this.onSelection = onSelection;
    grid = new Grid(parent, SWT.BORDER);
    this.plot = plot;
    grid.control().addListener(SWT.Selection, event -> selectionChanged());
    grid.control().addListener(SWT.DefaultSelection, event -> onOpen.run());
    plot.onPick(id -> select(device -> device.name().equals(id)));
  }

  Table control() {
    return grid.control();
  }

  Optional<ScreenedDevice> selected() {
    int index = grid.control().getSelectionIndex();
    return index < 0 ? Optional.empty() : Optional.of(rows.get(index).device());
  }

  void show(Screening screening) {
    org.scatterbench.analysis.Table table = screening.table(screening.devices().size());
    headings = table.headings();
    rows =
        new ArrayList<>(
            IntStream.range(0, table.rows().size())
                .mapToObj(n -> new Row(screening.devices().get(n), table.rows().get(n)))
                .toList());
    grid.control().setSortDirection(SWT.NONE);
    fill();
    select(device -> true);
  }

  void clear(String message) {
    grid.control().removeAll();
    rows = new ArrayList<>();
    plot.showMessage(message);
    onSelection.run();
  }

  private void fill() {
    grid.show(
        headings, rows.size(), row -> rows.get(row).cells().stream().map(Value::format).toList());
    for (TableColumn column : grid.control().getColumns()) {
      if (listening.add(column)) {
        column.addListener(SWT.Selection, event -> sortBy(column));
      }
    }
  }

  /** The best first, or on a second click last. Cells without a number stay at the end. */
  private void sortBy(TableColumn column) {
    Table table = grid.control();
    int index = table.indexOf(column);
    boolean numeric = rows.stream().anyMatch(row -> row.cells().get(index) instanceof Value.Real);
    boolean again = table.getSortColumn() == column && table.getSortDirection() != SWT.NONE;
    boolean rising =
        again
            ? table.getSortDirection() == SWT.DOWN
            : !numeric || headings.get(index).startsWith("NFmin");
    Comparator<Value> order =
        Comparator.<Value>comparingDouble(
                cell -> cell instanceof Value.Real real ? real.value() : 0)
            .thenComparing(Value::format, String.CASE_INSENSITIVE_ORDER);
    Comparator<Value> missingLast = Comparator.comparing(cell -> cell instanceof Value.Missing);
    Optional<ScreenedDevice> chosen = selected();
    rows.sort(
        Comparator.comparing(
            row -> row.cells().get(index),
            missingLast.thenComparing(rising ? order : order.reversed())));
    fill();
    table.setSortColumn(column);
    table.setSortDirection(rising ? SWT.UP : SWT.DOWN);
    select(device -> chosen.isEmpty() || device == chosen.get());
    table.setTopIndex(0);
  }

  private void select(Predicate<ScreenedDevice> wanted) {
    IntStream.range(0, rows.size())
        .filter(n -> wanted.test(rows.get(n).device()))
        .findFirst()
        .ifPresent(grid.control()::setSelection);
    selectionChanged();
  }

  private void selectionChanged() {
    Plot marks = new Plot(Axis.of("Max gain", Unit.DECIBEL), Axis.of("NFmin", Unit.DECIBEL));
    Optional<ScreenedDevice> chosen = selected();
    List<ScreenedDevice> known =
        rows.stream().map(Row::device).filter(DeviceTable::isPlottable).toList();
    chosen.filter(DeviceTable::isPlottable).ifPresent(device -> mark(marks, device, Ink.RED));
    known.stream()
        .limit(MOST_MARKS)
        .filter(device -> !chosen.equals(Optional.of(device)))
        .forEach(device -> mark(marks, device, Ink.BLUE));
    if (known.size() < rows.size()) {
      marks.note((rows.size() - known.size()) + " without noise data not shown.");
    }
    if (known.size() > MOST_MARKS) {
      marks.note("The table's first " + MOST_MARKS + " are shown.");
    }
    plot.setPlots(
        List.of(rows.isEmpty() ? marks.note("No device is left: see the skipped files.") : marks));
    onSelection.run();
  }

  private static boolean isPlottable(ScreenedDevice device) {
    return Double.isFinite(device.nfMinDb() + device.maxGain().db());
  }

  private static void mark(Plot marks, ScreenedDevice device, Ink ink) {
    marks.mark(
        device.name(),
        (UserFiles.stem(device.file()) + " " + device.selection()).strip(),
        ink,
        device.maxGain().db(),
        device.nfMinDb());
  }
}
