package org.scatterbench.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.scatterbench.ui.Editors;

/** Sets the workbench up, and saves the workspace at the end. */
final class Advisor extends WorkbenchAdvisor {
  private final List<Path> files;

  Advisor(List<Path> files) {
    this.files = files;
  }

  @Override
  public void initialize(@Nullable IWorkbenchConfigurer configurer) {
    getWorkbenchConfigurer().setSaveAndRestore(true);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(@Nullable IWorkbenchWindowConfigurer configurer) {
    return new WindowAdvisor(Objects.requireNonNull(configurer));
  }

  @Override
  public void postStartup() {
    files.forEach(Editors::open);
  }

  @Override
  public void postShutdown() {
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.of(Advisor.class).log(e.getStatus());
    }
  }
}
