package org.scatterbench.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.wiring.FrameworkWiring;

/** Configures Equinox and runs one of the two applications in it. */
final class Equinox {
  /** Bundles that are started, in this order. The rest start when they are first used. */
  private static final List<String> COMMAND_STARTS =
      List.of("org.eclipse.equinox.common", "org.eclipse.equinox.app");

  private static final List<String> WINDOW_STARTS =
      List.of(
          "org.apache.felix.scr",
          "org.eclipse.equinox.common",
          "org.eclipse.equinox.event",
          "org.eclipse.core.runtime");

  private static final List<String> NOT_INSTALLED =
      List.of("org.eclipse.osgi", "org.eclipse.equinox.launcher", "org.scatterbench.launcher");

  private static final int START_LEVEL = 4;

  private Equinox() {}

  /** A command has its area to itself, and ends without stopping Equinox. */
  static BundleContext startForCommands(Installation installation, Path area) throws Exception {
    Map<String, String> settings = commonSettings(installation, area);
    settings.put("eclipse.application", "org.scatterbench.cli.application");
    settings.put("eclipse.stateSaveDelayInterval", "-1");
    settings.put("osgi.locking", "none");
    settings.put("osgi.instance.area", "@none");
    // No option is a date, and picocli would load a converter for each kind.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    settings.put("osgi.user.area", "@none");
    EclipseStarter.setInitialProperties(settings);
    return EclipseStarter.startup(new String[0], null);
  }

  /** Fills a new area. */
  static void installCommands(BundleContext framework, Installation installation)
      throws IOException, BundleException {
    install(framework, installation.commandBundles(), COMMAND_STARTS);
  }

  /**
   * The arguments go straight to the application: Equinox would take -clean or -data for its own.
   */
  static int runCommand(String... arguments) throws Exception {
    return statusOf(EclipseStarter.run(arguments));
  }

  static int runWindow(Installation installation, Path area, String[] arguments) throws Exception {
    Map<String, String> settings = commonSettings(installation, area);
    settings.put("eclipse.product", "org.scatterbench.ui.product");
    settings.put("eclipse.application", "org.scatterbench.ui.application");
    settings.put("osgi.instance.area", "@noDefault");
    EclipseStarter.setInitialProperties(settings);
    BundleContext framework = EclipseStarter.startup(arguments, null);
    File shown = area.resolveSibling("window.shown").toFile();
    ClassLinker linker = new ClassLinker();
    if (!shown.exists()) {
      linker.watch(framework);
    }
    try {
      if (!isRunning(framework, WINDOW_STARTS.get(WINDOW_STARTS.size() - 1))) {
        install(framework, installation.allBundles(), WINDOW_STARTS);
      }
      int status = statusOf(EclipseStarter.run(null));
      if (isRunning(framework, "org.eclipse.e4.ui.workbench.swt")) {
        linker.linkWatched();
        // Tells the start script that the classes which Java now records are those of a window.
        shown.createNewFile();
      }
      return status;
    } finally {
      EclipseStarter.shutdown();
    }
  }

  private static Map<String, String> commonSettings(Installation installation, Path area) {
    Map<String, String> settings = new HashMap<>();
    settings.put("osgi.install.area", url(installation.home()));
    settings.put("osgi.configuration.area", url(area));
    settings.put("osgi.configuration.cascaded", "false");
    return settings;
  }

  /** Equinox wants its locations unescaped. */
  private static String url(Path folder) {
    return "file:" + folder + "/";
  }

  /** Installs in place. The osgi.bundles setting would do, but for paths with a comma or a hash. */
  private static void install(
      BundleContext framework, List<VersionedFile> files, List<String> starts)
      throws IOException, BundleException {
    Map<String, Bundle> bundles = new LinkedHashMap<>();
    for (VersionedFile bundle : files) {
      String id = bundle.id();
      Path file = bundle.path();
      if (!NOT_INSTALLED.contains(id)) {
        try (InputStream reference = new URL("reference:" + file.toUri().toURL()).openStream()) {
          bundles.put(
              id,
              framework.installBundle("reference:file:plugins/" + file.getFileName(), reference));
        }
      }
    }
    framework.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(null);
    for (Bundle bundle : bundles.values()) {
      boolean eager = starts.contains(bundle.getSymbolicName());
      bundle
          .adapt(BundleStartLevel.class)
          .setStartLevel(eager ? starts.indexOf(bundle.getSymbolicName()) + 1 : START_LEVEL);
      if (!eager && isLazy(bundle)) {
        bundle.start(Bundle.START_ACTIVATION_POLICY);
      }
    }
    for (String id : starts) {
      Objects.requireNonNull(bundles.get(id), id).start();
    }
  }

  private static boolean isLazy(Bundle bundle) {
    Dictionary<String, String> headers = bundle.getHeaders("");
    return headers.get(Constants.BUNDLE_ACTIVATIONPOLICY) != null
        && headers.get(Constants.FRAGMENT_HOST) == null;
  }

  private static boolean isRunning(BundleContext framework, String id) {
    return Arrays.stream(framework.getBundles())
        .anyMatch(
            bundle -> id.equals(bundle.getSymbolicName()) && bundle.getState() == Bundle.ACTIVE);
  }

  private static int statusOf(@Nullable Object result) {
    return result instanceof Integer status ? status : 0;
  }
}
