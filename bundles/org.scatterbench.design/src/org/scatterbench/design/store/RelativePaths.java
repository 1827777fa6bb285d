package org.scatterbench.design.store;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import org.scatterbench.core.InputException;

/**
 * How a design names its data files: from its own real folder, with forward slashes, so that a
 * project can be moved or cloned to any system.
 */
public final class RelativePaths {
  private RelativePaths() {}

  /** The text to store in {@code designFile} for {@code dataFile}. */
  public static String toStored(Path designFile, Path dataFile) {
    Path folder = folderOf(designFile);
    Path absolute = dataFile.toAbsolutePath();
    Path parent = absolute.getParent();
    Path target = parent == null ? absolute : real(parent).resolve(absolute.getFileName());
    // On Windows no relative path leads to another drive or to a network share.
    Path stored =
        Objects.equals(folder.getRoot(), target.getRoot()) ? folder.relativize(target) : target;
    String text = stored.toString().replace(stored.getFileSystem().getSeparator(), "/");
    if (text.startsWith("//")) {
      NetworkShares.ofUser().allow(text);
    }
    return text.isEmpty() ? "." : text;
  }

  /**
   * The file that stored text names.
   *
   * @throws InputException for an impossible name, or a network address other than a Windows share
   *     that this user has put into a design before
   */
  public static Path resolve(Path designFile, String stored) {
    String text = stored.replace('\\', '/');
    if (text.startsWith("//") && designFile.getFileSystem().getSeparator().equals("\\")) {
      NetworkShares.ofUser().require(text);
    } else if (text.startsWith("//") || text.matches("(?s)[A-Za-z][A-Za-z0-9+.-]+:/.*")) {
      throw NetworkShares.refusal(stored);
    }
    try {
      return folderOf(designFile).resolve(text).normalize();
    } catch (InvalidPathException e) {
      throw new InputException(
          "\"" + stored + "\" is not a file name here: " + e.getReason() + ".", "Rename the file.");
    }
  }

  private static Path folderOf(Path designFile) {
    Path real = real(designFile.toAbsolutePath());
    Path folder = real.getParent();
    return folder == null ? real : folder;
  }

  /** Follows symbolic links as far as the path exists. */
  public static Path real(Path absolute) {
    try {
      return absolute.toRealPath();
    } catch (IOException e) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName()).normalize();
    }
  }
}
