package org.scatterbench.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleWiring;

/**
 * A second Java process that resolves the command line's bundles and runs one command on an
 * example, so that Java can archive the classes it loaded.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** Fills the area, and writes the archive if this Java can. */
  static void run(Installation installation, Path area, Optional<Path> archive)
      throws IOException, InterruptedException {
    if (archive.isPresent()) {
      Path partial = archive.get().resolveSibling("partial.jsa");
      if (spawn(installation, area, "-XX:ArchiveClassesAtExit=" + partial)
          && Files.exists(partial)) {
        Files.move(partial, archive.get());
        return;
      }
    }
    if (!spawn(installation, area, "-Xshare:auto")) {
      throw new IOException("the bundles in " + installation.plugins() + " do not start");
    }
  }

  private static boolean spawn(Installation installation, Path area, String option)
      throws IOException, InterruptedException {
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            option,
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Duser.language=en",
            "-Duser.country=US",
            "-cp",
            System.getProperty("java.class.path"),
            Rehearsal.class.getName(),
            installation.home().toString(),
            area.toString());
    java.environment().remove("JAVA_TOOL_OPTIONS");
    java.environment().put("SCATTERBENCH_PLUGINS", area.resolve("none").toString());
    java.redirectErrorStream(true).redirectOutput(area.resolveSibling("rehearsal.log").toFile());
    return java.start().waitFor() == 0;
  }

  /** Takes the installation and the area. */
  public static void main(String[] arguments) throws Exception {
    Installation installation = new Installation(Path.of(arguments[0]));
    Path area = Path.of(arguments[1]);
    Equinox.prepareCommands(installation, area);
    EclipseStarter.shutdown();

    Path example = installation.home().resolve("examples/devices/fet.s2p");
    Equinox.runCommand(
        installation, area, new String[] {"analyze", example.toString(), "--at", "2.4GHz"});
    loadOurClasses(EclipseStarter.getSystemBundleContext());
    System.exit(0);
  }

  private static void loadOurClasses(BundleContext framework) {
    for (Bundle bundle : framework.getBundles()) {
      BundleWiring wiring = bundle.adapt(BundleWiring.class);
      if (wiring == null || !bundle.getSymbolicName().startsWith("org.scatterbench.")) {
        continue;
      }
      for (String file :
          wiring.listResources(
              "/",
              "*.class",
              BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE)) {
        try {
          bundle.loadClass(file.substring(0, file.length() - ".class".length()).replace('/', '.'));
        } catch (ClassNotFoundException | LinkageError e) {
          System.out.println("Only the workbench can load " + file);
        }
      }
    }
  }
}
