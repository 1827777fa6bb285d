package org.scatterbench.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.Limits;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.formats.internal.ForeignFormats;

/**
 * A zip archive, read as a folder. Its files have paths below its own, such as
 * vendor.zip/noise/fet.s2p, and are never written to disk. Thread-safe.
 */
public final class Archive implements AutoCloseable {
  private static final String AGAIN = "Download it again, or unpack it with another program.";

  private final Path file;
  private final ZipFile zip;
  private final Map<Path, ZipEntry> entries = new TreeMap<>();
  private final Map<String, String> refused = new TreeMap<>();

  private Archive(Path file, ZipFile zip) {
    this.file = file;
    this.zip = zip;
  }

  /** Whether a file is named as a zip archive is. */
  public static boolean is(Path file) {
    return UserFiles.extension(file).equals("zip") && Files.isRegularFile(file);
  }

  /** The archive that a path leads into, if it does, whether or not the archive is there. */
  public static Optional<Path> around(Path path) {
    Optional<Path> outermost = Optional.empty();
    for (Path above = path.getParent(); above != null; above = above.getParent()) {
      if (UserFiles.extension(above).equals("zip") && !Files.isDirectory(above)) {
        outermost = Optional.of(above);
      }
    }
    return outermost;
  }

  /** The file on disk that holds a path's data: the archive around it, or else itself. */
  public static Path onDisk(Path path) {
    return around(path).orElse(path);
  }

  /** Where a path leads once the file on disk that holds its data has moved. */
  public static Path moved(Path path, UnaryOperator<Path> moves) {
    Optional<Path> archive = around(path);
    return archive.isEmpty()
        ? moves.apply(path)
        : moves.apply(archive.get()).resolve(archive.get().relativize(path));
  }

  /** The files of an archive whose names may be those of data. */
  public static List<Path> dataFilesOf(Path file) {
    try (Archive archive = open(file)) {
      return archive.files().stream().filter(Formats::mayHoldData).toList();
    }
  }

  /**
   * @throws InputException if it is damaged, encrypted or above the limits
   */
  public static Archive open(Path file) {
    try {
      Archive archive = new Archive(file, zipOf(file));
      try {
        archive.list();
      } catch (IOException | IllegalArgumentException e) {
        archive.close();
        throw e;
      }
      return archive;
    } catch (ZipException | IllegalArgumentException e) {
      ForeignFormats.refusal(
              file.toString(), UserFiles.startOf(file).getBytes(StandardCharsets.ISO_8859_1))
          .filter(other -> !UserFiles.startOf(file).startsWith("PK"))
          .ifPresent(
              other -> {
                throw other;
              });
      String reason =
          String.valueOf(e.getMessage()).contains("encrypted")
              ? "it has a password"
              : "it is damaged or of an unusual kind (" + e.getMessage() + ")";
      throw UserFiles.failure(file, "read", new IOException(reason, e), AGAIN);
    } catch (IOException e) {
      throw UserFiles.failure(file, "read", e, "Unpack the files that you need.");
    }
  }

  /** The paths of all its files, in order. */
  public List<Path> files() {
    return List.copyOf(entries.keySet());
  }

  /** Why each entry that has no path is left out, by its name in the archive. */
  public Map<String, String> refused() {
    return Collections.unmodifiableMap(refused);
  }

  /** Reads one of its {@link #files}. */
  public LoadedFile read(Path member) {
    return Formats.read(bytes(member), member.toString());
  }

  byte[] bytes(Path member) {
    ZipEntry entry = entries.get(file.resolve(file.relativize(member)));
    if (entry == null) {
      boolean isNested = entries.keySet().stream().anyMatch(member::startsWith);
      throw new InputException(
              isNested
                  ? "This lies in an archive inside another."
                  : "The archive " + file.getFileName() + " holds no such file.",
              isNested ? "Unpack the outer one." : "The inspect command lists its files.")
          .in(member.toString(), 0);
    }
    if (entry.getSize() > Limits.DATA_FILE_BYTES) {
      throw UserFiles.failure(
          member,
          "read",
          new IOException(
              "it is above the limit of "
                  + (Limits.DATA_FILE_BYTES >> 20)
                  + " MiB for a file in an archive"),
          "Unpack it.");
    }
    // No more is unpacked than the archive's list states, which is what the limits were held
    // against.
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes((int) Math.max(0, entry.getSize()));
      CRC32 checksum = new CRC32();
      checksum.update(bytes);
      if (in.read() >= 0 || checksum.getValue() != entry.getCrc()) {
        throw new IOException("the archive is damaged");
      }
      return bytes;
    } catch (IOException e) {
      throw UserFiles.failure(member, "read", e, AGAIN);
    }
  }

  @Override
  public void close() {
    try {
      zip.close();
    } catch (IOException e) {
      throw UserFiles.failure(file, "read", e, AGAIN);
    }
  }

  /** Names that are not UTF-8 are in the code page of MS-DOS, as the zip format has it. */
  private static ZipFile zipOf(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException e) {
      return new ZipFile(file.toFile(), Charset.forName("IBM437"));
    }
  }

  private void list() throws IOException {
    if (zip.size() > Limits.ARCHIVE_ENTRIES) {
      throw new IOException("it has more entries than the limit of " + Limits.ARCHIVE_ENTRIES);
    }
    long bytes = 0;
    for (Enumeration<? extends ZipEntry> all = zip.entries(); all.hasMoreElements(); ) {
      ZipEntry entry = Objects.requireNonNull(all.nextElement());
      bytes += Math.max(0, Math.min(entry.getSize(), Limits.ARCHIVE_BYTES + 1));
      if (bytes > Limits.ARCHIVE_BYTES) {
        throw new IOException(
            "unpacked, it is above the limit of " + (Limits.ARCHIVE_BYTES >> 30) + " GiB");
      }
      String name = entry.getName().replace('\\', '/');
      if (!name.endsWith("/") && !name.startsWith("__MACOSX/")) {
        add(name, entry);
      }
    }
  }

  private void add(String name, ZipEntry entry) {
    try {
      Path inside = file.getFileSystem().getPath(name).normalize();
      if (inside.getRoot() != null || inside.startsWith("..") || inside.toString().isEmpty()) {
        refused.put(name, "Its name leads out of the archive.");
      } else if (entries.putIfAbsent(file.resolve(inside), entry) != null) {
        throw new IllegalArgumentException("it has " + Excerpts.quote(name) + " twice");
      }
    } catch (InvalidPathException e) {
      refused.put(name, "Its name cannot be a file's on this system.");
    }
  }
}
