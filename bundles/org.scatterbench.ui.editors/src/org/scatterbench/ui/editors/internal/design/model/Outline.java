package org.scatterbench.ui.editors.internal.design.model;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.TransistorType;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.parts.PartLibrary;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.ModelReader;

/**
 * Gives a design stand-ins for its data, so that it can be drawn and checked at once. It reads only
 * vendors' parts, whose values are in their files.
 *
 * @param libraries those that have been read, by their paths
 * @param transistors the data files that are known to be of one
 */
record Outline(Path file, Map<Path, PartLibrary> libraries, Map<Path, TransistorType> transistors)
    implements ModelReader.Lookup {
  private static final DataFiles PART_FILES = new DataFiles();

  @Override
  public DataFile find(String name, String selection, int ports) {
    return new DataFile(
        pathOf(name),
        Network.of(
            new double[] {1},
            Collections.nCopies(ports, Complex.ONE),
            (point, row, column) -> Complex.ZERO),
        selection,
        Optional.ofNullable(transistors.get(pathOf(name))));
  }

  /**
   * A file that cannot be read leaves the part its stated value. The simulation says what is wrong
   * with it.
   */
  @Override
  public DataFile findPart(String name, String selection) {
    try {
      DataFile data = ModelReader.read(file, name, selection, PART_FILES);
      return data.network().ports() <= 2 ? data : find(name, selection, 2);
    } catch (InputException e) {
      return find(name, selection, 2);
    }
  }

  @Override
  public Part findStocked(String library, String partNumber, Part stated) {
    Path path = pathOf(library);
    return Optional.ofNullable(libraries.get(path))
        .filter(read -> read.named(partNumber).isPresent())
        .map(read -> read.part(partNumber))
        .orElseGet(() -> new UnreadLibrary(path).part(partNumber, stated));
  }

  private Path pathOf(String name) {
    return FileReference.resolve(file, name).orElse(file.resolveSibling("no file"));
  }
}
