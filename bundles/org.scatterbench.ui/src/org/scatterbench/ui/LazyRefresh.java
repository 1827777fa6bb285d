package org.scatterbench.ui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Widget;

/** Refreshes a control at once while it is visible, and otherwise when it next becomes visible. */
public final class LazyRefresh {
  private final Control control;
  private final Runnable refresh;
  private final Listener onPaint = event -> requestLater();
  private final List<Control> watched = new ArrayList<>();
  private boolean isStale;

  /** Nothing is refreshed before the first request. */
  public LazyRefresh(Control control, Runnable refresh) {
    this.control = control;
    this.refresh = refresh;
    // A control is not told when one of its containers is shown, so the display's events are read.
    Display display = control.getDisplay();
    Listener onShow =
        event -> {
          if (isStale && becomesVisibleWith(event.widget)) {
            refreshNow();
          }
        };
    display.addFilter(SWT.Show, onShow);
    control.addListener(SWT.Dispose, event -> display.removeFilter(SWT.Show, onShow));
  }

  /** Marks the control as out of date, and refreshes it if it is visible. */
  public void request() {
    isStale = true;
    refreshIfDue();
  }

  /** Like {@link #request}, once the event that is being handled is over. */
  public void requestLater() {
    isStale = true;
    control.getDisplay().asyncExec(this::refreshIfDue);
  }

  /** Whether the control is visible and no refresh is pending. */
  public boolean isUpToDateAndVisible() {
    return !isStale && control.isVisible();
  }

  private void refreshIfDue() {
    if (isStale && !control.isDisposed()) {
      if (control.isVisible()) {
        refreshNow();
      } else if (watched.isEmpty()) {
        watch(control);
      }
    }
  }

  /**
   * The workbench can also reveal a view by moving it to another parent, which only paints it. A
   * filter for that would make every control of the window slower to paint.
   */
  private void watch(Control part) {
    part.addListener(SWT.Paint, onPaint);
    watched.add(part);
    if (part instanceof Composite composite) {
      Arrays.stream(composite.getChildren()).forEach(this::watch);
    }
  }

  private void refreshNow() {
    isStale = false;
    watched.stream()
        .filter(part -> !part.isDisposed())
        .forEach(part -> part.removeListener(SWT.Paint, onPaint));
    watched.clear();
    refresh.run();
  }

  /** Whether the widget is the control or holds it, and nothing else hides the control. */
  private boolean becomesVisibleWith(@Nullable Widget shown) {
    boolean isOnPath = false;
    for (Control at = control; at != null; at = at.getParent()) {
      if (at == shown) {
        isOnPath = true;
      } else if (!at.getVisible()) {
        return false;
      }
    }
    return isOnPath;
  }
}
