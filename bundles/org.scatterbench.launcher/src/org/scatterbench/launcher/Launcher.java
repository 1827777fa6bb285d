package org.scatterbench.launcher;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * The main class. The start scripts give it the system properties {@code scatterbench.home}, the
 * installation, and {@code scatterbench.cache}, a folder of the user's for that installation.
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
      System.err.println("error: " + e.getMessage());
    } catch (Exception e) {
      System.err.println(
          "error: Scatterbench could not start: " + e + ". Unpack or build it again.");
      if (Arrays.asList(arguments).contains("--debug")) {
        e.printStackTrace();
      }
    }
    System.exit(status);
  }

  private static int run(String[] arguments) throws Exception {
    Optional<WindowRequest> window = WindowRequest.parse(arguments);
    Installation installation =
        new Installation(Path.of(System.getProperty("scatterbench.home")).toRealPath());
    Path cacheFolder = Path.of(System.getProperty("scatterbench.cache")).toAbsolutePath();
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
