package org.scatterbench.ui.internal;

import java.util.Arrays;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/**
 * Gives the Problems view the height of the current file's rows, and the rest to the editor above
 * it. Without such rows only its tab shows, until the user turns to it. Once the user has moved the
 * view or its border, the layout is left alone until it is reset.
 */
final class ProblemsRoom {
  /** Holds the weight that was last given, which tells whether the user has given another. */
  private static final String GIVEN = "org.scatterbench.ui.givenWeight";

  private static final int WHOLE = 10_000;
  private static final int LEAST_TABLE = 60;
  private static final double MOST_SHARE = 0.17;
  private static final double SHARE_WHEN_ASKED = 0.25;

  private final IViewPart view;
  private final Table table;
  private int rows;
  private boolean isAskedFor;

  /** The table is the only child of a parent without a layout. */
  ProblemsRoom(IViewPart view, Table table) {
    this.view = view;
    this.table = table;
    IWorkbenchPage page = view.getSite().getPage();
    IPartListener2 onTurn =
        new IPartListener2() {
          @Override
          public void partActivated(@Nullable IWorkbenchPartReference reference) {
            // Rows that are on show hold still, since this may be the start of a double click.
            isAskedFor = page.getActivePart() == view && (isAskedFor || rows == 0);
            fitLater();
          }
        };
    page.addPartListener(onTurn);
    Shell window = page.getWorkbenchWindow().getShell();
    Listener onResize = event -> fitLater();
    window.addListener(SWT.Resize, onResize);
    Composite holder = table.getParent();
    holder.addListener(
        SWT.Resize,
        event -> {
          // GTK complains of a table that is too low for its scroll bar, so that is cut off
          // instead.
          table.setSize(holder.getSize().x, Math.max(LEAST_TABLE, holder.getSize().y));
          fitLater();
        });
    table.addListener(
        SWT.Dispose,
        event -> {
          page.removePartListener(onTurn);
          window.removeListener(SWT.Resize, onResize);
        });
  }

  /** Makes room for that many rows from the top. */
  void show(int count) {
    rows = count;
    fitLater();
  }

  private void fitLater() {
    table
        .getDisplay()
        .asyncExec(
            () -> {
              if (!table.isDisposed()) {
                fit();
              }
            });
  }

  private void fit() {
    MUIElement own = view.getSite().getService(MPart.class).getCurSharedRef();
    MElementContainer<MUIElement> stack = own == null ? null : own.getParent();
    if (stack == null
        || !Perspective.RESULTS.equals(stack.getElementId())
        || stack.getChildren().size() != 1
        || !(stack.getWidget() instanceof CTabFolder folder)
        || stack.getParent().getChildren().size() != 2
        || !(stack.getParent().getChildren().get(0).getWidget() instanceof Control above)) {
      return;
    }
    String weight = String.valueOf(stack.getContainerData());
    int both = folder.getSize().y + above.getSize().y;
    boolean isBelow =
        folder.isVisible() && above.isVisible() && above.getSize().x == folder.getSize().x;
    if (isBelow
        && both > 0
        && stack.getPersistedState().getOrDefault(GIVEN, weight).equals(weight)) {
      int tab = folder.getTabHeight() + 4;
      double height =
          isAskedFor
              ? SHARE_WHEN_ASKED * both
              : Math.min(tab + heightOfRows(), Math.max(tab, MOST_SHARE * both));
      int share = (int) Math.min(WHOLE / 2, WHOLE * height / both);
      stack.getPersistedState().put(GIVEN, String.valueOf(share));
      if (!weight.equals(String.valueOf(share))) {
        stack.getParent().getChildren().get(0).setContainerData(String.valueOf(WHOLE - share));
        stack.setContainerData(String.valueOf(share));
      }
    }
  }

  private int heightOfRows() {
    if (rows == 0) {
      return 0;
    }
    long lines =
        Arrays.stream(table.getItems())
            .limit(rows)
            .mapToLong(item -> item.getText().lines().count())
            .sum();
    GC gc = new GC(table);
    int line = gc.getFontMetrics().getHeight();
    gc.dispose();
    return (int) lines * line + 8 * rows + 4 + table.getHeaderHeight();
  }
}
