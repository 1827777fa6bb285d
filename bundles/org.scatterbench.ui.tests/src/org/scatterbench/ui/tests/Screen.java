package org.scatterbench.ui.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.IntSummaryStatistics;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** Reads the pixels that the user sees, and sends real keys. */
final class Screen {
  private static final int FRAMES_MILLIS = 120;

  private Screen() {}

  /** The darkest and the lightest of a control's pixels, from 0 to 255. */
  static IntSummaryStatistics lightness(Control control) {
    Ui.settle();
    boolean[] isPainted = {false};
    control.getDisplay().timerExec(FRAMES_MILLIS, () -> isPainted[0] = true);
    Ui.waitUntil("the window is painted", () -> isPainted[0]);
    Point size = control.getSize();
    Point corner = control.toDisplay(0, 0);
    Image image = new Image(control.getDisplay(), size.x, size.y);
    GC gc = new GC(control.getDisplay());
    gc.copyArea(image, corner.x, corner.y);
    gc.dispose();
    ImageData pixels = image.getImageData();
    image.dispose();
    IntSummaryStatistics all = new IntSummaryStatistics();
    for (int y = 4; y < pixels.height - 4; y++) {
      for (int x = 4; x < pixels.width - 4; x++) {
        all.accept(pixels.palette.getRGB(pixels.getPixel(x, y)).green);
      }
    }
    return all;
  }

  /** Presses a key, by its X name, and waits until the condition holds. */
  static void press(String key, BooleanSupplier done) {
    try {
      Process typing = new ProcessBuilder("xdotool", "key", key).start();
      Ui.waitUntil(key + " takes effect", () -> !typing.isAlive() && done.getAsBoolean());
      Ui.settle();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
