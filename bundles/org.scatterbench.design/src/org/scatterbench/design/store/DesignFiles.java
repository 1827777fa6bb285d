package org.scatterbench.design.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.design.Amplifier;
import org.scatterbench.model.design.Design;

/**
 * Loads and saves {@code .amp} files. One model object is one line, with no ids and no view state,
 * so that changing one value changes one line.
 */
public final class DesignFiles {
  public static final String EXTENSION = "amp";
  public static final int FORMAT_VERSION = 1;

  private DesignFiles() {}

  /** Whether the name says that a file is a design. Does not load EMF. */
  public static boolean isDesign(Path file) {
    return UserFiles.extension(file).equals(EXTENSION);
  }

  /**
   * Refuses to export under the name of a design, a baseline or a flow graph: the user's own work.
   */
  public static void checkExportName(Path file, String remedy) {
    String extension = UserFiles.extension(file);
    if (Set.of(EXTENSION, "baseline", "sfg").contains(extension)) {
      throw new InputException(
              "A name that ends in ."
                  + extension
                  + " is kept for another kind of file than this command writes.",
              remedy)
          .in(file.toString(), 0);
    }
  }

  /** Reads a design and its data files. */
  public static Amplifier load(Path file, DataFiles dataFiles) {
    return new ModelReader(file, dataFiles).amplifier(loadModel(file));
  }

  /** Writes a design atomically. A file of a newer format is never overwritten. */
  public static void save(Amplifier amplifier, Path file) {
    saveModel(new ModelWriter(file, amplifier.frequencyHz()).design(amplifier), file);
  }

  /** Reads the model alone, in no resource, even if its data files are missing. */
  public static Design loadModel(Path file) {
    return parse(UserFiles.readSmall(file), file.toString());
  }

  /** Reads the model from a file's bytes. */
  public static Design parse(byte[] bytes, String fileName) {
    return DesignXml.parse(bytes, fileName);
  }

  /** Writes the model atomically. A file of a newer format is never overwritten. */
  public static void saveModel(Design design, Path file) {
    refuseNewer(file);
    byte[] bytes = bytes(design);
    AtomicFiles.write(file, out -> out.write(bytes));
  }

  /** The file's content for a model, which is left where it is. */
  public static byte[] bytes(Design design) {
    return DesignXml.bytes(design);
  }

  private static void refuseNewer(Path file) {
    if (Files.isRegularFile(file)) {
      Matcher version =
          Pattern.compile("formatVersion\\s*=\\s*[\"'](\\d{1,9})").matcher(UserFiles.startOf(file));
      if (version.find() && Integer.parseInt(version.group(1)) > FORMAT_VERSION) {
        throw new InputException(
                "This design has format version "
                    + version.group(1)
                    + ", from a newer Scatterbench, and is not overwritten.",
                "Save under another name.")
            .in(file.toString(), 0);
      }
    }
  }
}
