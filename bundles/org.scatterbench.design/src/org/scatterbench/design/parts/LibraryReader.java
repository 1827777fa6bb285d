package org.scatterbench.design.parts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.parts.PartLibrary;
import org.scatterbench.formats.Archive;
import org.scatterbench.formats.FileTree;

/**
 * Reads a maker's library of parts: Touchstone files, MDIF and SPICE subcircuits, alone or in a
 * folder or a zip archive. A part that has a file of its own is read without the others, so a
 * design opens quickly however large its library is.
 */
public final class LibraryReader implements PartLibrary.Source {
  private static final int MOST_NAMED = 3;

  private final Path root;

  /** The files by their names without extension, in lower case. */
  private final Map<String, List<Path>> byStem = new HashMap<>();

  private final Map<Path, FileParts> read = new HashMap<>();
  private final List<PartLibrary.Entry> entries = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private boolean isComplete;

  private LibraryReader(Path root) {
    this.root = root;
    try (FileTree tree = open(root)) {
      tree.readable().stream()
          .sorted()
          .forEach(
              file ->
                  byStem
                      .computeIfAbsent(key(UserFiles.stem(file)), stem -> new ArrayList<>())
                      .add(file));
    }
  }

  /**
   * The library in a file, a folder or an archive.
   *
   * @throws InputException if it cannot be opened; whatever else is wrong is among its problems
   */
  public static PartLibrary read(Path path) {
    boolean isUnnamed = path.toString().isEmpty() || path.endsWith(".") || path.endsWith("..");
    Path root = isUnnamed ? path.toAbsolutePath().normalize() : path;
    return new PartLibrary(root, new LibraryReader(root));
  }

  @Override
  public synchronized List<PartLibrary.Entry> entries() {
    complete();
    return Collections.unmodifiableList(entries);
  }

  @Override
  public synchronized List<Problem> problems() {
    complete();
    return Collections.unmodifiableList(problems);
  }

  @Override
  public synchronized Optional<PartLibrary.Entry> named(String name) {
    for (Path file : byStem.getOrDefault(key(name), List.of())) {
      if (!read.containsKey(file)) {
        try (FileTree tree = open(Archive.around(file).isPresent() ? Archive.onDisk(file) : file)) {
          read.put(file, FileParts.read(tree, root, file));
        }
      }
      for (FileParts.Found part : Objects.requireNonNull(read.get(file)).parts()) {
        if (key(part).equals(key(name))) {
          return Optional.of(part.entry());
        }
      }
    }
    return PartLibrary.Source.super.named(name);
  }

  /** A file that is given by name is read whatever its extension. */
  private static FileTree open(Path root) {
    return FileTree.of(
        root, file -> file.equals(root) || LibraryFiles.mayHoldParts(file), Progress.NONE);
  }

  private void complete() {
    if (isComplete) {
      return;
    }
    List<FileParts.Found> found = new ArrayList<>();
    try (FileTree tree = open(root)) {
      for (Path file : tree.readable().stream().sorted().toList()) {
        FileParts parts = read.computeIfAbsent(file, unread -> FileParts.read(tree, root, file));
        found.addAll(parts.parts());
        problems.addAll(parts.refused());
      }
      tree.skipped().stream()
          .sorted(Comparator.comparing(FileTree.Skipped::file))
          .map(LibraryReader::skipped)
          .forEach(problems::add);
    }
    List<FileParts.Found> kept = withoutTwins(found);
    kept.forEach(part -> entries.add(part.entry()));
    tellRemarks(kept);
    isComplete = true;
  }

  /** A file that was never meant as data, such as a data sheet, is only noted. */
  private static Problem skipped(FileTree.Skipped skipped) {
    Path file = skipped.file();
    Problem warning =
        PartLibrary.unusable(
            String.valueOf(file.getFileName()),
            Problem.warning(skipped.reason(), "").in(file.toString(), 0));
    return LibraryFiles.mayHoldParts(file)
        ? warning
        : new Problem(Severity.NOTE, warning.file(), 0, warning.cause(), "");
  }

  /**
   * A design finds its part by name. Of several with one name the first counts, and one in a file
   * of that name comes first.
   */
  private List<FileParts.Found> withoutTwins(List<FileParts.Found> found) {
    Map<String, FileParts.Found> first = new HashMap<>();
    found.stream()
        .filter(part -> key(part).equals(key(UserFiles.stem(part.file()))))
        .forEach(part -> first.putIfAbsent(key(part), part));
    List<FileParts.Found> kept = new ArrayList<>();
    for (FileParts.Found part : found) {
      FileParts.Found twin = first.computeIfAbsent(key(part), name -> part);
      if (twin.equals(part)) {
        kept.add(part);
      } else {
        String place = twin.file() + (twin.line() > 0 ? ", line " + twin.line() : "");
        problems.add(
            PartLibrary.unusable(
                part.entry().chip().name(),
                Problem.warning("A part of that name is in " + place + ".", "Rename one of them.")
                    .in(part.file().toString(), part.line())));
      }
    }
    return kept;
  }

  /**
   * Tells each kind of remark once, with the parts that it holds for. Those that differ only in
   * their numbers are of one kind.
   */
  private void tellRemarks(List<FileParts.Found> parts) {
    Map<String, Problem> kinds = new LinkedHashMap<>();
    Map<String, Set<String>> names = new HashMap<>();
    for (FileParts.Found part : parts) {
      for (Problem remark : part.remarks()) {
        String kind = remark.cause().replaceAll("[\\d.]+", "");
        kinds.putIfAbsent(kind, remark);
        names.computeIfAbsent(kind, any -> new LinkedHashSet<>()).add(part.entry().chip().name());
      }
    }
    kinds.forEach(
        (kind, remark) -> {
          Set<String> all = names.getOrDefault(kind, Set.of());
          String some =
              all.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                  + (all.size() > MOST_NAMED ? " and " + (all.size() - MOST_NAMED) + " more" : "");
          problems.add(
              new Problem(
                      remark.severity(),
                      remark.file(),
                      remark.line(),
                      some + ": " + remark.cause(),
                      remark.remedy())
                  .in(root.toString(), 0));
        });
  }

  private static String key(FileParts.Found part) {
    return key(part.entry().chip().name());
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
