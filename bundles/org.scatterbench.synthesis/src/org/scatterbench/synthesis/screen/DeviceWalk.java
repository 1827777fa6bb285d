package org.scatterbench.synthesis.screen;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.formats.FileTree;
import org.scatterbench.formats.Selection;
import org.scatterbench.synthesis.internal.Workers;

/**
 * What was made of each block of each data file below a folder or in an archive.
 *
 * @param skipped the files and blocks of which nothing could be made
 */
public record DeviceWalk<T>(List<T> found, List<Screening.Skipped> skipped) {
  /**
   * One block of a file.
   *
   * @param name the file's path from the folder, with the block's selection
   */
  public record Device(DataFile data, DataBlock block, DataContent content, String name) {}

  /**
   * Reads the files side by side, and keeps only what {@code reader} returns. An {@link
   * InputException} of its own skips the block.
   *
   * @param threads 0 for one on each processor
   */
  public static <T> DeviceWalk<T> of(
      Path folder, Selection blocks, int threads, Progress progress, Function<Device, T> reader) {
    DeviceWalk<T> all = new DeviceWalk<>(new ArrayList<>(), new ArrayList<>());
    try (FileTree tree = FileTree.below(folder, progress)) {
      List<Path> files = tree.readable().stream().sorted().toList();
      tree.skipped()
          .forEach(
              other -> all.skipped.add(new Screening.Skipped(other.file(), "", other.reason())));
      for (DeviceWalk<T> part :
          new Workers<>(threads, () -> blocks)
              .map(
                  files.size(),
                  (own, index) -> {
                    progress.checkCancelled();
                    progress.report((double) index / files.size(), "Reading files");
                    return read(tree, files.get(index), own, reader);
                  })) {
        all.found.addAll(part.found);
        all.skipped.addAll(part.skipped);
      }
    }
    all.skipped.sort(Comparator.comparing(Screening.Skipped::file));
    return all;
  }

  private static <T> DeviceWalk<T> read(
      FileTree tree, Path file, Selection blocks, Function<Device, T> reader) {
    DeviceWalk<T> walk = new DeviceWalk<>(new ArrayList<>(), new ArrayList<>());
    DataContent content;
    try {
      content = tree.read(file);
    } catch (InputException e) {
      walk.skipped.add(new Screening.Skipped(file, "", reason(e)));
      return walk;
    }
    List<String> labels = Selection.labels(content);
    List<Integer> selected = blocks.matches(content);
    if (selected.isEmpty()) {
      walk.skipped.add(
          new Screening.Skipped(file, "", "Filtered out: it has no block with " + blocks + "."));
    }
    for (int index : selected) {
      String selection = labels.get(index);
      DataBlock block = content.blocks().get(index);
      try {
        walk.found.add(
            reader.apply(
                new Device(
                    new DataFile(file, block.network(), selection),
                    block,
                    content,
                    Screening.nameFrom(tree.root(), file, selection))));
      } catch (InputException e) {
        walk.skipped.add(new Screening.Skipped(file, selection, reason(e)));
      }
    }
    return walk;
  }

  private static String reason(InputException refusal) {
    return refusal.problems().stream()
        .filter(problem -> problem.severity() == Severity.ERROR)
        .map(
            problem ->
                (problem.line() > 0 ? "Line " + problem.line() + ": " : "") + problem.cause())
        .collect(Collectors.joining(" "));
  }
}
