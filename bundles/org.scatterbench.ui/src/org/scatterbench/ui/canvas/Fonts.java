package org.scatterbench.ui.canvas;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Display;

/** A display's fonts by size in pixels, scaled so that text is as wide as the drawings expect. */
final class Fonts {
  private static final String DIGITS = "0123456789";
  private static final double EMS_OF_DIGITS = 5.56;
  private static final int TRIAL_POINTS = 72;

  private final Display display;
  private final String face;
  private final double pointsPerPixel;
  private final Map<Integer, Font> made = new HashMap<>();

  private Fonts(Display display) {
    this.display = display;
    face = "gtk".equals(SWT.getPlatform()) ? "Arial,Liberation Sans,Helvetica,Sans" : "Arial";
    GC gc = new GC(display);
    gc.setFont(font(TRIAL_POINTS, false));
    pointsPerPixel = TRIAL_POINTS * EMS_OF_DIGITS / gc.stringExtent(DIGITS).x;
    gc.dispose();
    display.disposeExec(() -> made.values().forEach(Font::dispose));
  }

  static Fonts of(Display display) {
    if (display.getData(Fonts.class.getName()) instanceof Fonts known) {
      return known;
    }
    Fonts fonts = new Fonts(display);
    display.setData(Fonts.class.getName(), fonts);
    return fonts;
  }

  Font get(double pixels, boolean isBold) {
    return font((int) Math.max(1, Math.round(pixels * pointsPerPixel)), isBold);
  }

  private Font font(int points, boolean isBold) {
    int key = isBold ? -points : points;
    Font font = made.get(key);
    if (font == null) {
      font = new Font(display, face, points, isBold ? SWT.BOLD : SWT.NORMAL);
      made.put(key, font);
    }
    return font;
  }
}
