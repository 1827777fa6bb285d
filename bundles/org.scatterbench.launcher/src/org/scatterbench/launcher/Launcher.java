package org.scatterbench.launcher;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The main class. Two system properties are optional: {@code scatterbench.cache} is the folder for
 * the {@link Cache}, and {@code scatterbench.desktop} says that there is no terminal.
 */
public final class Launcher {
  private static final int BAD_USAGE = 2;

  private Launcher() {}

  /** Runs a command, or opens the workbench, and exits with its status. */
  public static void main(String[] arguments) {
    // Neither Equinox nor the libraries may follow the user's rules for case or digits.
    Locale.setDefault(Locale.US);
    int status = BAD_USAGE;
    try {
      status = run(arguments);
    } catch (WindowRequest.Refused e) {
      report(e.getMessage(), arguments);
    } catch (Exception | Error e) {
      // Left to Java, an Error would end with 1, which means that a goal is missed.
      report(Failures.explain(e), arguments);
      if (Arrays.asList(arguments).contains("--debug")) {
        e.printStackTrace();
      }
    }
    System.exit(status);
  }

  private static void report(@Nullable String message, String[] arguments) {
    System.err.println("error: " + message);
    if (Boolean.getBoolean("scatterbench.desktop") && WindowRequest.opensWindow(arguments)) {
      Failures.showOnDesktop(String.valueOf(message));
    }
  }

  private static int run(String[] arguments) throws Exception {
    Optional<WindowRequest> window = WindowRequest.parse(arguments);
    Installation installation = Installation.running();
    // The workbench finds its manual there.
    System.setProperty("scatterbench.home", installation.home().toString());
    Path cacheFolder = Cache.folderFor(installation);
    if (window.isPresent()) {
      String[] equinoxArguments = window.get().equinoxArguments();
      try (Cache cache = Cache.open(installation, cacheFolder)) {
        return Equinox.runWindow(installation, cache.windowArea(), equinoxArguments);
      }
    }
    int status;
    try (Cache cache = Cache.open(installation, cacheFolder)) {
      status = runCommand(installation, cache, arguments);
    }
    // On exit Equinox would save into the area just deleted, and a plug-in's hook could hang.
    Runtime.getRuntime().halt(status);
    return status;
  }

  private static int runCommand(Installation installation, Cache cache, String[] arguments)
      throws Exception {
    Optional<Path> area = cache.privateCommandArea();
    if (area.isEmpty()) {
      // Everything but plug-ins still works.
      System.setProperty("osgi.configuration.area.readOnly", "true");
    }
    Equinox.startForCommands(installation, area.orElse(cache.commandArea()));
    return Equinox.runCommand(arguments);
  }
}
