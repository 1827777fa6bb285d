package org.scatterbench.ui.canvas;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.FigureGrid;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Palette;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.plot.Axis;
import org.scatterbench.chart.plot.Plot;
import org.scatterbench.chart.plot.PlotLayout;
import org.scatterbench.chart.plot.Scale;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.ui.Commands;

/**
 * Shows plots that share their x axis, with a cursor that reads them all. Dragging a box zooms to
 * it, as does Ctrl with the wheel; a double click shows everything. The arrow keys move the cursor.
 */
public class PlotCanvas extends ChartCanvas {
  private static final int LEAST_DRAG = 6;
  private static final int LEAST_VERTICAL_DRAG = 20;

  private final List<Consumer<Object>> pickListeners = new ArrayList<>();
  private final Map<String, Box> heights = new HashMap<>();
  private List<Plot> plots = List.of();
  private List<PlotLayout> layouts = List.of();
  private Optional<Boolean> chosenLogarithmic = Optional.empty();
  private double low = Double.NaN;
  private double high = Double.NaN;
  private double cursor = Double.NaN;
  private @Nullable Point dragStart;
  private Point pointer = new Point(0, 0);

  public PlotCanvas(Composite parent) {
    super(parent, SWT.NONE);
    on(
        SWT.MouseDown,
        event ->
            dragStart = event.button == 1 && event.count < 2 ? new Point(event.x, event.y) : null);
    on(SWT.MouseMove, this::move);
    on(SWT.MouseUp, this::release);
    on(SWT.MouseExit, event -> setCursorAt(Double.NaN));
    on(SWT.MouseDoubleClick, event -> resetView());
    on(SWT.KeyDown, this::step);
    on(
        SWT.MouseVerticalWheel,
        event -> {
          if ((event.stateMask & SWT.MOD1) != 0 || isFocusControl()) {
            zoom(event.count > 0 ? ZOOM_STEP : 1 / ZOOM_STEP, event.x, event.y);
            event.doit = false;
          }
        });
  }

  /** Shows other plots, keeping the zoom; call {@link #resetView} if they are of something else. */
  public void setPlots(List<Plot> newPlots) {
    plots = List.copyOf(newPlots);
    showMessage("");
  }

  /** The plots as they were set. */
  public List<Plot> plots() {
    return plots;
  }

  /** Tells the id of each mark that is clicked. */
  public void onPick(Consumer<Object> listener) {
    pickListeners.add(listener);
  }

  /** Puts the cursor at a value of x; NaN hides it. */
  public void setCursorAt(double x) {
    cursor = x;
    redraw();
  }

  /** What the cursor reads on every plot; nothing while it is hidden. */
  public List<String> readOut() {
    return Double.isNaN(cursor)
        ? List.of()
        : layouts().stream().flatMap(layout -> layout.readOut(cursor).stream()).distinct().toList();
  }

  /** The plots as they are laid out now. */
  public List<PlotLayout> layouts() {
    drawing();
    return showsMessage() ? List.of() : layouts;
  }

  @Override
  public void resetView() {
    heights.clear();
    showRange(Double.NaN, Double.NaN);
  }

  @Override
  protected void zoom(double factor, double x, double y) {
    layoutAt(x, y)
        .or(() -> layouts().stream().findFirst())
        .ifPresent(
            layout -> {
              Scale across = layout.across();
              double held = Double.isNaN(cursor) ? layout.area().centreX() : across.pixel(cursor);
              showRange(
                  across.value(held + (across.start() - held) / factor),
                  across.value(held + (across.end() - held) / factor));
            });
  }

  @Override
  protected Drawing render(Box room) {
    String title = plots.stream().map(Plot::title).collect(Collectors.joining(", "));
    List<Box> cells = new FigureGrid(title, plots).cells(room);
    layouts =
        IntStream.range(0, plots.size())
            .mapToObj(i -> zoomed(plots.get(i)).layout(cells.get(i)))
            .toList();
    Sketch sketch = new Sketch();
    layouts.forEach(layout -> layout.draw(sketch));
    return sketch.toDrawing(title, room.width(), room.height());
  }

  @Override
  protected void paint(GC gc, Palette palette) {
    super.paint(gc, palette);
    Sketch marks = new Sketch();
    Point start = dragStart;
    if (start != null) {
      layoutAt(start.x, start.y)
          .ifPresent(
              layout -> marks.fill(Ink.HIGHLIGHT, 0.2, dragged(start, layout.area()).corners()));
    }
    if (!Double.isNaN(cursor)) {
      layouts.forEach(layout -> layout.drawCursor(marks, cursor));
    }
    paintOver(gc, palette, marks);
  }

  @Override
  protected void fillMenu(IMenuManager entries) {
    if (!layouts().isEmpty() && plots.get(0).xAxis().unit() == Unit.HERTZ) {
      boolean isLogarithmic = layouts.get(0).across().isLogarithmic();
      Action toggle =
          Commands.action(
              "&Logarithmic Frequency",
              () -> {
                chosenLogarithmic = Optional.of(!isLogarithmic);
                refresh();
              });
      toggle.setChecked(isLogarithmic);
      entries.add(toggle);
    }
    super.fillMenu(entries);
  }

  private Plot zoomed(Plot plot) {
    Axis x =
        chosenLogarithmic
            .map(isLog -> isLog ? plot.xAxis().logarithmic() : plot.xAxis().linear())
            .orElse(plot.xAxis());
    Box height = heights.get(plot.title());
    return plot.withAxes(
        Double.isNaN(low) ? x : x.between(low, high),
        height == null ? plot.yAxis() : plot.yAxis().between(height.y(), height.bottom()));
  }

  /** Keeps a range of frequencies within the data, and refuses one too narrow to draw. */
  private void showRange(double newLow, double newHigh) {
    DoubleSummaryStatistics ends =
        plots.stream()
            .flatMap(plot -> plot.curves().stream())
            .filter(curve -> curve.x().length > 1)
            .flatMapToDouble(
                curve -> DoubleStream.of(curve.x()[0], curve.x()[curve.x().length - 1]))
            .summaryStatistics();
    double from = ends.getCount() > 0 ? Math.max(newLow, ends.getMin()) : newLow;
    double to = ends.getCount() > 0 ? Math.min(newHigh, ends.getMax()) : newHigh;
    if (Double.isNaN(from) || to - from > 1e-8 * Math.abs(to)) {
      low = from;
      high = to;
      refresh();
    }
  }

  private Optional<PlotLayout> layoutAt(double x, double y) {
    return layouts().stream().filter(layout -> layout.area().grown(3).contains(x, y)).findFirst();
  }

  private Box dragged(Point start, Box area) {
    double x = Math.max(area.x(), Math.min(area.right(), pointer.x));
    double y = Math.max(area.y(), Math.min(area.bottom(), pointer.y));
    boolean isTall = Math.abs(y - start.y) >= LEAST_VERTICAL_DRAG;
    return Box.between(start.x, isTall ? start.y : area.y(), x, isTall ? y : area.bottom());
  }

  private void move(Event event) {
    pointer = new Point(event.x, event.y);
    setCursorAt(
        layoutAt(event.x, event.y)
            .map(layout -> layout.across().value(event.x))
            .orElse(Double.NaN));
  }

  private void release(Event event) {
    Point start = dragStart;
    dragStart = null;
    pointer = new Point(event.x, event.y);
    redraw();
    if (start == null) {
      return;
    }
    if (Math.abs(event.x - start.x) < LEAST_DRAG) {
      drawing()
          .hit(event.x, event.y, Object.class)
          .ifPresent(id -> pickListeners.forEach(listener -> listener.accept(id)));
      return;
    }
    layoutAt(start.x, start.y)
        .ifPresent(
            layout -> {
              Box box = dragged(start, layout.area());
              if (box.height() < layout.area().height() - 1) {
                heights.put(
                    layout.plot().title(),
                    Box.between(0, layout.up().value(box.y()), 0, layout.up().value(box.bottom())));
              }
              showRange(layout.across().value(box.x()), layout.across().value(box.right()));
            });
  }

  /** Moves the cursor by a hundredth of the width, or a tenth with Shift, and pans at the edge. */
  private void step(Event event) {
    int direction = arrow(event).x;
    if (direction == 0 || layouts().isEmpty()) {
      return;
    }
    Scale across = layouts.get(0).across();
    double shift =
        direction
            * (across.end() - across.start())
            * ((event.stateMask & SWT.SHIFT) != 0 ? 0.1 : 0.01);
    double pixel =
        Double.isNaN(cursor) ? layouts.get(0).area().centreX() : across.pixel(cursor) + shift;
    if (pixel < across.start() || pixel > across.end()) {
      double width = across.end() - across.start();
      showRange(across.value(across.start() + shift), across.value(across.end() + shift));
      double edge = direction > 0 ? across.pixel(high) : across.pixel(low) + width;
      showRange(across.value(edge - width), across.value(edge));
    }
    Scale now = layouts().get(0).across();
    setCursorAt(Math.max(now.low(), Math.min(now.high(), across.value(pixel))));
  }
}
