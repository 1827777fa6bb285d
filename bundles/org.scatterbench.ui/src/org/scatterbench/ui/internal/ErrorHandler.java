package org.scatterbench.ui.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.statushandlers.StatusAdapter;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.statushandlers.WorkbenchErrorHandler;
import org.scatterbench.workspace.Rescan;

/**
 * Shows the platform's errors, but only logs that a project's own file cannot be read. One that is
 * gone is written again.
 */
final class ErrorHandler extends WorkbenchErrorHandler {
  @Override
  public void handle(@Nullable StatusAdapter adapter, int style) {
    if (adapter != null
        && (style & StatusManager.SHOW) != 0
        && isOnlyAnUnreadDescription(adapter.getStatus())) {
      Rescan.start();
      super.handle(adapter, style & StatusManager.LOG);
    } else {
      super.handle(adapter, style);
    }
  }

  private static boolean isOnlyAnUnreadDescription(IStatus status) {
    List<IStatus> causes = new ArrayList<>(List.of(status.getChildren()));
    if (status.getException() instanceof CoreException cause && cause.getStatus() != status) {
      causes.add(cause.getStatus());
    }
    return status instanceof IResourceStatus own
            && own.getCode() == IResourceStatus.FAILED_READ_METADATA
        || !causes.isEmpty() && causes.stream().allMatch(ErrorHandler::isOnlyAnUnreadDescription);
  }
}
