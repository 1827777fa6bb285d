package org.scatterbench.ui.canvas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;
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
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.chart.smith.SmithFrame;
import org.scatterbench.chart.smith.SmithItem;
import org.scatterbench.chart.smith.Viewport;

/**
 * Shows a Smith chart. The wheel zooms, and dragging pans or moves a handle. Space chooses a handle
 * or none, and the arrow keys move it or pan; Escape gives up a drag.
 */
public class SmithCanvas extends ChartCanvas {
  private static final double KEY_STEP = 0.01;

  private final List<DragListener> dragListeners = new ArrayList<>();
  private final List<Consumer<Optional<Complex>>> pointerListeners = new ArrayList<>();
  private final List<Consumer<Object>> choiceListeners = new ArrayList<>();
  private SmithChart chart = new SmithChart("", 50);
  private Viewport viewport = Viewport.WHOLE;
  private Box plane = new Box(0, 0, 1, 1);
  private @Nullable Object chosen;
  private @Nullable Complex dragged;
  private @Nullable Complex grip;

  /** The steps of a drag, by mouse or by a held key. MOVE comes at least once before the last. */
  public enum Phase {
    MOVE,
    END,
    CANCEL
  }

  /** Learns where a handle is being put. The handle moves when the next chart says so. */
  @FunctionalInterface
  public interface DragListener {
    void dragged(Object handle, Complex gamma, Phase phase);
  }

  public SmithCanvas(Composite parent) {
    super(parent, SWT.NONE);
    on(SWT.MouseDown, this::press);
    on(SWT.MouseMove, this::move);
    on(SWT.MouseEnter, this::move);
    on(SWT.MouseUp, event -> finish(Phase.END));
    on(SWT.MouseExit, event -> point(Optional.empty()));
    on(SWT.MouseDoubleClick, event -> resetView());
    on(SWT.FocusOut, event -> finish(Phase.END));
    on(SWT.KeyDown, this::key);
    on(
        SWT.KeyUp,
        event -> {
          if (grip == null && !arrow(event).equals(new Point(0, 0))) {
            finish(Phase.END);
          }
        });
    on(SWT.Traverse, event -> event.doit &= dragged == null);
    on(
        SWT.MouseVerticalWheel,
        event -> {
          zoom(event.count > 0 ? ZOOM_STEP : 1 / ZOOM_STEP, event.x, event.y);
          event.doit = false;
        });
  }

  /** Shows another chart through the present zoom. */
  public void setChart(SmithChart newChart) {
    chart = newChart;
    showMessage("");
  }

  /** The same for one of many in a row, as in a drag: it is laid out in the background. */
  public void followChart(SmithChart newChart) {
    chart = newChart;
    refreshLater(arrangement(), this::take);
  }

  public SmithChart chart() {
    return chart;
  }

  public void onDrag(DragListener listener) {
    dragListeners.add(listener);
  }

  /** Tells the id of each handle that the user takes hold of or chooses by key. */
  public void onChoice(Consumer<Object> listener) {
    choiceListeners.add(listener);
  }

  /** Tells the Γ under the pointer or the keyboard's place; empty when it leaves the chart. */
  public void onPointer(Consumer<Optional<Complex>> listener) {
    pointerListeners.add(listener);
  }

  /** Chooses no handle, and gives up any drag: for when the chart is of something else. */
  public void letGo() {
    finish(Phase.CANCEL);
    chosen = null;
  }

  /** Where the plane lies on the canvas. */
  public SmithFrame frame() {
    drawing();
    return new SmithFrame(plane, viewport);
  }

  @Override
  public void resetView() {
    look(Viewport.WHOLE);
  }

  @Override
  protected void zoom(double factor, double x, double y) {
    boolean isAboutMiddle = x == room().centreX() && y == room().centreY();
    look(
        viewport.zoomed(
            factor,
            isAboutMiddle ? chosenGamma().orElse(viewport.centre()) : frame().gammaAt(x, y)));
  }

  @Override
  protected Drawing render(Box room) {
    return take(arrangement().apply(room));
  }

  /** Lays out the present chart, on any thread. The plane holds still under a dragged handle. */
  private Function<Box, LaidOut> arrangement() {
    SmithChart shown = chart.seenThrough(viewport);
    Optional<Box> held = dragged == null ? Optional.empty() : Optional.of(plane);
    return room -> {
      Box box = held.orElseGet(() -> shown.frame(room).box());
      Sketch sketch = new Sketch();
      shown.draw(sketch, room, box);
      return new LaidOut(box, sketch.toDrawing(shown.title(), room.width(), room.height()));
    };
  }

  private Drawing take(LaidOut done) {
    plane = done.plane();
    return done.drawing();
  }

  private record LaidOut(Box plane, Drawing drawing) {}

  @Override
  protected void paint(GC gc, Palette palette) {
    super.paint(gc, palette);
    Sketch marks = new Sketch();
    SmithFrame frame = frame();
    if (isFocusControl()) {
      chosenGamma()
          .filter(frame::shows)
          .ifPresent(
              gamma ->
                  marks.ring(
                      Style.of(Ink.HIGHLIGHT, 2).dotted(), frame.x(gamma), frame.y(gamma), 11));
    }
    paintOver(gc, palette, marks);
  }

  private void look(Viewport newViewport) {
    viewport = newViewport;
    refresh();
  }

  private List<SmithItem.Handle> handles() {
    return showsMessage() ? List.of() : chart.handles();
  }

  private Optional<Complex> chosenGamma() {
    Complex moving = dragged;
    if (moving != null) {
      return Optional.of(moving);
    }
    return handles().stream()
        .filter(h -> h.id().equals(chosen))
        .map(h -> h.marker().gamma())
        .findFirst();
  }

  /**
   * The grip is the Γ held while panning, or the pointer's offset from the handle that it holds.
   */
  private void press(Event event) {
    if (event.button == 1 && !showsMessage()) {
      finish(Phase.END);
      Complex at = frame().gammaAt(event.x, event.y);
      choose(handleAt(event));
      grip = chosenGamma().map(at::subtract).orElse(at);
      redraw();
    }
  }

  private Optional<Object> handleAt(Event event) {
    SmithFrame frame = frame();
    Complex at = frame.gammaAt(event.x, event.y);
    ToDoubleFunction<SmithItem.Handle> pixels =
        handle -> handle.marker().gamma().subtract(at).abs() * frame.scale();
    return handles().stream()
        .filter(handle -> pixels.applyAsDouble(handle) < 12)
        .min(Comparator.comparingDouble(pixels))
        .map(SmithItem.Handle::id);
  }

  private void move(Event event) {
    Complex at = frame().gammaAt(event.x, event.y);
    Complex held = grip;
    if (held == null) {
      setCursor(handleAt(event).isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
      point(
          plane.contains(event.x, event.y) && !showsMessage() ? Optional.of(at) : Optional.empty());
    } else if (chosen == null) {
      look(viewport.moved(held.subtract(at)));
    } else {
      dragTo(at.subtract(held));
    }
  }

  private void key(Event event) {
    Point arrow = arrow(event);
    if (event.keyCode == SWT.ESC) {
      finish(Phase.CANCEL);
    } else if (event.character == ' ') {
      finish(Phase.END);
      List<Object> ids = handles().stream().map(SmithItem.Handle::id).toList();
      Object current = chosen;
      int next = current == null ? 0 : ids.indexOf(current) + 1;
      choose(ids.stream().skip(next).findFirst());
      point(chosenGamma());
      redraw();
    } else if (arrow.x != 0 || arrow.y != 0) {
      double size = KEY_STEP * viewport.radius() * ((event.stateMask & SWT.SHIFT) != 0 ? 5 : 1);
      Complex step = new Complex(arrow.x, -arrow.y).multiply(size);
      chosenGamma()
          .ifPresentOrElse(
              gamma -> dragTo(gamma.add(step)),
              () -> {
                look(viewport.moved(step.multiply(4)));
                point(Optional.of(viewport.centre()));
              });
    }
  }

  private void choose(Optional<Object> handle) {
    chosen = handle.isPresent() ? handle.get() : null;
    handle.ifPresent(id -> choiceListeners.forEach(listener -> listener.accept(id)));
  }

  private void dragTo(Complex gamma) {
    Object handle = chosen;
    if (handle != null) {
      dragged = gamma;
      dragListeners.forEach(listener -> listener.dragged(handle, gamma, Phase.MOVE));
      point(Optional.of(gamma));
      redraw();
    }
  }

  private void finish(Phase phase) {
    Object handle = chosen;
    Complex gamma = dragged;
    grip = null;
    dragged = null;
    if (handle != null && gamma != null) {
      dragListeners.forEach(listener -> listener.dragged(handle, gamma, phase));
      refresh();
    }
  }

  private void point(Optional<Complex> gamma) {
    pointerListeners.forEach(listener -> listener.accept(gamma));
  }
}
