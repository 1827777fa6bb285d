package org.scatterbench.synthesis.screen;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.touchstone.Touchstone;

/** Sorts what lies below a folder into files worth reading and the rest. Links are followed. */
final class FileTree extends SimpleFileVisitor<Path> {
  final List<Path> readable = new ArrayList<>();
  final List<Screening.Skipped> skipped = new ArrayList<>();

  private final Path root;
  private final Progress progress;

  private FileTree(Path root, Progress progress) {
    this.root = root;
    this.progress = progress;
  }

  static FileTree below(Path root, Progress progress) {
    if (!Files.isDirectory(root)) {
      throw new InputException(
              Files.exists(root) ? "This is not a folder." : "There is no such folder.",
              "Give a folder that holds Touchstone files.")
          .in(root.toString(), 0);
    }
    FileTree tree = new FileTree(root, progress);
    try {
      Files.walkFileTree(root, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, tree);
    } catch (IOException e) {
      throw UserFiles.failure(root, "read", e, "Check the folder.");
    }
    return tree;
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, @Nullable BasicFileAttributes attributes) {
    progress.checkCancelled();
    if (!folder.equals(root) && String.valueOf(folder.getFileName()).startsWith(".")) {
      skip(folder, "It is a hidden folder.");
      return FileVisitResult.SKIP_SUBTREE;
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, @Nullable BasicFileAttributes attributes) {
    if (attributes == null || !attributes.isRegularFile()) {
      return skip(file, "It is a broken link, or not an ordinary file.");
    }
    // Some vendors give their Touchstone files the extension .txt.
    if (!Touchstone.hasTouchstoneName(file) && !UserFiles.extension(file).equals("txt")) {
      return skip(file, "Its name is not that of a Touchstone file, such as .s2p or .ts.");
    }
    readable.add(file);
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, @Nullable IOException failure) {
    return skip(
        file,
        failure instanceof FileSystemLoopException
            ? "It is a link to a folder above it."
            : UserFiles.failure(file, "read", failure, "").reason());
  }

  @Override
  public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException failure) {
    return failure == null ? FileVisitResult.CONTINUE : visitFileFailed(folder, failure);
  }

  private FileVisitResult skip(Path file, String reason) {
    skipped.add(new Screening.Skipped(file, reason));
    return FileVisitResult.CONTINUE;
  }
}
