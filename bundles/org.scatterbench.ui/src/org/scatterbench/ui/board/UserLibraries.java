package org.scatterbench.ui.board;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.parts.PartLibrary;
import org.scatterbench.workspace.Projects;

/** The makers' libraries that the user has added. They are remembered with the workspace. */
public final class UserLibraries {
  private static final String KEY = "partLibraries";

  /**
   * What came of reading one.
   *
   * @param library empty if it cannot be read at all
   * @param problems why not, or which of its files and parts cannot be used
   */
  public record Reading(Path path, Optional<PartLibrary> library, List<Problem> problems) {}

  private UserLibraries() {}

  /** Their files and folders, in the order in which they were added. */
  public static List<Path> paths() {
    String[] stored = settings().getArray(KEY);
    return stored == null ? List.of() : Arrays.stream(stored).map(Path::of).toList();
  }

  /** Replaces them all. */
  public static void set(List<Path> paths) {
    settings()
        .put(
            KEY,
            paths.stream()
                .map(path -> path.toAbsolutePath().normalize().toString())
                .distinct()
                .toArray(String[]::new));
  }

  /** Reads libraries. That can take seconds, so call it off the UI thread. */
  public static List<Reading> read(List<Path> paths) {
    return paths.stream().map(UserLibraries::read).toList();
  }

  private static Reading read(Path path) {
    try {
      PartLibrary library = Projects.dataFiles().library(path);
      return new Reading(path, Optional.of(library), library.problems());
    } catch (InputException e) {
      return new Reading(path, Optional.empty(), e.in(path.toString(), 0).problems());
    }
  }

  private static IDialogSettings settings() {
    return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(UserLibraries.class))
        .getDialogSettings();
  }
}
