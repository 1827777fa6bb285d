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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.formats.Archive;
import org.scatterbench.formats.Formats;
import org.scatterbench.touchstone.Touchstone;

/**
 * Sorts what lies below a folder into files worth reading and the rest. Links are followed, and zip
 * archives are entered.
 */
final class FileTree extends SimpleFileVisitor<Path> implements AutoCloseable {
  final List<Path> readable = new ArrayList<>();
  final List<Screening.Skipped> skipped = new ArrayList<>();

  final Path root;

  private final Progress progress;
  private final List<Archive> archives = new ArrayList<>();
  private final Map<Path, Archive> owners = new HashMap<>();

  private FileTree(Path root, Progress progress) {
    this.root = root;
    this.progress = progress;
  }

  static FileTree below(Path root, Progress progress) {
    Path onDisk = Archive.onDisk(root);
    if (!Files.isDirectory(root)
        && !Archive.is(onDisk)
        && !(Files.isRegularFile(root)
            && !Touchstone.hasTouchstoneName(root)
            && Formats.mayHoldData(root))) {
      throw new InputException(
              Files.exists(root) ? "This is not a folder." : "There is no such folder.",
              "Give a folder or a zip archive of data files.")
          .in(root.toString(), 0);
    }
    FileTree tree = new FileTree(root, progress);
    try {
      if (Archive.is(onDisk)) {
        tree.enter(onDisk);
      } else {
        Files.walkFileTree(root, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, tree);
      }
    } catch (IOException e) {
      tree.close();
      throw UserFiles.failure(root, "read", e, "Check the folder.");
    } catch (InputException | CancellationException e) {
      tree.close();
      throw e;
    }
    return tree;
  }

  /** Reads one of the readable files. Thread-safe. */
  DataContent read(Path file) {
    Archive archive = owners.get(file);
    return (archive == null ? Formats.read(file) : archive.read(file)).content();
  }

  @Override
  public void close() {
    archives.forEach(Archive::close);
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
    if (!Archive.is(file)) {
      return sort(file);
    }
    try {
      enter(file);
      return FileVisitResult.CONTINUE;
    } catch (InputException e) {
      return skip(file, e.reason());
    }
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

  /** Takes an archive's files, or those below the root if that is a folder inside it. */
  private void enter(Path file) {
    Archive archive = Archive.open(file);
    archives.add(archive);
    archive
        .refused()
        .forEach((name, reason) -> skip(file, Excerpts.quote(name) + " was left out. " + reason));
    List<Path> members =
        archive.files().stream()
            .filter(member -> !root.startsWith(file) || member.startsWith(root))
            .toList();
    if (members.isEmpty()) {
      throw new InputException(
              root.startsWith(file) && !root.equals(file)
                  ? "The archive has no such folder."
                  : "The archive is empty.",
              "")
          .in(root.toString(), 0);
    }
    for (Path member : members) {
      owners.put(member, archive);
      sort(member);
    }
  }

  private FileVisitResult sort(Path file) {
    if (!Formats.mayHoldData(file)) {
      return skip(
          file,
          UserFiles.extension(file).equals("zip")
              ? "It is an archive inside another. Unpack the outer one."
              : "Its name is not that of a Touchstone or other data file, such as .s2p, .mdf or .csv.");
    }
    readable.add(file);
    return FileVisitResult.CONTINUE;
  }

  private FileVisitResult skip(Path file, String reason) {
    skipped.add(new Screening.Skipped(file, "", reason));
    return FileVisitResult.CONTINUE;
  }
}
