package org.scatterbench.ui.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.ErrorDialogs;

/**
 * A table of text whose rows are made only as they come into sight. Ctrl+C copies the selected
 * rows.
 */
public final class Grid {
  private static final int ROWS_MEASURED = 12;

  private final Table table;
  private IntFunction<List<String>> rows = row -> List.of();
  private List<String> headings = List.of();

  public Grid(Composite parent, int style) {
    table = new Table(parent, style | SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    table.addListener(
        SWT.SetData,
        event -> {
          // GTK asks for rows that it is removing, under the index -1.
          if (event.index >= 0) {
            List<String> cells = rows.apply(event.index);
            ((TableItem) event.item).setText(cells.toArray(String[]::new));
            // The table is being painted, and must not change until that is over.
            event.display.asyncExec(() -> widenFor(cells));
          }
        });
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
            copySelection();
          }
        });
    MenuManager menu = new MenuManager();
    menu.add(Commands.action("&Copy Rows", this::copySelection));
    table.setMenu(menu.createContextMenu(table));
  }

  public Table control() {
    return table;
  }

  /** Shows other rows, with columns as wide as a sample of them, and later as any that is seen. */
  public void show(List<String> newHeadings, int count, IntFunction<List<String>> newRows) {
    table.setRedraw(false);
    table.removeAll();
    rows = newRows;
    headings = newHeadings;
    while (table.getColumnCount() > headings.size()) {
      table.getColumn(table.getColumnCount() - 1).dispose();
    }
    while (table.getColumnCount() < headings.size()) {
      new TableColumn(table, SWT.LEFT);
    }
    List<List<String>> sample = new ArrayList<>();
    int measured = Math.min(count, ROWS_MEASURED);
    IntStream.range(0, measured)
        .forEach(
            n ->
                sample.add(
                    rows.apply(
                        measured == 1 ? 0 : (int) ((long) n * (count - 1) / (measured - 1)))));
    GC gc = new GC(table);
    for (int column = 0; column < headings.size(); column++) {
      int width = Columns.widthOfHeading(gc, headings.get(column));
      for (List<String> row : sample) {
        width = Math.max(width, Columns.widthOfCell(gc, row.get(column)));
      }
      table.getColumn(column).setText(ErrorDialogs.literal(headings.get(column)));
      table.getColumn(column).setWidth(Math.max(1, width));
    }
    gc.dispose();
    table.setItemCount(count);
    table.setRedraw(true);
  }

  /** The height that shows the headings and that many rows. */
  int heightOf(int count) {
    return table.getHeaderHeight() + count * table.getItemHeight() + table.getItemHeight() / 2;
  }

  static void copy(Display display, String text) {
    Clipboard clipboard = new Clipboard(display);
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  private void copySelection() {
    Stream<List<String>> selected =
        Arrays.stream(table.getSelectionIndices()).sorted().mapToObj(rows);
    copy(
        table.getDisplay(),
        Stream.concat(Stream.of(headings), selected)
            .map(row -> String.join("\t", row) + "\n")
            .collect(Collectors.joining()));
  }

  private void widenFor(List<String> cells) {
    if (table.isDisposed() || cells.size() != table.getColumnCount()) {
      return;
    }
    GC gc = new GC(table);
    for (int column = 0; column < cells.size(); column++) {
      int width = Columns.widthOfCell(gc, cells.get(column));
      if (width > table.getColumn(column).getWidth()) {
        table.getColumn(column).setWidth(width);
      }
    }
    gc.dispose();
  }
}
