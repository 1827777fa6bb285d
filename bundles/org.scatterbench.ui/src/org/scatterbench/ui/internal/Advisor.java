package org.scatterbench.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.statushandlers.AbstractStatusHandler;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.draft.DraftRecovery;
import org.scatterbench.workspace.Rescan;

/** Sets the workbench up, opens the first files, and saves the workspace at the end. */
final class Advisor extends WorkbenchAdvisor {
  private final List<Path> files;
  private final Handover handover;
  private final ErrorHandler errors = new ErrorHandler();
  private boolean hasStarted;

  Advisor(List<Path> files, Handover handover) {
    this.files = new ArrayList<>(files);
    this.handover = handover;
  }

  /** Opens a file now, or when the window is there. */
  void open(Path file) {
    if (hasStarted) {
      Display.getCurrent().asyncExec(() -> Editors.open(file));
    } else {
      files.add(file);
    }
  }

  @Override
  public void initialize(@Nullable IWorkbenchConfigurer configurer) {
    getWorkbenchConfigurer().setSaveAndRestore(true);
  }

  @Override
  public synchronized AbstractStatusHandler getWorkbenchErrorHandler() {
    return errors;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      @Nullable IWorkbenchWindowConfigurer configurer) {
    return new WindowAdvisor(Objects.requireNonNull(configurer));
  }

  @Override
  public void postStartup() {
    Display display = Display.getCurrent();
    FieldKeys.install(display);
    hasStarted = true;
    if (files.isEmpty() && Editors.page().getEditorReferences().length == 0) {
      StartPage.open();
    }
    // A file that cannot be opened shows a dialog, which must not hold up the start.
    display.asyncExec(
        () -> {
          DraftRecovery.openAll();
          files.forEach(Editors::open);
        });
    handover.receive(
        later ->
            display.asyncExec(
                () -> {
                  Shell window = Editors.page().getWorkbenchWindow().getShell();
                  window.setMinimized(false);
                  window.forceActive();
                  later.forEach(Editors::open);
                }));
    Rescan.start();
  }

  @Override
  public void postShutdown() {
    try {
      Job.getJobManager().cancel(ResourcesPlugin.FAMILY_MANUAL_REFRESH);
      Job.getJobManager().cancel(ResourcesPlugin.FAMILY_AUTO_BUILD);
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.of(Advisor.class).log(e.getStatus());
    }
  }
}
