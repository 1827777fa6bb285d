package org.scatterbench.chart.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Figure;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.core.quantity.Unit;

/** A rectangular plot. Fill it on one thread; from then on any thread may draw it. */
public final class Plot implements Figure {
  private final Axis x;
  private final Axis y;
  private final List<PlotItem> items = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** The label of {@code y} is the plot's title. */
  public Plot(Axis x, Axis y) {
    this.x = x;
    this.y = y;
  }

  /** An empty plot of a quantity against frequency. */
  public static Plot overFrequency(String title, Unit unit) {
    return new Plot(Axis.frequency(), Axis.of(title, unit));
  }

  public Plot add(PlotItem item) {
    items.add(item);
    return this;
  }

  /** Adds a curve in the next colour. An empty label keeps it out of the legend. */
  public Plot curve(String label, double[] xs, double[] ys) {
    return curve(label, Style.series(curves().size()), xs, ys);
  }

  public Plot curve(String label, Style style, double[] xs, double[] ys) {
    return add(new PlotItem.Curve(label, style, xs, ys));
  }

  /**
   * Adds a curve that the cursor names, but that only the legend of a {@link PlotSheet} explains.
   */
  public Plot sharedCurve(String label, Style style, double[] xs, double[] ys) {
    return add(new PlotItem.Curve(label, style, xs, ys, false));
  }

  public Plot spread(String label, Ink ink, double[] xs, double[] low, double[] high) {
    return add(new PlotItem.Spread(label, ink, xs, low, high));
  }

  public Plot mark(Object id, String caption, Ink ink, double atX, double atY) {
    return add(new PlotItem.Mark(id, caption, ink, atX, atY));
  }

  public Plot limit(String label, PlotItem.Bound bound, double level, double fromX, double toX) {
    return add(new PlotItem.Limit(label, bound, level, fromX, toX));
  }

  /** Adds a sentence, such as why a curve is missing. An empty plot shows it in its middle. */
  public Plot note(String text) {
    notes.add(text);
    return this;
  }

  /** A copy with other axes. */
  public Plot withAxes(Axis newX, Axis newY) {
    Plot copy = new Plot(newX, newY);
    copy.items.addAll(items);
    copy.notes.addAll(notes);
    return copy;
  }

  /** A copy with its limits and notes, but none of its curves. */
  public Plot withoutCurves() {
    Plot copy = withAxes(x, y);
    copy.items.removeIf(PlotItem.Curve.class::isInstance);
    return copy;
  }

  public Axis xAxis() {
    return x;
  }

  public Axis yAxis() {
    return y;
  }

  public List<PlotItem> items() {
    return Collections.unmodifiableList(items);
  }

  public List<PlotItem.Curve> curves() {
    List<PlotItem.Curve> curves = new ArrayList<>();
    for (PlotItem item : items) {
      if (item instanceof PlotItem.Curve curve) {
        curves.add(curve);
      }
    }
    return curves;
  }

  List<String> notes() {
    return notes;
  }

  @Override
  public String title() {
    return y.label();
  }

  /** Its scales and places in that room. */
  public PlotLayout layout(Box box) {
    return new PlotLayout(this, box);
  }

  @Override
  public void draw(Sketch sketch, Box box) {
    layout(box).draw(sketch);
  }
}
