package org.scatterbench.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.eclipse.jdt.annotation.Nullable;

/** Configures Equinox and runs one of the two applications in it. */
final class Equinox {
  /** Bundles that are started, with their start levels. The rest start when they are first used. */
  private static final Map<String, String> COMMAND_STARTS =
      Map.of("org.eclipse.equinox.common", "@2:start", "org.eclipse.equinox.app", "@start");

  private static final Map<String, String> WINDOW_STARTS =
      Map.of(
          "org.apache.felix.scr", "@1:start",
          "org.eclipse.equinox.common", "@2:start",
          "org.eclipse.equinox.event", "@2:start",
          "org.eclipse.core.runtime", "@start");

  private static final List<String> NOT_INSTALLED =
      List.of("org.eclipse.osgi", "org.eclipse.equinox.launcher", "org.scatterbench.launcher");

  private Equinox() {}

  /** Installs and resolves the command line's bundles in an area, for later runs to read. */
  static void prepareCommands(Installation installation, Path area) throws Exception {
    Map<String, String> settings = commandSettings(installation, area);
    settings.put("osgi.bundles", bundleList(installation.commandBundles(), COMMAND_STARTS));
    Files.createDirectories(area);
    Files.writeString(
        area.resolve("config.ini"), "osgi.bundles=" + settings.get("osgi.bundles") + "\n");
    EclipseStarter.setInitialProperties(settings);
    EclipseStarter.startup(new String[0], null);
  }

  /** Only reads the area, so any number of commands run side by side, and none needs to stop it. */
  static int runCommand(Installation installation, Path area, String[] arguments) throws Exception {
    Map<String, String> settings = commandSettings(installation, area);
    settings.put("osgi.configuration.area.readOnly", "true");
    settings.put("osgi.locking", "none");
    EclipseStarter.setInitialProperties(settings);
    // The arguments go straight to the application: Equinox would take -clean or -data for its own.
    EclipseStarter.startup(new String[0], null);
    return statusOf(EclipseStarter.run(arguments));
  }

  static int runWindow(Installation installation, Path area, String[] arguments) throws Exception {
    Map<String, String> settings = commonSettings(installation, area);
    settings.put("eclipse.product", "org.scatterbench.ui.product");
    settings.put("eclipse.application", "org.scatterbench.ui.application");
    settings.put("osgi.bundles", bundleList(installation.allBundles(), WINDOW_STARTS));
    settings.put("osgi.instance.area", "@noDefault");
    EclipseStarter.setInitialProperties(settings);
    EclipseStarter.startup(arguments, null);
    try {
      return statusOf(EclipseStarter.run(null));
    } finally {
      EclipseStarter.shutdown();
    }
  }

  private static Map<String, String> commandSettings(Installation installation, Path area) {
    Map<String, String> settings = commonSettings(installation, area);
    settings.put("eclipse.application", "org.scatterbench.cli.application");
    settings.put("osgi.instance.area", "@none");
    settings.put("osgi.user.area", "@none");
    return settings;
  }

  private static Map<String, String> commonSettings(Installation installation, Path area) {
    Map<String, String> settings = new HashMap<>();
    settings.put("osgi.install.area", url(installation.home()));
    settings.put("osgi.syspath", installation.plugins().toString());
    settings.put(
        "osgi.framework",
        "file:".concat(installation.home().resolve("lib/equinox.jar").toString()));
    settings.put("osgi.configuration.area", url(area));
    settings.put("osgi.configuration.cascaded", "false");
    settings.put("osgi.bundles.defaultStartLevel", "4");
    return settings;
  }

  /** Equinox wants its locations unescaped. */
  private static String url(Path folder) {
    return "file:".concat(folder.toString()).concat("/");
  }

  private static String bundleList(List<String> files, Map<String, String> starts) {
    StringJoiner list = new StringJoiner(",");
    for (String file : files) {
      String id = Installation.idOf(file);
      if (!NOT_INSTALLED.contains(id)) {
        list.add("reference:file:" + file + starts.getOrDefault(id, ""));
      }
    }
    return list.toString();
  }

  private static int statusOf(@Nullable Object result) {
    return result instanceof Integer status ? status : 0;
  }
}
