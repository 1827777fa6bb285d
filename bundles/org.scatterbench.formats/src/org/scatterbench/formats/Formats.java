package org.scatterbench.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.scatterbench.analysis.DataReader;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Limits;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.formats.internal.TouchstoneReader;
import org.scatterbench.touchstone.Touchstone;
import org.scatterbench.touchstone.TouchstoneFile;

/**
 * Tells a data file's format by its content, and reads it. Tidy Touchstone is known at once and
 * loads no other reader. Plug-ins are asked about what the built-in readers refuse or do not
 * recognise, and only what nobody claims is tried as untidy Touchstone.
 */
public final class Formats {
  private static final int START_BYTES = 256 << 10;
  private static final DataReader TOUCHSTONE = new TouchstoneReader();

  /** Extensions that say nothing of what a file holds. */
  private static final Set<String> GENERAL = Set.of("csv", "tsv", "prn", "txt", "dat");

  private Formats() {}

  /** Reads a file, which may lie in a zip archive. */
  public static LoadedFile read(Path file) {
    Optional<Path> archive = Archive.around(file);
    if (archive.isPresent()) {
      try (Archive open = Archive.open(archive.get())) {
        return open.read(file);
      }
    }
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (attributes.isDirectory()) {
        throw new IOException("it is a folder");
      }
      try (InputStream in = Files.newInputStream(file)) {
        return read(file, in, attributes);
      }
    } catch (IOException e) {
      throw UserFiles.failure(file, "read", e, "Check that it is the file you meant.");
    }
  }

  /** Reads a file's content. The name places the problems. */
  public static LoadedFile read(byte[] content, String fileName) {
    if (TOUCHSTONE.recognizes(fileName, content)) {
      return LoadedFile.of(Touchstone.read(content, fileName));
    }
    return search(
        fileName,
        content.length > START_BYTES ? Arrays.copyOf(content, START_BYTES) : content,
        () -> content,
        () -> Touchstone.read(content, fileName));
  }

  private static LoadedFile read(Path file, InputStream in, BasicFileAttributes attributes)
      throws IOException {
    String name = file.toString();
    if (!attributes.isRegularFile()) {
      return read(whole(in, Limits.TOUCHSTONE_BYTES), name);
    }
    byte[] start = new byte[(int) Math.min(attributes.size(), START_BYTES)];
    if (in.readNBytes(start, 0, start.length) < start.length) {
      throw new IOException("it was changed while it was being read");
    }
    if (attributes.size() <= START_BYTES) {
      return read(start, name);
    }
    if (TOUCHSTONE.recognizes(name, start)) {
      return LoadedFile.of(Touchstone.read(file));
    }
    return search(
        name,
        start,
        () -> {
          try {
            return whole(
                new SequenceInputStream(new ByteArrayInputStream(start), in),
                Limits.DATA_FILE_BYTES);
          } catch (IOException e) {
            throw UserFiles.failure(
                file, "read", e, "Export less at a time, or as a Touchstone file.");
          }
        },
        () -> Touchstone.read(file));
  }

  private static LoadedFile search(
      String name, byte[] start, Supplier<byte[]> content, Supplier<TouchstoneFile> asTouchstone) {

    try {
      return new Recognition(name, start, content).read(asTouchstone);
    } catch (OutOfMemoryError e) {
      // Only this file's own data was being made, and it is unreachable from here.
      throw new InputException(
              "The data does not fit in the memory that Java may use.",
              "Export less at a time, or give Java more memory with -Xmx.")
          .in(name, 0);
    }
  }

  /** The bytes of a stream, refused above a limit. */
  static byte[] whole(InputStream in, long mostBytes) throws IOException {
    byte[] bytes = in.readNBytes((int) mostBytes + 1);
    if (bytes.length > mostBytes) {
      throw new IOException("it is above the limit of " + (mostBytes >> 20) + " MiB");
    }
    return bytes;
  }

  /**
   * Whether a file's name is that of a built-in format and of nothing else: .s2p or .mdf, but not
   * .txt. Loads no plug-in.
   */
  public static boolean hasDataName(Path file) {
    String extension = UserFiles.extension(file);
    return Touchstone.hasTouchstoneName(file)
        || !GENERAL.contains(extension)
            && Recognition.BUILT_IN.stream()
                .anyMatch(reader -> reader.extensions().contains(extension));
  }

  /** Whether a file that is met in a folder is worth reading, by its name. */
  public static boolean mayHoldData(Path file) {
    String extension = UserFiles.extension(file);
    return hasDataName(file)
        || GENERAL.contains(extension)
        || Recognition.ofPlugins().stream()
            .anyMatch(reader -> reader.extensions().contains(extension));
  }

  /**
   * Whether a file has a data format's name, or starts as network data does. A parts list in CSV
   * does not.
   */
  public static boolean looksLikeData(Path file) {
    if (hasDataName(file) || Touchstone.looksLikeTouchstone(file)) {
      return true;
    }
    if (!mayHoldData(file) || !Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Recognition.holdsNetwork(file.toString(), in.readNBytes(START_BYTES));
    } catch (IOException | InputException unreadable) {
      return false;
    }
  }

  /**
   * The extensions of all formats, those of plug-ins too. Touchstone's have a "*" for the number of
   * ports.
   */
  public static List<String> extensions() {
    return Stream.of(List.of(TOUCHSTONE), Recognition.BUILT_IN, Recognition.ofPlugins())
        .flatMap(List::stream)
        .flatMap(reader -> reader.extensions().stream())
        .distinct()
        .toList();
  }
}
