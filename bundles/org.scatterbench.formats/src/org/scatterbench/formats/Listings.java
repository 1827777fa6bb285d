package org.scatterbench.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.InputException;
import org.scatterbench.core.network.Network;

/**
 * What a file of several blocks, or an archive, holds: the same tables on the command line and in
 * the workbench.
 */
public final class Listings {
  private Listings() {}

  /** One row for each of the blocks at those positions, counted from 0. */
  public static Table ofBlocks(String name, DataContent content, List<Integer> positions) {
    List<String> labels = Selection.labels(content);
    Table.Builder table =
        Table.builder(
            name + ": " + content.blocks().size() + " blocks of " + content.format(),
            "Block",
            "Select",
            "Variables",
            "Ports",
            "Frequencies",
            "Noise");
    for (int position : positions) {
      DataBlock block = content.blocks().get(position);
      Network network = block.network();
      table.row(
          String.valueOf(position + 1),
          Value.of(labels.get(position)),
          Value.of(variables(block)),
          Value.of(String.valueOf(network.ports())),
          Value.of(network.points() + ", " + network.band()),
          Value.of(noise(network)));
    }
    return table.build();
  }

  /** One row for each file of a zip archive. */
  public static Table ofArchive(Path file) {
    try (Archive archive = Archive.open(file)) {
      Table.Builder table =
          Table.builder(
              file.getFileName() + ": " + archive.files().size() + " files", "File", "Holds");
      archive
          .files()
          .forEach(member -> table.row(member.toString(), Value.of(describe(archive, member))));
      archive.refused().forEach((name, reason) -> table.row(name, Value.of("Not read. " + reason)));
      return table.build();
    }
  }

  /** "Vce = 2, Ic = 10". */
  public static String variables(DataBlock block) {
    return block.variables().entrySet().stream()
        .map(variable -> variable.getKey() + " = " + variable.getValue())
        .collect(Collectors.joining(", "));
  }

  /** The number and the band of the noise frequencies, or "none". */
  public static String noise(Network network) {
    return network.noise().map(noise -> noise.points() + ", " + noise.band()).orElse("none");
  }

  private static String describe(Archive archive, Path member) {
    if (!Formats.mayHoldData(member)) {
      return "Not read. Its name is not that of a data file.";
    }
    try {
      List<DataBlock> blocks = archive.read(member).content().blocks();
      Network first = blocks.get(0).network();
      return blocks.size() > 1
          ? blocks.size() + " blocks"
          : first.ports()
              + "-port, "
              + first.band()
              + (first.noise().isPresent() ? ", with noise" : "");
    } catch (InputException e) {
      return "Not read. " + e.reason();
    }
  }
}
