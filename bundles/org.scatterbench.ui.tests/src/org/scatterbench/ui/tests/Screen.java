package org.scatterbench.ui.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.IntSummaryStatistics;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** Reads the pixels that the user sees, and works the real keyboard and pointer. */
final class Screen {
  private static final int FRAMES_MILLIS = 120;

  private Screen() {}

  /** What the screen shows at a control's place. */
  static ImageData pixels(Control control) {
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
    return pixels;
  }

  /** From 0 to 255. */
  static int lightness(ImageData pixels, int x, int y) {
    return pixels.palette.getRGB(pixels.getPixel(x, y)).green;
  }

  /** That of a control's pixels, without its border. */
  static IntSummaryStatistics lightness(Control control) {
    ImageData pixels = pixels(control);
    IntSummaryStatistics all = new IntSummaryStatistics();
    for (int y = 4; y < pixels.height - 4; y++) {
      for (int x = 4; x < pixels.width - 4; x++) {
        all.accept(lightness(pixels, x, y));
      }
    }
    return all;
  }

  /** Presses a key, by its X name, and waits until the condition holds. */
  static void press(String key, BooleanSupplier done) {
    xdotool(done, "key", key);
  }

  /** Runs xdotool, and waits until the condition holds. */
  static void xdotool(BooleanSupplier done, String... words) {
    try {
      Process user =
          new ProcessBuilder(Stream.concat(Stream.of("xdotool"), Stream.of(words)).toList())
              .start();
      Ui.waitUntil(
          String.join(" ", words) + " takes effect", () -> !user.isAlive() && done.getAsBoolean());
      Ui.settle();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
