package org.scatterbench.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Whole folders, with the file API that Java has loaded already. */
final class Folders {
  private Folders() {}

  /** Nothing for a file or a link. */
  static List<File> childrenOf(File folder) {
    File[] children = Files.isSymbolicLink(folder.toPath()) ? null : folder.listFiles();
    return children == null ? List.of() : Arrays.asList(children);
  }

  static void copy(File source, Path target) throws IOException {
    Files.copy(source.toPath(), target);
    for (File child : childrenOf(source)) {
      copy(child, target.resolve(child.getName()));
    }
  }

  /** What cannot be deleted stays, and costs only space. */
  static void delete(File file) {
    for (File child : childrenOf(file)) {
      delete(child);
    }
    if (!file.delete() && !Files.isSymbolicLink(file.toPath()) && file.setWritable(true)) {
      file.delete();
    }
  }
}
