package org.scatterbench.ui.canvas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IMemento;
import org.scatterbench.chart.plot.Axis;
import org.scatterbench.chart.plot.Plot;
import org.scatterbench.chart.plot.PlotSheet;
import org.scatterbench.core.quantity.Band;

/**
 * How the user looks at some plots: the limits of their axes, and the markers. Several canvases can
 * share one.
 */
public final class PlotView {
  /** As many as the plots have room to read out. */
  static final int MOST_MARKERS = 6;

  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final Map<String, Limits> heights = new HashMap<>();
  private final List<Double> markers = new ArrayList<>();
  private Limits width = Limits.NONE;
  private boolean isTyped;
  private Optional<Boolean> chosenLogarithmic = Optional.empty();

  /** The ends of an axis; NaN for one that is left as the plot has it. */
  public record Limits(double low, double high) {
    static final Limits NONE = new Limits(Double.NaN, Double.NaN);

    Axis on(Axis axis) {
      return axis.between(
          Double.isNaN(low) ? axis.low() : low, Double.isNaN(high) ? axis.high() : high);
    }
  }

  /** The range of x that the user has typed, over which whatever is simulated should be swept. */
  public Optional<Band> sweep() {
    return isTyped && width.low() >= 0 && width.low() < width.high()
        ? Optional.of(new Band(width.low(), width.high()))
        : Optional.empty();
  }

  /** Tells the listener of each change, until the widget is disposed. */
  public void listen(Widget owner, Runnable listener) {
    listeners.add(listener);
    owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
  }

  /** Frees every axis. The markers stay. */
  public void reset() {
    heights.clear();
    setWidth(Limits.NONE, false);
  }

  /** Writes the limits and the markers, for {@link #restore}. */
  public void save(IMemento state) {
    save(width, state.createChild("width")).putBoolean("typed", isTyped);
    heights.forEach((title, limits) -> save(limits, state.createChild("height", title)));
    markers.forEach(x -> state.createChild("marker").putString("at", x.toString()));
    chosenLogarithmic.ifPresent(isLog -> state.putBoolean("logarithmic", isLog));
  }

  /** Takes up what {@link #save} wrote. */
  public void restore(IMemento state) {
    for (IMemento saved : state.getChildren("width")) {
      width = limitsIn(saved);
      isTyped = Boolean.TRUE.equals(saved.getBoolean("typed"));
    }
    for (IMemento saved : state.getChildren("height")) {
      heights.put(saved.getID(), limitsIn(saved));
    }
    Boolean isLog = state.getBoolean("logarithmic");
    chosenLogarithmic = isLog == null ? Optional.empty() : Optional.of(isLog);
    setMarkers(
        Stream.of(state.getChildren("marker"))
            .map(saved -> numberIn(saved, "at"))
            .filter(Double::isFinite)
            .limit(MOST_MARKERS)
            .toList());
  }

  private static IMemento save(Limits limits, IMemento state) {
    state.putString("low", Double.toString(limits.low()));
    state.putString("high", Double.toString(limits.high()));
    return state;
  }

  private static Limits limitsIn(IMemento state) {
    return new Limits(numberIn(state, "low"), numberIn(state, "high"));
  }

  /**
   * A memento's own numbers are floats, which are too coarse for a frequency. NaN if there is none.
   */
  private static double numberIn(IMemento state, String key) {
    try {
      return Double.parseDouble(String.valueOf(state.getString(key)));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  Limits width() {
    return width;
  }

  void setWidth(Limits limits, boolean typed) {
    width = limits;
    isTyped = typed;
    announce();
  }

  Limits height(Plot plot) {
    return heights.getOrDefault(plot.title(), Limits.NONE);
  }

  void setHeight(Plot plot, Limits limits) {
    heights.put(plot.title(), limits);
    announce();
  }

  void setLogarithmic(boolean isLogarithmic) {
    chosenLogarithmic = Optional.of(isLogarithmic);
    announce();
  }

  List<Double> markers() {
    return List.copyOf(markers);
  }

  void setMarkers(List<Double> places) {
    markers.clear();
    markers.addAll(places);
    announce();
  }

  /** Pins a marker; where there are too many, the last one moves. */
  void pin(double x) {
    markers.subList(Math.min(markers.size(), MOST_MARKERS - 1), markers.size()).clear();
    markers.add(x);
    announce();
  }

  void move(int marker, double x) {
    markers.set(marker, x);
    announce();
  }

  void unpin(int marker) {
    markers.remove(marker);
    announce();
  }

  /** The plots as the user wants to see them. */
  PlotSheet on(PlotSheet sheet) {
    return sheet
        .withMarkers(markers)
        .map(
            plot -> {
              Axis x =
                  chosenLogarithmic
                      .map(isLog -> isLog ? plot.xAxis().logarithmic() : plot.xAxis().linear())
                      .orElse(plot.xAxis());
              return plot.withAxes(width.on(x), height(plot).on(plot.yAxis()));
            });
  }

  private void announce() {
    listeners.forEach(Runnable::run);
  }
}
