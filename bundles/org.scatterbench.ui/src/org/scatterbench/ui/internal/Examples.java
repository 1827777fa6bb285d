package org.scatterbench.ui.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.field.ProjectField;
import org.scatterbench.workspace.Projects;
import org.scatterbench.workspace.Rescan;

/** Copies the examples into a project of the user's own. A file that is there already is kept. */
final class Examples {
  private static final String FOLDER = "/examples/";
  private static final String FIRST = "low-noise.amp";

  private Examples() {}

  static void open() {
    Bundle bundle = Platform.getBundle("org.scatterbench.examples");
    if (bundle == null || bundle.getEntry(FOLDER) == null) {
      throw new InputException("This installation has no examples.", "Install Scatterbench again.");
    }
    IProject project = Projects.findOrCreate(ProjectField.EXAMPLES);
    Path folder = Projects.pathOf(project);
    for (URL entry : Collections.list(bundle.findEntries(FOLDER, "*", true))) {
      Path file = folder.resolve(entry.getPath().substring(FOLDER.length()));
      if (!entry.getPath().endsWith("/") && !Files.exists(file)) {
        copy(entry, file);
      }
    }
    Rescan.start();
    Editors.open(folder.resolve(FIRST));
  }

  private static void copy(URL entry, Path file) {
    try (InputStream in = entry.openStream()) {
      Files.createDirectories(file.getParent());
      AtomicFiles.write(file, in::transferTo);
    } catch (IOException e) {
      throw UserFiles.failure(file, "written", e, "");
    }
  }
}
