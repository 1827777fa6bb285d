package org.scatterbench.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleWiring;

/**
 * A second Java process that resolves the command line's bundles and runs a few commands on an
 * example, so that Java can archive the classes they load.
 */
public final class CacheWarmUp {
  private CacheWarmUp() {}

  /** Fills the area, and writes the archive if this Java can. */
  static void run(Installation installation, Path area, Optional<Path> archive)
      throws IOException, InterruptedException {
    if (archive.isPresent()) {
      Path partial = area.resolveSibling("partial.jsa");
      if (succeeds(installation, area, "-XX:ArchiveClassesAtExit=" + partial)
          && Files.exists(partial)) {
        // Windows keeps an archive that is in use, and commands then start without this one.
        Folders.delete(archive.get().toFile());
        if (!partial.toFile().renameTo(archive.get().toFile())) {
          Folders.delete(partial.toFile());
        }
        return;
      }
    }
    if (!succeeds(installation, area, "-Xshare:auto")) {
      throw new IllegalStateException(
          Files.readAllLines(logOf(area), StandardCharsets.ISO_8859_1).stream()
              .filter(line -> line.contains("Exception") || line.contains("Error"))
              .findFirst()
              .orElse("Equinox ended at once"));
    }
  }

  private static Path logOf(Path area) {
    return area.resolveSibling("warm-up.log");
  }

  private static boolean succeeds(Installation installation, Path area, String option)
      throws IOException, InterruptedException {
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            option,
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Xlog:disable",
            "-Duser.language=en",
            "-Duser.country=US",
            "-cp",
            System.getProperty("java.class.path"),
            CacheWarmUp.class.getName(),
            installation.home().toString(),
            area.toString());
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .forEach(java.environment()::remove);
    java.environment().put("SCATTERBENCH_PLUGINS", area.resolve("none").toString());
    java.redirectErrorStream(true).redirectOutput(logOf(area).toFile());
    return java.start().waitFor() == 0;
  }

  /** Takes the installation and the area. */
  public static void main(String[] arguments) {
    int status = 1;
    try {
      warmUp(new Installation(Path.of(arguments[0])), Path.of(arguments[1]));
      status = 0;
    } catch (Exception e) {
      e.printStackTrace();
    } finally {
      System.exit(status);
    }
  }

  private static void warmUp(Installation installation, Path area) throws Exception {
    BundleContext framework = Equinox.startForCommands(installation, area);
    Equinox.installCommands(framework, installation);
    String device = installation.home().resolve("examples/devices/fet.s2p").toString();
    String design = area.resolveSibling("warm-up.amp").toString();
    Equinox.runCommand("analyze", device, "--at", "2.4GHz");
    Equinox.runCommand("design", device, "--at", "8GHz", "-o", design);
    Equinox.runCommand("check", design, "--format", "json");
    for (Bundle bundle : framework.getBundles()) {
      if (bundle.getSymbolicName().startsWith("org.scatterbench.")) {
        linkClassesOf(bundle);
      }
    }
    EclipseStarter.shutdown();
  }

  private static void linkClassesOf(Bundle bundle) {
    int options = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
    for (String file : bundle.adapt(BundleWiring.class).listResources("/", "*.class", options)) {
      if (!ClassLinker.link(bundle, file.replaceFirst("\\.class$", "").replace('/', '.'))) {
        System.out.println("Only the workbench can load " + file);
      }
    }
  }
}
