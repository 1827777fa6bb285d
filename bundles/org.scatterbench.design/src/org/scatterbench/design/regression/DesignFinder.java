package org.scatterbench.design.regression;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.design.store.DesignFiles;

/** Finds the designs below paths, following links and passing over hidden folders such as .git. */
public final class DesignFinder {
  private DesignFinder() {}

  /**
   * Each design once, in the order of their names.
   *
   * @throws InputException for a path that cannot be read or that holds no design
   */
  public static List<Path> below(List<Path> paths) {
    Map<Path, Path> byRealPath = new HashMap<>();
    for (Path path : paths) {
      try {
        List<Path> found = below(path);
        if (found.isEmpty()) {
          throw new InputException(
                  "No design (.amp or .cir file) was found here, so nothing was checked.",
                  "Give a design, or a folder that holds some.")
              .in(path.toString(), 0);
        }
        for (Path design : found) {
          byRealPath.putIfAbsent(Files.exists(design) ? design.toRealPath() : design, design);
        }
      } catch (IOException e) {
        Path culprit =
            e instanceof FileSystemException system && system.getFile() != null
                ? Path.of(system.getFile())
                : path;
        throw UserFiles.failure(culprit, "read", e, "Check its name and permissions.");
      }
    }
    return byRealPath.values().stream().sorted().toList();
  }

  private static List<Path> below(Path start) throws IOException {
    List<Path> found = new ArrayList<>();
    Files.walkFileTree(
        start, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new Visitor(start, found));
    Collections.sort(found);
    return found;
  }

  @NonNullByDefault({})
  private static final class Visitor extends SimpleFileVisitor<Path> {
    private final Path start;
    private final List<Path> found;

    Visitor(Path start, List<Path> found) {
      this.start = start;
      this.found = found;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      boolean hidden =
          !folder.equals(start) && String.valueOf(folder.getFileName()).startsWith(".");
      return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (file.equals(start) ? DesignFiles.isDesign(file) : DesignFiles.isDesignInFolder(file)) {
        found.add(file);
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
      if (e instanceof FileSystemLoopException) {
        return FileVisitResult.CONTINUE;
      }
      throw e;
    }
  }
}
