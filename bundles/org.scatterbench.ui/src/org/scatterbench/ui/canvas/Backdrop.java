package org.scatterbench.ui.canvas;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Pattern;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Palette;
import org.scatterbench.chart.drawing.Shape;

/**
 * Keeps as pixels the shapes with which a canvas's pictures have begun alike, such as a Smith
 * chart's grid. Stroking those again would take most of a frame.
 */
final class Backdrop {
  /** Fewer points are quicker to stroke than an image is to make. */
  private static final int LEAST_POINTS = 500;

  private final Control canvas;
  private List<Shape> last = List.of();
  private Optional<Kept> kept = Optional.empty();

  private record Kept(
      List<Shape> shapes, Palette palette, Point size, Image image, Pattern pattern) {}

  Backdrop(Control canvas) {
    this.canvas = canvas;
    canvas.addListener(SWT.Dispose, event -> forget());
  }

  /** Paints a picture that fills the canvas, on paper that has been cleared. */
  void paint(GC gc, Drawing drawing, Palette palette) {
    List<Shape> shapes = drawing.shapes();
    Point size = canvas.getSize();

    if (kept.filter(
            known ->
                known.palette == palette
                    && known.size.equals(size)
                    && alike(known.shapes, shapes) == known.shapes.size())
        .isEmpty()) {
      forget();
    }
    // The same picture again, as under a moving cursor, does not show what will stay of it.
    int count = shapes == last ? 0 : alike(last, shapes);
    if (kept.isEmpty() && pointsOf(shapes.subList(0, count)) >= LEAST_POINTS && isUnscaled()) {
      Image image =
          new Image(
              canvas.getDisplay(),
              (own, width, height) -> {
                own.setBackground(Painter.colour(palette, Ink.PAPER));
                own.fillRectangle(0, 0, width, height);
                Painter.paint(own, part(drawing, 0, count), palette, 0, 0, 1);
              },
              size.x,
              size.y);
      kept =
          Optional.of(
              new Kept(
                  shapes.subList(0, count),
                  palette,
                  size,
                  image,
                  new Pattern(canvas.getDisplay(), image)));
    }
    last = shapes;
    kept.ifPresent(
        known -> {
          // On GTK, drawImage reads all of an image's pixels back each time.
          gc.setBackgroundPattern(known.pattern);
          gc.fillRectangle(0, 0, size.x, size.y);
          gc.setBackgroundPattern(null);
        });
    Painter.paint(
        gc,
        part(drawing, kept.map(known -> known.shapes.size()).orElse(0), shapes.size()),
        palette,
        0,
        0,
        1);
  }

  /**
   * On a display that magnifies, an image has fewer pixels than the canvas, and would look blurred.
   */
  private boolean isUnscaled() {
    return canvas.getMonitor().getZoom() == 100;
  }

  private void forget() {
    kept.ifPresent(
        known -> {
          known.pattern.dispose();
          known.image.dispose();
        });
    kept = Optional.empty();
  }

  private static Drawing part(Drawing whole, int from, int to) {
    return new Drawing(
        whole.title(), whole.width(), whole.height(), whole.shapes().subList(from, to));
  }

  /** How many of their first shapes look the same. */
  private static int alike(List<Shape> some, List<Shape> others) {
    int count = 0;
    while (count < Math.min(some.size(), others.size())
        && looksSame(some.get(count), others.get(count))) {
      count++;
    }
    return count;
  }

  private static boolean looksSame(Shape one, Shape other) {
    if (one instanceof Shape.Line line && other instanceof Shape.Line second) {
      return line.style().equals(second.style()) && Arrays.equals(line.xy(), second.xy());
    }
    if (one instanceof Shape.Area area && other instanceof Shape.Area second) {
      return area.ink() == second.ink()
          && area.opacity() == second.opacity()
          && Arrays.deepEquals(area.rings().toArray(), second.rings().toArray());
    }
    return one.equals(other);
  }

  private static int pointsOf(List<Shape> shapes) {
    return shapes.stream()
        .mapToInt(shape -> shape instanceof Shape.Line line ? line.xy().length / 2 : 1)
        .sum();
  }
}
