package org.scatterbench.core.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;

/**
 * Replaces a file in one step. The new content goes to a neighbour, is flushed to the disk and is
 * then renamed, so a full disk or a kill leaves the old file whole.
 */
public final class AtomicFiles {
  /** Produces a file's bytes. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final int RENAME_TRIES = 20;
  private static final long RENAME_PAUSE_NANOS = 50_000_000;

  private AtomicFiles() {}

  /** Writes text as UTF-8. */
  public static void writeString(Path file, String text) {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /**
   * Writes a file, following a symbolic link and keeping the old file's permissions.
   *
   * @throws InputException if it cannot be written; the old file is then unchanged
   */
  public static void write(Path file, Content content) {
    try {
      if (!Files.exists(file)) {
        replace(file.toAbsolutePath(), content);
      } else if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      } else if (!Files.isWritable(file)) {
        throw new IOException("it is read-only");
      } else if (Files.isRegularFile(file) && !isOpenStream(file)) {
        replace(file.toRealPath(), content);
      } else {
        append(file, content);
      }
    } catch (IOException e) {
      throw UserFiles.failure(file, "written", e, "Nothing was changed.");
    } catch (UncheckedIOException e) {
      throw UserFiles.failure(file, "written", e.getCause(), "Nothing was changed.");
    }
  }

  /** A pipe or a device must be written to, not replaced. A pipe's reader may leave early. */
  private static void append(Path file, Content content) throws IOException {
    try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
      content.writeTo(out);
    } catch (IOException | UncheckedIOException e) {
      if (!isOpenStream(file) || !UserFiles.isPipe(file)) {
        throw e;
      }
    }
  }

  /** Such a name leads to a regular file when the shell redirects it, perhaps to add to a log. */
  private static boolean isOpenStream(Path file) {
    return file.toString().matches("/dev/(?:stdout|stderr|fd/\\d+)");
  }

  private static void replace(Path file, Content content) throws IOException {
    Path draft =
        file.resolveSibling(".scatterbench-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        OutputStream out = new Unclosable(Channels.newOutputStream(channel));
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      if (Files.exists(file)
          && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
      }
      rename(draft, file);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Windows renames no file that is open, and virus scanners open each new file for a moment. */
  private static void rename(Path draft, Path file) throws IOException {
    boolean isWindows = file.getFileSystem().getSeparator().equals("\\");
    for (int triesLeft = isWindows ? RENAME_TRIES : 1; triesLeft > 1; triesLeft--) {
      try {
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        return;
      } catch (FileSystemException e) {
        LockSupport.parkNanos(RENAME_PAUSE_NANOS);
      }
    }
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Lets the content close its writer while the channel stays open to be forced. */
  private static final class Unclosable extends BufferedOutputStream {
    Unclosable(OutputStream out) {
      super(out, 1 << 16);
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }
}
