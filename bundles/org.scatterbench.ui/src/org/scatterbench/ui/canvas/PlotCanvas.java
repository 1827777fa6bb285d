package org.scatterbench.ui.canvas;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Palette;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.plot.Plot;
import org.scatterbench.chart.plot.PlotLayout;
import org.scatterbench.chart.plot.PlotSheet;
import org.scatterbench.chart.plot.Scale;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.ui.Commands;

/**
 * Shows plots that share their x axis, with a cursor that reads them all. Dragging a box zooms to
 * it, as does Ctrl with the wheel; a double click shows everything. The arrow keys move the cursor.
 * Against frequency, a click or M pins a marker, which can be dragged, and another removes it.
 */
public class PlotCanvas extends ChartCanvas {
  private static final int LEAST_DRAG = 6;
  private static final int LEAST_VERTICAL_DRAG = 20;
  private static final int MARKER_REACH = 4;

  private final List<Consumer<Object>> pickListeners = new ArrayList<>();
  private final PlotView view;
  private PlotSheet sheet = PlotSheet.of(List.of());
  private List<PlotLayout> layouts = List.of();
  private OptionalInt heldMarker = OptionalInt.empty();
  private List<Double> markersBeforeClick = List.of();
  private double cursor = Double.NaN;
  private @Nullable Point dragStart;
  private Point pointer = new Point(0, 0);

  public PlotCanvas(Composite parent) {
    this(parent, new PlotView());
  }

  /** One whose limits and markers may be those of other canvases too. */
  public PlotCanvas(Composite parent, PlotView view) {
    super(parent, SWT.NONE);
    this.view = view;
    layOutUrgently();
    view.listen(this, this::refresh);
    on(SWT.MouseDown, this::press);
    on(SWT.MouseMove, this::move);
    on(SWT.MouseUp, this::release);
    on(SWT.MouseExit, event -> setCursorAt(Double.NaN));
    on(
        SWT.MouseDoubleClick,
        event -> {
          view.setMarkers(markersBeforeClick);
          resetView();
        });
    on(
        SWT.KeyDown,
        event -> {
          if (event.character == 'm' && !Double.isNaN(cursor) && takesMarkers()) {
            toggleMarker(layouts.get(0), layouts.get(0).across().pixel(cursor));
          }
        });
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
    setSheet(PlotSheet.of(newPlots));
  }

  /** The same for plots with a legend in common. */
  public void setSheet(PlotSheet newSheet) {
    sheet = newSheet;
    showMessage("");
  }

  /** The same for one of many in a row, as in a drag: it is laid out in the background. */
  public void followSheet(PlotSheet newSheet) {
    sheet = newSheet;
    PlotSheet shown = view.on(sheet);
    refreshLater(room -> LaidOut.of(shown, room), this::take);
  }

  /** Asks for the axes' limits and the markers' places. */
  public void askForLimits() {
    if (!layouts().isEmpty()) {
      new LimitsDialog(getShell(), view, layouts).open();
    }
  }

  /** The markers' places, and what they read on every plot. */
  public List<String> markerReadOut() {
    return view.on(sheet).markerReadOut();
  }

  /** The plots as they were set. */
  public List<Plot> plots() {
    return sheet.plots();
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
    view.reset();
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
    return take(LaidOut.of(view.on(sheet), room));
  }

  private Drawing take(LaidOut done) {
    layouts = done.layouts();
    return done.drawing();
  }

  private record LaidOut(List<PlotLayout> layouts, Drawing drawing) {
    static LaidOut of(PlotSheet sheet, Box room) {
      List<PlotLayout> layouts = sheet.layouts(room);
      Sketch sketch = new Sketch();
      sheet.draw(sketch, room, layouts);
      return new LaidOut(layouts, sketch.toDrawing(sheet.title(), room.width(), room.height()));
    }
  }

  @Override
  protected void paint(GC gc, Palette palette) {
    super.paint(gc, palette);
    Sketch marks = new Sketch();
    Point start = dragStart;
    if (start != null && heldMarker.isEmpty()) {
      layoutAt(start.x, start.y)
          .ifPresent(
              layout -> marks.fill(Ink.HIGHLIGHT, 0.2, dragged(start, layout.area()).corners()));
    }
    if (!Double.isNaN(cursor) && heldMarker.isEmpty()) {
      layouts.forEach(layout -> layout.drawCursor(marks, cursor));
    }
    paintOver(gc, palette, marks);
  }

  @Override
  protected void fillMenu(IMenuManager entries) {
    addViewEntries(entries);
    entries.add(new Separator());
    super.fillMenu(entries);
  }

  /** Adds the entries on limits and markers to a menu. */
  public void addViewEntries(IMenuManager entries) {
    if (!layouts().isEmpty()) {
      entries.add(
          Commands.action(
              takesMarkers() ? "Li&mits and Markers…" : "Li&mits…", this::askForLimits));
    }
    if (takesMarkers()) {
      Action clear = Commands.action("&Remove Markers", () -> view.setMarkers(List.of()));
      clear.setEnabled(!view.markers().isEmpty());
      entries.add(clear);
      boolean isLogarithmic = layouts.get(0).across().isLogarithmic();
      Action toggle =
          Commands.action("&Logarithmic Frequency", () -> view.setLogarithmic(!isLogarithmic));
      toggle.setChecked(isLogarithmic);
      entries.add(toggle);
    }
  }

  private boolean takesMarkers() {
    return !layouts().isEmpty() && plots().get(0).xAxis().unit() == Unit.HERTZ;
  }

  private OptionalInt markerAt(PlotLayout layout, double pixel) {
    List<Double> markers = view.markers();
    return IntStream.range(0, markers.size())
        .filter(m -> Math.abs(layout.across().pixel(markers.get(m)) - pixel) <= MARKER_REACH)
        .findFirst();
  }

  private void toggleMarker(PlotLayout layout, double pixel) {
    markerAt(layout, pixel).ifPresentOrElse(view::unpin, () -> view.pin(roundValue(layout, pixel)));
  }

  /** The value with the fewest digits that lies within a pixel and a half. */
  private static double roundValue(PlotLayout layout, double pixel) {
    Scale across = layout.across();
    double within = Math.max(across.start(), Math.min(across.end(), pixel));
    double exact = across.value(within);
    return IntStream.rangeClosed(1, 12)
        .mapToDouble(
            digits -> BigDecimal.valueOf(exact).round(new MathContext(digits)).doubleValue())
        .filter(
            value ->
                value >= across.low()
                    && value <= across.high()
                    && Math.abs(across.pixel(value) - within) <= 1.5)
        .findFirst()
        .orElse(exact);
  }

  private void press(Event event) {
    boolean isFirst = event.button == 1 && event.count < 2;
    dragStart = isFirst ? new Point(event.x, event.y) : null;
    heldMarker =
        isFirst
            ? layoutAt(event.x, event.y)
                .map(layout -> markerAt(layout, event.x))
                .orElse(OptionalInt.empty())
            : OptionalInt.empty();
    if (isFirst) {
      markersBeforeClick = view.markers();
    }
  }

  /** Keeps a range of frequencies within the data, and refuses one too narrow to draw. */
  private void showRange(double newLow, double newHigh) {
    DoubleSummaryStatistics ends =
        plots().stream()
            .flatMap(plot -> plot.curves().stream())
            .filter(curve -> curve.x().length > 1)
            .flatMapToDouble(
                curve -> DoubleStream.of(curve.x()[0], curve.x()[curve.x().length - 1]))
            .summaryStatistics();
    double from = ends.getCount() > 0 ? Math.max(newLow, ends.getMin()) : newLow;
    double to = ends.getCount() > 0 ? Math.min(newHigh, ends.getMax()) : newHigh;
    if (to - from > 1e-8 * Math.abs(to)) {
      view.setWidth(new PlotView.Limits(from, to), false);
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
    Point start = dragStart;
    if (start != null
        && heldMarker.isPresent()
        && (Math.abs(event.x - start.x) > MARKER_REACH
            || !view.markers().equals(markersBeforeClick))) {
      layoutAt(start.x, start.y)
          .ifPresent(layout -> view.move(heldMarker.getAsInt(), roundValue(layout, event.x)));
    }
    setCursorAt(
        layoutAt(event.x, event.y)
            .map(layout -> layout.across().value(event.x))
            .orElse(Double.NaN));
  }

  private void release(Event event) {
    Point start = dragStart;
    dragStart = null;
    heldMarker = OptionalInt.empty();
    pointer = new Point(event.x, event.y);
    redraw();
    if (start == null || !view.markers().equals(markersBeforeClick)) {
      return;
    }
    if (Math.abs(event.x - start.x) < LEAST_DRAG) {
      drawing()
          .hit(event.x, event.y, Object.class)
          .ifPresentOrElse(
              id -> pickListeners.forEach(listener -> listener.accept(id)),
              () ->
                  layoutAt(event.x, event.y)
                      .filter(layout -> takesMarkers())
                      .ifPresent(layout -> toggleMarker(layout, event.x)));
      return;
    }
    layoutAt(start.x, start.y)
        .ifPresent(
            layout -> {
              Box box = dragged(start, layout.area());
              if (box.height() < layout.area().height() - 1) {
                view.setHeight(
                    layout.plot(),
                    new PlotView.Limits(
                        layout.up().value(box.bottom()), layout.up().value(box.y())));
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
      double edge =
          direction > 0
              ? across.pixel(view.width().high())
              : across.pixel(view.width().low()) + width;
      showRange(across.value(edge - width), across.value(edge));
    }
    Scale now = layouts().get(0).across();
    setCursorAt(Math.max(now.low(), Math.min(now.high(), across.value(pixel))));
  }
}
