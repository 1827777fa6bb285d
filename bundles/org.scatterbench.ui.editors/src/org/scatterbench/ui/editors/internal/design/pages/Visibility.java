package org.scatterbench.ui.editors.internal.design.pages;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Lets a control on a hidden page put off its work. */
final class Visibility {
  private Visibility() {}

  /**
   * Runs an action whenever the control or one of its containers is shown, until it is disposed.
   */
  static void onShown(Control control, Runnable action) {
    org.eclipse.swt.widgets.Listener listener =
        event -> {
          for (Control at = control; at != null; at = at.getParent()) {
            if (event.widget == at) {
              action.run();
            }
          }
        };
    Display display = control.getDisplay();
    display.addFilter(SWT.Show, listener);
    control.addListener(SWT.Dispose, event -> display.removeFilter(SWT.Show, listener));
  }
}
