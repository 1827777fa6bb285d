package org.scatterbench.launcher;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A command line of the form {@code [--workspace DIR] [FILE...]}. */
record WindowRequest(Optional<Path> workspace, List<Path> files) {
  private static final String WORKSPACE = "--workspace";

  /** The workbench cannot be opened like that. */
  static final class Refused extends Exception {
    private static final long serialVersionUID = 1L;

    Refused(String message) {
      super(message);
    }
  }

  /** Empty for a command. No command has a dot or a slash in its name, and every file does. */
  static Optional<WindowRequest> parse(String[] arguments) throws Refused {
    if (!opensWindow(arguments)) {
      return Optional.empty();
    }
    Optional<Path> workspace = Optional.empty();
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < arguments.length; i++) {
      String word = arguments[i];
      if (word.startsWith(WORKSPACE + "=")) {
        workspace = Optional.of(folder(word.substring(WORKSPACE.length() + 1)));
      } else if (word.equals(WORKSPACE)) {
        i++;
        workspace = Optional.of(folder(i < arguments.length ? arguments[i] : ""));
      } else if (word.startsWith("-")) {
        throw new Refused(
            "The workbench has no option "
                + word
                + ". A command comes first; see scatterbench --help.");
      } else if (Files.isRegularFile(path(word))) {
        files.add(path(word).toAbsolutePath());
      } else {
        throw new Refused(
            word + ": There is no such file. Check the name; a folder is opened with --workspace.");
      }
    }
    return Optional.of(new WindowRequest(workspace, files));
  }

  /** The arguments that the workbench application expects. */
  String[] equinoxArguments() throws Refused {
    if (System.getProperty("os.name").equals("Linux")
        && isUnset("DISPLAY")
        && isUnset("WAYLAND_DISPLAY")) {
      throw new Refused(
          "The workbench needs a display, and there is none. The commands need none; see scatterbench --help.");
    }
    List<String> words = new ArrayList<>();
    workspace.ifPresent(folder -> words.addAll(List.of("-data", folder.toString())));
    files.forEach(file -> words.add(file.toString()));
    return words.toArray(new String[0]);
  }

  static boolean opensWindow(String[] arguments) {
    if (arguments.length == 0) {
      return true;
    }
    String first = arguments[0];
    return first.equals(WORKSPACE)
        || first.startsWith(WORKSPACE + "=")
        || first.contains(".")
        || first.contains("/")
        || first.contains("\\");
  }

  private static Path folder(String name) throws Refused {
    if (name.isEmpty() || Files.isRegularFile(path(name))) {
      throw new Refused(WORKSPACE + " needs a folder.");
    }
    return path(name).toAbsolutePath();
  }

  private static boolean isUnset(String variable) {
    return System.getenv().getOrDefault(variable, "").isEmpty();
  }

  private static Path path(String name) throws Refused {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      // On Windows, Java gets a question mark for each letter that the system's code page lacks.
      throw new Refused(
          name
              + " is not a file name here. If it has letters of another language, open it from the File menu.");
    }
  }
}
