package org.scatterbench.design.store;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.formats.Archive;
import org.scatterbench.formats.Formats;

/**
 * A data file, which may lie in a zip archive, and one of its blocks.
 *
 * @param selection such as "Ic=5"; empty if the file has only one block, or none is chosen yet
 */
public record DataChoice(Path path, String selection) {
  public static DataChoice of(Path path) {
    return new DataChoice(path, "");
  }

  public static DataChoice of(DataFile data) {
    return new DataChoice(data.path(), data.selection());
  }

  public DataFile read(DataFiles files) {
    return files.read(path, selection);
  }

  /**
   * With an archive's first file, and a file's first block, where no other is chosen or the chosen
   * one is gone.
   */
  public DataChoice orFirst(DataFiles files) {
    Path file =
        !Archive.is(path)
            ? path
            : Archive.dataFilesOf(path).stream()
                .min(Comparator.comparing(member -> !Formats.hasDataName(member)))
                .orElseThrow(
                    () ->
                        new InputException("The archive holds no data file.", "")
                            .in(path.toString(), 0));
    List<String> selections = files.selections(file);
    return new DataChoice(file, selections.contains(selection) ? selection : selections.get(0));
  }
}
