package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.scatterbench.ui.board.UserLibraries;
import org.scatterbench.workspace.Projects;

/**
 * Leaves no editor or project behind a test, and fails a test that puts an error in the platform
 * log.
 */
public final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
  private static final int DIALOG_PATIENCE_MILLIS = 90_000;

  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener listener =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };

  private final Runnable watchdog = this::closeDialogs;

  /** A dialog that no test answers would hold up the whole run. */
  private void closeDialogs() {
    Display.getCurrent().timerExec(DIALOG_PATIENCE_MILLIS, watchdog);
    for (Shell shell : Display.getCurrent().getShells()) {
      if (!shell.isDisposed() && shell.isVisible() && shell.getData() instanceof Window) {
        errors.add(Status.error("A dialog was left open: " + Widgets.text(shell)));
        shell.close();
      }
    }
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    assertThat(Display.getCurrent()).as("UI tests run on the workbench's UI thread").isNotNull();
    errors.clear();
    Platform.addLogListener(listener);
    Ui.window().forceActive();
    Display.getCurrent().timerExec(DIALOG_PATIENCE_MILLIS, watchdog);
  }

  @Override
  public void afterEach(ExtensionContext context) throws CoreException {
    try {
      Ui.settle();
      Ui.page().closeAllEditors(false);
      UserLibraries.set(List.of());
      for (IProject project : Projects.root().getProjects()) {
        project.delete(IResource.FORCE, null);
      }
      Ui.settle();
    } finally {
      Platform.removeLogListener(listener);
      Display.getCurrent().timerExec(-1, watchdog);
    }
    if (!errors.isEmpty()) {
      throw new AssertionError(
          "Errors in the platform log: " + errors, errors.get(0).getException());
    }
  }
}
