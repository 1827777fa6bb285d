package org.scatterbench.design.store;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.parts.PartLibrary;
import org.scatterbench.design.diagnosis.DataDiagnosis;
import org.scatterbench.design.diagnosis.DeviceClues;
import org.scatterbench.design.parts.LibraryFiles;
import org.scatterbench.design.parts.LibraryReader;
import org.scatterbench.formats.Archive;
import org.scatterbench.formats.Formats;
import org.scatterbench.formats.LoadedFile;
import org.scatterbench.formats.Selection;

/**
 * Reads data files of any format, each once for as long as it is unchanged on disk. Thread-safe.
 */
public final class DataFiles {
  /** A file as it was read, with the diagnoses made of it so far, by the block's selection. */
  private record Entry(
      List<Object> stamp,
      LoadedFile file,
      List<String> labels,
      Map<String, List<Problem>> diagnoses) {}

  /**
   * A library as it was read, and the stamps of its files. It is held firmly, because parts are
   * equal only if they are of one reading.
   */
  private record Library(List<Object> stamp, PartLibrary parts) {}

  private final Map<Path, SoftReference<Entry>> entries = new ConcurrentHashMap<>();
  private final Map<Path, Object> locks = new ConcurrentHashMap<>();
  private final Set<String> usedNames = ConcurrentHashMap.newKeySet();
  private final Map<Path, Library> libraries = new ConcurrentHashMap<>();
  private volatile Selection usual = Selection.NONE;

  /**
   * Whether there is a file at a path, on disk or, as far as can be told unopened, in an archive.
   */
  public static boolean exists(Path path) {
    return Files.isRegularFile(Archive.onDisk(path));
  }

  /**
   * Sets the choice of block for files that are read without one. Each takes the terms that name
   * its variables.
   */
  public void selectByDefault(Selection selection) {
    usual = selection;
  }

  /** The part of that choice which a file has a use for. */
  public Selection defaultSelection(DataContent content) {
    Selection selection = usual.within(content);
    usedNames.addAll(selection.terms().keySet());
    return selection;
  }

  /** All of that choice, for a command that applies it by itself. */
  public Selection wholeDefaultSelection() {
    usedNames.addAll(usual.terms().keySet());
    return usual;
  }

  /** The names in that choice for which no file has had a use. */
  public List<String> unusedNames() {
    return usual.terms().keySet().stream().filter(name -> !usedNames.contains(name)).toList();
  }

  /**
   * The network in a file.
   *
   * @throws InputException if the file cannot be read, or has several blocks and none is selected
   */
  public DataFile read(Path path) {
    return read(path, "");
  }

  /** The same for one block, such as "Ic=5". */
  public DataFile read(Path path, String selection) {
    Entry entry = entry(path);
    DataContent content = entry.file().content();
    try {
      int index =
          (selection.isBlank() ? defaultSelection(content) : Selection.parse(selection))
              .indexIn(content);
      DataBlock block = content.blocks().get(index);
      return new DataFile(
          path, block.network(), entry.labels().get(index), DeviceClues.transistorOf(path, block));
    } catch (InputException e) {
      throw e.in(path.toString(), 0);
    }
  }

  /** For each of a file's blocks, the text that selects it; one empty text if it has only one. */
  public List<String> selections(Path path) {
    return entry(path).labels();
  }

  /**
   * The diagnosis of a file that could be read: the reader's notes and warnings, and the doubts.
   */
  public List<Problem> problems(Path path) {
    DataContent content = content(path);
    return DataDiagnosis.problems(path.toString(), content, content.blocks());
  }

  /** The same without the doubts about other blocks than the one that was read. */
  public List<Problem> problems(DataFile data) {
    Entry entry = entry(data.path());
    DataContent content = entry.file().content();
    return entry
        .diagnoses()
        .computeIfAbsent(
            data.selection(),
            selection ->
                List.copyOf(
                    DataDiagnosis.problems(
                        data.path().toString(), content, List.of(block(data, content)))));
  }

  /** All that a file holds, whatever its format. */
  public DataContent content(Path path) {
    return loaded(path).content();
  }

  /** The block that a network was read from, with its variables and comments. */
  public DataBlock block(DataFile data) {
    return block(data, content(data.path()));
  }

  private static DataBlock block(DataFile data, DataContent content) {
    try {
      return content.blocks().get(Selection.parse(data.selection()).indexIn(content));
    } catch (InputException e) {
      throw e.in(data.path().toString(), 0);
    }
  }

  /** A file's content, with what only Touchstone states. */
  public LoadedFile loaded(Path path) {
    return entry(path).file();
  }

  /**
   * The parts in a folder, an archive or a file. It is the same object for as long as the files are
   * unchanged.
   *
   * @throws InputException if it cannot be read at all
   */
  public PartLibrary library(Path path) {
    Path key = path.toAbsolutePath().normalize();
    synchronized (locks.computeIfAbsent(key, any -> new Object())) {
      List<Object> stamp =
          Files.isDirectory(path) ? List.of(LibraryFiles.stamp(path)) : stamp(Archive.onDisk(path));
      Library kept = libraries.get(key);
      if (kept == null || !kept.stamp().equals(stamp)) {
        kept = new Library(stamp, LibraryReader.read(path));
        libraries.put(key, kept);
      }
      return kept.parts();
    }
  }

  /** Those who ask for a file while it is being read wait for it, and do not read it again. */
  private Entry entry(Path path) {
    synchronized (locks.computeIfAbsent(path, key -> new Object())) {
      return current(path);
    }
  }

  private Entry current(Path path) {
    List<Object> stamp = stamp(Archive.onDisk(path));
    SoftReference<Entry> kept = entries.get(path);
    Entry entry = kept == null ? null : kept.get();
    if (entry == null || !entry.stamp().equals(stamp)) {
      LoadedFile file = Formats.read(path);
      entry = new Entry(stamp, file, Selection.labels(file.content()), new ConcurrentHashMap<>());
      entries.put(path, new SoftReference<>(entry));
    }
    return entry;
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
