package org.scatterbench.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What is kept for one installation and one Java to start quickly: Equinox's resolved state, and
 * Java's class-data archives. It is made anew when the installation or Java changes, and may be
 * deleted.
 */
final class Cache implements AutoCloseable {
  /** Written last. Its first line is the installation, and its second the home of Java. */
  private static final String STAMP = "stamp";

  private static final String LOCK = "lock";
  private static final String ARCHIVE = "commands.jsa";
  private static final boolean IS_WINDOWS = File.separatorChar == '\\';

  /** A command needs its area only to start. Killed ones leave theirs behind. */
  private static final long ABANDONED_MILLIS = 15 * 60 * 1000L;

  private final Installation installation;
  private final Path folder;
  private final List<Path> scratch = new ArrayList<>();

  private Cache(Installation installation, Path folder) {
    this.installation = installation;
    this.folder = folder;
  }

  /** The start script's choice, else a folder for this Java where the system keeps caches. */
  static Path folderFor(Installation installation) {
    String chosen = System.getProperty("scatterbench.cache");
    if (chosen != null) {
      return Path.of(chosen);
    }
    Path root =
        Path.of(System.getenv().getOrDefault(IS_WINDOWS ? "LOCALAPPDATA" : "XDG_CACHE_HOME", ""));
    if (!root.isAbsolute()) {
      root = Path.of(System.getProperty("user.home"), ".cache");
    }
    int key = (installation.home() + "\n" + System.getProperty("java.home")).hashCode();
    return root.resolve(IS_WINDOWS ? "scatterbench/cache" : "scatterbench")
        .resolve(Integer.toHexString(key));
  }

  /** A cache that is up to date: in that folder, or, if that cannot be written, for this run. */
  static Cache open(Installation installation, Path folder)
      throws IOException, InterruptedException {
    if (!folder.isAbsolute()) {
      // A user without a home, as in some containers.
      return temporary(installation);
    }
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

  /**
   * A copy of the commands' area that lasts for this run, so that commands which load plug-ins side
   * by side never see each other's state. Empty if it cannot be written, as on a full disk.
   */
  Optional<Path> privateCommandArea() {
    Path runs = folder.resolve("runs");
    for (File other : Folders.childrenOf(runs.toFile())) {
      if (System.currentTimeMillis() - other.lastModified() > ABANDONED_MILLIS) {
        Folders.delete(other);
      }
    }
    Path area =
        runs.resolve(Long.toHexString(System.nanoTime() * 31 + ProcessHandle.current().pid()));
    scratch.add(area);
    try {
      runs.toFile().mkdir();
      Folders.copy(commandArea().toFile(), area);
      return Optional.of(area);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  Path commandArea() {
    return folder.resolve("commands");
  }

  Path windowArea() {
    return folder.resolve("window");
  }

  /** Deletes what was made for this run alone. */
  @Override
  public void close() {
    for (Path made : scratch) {
      Folders.delete(made.toFile());
    }
  }

  private static Cache temporary(Installation installation)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("scatterbench");
    Cache cache = new Cache(installation, folder);
    cache.scratch.add(folder);
    CacheWarmUp.run(installation, cache.commandArea(), Optional.empty());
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
      for (File old : Folders.childrenOf(folder.toFile())) {
        if (!old.getName().equals(LOCK)) {
          Folders.delete(old);
        }
      }
      // The Windows script cannot work out this folder's name. Java ignores another Java's archive.
      Path archive = IS_WINDOWS ? folder.resolveSibling(ARCHIVE) : folder.resolve(ARCHIVE);
      CacheWarmUp.run(installation, commandArea(), Optional.of(archive));
      Files.writeString(folder.resolve(STAMP), stamp);
    }
    deleteOrphans();
  }

  /** Deletes the caches of installations and Javas that are gone. */
  private void deleteOrphans() {
    for (File other : Folders.childrenOf(folder.resolve("..").normalize().toFile())) {
      List<String> homes = stampIn(other.toPath()).lines().limit(2).toList();
      if (!homes.isEmpty()
          && !(new File(homes.get(0), "plugins").exists()
              && homes.stream().allMatch(home -> new File(home).exists()))) {
        Folders.delete(other);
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
}
