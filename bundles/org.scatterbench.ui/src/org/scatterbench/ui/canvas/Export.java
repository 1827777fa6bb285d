package org.scatterbench.ui.canvas;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Palette;
import org.scatterbench.chart.drawing.Svg;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.core.io.UserFiles;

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
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Export as " + kind);
    dialog.setFilterExtensions(new String[] {"*." + kind.extension()});
    dialog.setFileName("chart." + kind.extension());
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null) {
      return;
    }
    Path file = Path.of(chosen);
    if (!UserFiles.extension(file).equals(kind.extension())) {
      file = Path.of(chosen + "." + kind.extension());
      if (Files.exists(file) && !MessageDialog.openConfirm(shell, "Export", "Replace " + file.toString().replace("&", "&&") + "?")) {
        return;
      }
    }
    try {
      write(drawing, kind, file);
    } catch (InputException e) {
      MessageDialog.openError(shell, "Nothing was exported", (file + "\n\n" + e.reason()).replace("&", "&&"));
    }
  }
}
