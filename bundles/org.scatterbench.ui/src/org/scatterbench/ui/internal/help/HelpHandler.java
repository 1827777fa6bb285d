package org.scatterbench.ui.internal.help;

import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.ErrorDialogs;

/**
 * Opens the manual at the topic that the command names, or else at the one for what has the focus.
 */
public final class HelpHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    String named = Objects.requireNonNull(event).getParameter("topic");
    Shell active = Display.getCurrent().getActiveShell();
    Shell asking = active == null ? Editors.page().getWorkbenchWindow().getShell() : active;
    if (!(asking.getData() instanceof ManualWindow)) {
      Topic topic = named == null ? Topic.of(asking) : Topic.valueOf(named);
      ErrorDialogs.attempt("Cannot open the manual", () -> ManualWindow.open(asking, topic));
    }
    return null;
  }
}
