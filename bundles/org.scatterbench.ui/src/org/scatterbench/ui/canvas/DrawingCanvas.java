package org.scatterbench.ui.canvas;

import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Clipping;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Palette;
import org.scatterbench.chart.drawing.Shape;
import org.scatterbench.chart.drawing.Sketch;

/**
 * Shows a drawing that has a size of its own, such as a schematic. It shrinks to fit as far as its
 * text stays readable, and scrolls beyond that. Ctrl and the wheel zoom.
 */
public class DrawingCanvas extends ChartCanvas {
  /** The scale below which a drawing scrolls rather than shrinks. */
  public static final double LEAST_FIT = 0.6;

  private static final double LEAST_ZOOM = 0.2;
  private static final double MOST_FIT = 1.15;
  private static final int LEAST_FOR_BARS = 60;
  private static final int MANY_SHAPES = 1000;

  private Drawing shown = new Sketch().toDrawing("", 1, 1);
  private OptionalDouble chosenScale = OptionalDouble.empty();
  private double leastFit = LEAST_FIT;

  public DrawingCanvas(Composite parent) {
    super(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    on(SWT.Resize, event -> fitScrollBars());
    on(
        SWT.MouseVerticalWheel,
        event -> {
          if ((event.stateMask & SWT.MOD1) != 0) {
            zoom(event.count > 0 ? ZOOM_STEP : 1 / ZOOM_STEP, event.x, event.y);
            event.doit = false;
          }
        });
    on(
        SWT.KeyDown,
        event -> {
          if ((event.stateMask & SWT.SHIFT) != 0) {
            scrollBy(40 * arrow(event).x, 40 * arrow(event).y);
          }
        });
    getHorizontalBar().addListener(SWT.Selection, event -> redraw());
    getVerticalBar().addListener(SWT.Selection, event -> redraw());
    getHorizontalBar().setVisible(false);
    getVerticalBar().setVisible(false);
  }

  /** A canvas that shows all of its drawing, however small the text then is. */
  public static DrawingCanvas preview(Composite parent) {
    DrawingCanvas canvas = new DrawingCanvas(parent);
    canvas.leastFit = LEAST_ZOOM;
    return canvas;
  }

  /** Shows another drawing, keeping zoom and scroll. */
  public void setDrawing(Drawing drawing) {
    shown = drawing;
    showMessage("");
    fitScrollBars();
  }

  /** The topmost id of that type at a point of the canvas. */
  public <T> Optional<T> hit(int x, int y, Class<T> type) {
    return drawing().hit((x - left()) / scale(), (y - top()) / scale(), type);
  }

  /** Where an id is on the canvas. */
  public Optional<Box> boundsOf(Object id) {
    double scale = scale();
    return shown
        .boundsOf(id)
        .map(
            box ->
                new Box(
                    left() + box.x() * scale,
                    top() + box.y() * scale,
                    box.width() * scale,
                    box.height() * scale));
  }

  /** Scrolls as little as brings an id into view. */
  public void reveal(Object id) {
    boundsOf(id)
        .map(box -> box.grown(8))
        .ifPresent(
            box ->
                scrollBy(
                    Math.min(box.x(), Math.max(0, box.right() - room().width())),
                    Math.min(box.y(), Math.max(0, box.bottom() - room().height()))));
  }

  @Override
  public void resetView() {
    chosenScale = OptionalDouble.empty();
    fitScrollBars();
  }

  @Override
  protected void zoom(double factor, double x, double y) {
    double heldX = (x - left()) / scale();
    double heldY = (y - top()) / scale();
    chosenScale = OptionalDouble.of(Math.max(LEAST_ZOOM, Math.min(6, scale() * factor)));
    fitScrollBars();
    scrollBy(left() + heldX * scale() - x, top() + heldY * scale() - y);
  }

  @Override
  protected Drawing render(Box room) {
    return shown;
  }

  @Override
  protected void paint(GC gc, Palette palette) {
    Painter.paint(
        gc,
        shown.shapes().size() > MANY_SHAPES ? inView() : shown,
        palette,
        left(),
        top(),
        scale());
  }

  /** Without the lines and texts that are scrolled out of sight, which take most of the time. */
  private Drawing inView() {
    double scale = scale();
    Box view =
        new Box(-left() / scale, -top() / scale, getSize().x / scale, getSize().y / scale).grown(4);
    return new Drawing(
        shown.title(),
        shown.width(),
        shown.height(),
        shown.shapes().stream()
            .filter(
                shape ->
                    shape instanceof Shape.Line line
                        ? !Clipping.line(line.xy(), view).isEmpty()
                        : !(shape instanceof Shape.Text text) || view.overlaps(text.bounds()))
            .toList());
  }

  /** From the whole control, not its client area, so that a scroll bar's coming changes nothing. */
  private double scale() {
    double fit = Math.min((getSize().x - 4) / shown.width(), (getSize().y - 4) / shown.height());
    return chosenScale.orElse(Math.max(leastFit, Math.min(MOST_FIT, fit)));
  }

  private double left() {
    return offset(getHorizontalBar(), room().width() - shown.width() * scale());
  }

  private double top() {
    return offset(getVerticalBar(), room().height() - shown.height() * scale());
  }

  private static double offset(ScrollBar bar, double spare) {
    return spare >= 0 ? Math.floor(spare / 2) : -bar.getSelection();
  }

  private void scrollBy(double dx, double dy) {
    getHorizontalBar().setSelection(getHorizontalBar().getSelection() + (int) Math.round(dx));
    getVerticalBar().setSelection(getVerticalBar().getSelection() + (int) Math.round(dy));
    redraw();
  }

  private void fitScrollBars() {
    double width = shown.width() * scale();
    double height = shown.height() * scale();
    // Judged without the bars, since each takes the room that would make the other needless.
    boolean isWhole = width <= getSize().x && height <= getSize().y;
    fit(getHorizontalBar(), width, isWhole ? getSize().x : room().width());
    fit(getVerticalBar(), height, isWhole ? getSize().y : room().height());
    redraw();
  }

  private void fit(ScrollBar bar, double content, double visible) {
    boolean fits = Math.min(getSize().x, getSize().y) >= LEAST_FOR_BARS;
    int page = (int) visible;
    int length = Math.max(page, (int) content);
    bar.setValues(Math.min(bar.getSelection(), length - page), 0, length, page, 20, page);
    bar.setVisible(length > page && fits);
  }
}
