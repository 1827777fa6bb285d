package org.scatterbench.analysis.host;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.io.UserFolders;

/** The folder that holds a user's plug-ins. The workbench and the command line both read it. */
record PluginStore(Path folder) {
  /** {@code SCATTERBENCH_PLUGINS}, or else the place that the system has for a user's data. */
  static PluginStore ofUser() {
    String chosen = System.getenv().getOrDefault("SCATTERBENCH_PLUGINS", "");
    Path folder = chosen.isEmpty() ? UserFolders.data().resolve("plugins") : Path.of(chosen);
    return new PluginStore(folder.toAbsolutePath());
  }

  /** The jars, the oldest first, so that a newcomer never takes an id from a plug-in in use. */
  List<Path> jars() {
    File[] files = folder.toFile().listFiles((parent, name) -> name.endsWith(".jar"));
    if (files == null) {
      return List.of();
    }
    Arrays.sort(files, Comparator.comparingLong(File::lastModified).thenComparing(File::getName));
    return Arrays.stream(files).map(File::toPath).toList();
  }

  /** Copies a jar in under a name of its own, since a running program may hold the old one open. */
  Path add(PluginJar jar) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw UserFiles.failure(folder, "written", e, "SCATTERBENCH_PLUGINS names another folder.");
    }
    Path file =
        folder.resolve(jar.id() + "_" + Long.toHexString(System.currentTimeMillis()) + ".jar");
    AtomicFiles.write(file, out -> Files.copy(jar.file(), out));
    return file;
  }

  void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw UserFiles.failure(file, "deleted", e, "Close the workbench and try again.");
    }
  }
}
