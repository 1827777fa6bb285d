package org.scatterbench.design.parts;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.formats.Archive;
import org.scatterbench.formats.FileTree;
import org.scatterbench.formats.Formats;

/** Which files of a folder belong to the library of parts that it is. */
public final class LibraryFiles {
  private static final Set<String> SPICE =
      Set.of("lib", "mod", "sub", "subckt", "cir", "ckt", "sp", "spi", "spice", "inc", "net");

  private LibraryFiles() {}

  /** Whether a file may hold parts, by its name. */
  public static boolean mayHoldParts(Path file) {
    return hasSpiceName(file) || Archive.is(file) || Formats.mayHoldData(file);
  }

  static boolean hasSpiceName(Path file) {
    return SPICE.contains(UserFiles.extension(file));
  }

  /**
   * The files on disk below a folder that may hold parts, in order. Those that cannot be reached
   * are passed over.
   */
  public static List<Path> below(Path folder) {
    return List.copyOf(states(folder).keySet());
  }

  /** A text that changes when one of those files does, or comes, or goes. */
  public static String stamp(Path folder) {
    StringBuilder all = new StringBuilder();
    states(folder)
        .forEach(
            (file, state) ->
                all.append(folder.relativize(file))
                    .append(
                        List.of(
                            state.size(),
                            state.lastModifiedTime(),
                            String.valueOf(state.fileKey()))));
    return UUID.nameUUIDFromBytes(all.toString().getBytes(StandardCharsets.UTF_8)).toString();
  }

  private static Map<Path, BasicFileAttributes> states(Path folder) {
    try (FileTree tree = FileTree.onDisk(folder, LibraryFiles::mayHoldParts)) {
      Map<Path, BasicFileAttributes> states = new TreeMap<>();
      for (Path file : tree.readable()) {
        try {
          states.put(file, Files.readAttributes(file, BasicFileAttributes.class));
        } catch (IOException goneSinceListed) {
          continue;
        }
      }
      return states;
    }
  }
}
