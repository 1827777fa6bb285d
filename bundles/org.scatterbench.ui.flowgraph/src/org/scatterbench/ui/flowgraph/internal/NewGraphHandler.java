package org.scatterbench.ui.flowgraph.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;
import org.scatterbench.analysis.flowgraph.SfgFile;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.workspace.Projects;

/** Starts a flow graph file from a few lines that show the format. */
public final class NewGraphHandler extends AbstractHandler {
  private static final String TITLE = "New Flow Graph";
  private static final String TEMPLATE =
      """
      # from -> to : gain
      in -> x : 1
      x -> out : G
      out -> x : -H

      # symbol = number
      G = 10@-30
      H = 0.1
      """;

  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    String name = "graph." + SfgFile.EXTENSION;
    Path suggestion =
        Documents.source().map(source -> source.path().resolveSibling(name)).orElse(Path.of(name));
    FileChooser.Kind kind = new FileChooser.Kind("Flow graphs", "*." + SfgFile.EXTENSION);
    FileChooser.save(HandlerUtil.getActiveShell(event), TITLE, kind, suggestion)
        .ifPresent(chosen -> ErrorDialogs.attempt(TITLE, () -> create(chosen)));
    return null;
  }

  private static void create(Path chosen) {
    Path file = SfgFile.hasSfgName(chosen) ? chosen : Path.of(chosen + "." + SfgFile.EXTENSION);
    if (!file.equals(chosen) && Files.exists(file)) {
      throw new InputException("This file exists already.", "Open it, or choose another name.")
          .in(file.toString(), 0);
    }
    AtomicFiles.writeString(file, TEMPLATE);
    Projects.refresh(file);
    Editors.open(file);
  }
}
