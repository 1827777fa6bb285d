package org.scatterbench.ui;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** Tells widgets that files or markers in the workspace have changed. */
public final class WorkspaceChanges {
  private WorkspaceChanges() {}

  /**
   * Runs the listener on the UI thread, once for a burst of changes, until the widget is disposed.
   */
  public static void listen(Widget owner, Runnable listener) {
    Display display = owner.getDisplay();
    AtomicBoolean pending = new AtomicBoolean();
    IResourceChangeListener relay =
        event -> {
          if (!display.isDisposed() && !pending.getAndSet(true)) {
            display.asyncExec(
                () -> {
                  pending.set(false);
                  if (!owner.isDisposed()) {
                    listener.run();
                  }
                });
          }
        };
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(relay, IResourceChangeEvent.POST_CHANGE);
    owner.addListener(
        SWT.Dispose, event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(relay));
  }
}
