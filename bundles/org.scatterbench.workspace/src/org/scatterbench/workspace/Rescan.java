package org.scatterbench.workspace;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.InputException;

/** Catches up with what other programs have changed on disk, and re-evaluates what that affects. */
public final class Rescan extends Job {
  private static final Rescan JOB = new Rescan();

  private Rescan() {
    super("Looking for changed files");
    setPriority(DECORATE);
  }

  /** Starts it in the background. */
  public static void start() {
    JOB.schedule();
  }

  @Override
  protected IStatus run(@Nullable IProgressMonitor monitor) {
    try {
      for (IProject project : Projects.all()) {
        Projects.restoreDescription(project);
      }
      Projects.root().refreshLocal(IResource.DEPTH_INFINITE, monitor);
      // A design's data may lie outside every project, where the workspace sees no change.
      ResourcesPlugin.getWorkspace().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, monitor);
    } catch (CoreException | InputException e) {
      ILog.of(Rescan.class).warn("The workspace could not be brought up to date", e);
    }
    return Status.OK_STATUS;
  }

  @Override
  public boolean belongsTo(@Nullable Object family) {
    return family == ResourcesPlugin.FAMILY_MANUAL_REFRESH;
  }
}
