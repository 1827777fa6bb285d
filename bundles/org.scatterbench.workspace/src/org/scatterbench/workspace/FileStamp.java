package org.scatterbench.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.scatterbench.core.InputException;
import org.scatterbench.design.parts.LibraryFiles;
import org.scatterbench.formats.Archive;

/** What tells one state of a file on disk from the next, without reading it. */
public record FileStamp(long size, String modified, String identity) {
  /** The stamp of a file that is not there. */
  public static final FileStamp MISSING = new FileStamp(-1, "", "");

  /** Of a folder it is the stamp of the library of parts that it holds. */
  public static FileStamp of(Path file) {
    if (Files.isDirectory(file)) {
      try {
        return new FileStamp(0, LibraryFiles.stamp(file), "");
      } catch (InputException unreadable) {
        return MISSING;
      }
    }
    try {
      BasicFileAttributes attributes =
          Files.readAttributes(Archive.onDisk(file), BasicFileAttributes.class);
      return new FileStamp(
          attributes.size(),
          attributes.lastModifiedTime().toString(),
          String.valueOf(attributes.fileKey()));
    } catch (IOException e) {
      return MISSING;
    }
  }
}
