package org.scatterbench.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What is kept for one installation to start quickly: Equinox's resolved state, and Java's
 * class-data archives. It is made anew when the installation or Java changes, and may be deleted.
 */
final class Cache {
  /** Written last. Its first line is the installation. */
  private static final String STAMP = "stamp";

  private static final String LOCK = "lock";

  private final Installation installation;
  private final Path folder;

  private Cache(Installation installation, Path folder) {
    this.installation = installation;
    this.folder = folder;
  }

  /** A cache that is up to date: in that folder, or, if that cannot be written, for this run. */
  static Cache open(Installation installation, Path folder)
      throws IOException, InterruptedException {
    Cache cache = new Cache(installation, folder);
    String stamp =
        String.join(
            "\n",
            installation.home().toString(),
            System.getProperty("java.home"),
            System.getProperty("java.vm.version"),
            installation.fingerprint());
    if (stamp.equals(stampIn(folder))) {
      return cache;
    }
    try {
      cache.renew(stamp);
      return cache;
    } catch (IOException e) {
      System.err.println(
          "note: Starting slowly, because "
              + folder
              + " cannot be written. XDG_CACHE_HOME names another place.");
      return temporary(installation);
    }
  }

  Path commandArea() {
    return folder.resolve("commands");
  }

  Path windowArea() {
    return folder.resolve("window");
  }

  private static Cache temporary(Installation installation)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("scatterbench");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder.toFile())));
    Cache cache = new Cache(installation, folder);
    Rehearsal.run(installation, cache.commandArea(), Optional.empty());
    return cache;
  }

  @SuppressWarnings("try")
  private void renew(String stamp) throws IOException, InterruptedException {
    Files.createDirectories(folder);
    try (FileChannel channel =
            FileChannel.open(
                folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        FileLock lock = channel.lock()) {
      if (stamp.equals(stampIn(folder))) {
        return;
      }
      Files.deleteIfExists(folder.resolve(STAMP));
      for (File old : childrenOf(folder.toFile())) {
        if (!old.getName().equals(LOCK)) {
          delete(old);
        }
      }
      Rehearsal.run(installation, commandArea(), Optional.of(folder.resolve("commands.jsa")));
      Files.writeString(folder.resolve(STAMP), stamp);
    }
    deleteOrphans();
  }

  /** Deletes the caches of installations that are gone. */
  private void deleteOrphans() {
    for (File other : childrenOf(folder.resolve("..").normalize().toFile())) {
      Optional<String> home = stampIn(other.toPath()).lines().findFirst();
      if (home.isPresent() && !new File(home.get(), "plugins").exists()) {
        delete(other);
      }
    }
  }

  private static String stampIn(Path folder) {
    try {
      return Files.readString(folder.resolve(STAMP));
    } catch (IOException e) {
      return "";
    }
  }

  private static List<File> childrenOf(File folder) {
    File[] children = Files.isSymbolicLink(folder.toPath()) ? null : folder.listFiles();
    return children == null ? List.of() : Arrays.asList(children);
  }

  /** What cannot be deleted stays, and costs only space. */
  private static void delete(File file) {
    childrenOf(file).forEach(Cache::delete);
    file.setWritable(true);
    file.delete();
  }
}
