package org.scatterbench.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.scatterbench.formats.Archive;

/** What tells one state of a file on disk from the next, without reading it. */
public record FileStamp(long size, String modified, String identity) {
  /** The stamp of a file that is not there. */
  public static final FileStamp MISSING = new FileStamp(-1, "", "");

  public static FileStamp of(Path file) {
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
