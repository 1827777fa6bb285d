package org.scatterbench.ui.canvas;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Palette;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.LatestJob;

/**
 * What all drawn canvases share: the theme's palette, a context menu with zoom and export, the keys
 * +, − and 0, and a name for screen readers. Use from the UI thread.
 */
public abstract class ChartCanvas extends Canvas {
  /** How much one key press or wheel notch magnifies. */
  protected static final double ZOOM_STEP = 1.25;

  private final MenuManager menu = new MenuManager();
  private final LatestJob layout = new LatestJob("Drawing", this);
  private final Backdrop backdrop = new Backdrop(this);
  private @Nullable Drawing drawn;
  private String message = "";

  protected ChartCanvas(Composite parent, int style) {
    super(parent, style | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    on(SWT.Paint, event -> paintAll(event.gc));
    on(SWT.Resize, event -> refresh());
    on(SWT.FocusIn, event -> redraw());
    on(SWT.FocusOut, event -> redraw());
    on(SWT.MouseDown, event -> forceFocus());
    on(SWT.KeyDown, this::zoomByKey);
    on(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail != SWT.TRAVERSE_ARROW_NEXT
                    && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
    on(SWT.Dispose, event -> menu.dispose());
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(manager -> fillMenu(menu));
    setMenu(menu.createContextMenu(this));
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = drawing().title()));
  }

  /** What is shown now, without the pointer's marks. */
  public final Drawing drawing() {
    Drawing current = drawn;
    if (current == null) {
      current = message.isEmpty() ? render(room()) : sentence(room());
      drawn = current;
    }
    return current;
  }

  /** Shows a sentence instead of a picture, until the next picture is set. */
  public final void showMessage(String text) {
    message = text;
    refresh();
  }

  /** The context menu. Entries that a menu listener adds follow the canvas's own. */
  public final MenuManager menuManager() {
    return menu;
  }

  /** Asks for a file and saves the picture there. */
  public final void export(Export.Kind kind) {
    Export.ask(getShell(), drawing(), kind);
  }

  /** Magnifies by a factor about the middle. */
  public final void zoom(double factor) {
    zoom(factor, room().centreX(), room().centreY());
  }

  /** Shows the whole picture again. */
  public abstract void resetView();

  /** Magnifies by a factor, keeping a point of the canvas still. */
  protected abstract void zoom(double factor, double x, double y);

  /** The picture for that room. */
  protected abstract Drawing render(Box room);

  /** Paints the picture; subclasses add what follows the pointer. */
  protected void paint(GC gc, Palette palette) {
    backdrop.paint(gc, drawing(), palette);
  }

  /** Paints marks that are no part of the picture. */
  protected final void paintOver(GC gc, Palette palette, Sketch marks) {
    Painter.paint(gc, marks.toDrawing("", room().width(), room().height()), palette, 0, 0, 1);
  }

  protected void fillMenu(IMenuManager entries) {
    entries.add(Commands.action("Zoom &In\t+", () -> zoom(ZOOM_STEP)));
    entries.add(Commands.action("Zoom &Out\t-", () -> zoom(1 / ZOOM_STEP)));
    entries.add(Commands.action("&Fit\t0", this::resetView));
    entries.add(new Separator());
    addExports(entries);
  }

  /** Adds the entries that save the picture. */
  public final void addExports(IMenuManager entries) {
    entries.add(Commands.action("Export as &SVG…", () -> export(Export.Kind.SVG)));
    entries.add(Commands.action("Export as &PNG…", () -> export(Export.Kind.PNG)));
  }

  /** Renders anew at the next paint. */
  protected final void refresh() {
    layout.cancel();
    drawn = null;
    redraw();
  }

  /**
   * Renders anew in the background, and keeps the present picture until then. Without one, it
   * renders at the next paint.
   *
   * @param work lays out the picture for a room, on any thread
   * @param take gets that layout on the UI thread, and gives its picture
   */
  protected final <T> void refreshLater(Function<Box, T> work, Function<T, Drawing> take) {
    if (drawn == null || showsMessage()) {
      showMessage("");
      return;
    }
    Box room = room();
    layout.<T>submitNext(
        progress -> work.apply(room),
        done -> {
          drawn = take.apply(done);
          redraw();
        },
        failure -> showMessage(failure.reason()));
  }

  /** Makes a step of a drag wait for this canvas's layout. */
  protected final void layOutUrgently() {
    layout.urgent();
  }

  protected final boolean showsMessage() {
    return !message.isEmpty();
  }

  protected final Box room() {
    Rectangle area = getClientArea();
    return new Box(0, 0, Math.max(1, area.width), Math.max(1, area.height));
  }

  protected final void on(int eventType, Consumer<Event> handler) {
    addListener(eventType, event -> handler.accept(Objects.requireNonNull(event)));
  }

  /** The way that an arrow key points, as x and y with y downwards; zeros for any other key. */
  protected static Point arrow(Event event) {
    return switch (event.keyCode) {
      case SWT.ARROW_LEFT -> new Point(-1, 0);
      case SWT.ARROW_RIGHT -> new Point(1, 0);
      case SWT.ARROW_UP -> new Point(0, -1);
      case SWT.ARROW_DOWN -> new Point(0, 1);
      default -> new Point(0, 0);
    };
  }

  private void paintAll(GC gc) {
    Palette palette = Painter.paletteOf(getParent());
    gc.setBackground(Painter.colour(palette, Ink.PAPER));
    gc.fillRectangle(getClientArea());
    if (showsMessage()) {
      Painter.paint(gc, drawing(), palette, 0, 0, 1);
    } else {
      paint(gc, palette);
    }
    if (isFocusControl()) {
      Sketch focus = new Sketch();
      focus.outline(Style.of(Ink.HIGHLIGHT, 1), room().grown(-0.5));
      paintOver(gc, palette, focus);
    }
  }

  private Drawing sentence(Box room) {
    Sketch sketch = new Sketch();
    Lettering lettering = Lettering.NORMAL.sized(13).in(Ink.MUTED).centred();
    List<String> lines = lettering.wrapped(message, Math.max(40, room.width() - 40));
    for (int i = 0; i < lines.size(); i++) {
      sketch.text(
          lettering,
          room.centreX(),
          room.centreY() + (i - (lines.size() - 1) / 2.0) * lettering.lineHeight(),
          lines.get(i));
    }
    return sketch.toDrawing(message, room.width(), room.height());
  }

  private void zoomByKey(Event event) {
    if (event.character == '+' || event.character == '=') {
      zoom(ZOOM_STEP);
    } else if (event.character == '-') {
      zoom(1 / ZOOM_STEP);
    } else if (event.character == '0') {
      resetView();
    }
  }
}
