package org.scatterbench.ui.editors.internal.design.pages;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;

/** Refreshes a control at once while it is in sight, and otherwise when it is next shown. */
final class LazyRefresh {
  private final Control control;
  private final Runnable refresh;
  private boolean isStale;

  LazyRefresh(Control control, Runnable refresh) {
    this.control = control;
    this.refresh = refresh;
    // A control is not told when one of its containers is shown.
    Listener onShow =
        event -> {
          for (Control at = control; at != null && isStale; at = at.getParent()) {
            if (event.widget == at) {
              now();
            }
          }
        };
    Display display = control.getDisplay();
    display.addFilter(SWT.Show, onShow);
    control.addListener(SWT.Dispose, event -> display.removeFilter(SWT.Show, onShow));
  }

  void request() {
    isStale = true;
    if (control.isVisible()) {
      now();
    }
  }

  private void now() {
    isStale = false;
    refresh.run();
  }
}
