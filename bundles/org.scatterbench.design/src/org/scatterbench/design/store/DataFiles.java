package org.scatterbench.design.store;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.touchstone.Header;
import org.scatterbench.touchstone.Touchstone;
import org.scatterbench.touchstone.TouchstoneFile;

/** Reads Touchstone files, each once for as long as it is unchanged on disk. Thread-safe. */
public final class DataFiles {
  private record Entry(
      List<Object> stamp, DataFile file, TouchstoneFile read, DataContent content) {}

  private final Map<Path, SoftReference<Entry>> entries = new ConcurrentHashMap<>();
  private final Map<Path, Object> locks = new ConcurrentHashMap<>();

  /**
   * The network in a file.
   *
   * @throws InputException if the file cannot be read
   */
  public DataFile read(Path path) {
    return entry(path).file();
  }

  /** The reader's notes and warnings on a file that it could read. */
  public List<Problem> problems(Path path) {
    return content(path).problems();
  }

  /** All that a file holds, whatever its format. */
  public DataContent content(Path path) {
    return entry(path).content();
  }

  /** The block that a network was read from, with its variables and comments. */
  public DataBlock block(DataFile data) {
    return content(data.path()).blocks().get(0);
  }

  /** All that the reader found in a file, its header included. */
  public TouchstoneFile touchstone(Path path) {
    return entry(path).read();
  }

  /** Those who ask for a file while it is being read wait for it, and do not read it again. */
  private Entry entry(Path path) {
    synchronized (locks.computeIfAbsent(path, key -> new Object())) {
      return current(path);
    }
  }

  private Entry current(Path path) {
    List<Object> stamp = stamp(path);
    SoftReference<Entry> kept = entries.get(path);
    Entry entry = kept == null ? null : kept.get();
    if (entry == null || !entry.stamp().equals(stamp)) {
      TouchstoneFile read = Touchstone.read(path);
      entry = new Entry(stamp, new DataFile(path, read.network()), read, contentOf(read));
      entries.put(path, new SoftReference<>(entry));
    }
    return entry;
  }

  private static DataContent contentOf(TouchstoneFile read) {
    Header header = read.header();
    return new DataContent(
        "Touchstone "
            + header.version()
            + ", "
            + header.parameter()
            + "-parameters as "
            + header.format().description(),
        List.of(new DataBlock(Map.of(), read.network(), header.comments())),
        read.problems());
  }

  private static List<Object> stamp(Path path) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      return List.of(
          attributes.size(), attributes.lastModifiedTime(), String.valueOf(attributes.fileKey()));
    } catch (IOException e) {
      throw UserFiles.failure(path, "read", e, "Check its name and place.");
    }
  }
}
