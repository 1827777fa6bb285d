package org.scatterbench.ui.canvas;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Shell;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Palette;
import org.scatterbench.chart.drawing.Svg;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.FileChooser;

/** Saves drawings as pictures, always on white. */
public final class Export {
  private static final double PNG_SCALE = 2;

  private Export() {}

  /** The kinds of picture. */
  public enum Kind {
    SVG,
    PNG;

    String extension() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Writes a picture atomically; a PNG has two pixels for each of the drawing's. */
  public static void write(Drawing drawing, Kind kind, Path file) {
    if (kind == Kind.SVG) {
      Svg.write(drawing, file);
      return;
    }
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {Painter.image(drawing, Palette.LIGHT, PNG_SCALE)};
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    loader.save(bytes, SWT.IMAGE_PNG);
    AtomicFiles.write(file, bytes::writeTo);
  }

  /** Asks the user for a file and writes the picture there, or says why it cannot. */
  public static void ask(Shell shell, Drawing drawing, Kind kind) {
    String title = "Export as " + kind;
    FileChooser.Kind files = new FileChooser.Kind(kind + " pictures", "*." + kind.extension());
    FileChooser.save(shell, title, files, Path.of("chart." + kind.extension()))
        .ifPresent(
            chosen -> {
              Path file =
                  UserFiles.extension(chosen).equals(kind.extension())
                      ? chosen
                      : Path.of(chosen + "." + kind.extension());
              boolean wasNotAsked = !file.equals(chosen) && Files.exists(file);
              if (wasNotAsked
                  && !MessageDialog.openConfirm(
                      shell, title, ErrorDialogs.literal("Replace " + file + "?"))) {
                return;
              }
              if (ErrorDialogs.attempt(title, () -> write(drawing, kind, file))) {
                ErrorDialogs.status("Wrote " + file + ".");
              }
            });
  }
}
