package org.scatterbench.ui.result;

import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/**
 * Keeps a table's columns as wide as their headings and cells. One column takes the room that is
 * left, and its cells wrap where the toolkit allows; otherwise the table scrolls.
 */
public final class Columns {
  private static final int PADDING = 16;
  private static final int ICON_GAP = 6;
  private static final int LEAST_WRAPPED = 90;

  /** After a space, unless that stands between a number and its unit. */
  private static final Pattern BREAK =
      Pattern.compile("(?<=[^_] )(?!(?<=\\d )(?:[fpnµmkMG]?(?:Hz|[HFΩmAV])|dB|%)(?!\\p{L}))");

  private final Table table;
  private final int flexible;
  private int fittedTo = -1;

  /**
   * Takes charge of a table that is not virtual. Call {@link #fit} whenever its text has changed.
   */
  public static void manage(Table table, int flexible) {
    table.setData(Columns.class.getName(), new Columns(table, flexible));
  }

  private Columns(Table table, int flexible) {
    this.table = table;
    this.flexible = flexible;
    table.addListener(
        SWT.Resize,
        event ->
            event.display.asyncExec(
                () -> {
                  if (!table.isDisposed() && table.getSize().x != fittedTo) {
                    fit(table);
                  }
                }));
  }

  /** Fits a managed table to its present text. */
  public static void fit(Table table) {
    ((Columns) table.getData(Columns.class.getName())).fitAll();
  }

  /** Some systems set the headings in bold. */
  static int widthOfHeading(GC gc, String text) {
    Font plain = gc.getFont();
    gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    int width = widthOfCell(gc, text);
    gc.setFont(plain);
    return width;
  }

  static int widthOfCell(GC gc, String text) {
    return text.isEmpty() ? 0 : gc.stringExtent(text).x + PADDING;
  }

  private void fitAll() {
    fittedTo = table.getSize().x;
    GC gc = new GC(table);
    ScrollBar bar = table.getVerticalBar();
    int room =
        fittedTo
            - 2 * table.getBorderWidth()
            - 2
            - (bar == null || table.getScrollbarsMode() != SWT.NONE ? 0 : bar.getSize().x);
    for (int column = 0; column < table.getColumnCount(); column++) {
      if (column != flexible) {
        room -= resize(gc, column, 0);
      }
    }
    if (Util.isGtk()) {
      int forText = Math.max(LEAST_WRAPPED, room) - PADDING - iconRoom(flexible);
      for (TableItem item : table.getItems()) {
        String wrapped = wrapped(gc, item.getText(flexible), forText);
        if (!wrapped.equals(item.getText(flexible))) {
          item.setText(flexible, wrapped);
        }
      }
    }
    resize(gc, flexible, room);
    gc.dispose();
  }

  private int resize(GC gc, int column, int least) {
    int icon = iconRoom(column);
    int width =
        Math.max(
            least,
            table.getHeaderVisible() ? widthOfHeading(gc, table.getColumn(column).getText()) : 0);
    for (TableItem item : table.getItems()) {
      for (String line : item.getText(column).split("\n")) {
        width = Math.max(width, icon + widthOfCell(gc, line));
      }
    }
    if (table.getColumn(column).getWidth() != width) {
      table.getColumn(column).setWidth(width);
    }
    return width;
  }

  private int iconRoom(int column) {
    return Arrays.stream(table.getItems())
        .map(item -> item.getImage(column))
        .filter(Objects::nonNull)
        .findAny()
        .map(image -> image.getBounds().width + ICON_GAP)
        .orElse(0);
  }

  /** Breaks it anew at spaces, and a file's name that is too long after its underscores. */
  private static String wrapped(GC gc, String text, int width) {
    String flat = text.replace("_\n", "_").replace('\n', ' ');
    if (gc.stringExtent(flat).x <= width) {
      return flat;
    }
    StringJoiner lines = new StringJoiner("\n");
    String line = "";
    for (String word : BREAK.split(flat)) {
      boolean isLong = gc.stringExtent(word.strip()).x > width;
      for (String piece : isLong ? word.split("(?<=_)(?! )") : new String[] {word}) {
        if (!line.isEmpty() && gc.stringExtent((line + piece).strip()).x > width) {
          lines.add(line.stripTrailing());
          line = "";
        }
        line += piece;
      }
    }
    return lines.add(line).toString();
  }
}
