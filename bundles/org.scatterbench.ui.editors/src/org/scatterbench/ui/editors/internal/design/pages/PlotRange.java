package org.scatterbench.ui.editors.internal.design.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IMemento;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.chart.plot.PlotSheet;
import org.scatterbench.chart.standard.ComparisonCharts;
import org.scatterbench.chart.standard.ResponsePlot;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.compare.Compared;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.canvas.PlotView;
import org.scatterbench.ui.compare.PlotChoice;
import org.scatterbench.ui.document.Change;
import org.scatterbench.ui.document.DocumentSource;

/**
 * What the plots of the Circuit and Tuning pages share: which are shown, over what range, with
 * which markers and beside what.
 */
public final class PlotRange {
  private static final Style EARLIER = Style.of(Ink.MUTED, 1);

  private final PlotChoice choice;
  private final PlotView view = new PlotView();
  private final EarlierTrace earlier = new EarlierTrace();
  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final List<PlotCanvas> canvases = new ArrayList<>();
  private Optional<Band> sweep = Optional.empty();
  private boolean showsAllData;
  private boolean showsEarlier = true;
  private boolean showsIdeal;

  /**
   * The choices at one moment, for any thread.
   *
   * @param sweep the frequencies that the user has typed
   */
  record Request(
      List<ResponsePlot> chosen,
      Optional<Band> sweep,
      boolean showsAllData,
      Optional<Evaluation> earlier) {
    /**
     * Whether its plots need nothing simulated or converted, and so can be made on the UI thread.
     */
    boolean isQuick() {
      return sweep.isEmpty() && ResponsePlot.FOR_DESIGN.containsAll(chosen);
    }

    /** A design beside others, and beside its earlier self. */
    PlotSheet sheetOf(Compared design, List<Compared> others) {
      PlotSheet own = ComparisonCharts.sheet(design, others, chosen, sweep);
      PlotSheet sheet =
          earlier.map(before -> own.withCurvesOf(plain(before), "Earlier", EARLIER)).orElse(own);
      return showsAllData ? sheet.overAllData() : sheet;
    }

    /** A design alone. */
    PlotSheet plain(Evaluation design) {
      return ComparisonCharts.sheet(Compared.of(design), List.of(), chosen, sweep);
    }
  }

  public PlotRange(Composite parent, DocumentSource source) {
    choice = new PlotChoice(parent, ResponsePlot.FOR_DESIGN, this::announce, this::addEntries);
    earlier.follow(source.document());
    source.listen(
        parent,
        change -> {
          if (change == Change.DOCUMENT) {
            earlier.follow(source.document());
          }
          if (change == Change.DOCUMENT || change == Change.COMPARISONS) {
            announce();
          }
        });
    view.listen(
        parent,
        () -> {
          if (!view.sweep().equals(sweep)) {
            sweep = view.sweep();
            announce();
          }
        });
  }

  /** Shows the button only where there are plots for it to change. */
  public void setVisible(boolean visible) {
    choice.control().setVisible(visible);
  }

  /** Writes which plots are shown and how, for {@link #restore}. */
  public void save(IMemento state) {
    choice.chosen().forEach(kind -> state.createChild("plot", kind.name()));
    state.putBoolean("allData", showsAllData);
    state.putBoolean("hidesEarlier", !showsEarlier);
    view.save(state);
  }

  /** Takes up what {@link #save} wrote. */
  public void restore(IMemento state) {
    showsAllData = Boolean.TRUE.equals(state.getBoolean("allData"));
    showsEarlier = !Boolean.TRUE.equals(state.getBoolean("hidesEarlier"));
    view.restore(state);
    choice.choose(
        Stream.of(state.getChildren("plot"))
            .flatMap(
                saved ->
                    Stream.of(ResponsePlot.values())
                        .filter(kind -> kind.name().equals(saved.getID())))
            .toList());
  }

  /** A canvas with the shared limits and markers. */
  PlotCanvas newCanvas(Composite parent) {
    PlotCanvas canvas = new PlotCanvas(parent, view);
    choice.offerOn(canvas);
    canvases.add(canvas);
    return canvas;
  }

  boolean showsIdeal() {
    return showsIdeal;
  }

  void setShowsIdeal(boolean shows) {
    showsIdeal = shows;
    announce();
  }

  Request request() {
    return new Request(
        choice.chosen(),
        sweep,
        showsAllData,
        showsEarlier ? earlier.evaluation() : Optional.empty());
  }

  /** Tells the listener whenever the plots are out of date, until the widget is disposed. */
  void listen(Widget owner, Runnable listener) {
    listeners.add(listener);
    owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
  }

  private void addEntries(IMenuManager menu) {
    menu.add(
        PlotChoice.toggle(
            "Plot &All Data",
            showsAllData,
            isOn -> {
              showsAllData = isOn;
              view.reset();
              announce();
            }));
    canvases.stream()
        .filter(PlotCanvas::isVisible)
        .findFirst()
        .ifPresent(canvas -> canvas.addViewEntries(menu));
    menu.add(new Separator());
    menu.add(
        PlotChoice.toggle(
            "Show the &Earlier Trace",
            showsEarlier,
            isOn -> {
              showsEarlier = isOn;
              announce();
            }));
    menu.add(
        Commands.action(
            "&Keep This Trace as the Earlier One",
            () -> {
              earlier.restart();
              showsEarlier = true;
              announce();
            }));
  }

  private void announce() {
    listeners.forEach(Runnable::run);
  }
}
