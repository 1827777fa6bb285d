package org.scatterbench.ui.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.scatterbench.ui.Editors;
import org.scatterbench.workspace.Rescan;

/** The one window: its size, its bars, and the files that are dropped on it. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final int WIDEST = 1600;
  private static final int TALLEST = 1000;
  private static final int TITLE_BAR = 30;

  private final boolean isRestored;

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
    isRestored = configurer.getWindow().getActivePage() != null;
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(
        new Point(Math.min(WIDEST, screen.width), Math.min(TALLEST, screen.height - TITLE_BAR)));
    window.setTitle(EditorTracker.PRODUCT);
    window.setShowCoolBar(true);
    window.setShowStatusLine(true);
    window.setShowPerspectiveBar(false);
    window.addEditorAreaTransfer(FileTransfer.getInstance());
    window.configureEditorAreaDropListener(
        new DropTargetAdapter() {
          @Override
          public void dragEnter(@Nullable DropTargetEvent event) {
            Objects.requireNonNull(event).detail = DND.DROP_COPY;
          }

          @Override
          public void drop(@Nullable DropTargetEvent event) {
            if (event != null && event.data instanceof String[] names) {
              event.display.asyncExec(
                  () -> Arrays.stream(names).map(Path::of).forEach(Editors::open));
            }
          }
        });
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(@Nullable IActionBarConfigurer bars) {
    return new ActionBarAdvisor(bars) {
      /** The menus are in plugin.xml. These actions pass their commands on to the active part. */
      @Override
      protected void makeActions(@Nullable IWorkbenchWindow window) {
        register(ActionFactory.UNDO.create(window));
        register(ActionFactory.REDO.create(window));
      }
    };
  }

  /** On a laptop's screen the first window takes all the room. */
  @Override
  public void postWindowCreate() {
    Shell shell = getWindowConfigurer().getWindow().getShell();
    if (!isRestored && shell.getMonitor().getClientArea().width <= WIDEST) {
      shell.setMaximized(true);
    }
  }

  @Override
  public void postWindowOpen() {
    IWorkbenchWindow window = getWindowConfigurer().getWindow();
    window.getShell().addListener(SWT.Activate, event -> Rescan.start());
    EditorTracker.install(window, getWindowConfigurer()::setTitle);
  }
}
