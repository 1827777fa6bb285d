package org.scatterbench.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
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
      return readSmall(in);
    } catch (IOException e) {
      throw failure(file, "read", e, "Check that it is the file you meant.");
    }
  }

  /** The same from a stream, which is left open. */
  public static byte[] readSmall(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(Limits.TEXT_FILE_BYTES + 1);
    if (bytes.length > Limits.TEXT_FILE_BYTES) {
      throw new IOException("it is above the limit of " + (Limits.TEXT_FILE_BYTES >> 20) + " MiB");
    }
    return bytes;
  }

  /** The first few kilobytes of a file as text, for telling what it is. */
  public static String startOf(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(1 << 16), StandardCharsets.ISO_8859_1).replace("\0", "");
    } catch (IOException e) {
      throw failure(file, "read", e, "Check its permissions.");
    }
  }

  /**
   * Decodes UTF-8, or UTF-16 with a byte-order mark, and drops the mark.
   *
   * @throws InputException for anything else, since a guessed code page would change names
   */
  public static String decodeUnicode(byte[] bytes) {
    Charset charset = isUtf16(bytes) ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    try {
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return !text.isEmpty() && text.charAt(0) == 0xfeff ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw new InputException("The file is not UTF-8 text.", "Save it again as UTF-8.");
    }
  }

  /** Whether the bytes start with the byte-order mark of UTF-16. */
  public static boolean isUtf16(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
    return mark == 0xfeff || mark == 0xfffe;
  }

  /** The error for a file that cannot be {@code verb} ("read", "written"). */
  public static InputException failure(
      Path file, String verb, @Nullable IOException e, String remedy) {
    String cause = "The file cannot be " + verb + ": " + reason(file, e) + ".";
    return new InputException(new Problem(Severity.ERROR, file.toString(), 0, cause, remedy));
  }

  /** Whether a file that is about to be written is an input, by whatever name or link. */
  public static boolean isSameFile(Path output, Path input) {
    try {
      return Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input);
    } catch (IOException e) {
      throw failure(output, "written", e, "Nothing was changed.");
    }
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
      return folder == null || Files.isDirectory(folder)
          ? "it does not exist"
          : "its folder does not exist";
    }
    if (e instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (e instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return e == null ? "the system gave no reason" : String.valueOf(e.getMessage());
  }

  /** Whether a Unix name, such as /dev/stdout, leads to a pipe or a socket. */
  public static boolean isPipe(Path file) {
    int typeBits = 0xf000;
    int pipe = 0x1000;
    int socket = 0xc000;
    try {
      return Files.getAttribute(file, "unix:mode") instanceof Integer mode
          && ((mode & typeBits) == pipe || (mode & typeBits) == socket);
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }
}
