package org.scatterbench.formats;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.formats.internal.TouchstoneReader;
import org.scatterbench.touchstone.TouchstoneFile;

/**
 * A data file that could be read.
 *
 * @param touchstone what only a Touchstone file has: its header, port names and modes
 */
public record LoadedFile(DataContent content, Optional<TouchstoneFile> touchstone) {
  static LoadedFile of(TouchstoneFile file) {
    return new LoadedFile(TouchstoneReader.contentOf(file), Optional.of(file));
  }

  /** One for each port of a block: the name that the file gives it, or its number. */
  public List<String> portNames(DataBlock block) {
    return touchstone.isPresent()
        ? touchstone.get().portNames()
        : IntStream.rangeClosed(1, block.network().ports()).mapToObj(Integer::toString).toList();
  }
}
