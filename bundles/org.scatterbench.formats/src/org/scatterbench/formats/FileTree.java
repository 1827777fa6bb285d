package org.scatterbench.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.Limits;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.touchstone.Touchstone;

/**
 * Sorts what lies below a folder into files worth reading and the rest. Links are followed, and zip
 * archives are entered.
 */
public final class FileTree extends SimpleFileVisitor<Path> implements AutoCloseable {
  /** A file or folder that is not read, and why. */
  public record Skipped(Path file, String reason) {}

  private final List<Path> readable = new ArrayList<>();
  private final List<Skipped> skipped = new ArrayList<>();

  private final Path root;
  private final Predicate<Path> isWanted;

  private final boolean entersArchives;
  private final Progress progress;
  private final List<Archive> archives = new ArrayList<>();
  private final Map<Path, Archive> owners = new HashMap<>();

  private FileTree(Path root, Predicate<Path> isWanted, boolean entersArchives, Progress progress) {
    this.isWanted = isWanted;
    this.entersArchives = entersArchives;
    this.root = root;
    this.progress = progress;
  }

  /** The data files below a folder or in an archive, or one file that may have several blocks. */
  public static FileTree below(Path root, Progress progress) {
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
    return of(root, Formats::mayHoldData, progress);
  }

  /** The files with wanted names below a folder or in an archive, or one such file. */
  public static FileTree of(Path root, Predicate<Path> isWanted, Progress progress) {
    return walked(new FileTree(root, isWanted, true, progress));
  }

  /** The files with wanted names below a folder, where an archive is a file like any other. */
  public static FileTree onDisk(Path folder, Predicate<Path> isWanted) {
    return walked(new FileTree(folder, isWanted, false, Progress.NONE));
  }

  private static FileTree walked(FileTree tree) {
    Path root = tree.root;
    Path onDisk = Archive.onDisk(root);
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

  public Path root() {
    return root;
  }

  /** The files that are worth reading, in no order. */
  public List<Path> readable() {
    return Collections.unmodifiableList(readable);
  }

  public List<Skipped> skipped() {
    return Collections.unmodifiableList(skipped);
  }

  /** The bytes of one of the readable files. Thread-safe. */
  public byte[] bytes(Path file) {
    Archive archive = owners.get(file);
    if (archive != null) {
      return archive.bytes(file);
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Formats.whole(in, Limits.DATA_FILE_BYTES);
    } catch (IOException e) {
      throw UserFiles.failure(file, "read", e, "");
    }
  }

  /** Reads one of the readable files. Thread-safe. */
  public DataContent read(Path file) {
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
    if (!entersArchives || !Archive.is(file)) {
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
    if (!isWanted.test(file)) {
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
    skipped.add(new Skipped(file, reason));
    return FileVisitResult.CONTINUE;
  }
}
