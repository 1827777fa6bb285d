package org.scatterbench.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;

/** Reads small files, and puts file-system failures into the user's words. */
public final class UserFiles {
  private UserFiles() {}

  /** The bytes of a design, baseline or flow graph, refused above the limit on their size. */
  public static byte[] readSmall(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(Limits.TEXT_FILE_BYTES + 1);
      if (bytes.length > Limits.TEXT_FILE_BYTES) {
        throw new IOException("it is above the limit of " + (Limits.TEXT_FILE_BYTES >> 20) + " MiB");
      }
      return bytes;
    } catch (IOException e) {
      throw failure(file, "read", e, "Check that it is the file you meant.");
    }
  }

  /** The error for a file that cannot be {@code verb} ("read", "written"). */
  public static InputException failure(Path file, String verb, @Nullable IOException e, String remedy) {
    String cause = "The file cannot be " + verb + ": " + reason(file, e) + ".";
    return new InputException(new Problem(Severity.ERROR, file.toString(), 0, cause, remedy));
  }

  /** The extension in lower case without its dot, or empty. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The file's name without folder and extension. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? name : name.substring(0, dot);
  }

  private static String reason(Path file, @Nullable IOException e) {
    if (e instanceof NoSuchFileException) {
      Path folder = file.toAbsolutePath().getParent();
      return folder == null || Files.isDirectory(folder) ? "it does not exist" : "its folder does not exist";
    }
    if (e instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (e instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return e == null ? "the system gave no reason" : String.valueOf(e.getMessage());
  }
}
