package org.scatterbench.ui.internal.plugins;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.ui.ErrorDialogs;

/** Opens the plug-ins dialog. */
public final class PluginsHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    new PluginsDialog(ErrorDialogs.shell()).open();
    return null;
  }
}
