package org.scatterbench.design.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.spice.CircuitFile;
import org.scatterbench.model.design.StoredDesign;

/**
 * Loads {@code .amp} and {@code .cir} files, and saves the former. One model object is one line,
 * with no ids and no view state, so that changing one value changes one line.
 */
public final class DesignFiles {
  public static final String EXTENSION = "amp";
  public static final String CIRCUIT_EXTENSION = "cir";
  public static final int FORMAT_VERSION = 2;

  /** A comment, or any attribute, so that text inside either is never taken for a file's name. */
  private static final Pattern FILE_ATTRIBUTE =
      Pattern.compile("(?s)<!--.*?-->|([\\w:]+)\\s*=\\s*(\"[^\"]*\"|'[^']*')");

  private DesignFiles() {}

  /**
   * Whether the name says that a file is read as a design: an .amp file or a SPICE circuit. Does
   * not load EMF.
   */
  public static boolean isDesign(Path file) {
    return hasAmpName(file) || hasCircuitName(file);
  }

  /** Whether a design can be saved under that name. */
  public static boolean hasAmpName(Path file) {
    return UserFiles.extension(file).equals(EXTENSION);
  }

  public static boolean hasCircuitName(Path file) {
    return UserFiles.extension(file).equals(CIRCUIT_EXTENSION);
  }

  /**
   * The baseline beside a design: lna.baseline for lna.amp, and lna.cir.baseline for lna.cir, which
   * may lie beside it.
   */
  public static Path baselineOf(Path design) {
    return design.resolveSibling(
        (hasCircuitName(design) ? design.getFileName() : UserFiles.stem(design)) + ".baseline");
  }

  /**
   * Whether a file that is met in a folder is a design. Libraries and other simulators' test
   * benches end in .cir too, and are passed over.
   */
  public static boolean isDesignInFolder(Path file) {
    return hasAmpName(file) || hasCircuitName(file) && CircuitFile.isStandalone(file);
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
    return load(file, dataFiles, OptionalDouble.empty(), problem -> {}, read -> {});
  }

  /**
   * The same, with what the reader assumed or noticed.
   *
   * @param frequencyHz the design frequency of a SPICE circuit that states none
   * @param sources gets the file itself and each file that it includes
   */
  public static Amplifier load(
      Path file,
      DataFiles dataFiles,
      OptionalDouble frequencyHz,
      Consumer<Problem> notes,
      Consumer<Path> sources) {
    StoredDesign design = loadModel(file, dataFiles, frequencyHz, notes);
    sources.accept(file);
    SourceLine.includedFiles(design).forEach(sources);
    return new ModelReader(file, dataFiles).checkedAmplifier(design, notes);
  }

  /** Reads the model of an .amp file or of a SPICE circuit, which needs its data files. */
  public static StoredDesign loadModel(
      Path file, DataFiles dataFiles, OptionalDouble frequencyHz, Consumer<Problem> notes) {
    return hasCircuitName(file)
        ? CircuitFile.read(file, dataFiles, frequencyHz, notes)
        : loadModel(file);
  }

  /**
   * Saves the model of a design or a SPICE circuit elsewhere, with its data files named from there.
   *
   * @param frequencyHz a new design frequency, which only a SPICE circuit may be given
   */
  public static void convert(
      Path file, DataFiles dataFiles, OptionalDouble frequencyHz, Path target) {
    StoredDesign design = loadModel(file, dataFiles, frequencyHz, problem -> {});
    frequencyHz.ifPresent(design::setFrequency);
    for (EObject object : ModelObjects.all(design, EObject.class)) {
      ModelObjects.fileOf(object)
          .ifPresent(
              attribute -> {
                if (object.eGet(attribute) instanceof String stored && !stored.isEmpty()) {
                  object.eSet(
                      attribute,
                      RelativePaths.toStored(target, RelativePaths.resolve(file, stored)));
                }
              });
    }
    saveModel(design, target);
  }

  /** Saves an .amp file again in its folder, as a design that is named after the new file. */
  public static void duplicate(Path file, Path sibling) {
    StoredDesign design = loadModel(file);
    design.setName(UserFiles.stem(sibling));
    saveModel(design, sibling);
  }

  /** Writes a design atomically. A file of a newer format is never overwritten. */
  public static void save(Amplifier amplifier, Path file) {
    saveModel(new ModelWriter(file, amplifier.frequencyHz()).design(amplifier), file);
  }

  /** Reads the model of an .amp file alone, in no resource, even if its data files are missing. */
  public static StoredDesign loadModel(Path file) {
    return parse(UserFiles.readSmall(file), file.toString());
  }

  /** Reads the model from a file's bytes. */
  public static StoredDesign parse(byte[] bytes, String fileName) {
    Resource resource = new DesignResourceFactory().createResource(URI.createURI(""));
    try {
      resource.load(
          new ByteArrayInputStream(bytes),
          Map.of(DesignResourceFactory.OPTION_FILE_NAME, fileName));
    } catch (IOException e) {
      throw new InputException("The file cannot be read: " + e.getMessage() + ".", "")
          .in(fileName, 0);
    }
    return (StoredDesign) resource.getContents().remove(0);
  }

  /** Writes the model atomically. A file of a newer format is never overwritten. */
  public static void saveModel(StoredDesign design, Path file) {
    refuseNewer(file);
    byte[] bytes = bytes(design);
    AtomicFiles.write(file, out -> out.write(bytes));
  }

  /** The file's content for a model, which is left where it is. */
  public static byte[] bytes(StoredDesign design) {
    return DesignXmlWriter.bytes(design);
  }

  /**
   * Changes the names of data files in a saved design and nothing else, so that its format version
   * and its comments stay.
   *
   * @param newNames for the names as they are stored now
   */
  public static void renameDataFiles(Path file, Map<String, String> newNames) {
    byte[] bytes = UserFiles.readSmall(file);
    String renamed =
        FILE_ATTRIBUTE
            .matcher(UserFiles.decodeUnicode(bytes))
            .replaceAll(
                match -> {
                  String quoted = match.group(2);
                  String newName =
                      quoted == null || !"file".equals(match.group(1))
                          ? null
                          : newNames.get(XmlElement.unquote(quoted));
                  return Matcher.quoteReplacement(
                      newName == null
                          ? match.group()
                          : "file=\"" + XmlElement.escape(newName) + "\"");
                });
    byte[] changed =
        renamed.getBytes(
            UserFiles.isUtf16(bytes) ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    AtomicFiles.write(file, out -> out.write(changed));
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
