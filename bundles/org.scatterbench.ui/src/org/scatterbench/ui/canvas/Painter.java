package org.scatterbench.ui.canvas;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Palette;
import org.scatterbench.chart.drawing.Points;
import org.scatterbench.chart.drawing.Shape;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.chart.drawing.Thinning;

/**
 * Paints drawings with SWT. SWT's quick calls take whole numbers, so coordinates are multiplied by
 * {@value #FINE} and scaled back by a transform, which also gives every font its exact size.
 */
public final class Painter {
  private static final int FINE = 8;

  /** The size in pixels below which letters that are placed by scaling run into each other. */
  private static final double SMALL_PRINT = 10;

  private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

  private final GC gc;
  private final Palette palette;
  private final Fonts fonts;
  private final double scale;

  private Painter(GC gc, Palette palette, double scale) {
    this.scale = scale;
    this.gc = gc;
    this.palette = palette;
    fonts = Fonts.of(Display.getCurrent());
  }

  /** The palette that suits a control's background, and so the theme. */
  public static Palette paletteOf(Control control) {
    Color background = control.getBackground();
    return 2 * background.getRed() + 5 * background.getGreen() + background.getBlue() < 8 * 128
        ? Palette.DARK
        : Palette.LIGHT;
  }

  /** The colour of an ink. It needs no disposing. */
  public static Color colour(Palette palette, Ink ink) {
    int rgb = palette.rgb(ink);
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }

  /** Paints a drawing, without its paper, magnified by {@code scale} with its corner at x and y. */
  public static void paint(
      GC gc, Drawing drawing, Palette palette, double x, double y, double scale) {
    Transform before = new Transform(gc.getDevice());
    Transform transform = new Transform(gc.getDevice());
    try {
      gc.setAntialias(SWT.ON);
      gc.setFillRule(SWT.FILL_EVEN_ODD);
      gc.getTransform(before);
      gc.getTransform(transform);
      transform.translate((float) x, (float) y);
      transform.scale((float) scale / FINE, (float) scale / FINE);
      gc.setTransform(transform);
      drawing.shapes().forEach(new Painter(gc, palette, scale)::shape);
      gc.setTransform(before);
    } finally {
      transform.dispose();
      before.dispose();
    }
  }

  /** A drawing on its paper, as pixels, magnified by {@code scale}. */
  public static ImageData image(Drawing drawing, Palette palette, double scale) {
    int width = (int) Math.ceil(drawing.width() * scale);
    int height = (int) Math.ceil(drawing.height() * scale);
    Image image = new Image(Display.getCurrent(), width, height);
    GC gc = new GC(image);
    try {
      gc.setBackground(colour(palette, Ink.PAPER));
      gc.fillRectangle(0, 0, width, height);
      paint(gc, drawing, palette, 0, 0, scale);
      return image.getImageData();
    } finally {
      gc.dispose();
      image.dispose();
    }
  }

  private void shape(Shape shape) {
    if (shape instanceof Shape.Line line) {
      stroke(line.style());
      gc.drawPolyline(fine(Thinning.within(1.0 / FINE, line.xy())));
    } else if (shape instanceof Shape.Area area) {
      gc.setBackground(colour(palette, area.ink()));
      gc.setAlpha((int) Math.round(255 * palette.opacity(area.opacity())));
      gc.fillPolygon(fine(joined(area.rings())));
      gc.setAlpha(255);
    } else if (shape instanceof Shape.Dot dot) {
      gc.setBackground(colour(palette, dot.ink()));
      gc.fillOval(
          fine(dot.x() - dot.radius()),
          fine(dot.y() - dot.radius()),
          fine(2 * dot.radius()),
          fine(2 * dot.radius()));
    } else if (shape instanceof Shape.Ring ring) {
      stroke(ring.style());
      gc.drawOval(
          fine(ring.x() - ring.radius()),
          fine(ring.y() - ring.radius()),
          fine(2 * ring.radius()),
          fine(2 * ring.radius()));
    } else if (shape instanceof Shape.Text text) {
      text(text);
    }
  }

  private void text(Shape.Text text) {
    if (scale >= 1 || text.lettering().size() * scale >= SMALL_PRINT) {
      write(text, FINE);
      return;
    }
    Transform fine = new Transform(gc.getDevice());
    Transform pixels = new Transform(gc.getDevice());
    gc.getTransform(fine);
    gc.getTransform(pixels);
    pixels.scale((float) (FINE / scale), (float) (FINE / scale));
    gc.setTransform(pixels);
    write(text, scale);
    gc.setTransform(fine);
    fine.dispose();
    pixels.dispose();
  }

  /** With that many of the present units to one of the drawing's. */
  private void write(Shape.Text text, double units) {
    Lettering lettering = text.lettering();
    String plain = CONTROL.matcher(text.text()).replaceAll(" ");
    gc.setFont(fonts.get(lettering.size() * units, lettering.isBold()));
    gc.setForeground(colour(palette, lettering.ink()));
    Point extent = gc.stringExtent(plain);
    gc.drawString(
        plain,
        (int) Math.round(text.x() * units - lettering.align().share() * extent.x),
        (int) Math.round(text.y() * units - extent.y / 2.0),
        true);
  }

  private void stroke(Style style) {
    LineAttributes attributes =
        new LineAttributes((float) style.width() * FINE, SWT.CAP_FLAT, SWT.JOIN_BEVEL);
    float[] pattern = style.dash().pattern();
    if (pattern.length > 0) {
      for (int i = 0; i < pattern.length; i++) {
        pattern[i] *= FINE;
      }
      attributes.style = SWT.LINE_CUSTOM;
      attributes.dash = pattern;
    }
    gc.setLineAttributes(attributes);
    gc.setForeground(colour(palette, style.ink()));
  }

  /** One outline that goes out to each ring and back the same way, which encloses nothing more. */
  private static double[] joined(List<double[]> rings) {
    Points points = new Points();
    for (double[] ring : rings) {
      for (int i = 0; i <= ring.length; i += 2) {
        points.add(ring[i % ring.length], ring[i % ring.length + 1]);
      }
      points.add(rings.get(0)[0], rings.get(0)[1]);
    }
    return points.take();
  }

  private static int fine(double pixels) {
    return (int) Math.round(pixels * FINE);
  }

  private static int[] fine(double[] pixels) {
    int[] fine = new int[pixels.length];
    Arrays.setAll(fine, i -> fine(pixels[i]));
    return fine;
  }
}
