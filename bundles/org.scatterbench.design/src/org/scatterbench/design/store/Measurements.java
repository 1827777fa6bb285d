package org.scatterbench.design.store;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredDesignFactory;
import org.scatterbench.model.design.StoredMeasurement;

/**
 * The measured files that a design keeps. They are no part of its circuit, so a design opens and is
 * simulated without them.
 */
public final class Measurements {
  private Measurements() {}

  /** Those of a saved design, whether or not they exist. A SPICE circuit keeps none. */
  public static List<DataChoice> of(Path designFile) {
    return DesignFiles.hasAmpName(designFile)
        ? of(DesignFiles.loadModel(designFile), designFile)
        : List.of();
  }

  /** Those of a model, in its order. */
  private static List<DataChoice> of(StoredDesign design, Path designFile) {
    List<DataChoice> kept = new ArrayList<>();
    for (StoredMeasurement stored : design.getMeasurements()) {
      try {
        String name = Objects.toString(stored.getFile(), "");
        if (name.isBlank()) {
          throw new InputException(
              "This measurement names no file.", "Give it a \"file\", or remove it.");
        }
        kept.add(
            new DataChoice(
                RelativePaths.resolve(designFile, name), Objects.toString(stored.getSelect(), "")));
      } catch (InputException e) {
        throw e.in(designFile.toString(), SourceLine.of(stored));
      }
    }
    return kept;
  }

  /** The model's object for a file, as a design names it, and its block. */
  public static StoredMeasurement stored(String file, String selection) {
    StoredMeasurement stored = StoredDesignFactory.eINSTANCE.createMeasurement();
    stored.setFile(file);
    if (!selection.isEmpty()) {
      stored.setSelect(selection);
    }
    return stored;
  }

  /** Adds measurements to a saved design, and says whether any was new to it. */
  public static boolean keep(Path designFile, List<DataChoice> measurements) {
    if (!DesignFiles.hasAmpName(designFile)) {
      throw new InputException(
              "Only an ." + DesignFiles.EXTENSION + " design can keep measurements.",
              "Make one with the convert, design or synthesize command.")
          .in(designFile.toString(), 0);
    }
    StoredDesign design = DesignFiles.loadModel(designFile);
    int before = design.getMeasurements().size();
    for (DataChoice each : measurements) {
      if (of(design, designFile).stream().noneMatch(kept -> isSame(kept, each))) {
        design
            .getMeasurements()
            .add(stored(RelativePaths.toStored(designFile, each.path()), each.selection()));
      }
    }
    List<StoredMeasurement> added =
        design.getMeasurements().subList(before, design.getMeasurements().size());
    if (added.isEmpty()) {
      return false;
    }
    // Lines are put into the text where that gives the same model, so that its comments stay.
    String text = UserFiles.decodeUnicode(UserFiles.readSmall(designFile));
    int end = Math.max(0, text.lastIndexOf("</amp:Design>"));
    String lines = added.stream().map(DesignXmlWriter::line).collect(Collectors.joining());
    byte[] inserted =
        (text.substring(0, end)
                + (text.contains("\r\n") ? lines.replace("\n", "\r\n") : lines)
                + text.substring(end))
            .getBytes(StandardCharsets.UTF_8);
    byte[] bytes = readsAs(inserted, design) ? inserted : DesignFiles.bytes(design);
    AtomicFiles.write(designFile, out -> out.write(bytes));
    return true;
  }

  private static boolean readsAs(byte[] bytes, StoredDesign design) {
    try {
      return Arrays.equals(
          DesignFiles.bytes(DesignFiles.parse(bytes, "")), DesignFiles.bytes(design));
    } catch (InputException e) {
      return false;
    }
  }

  /** Whether two are one block of one file. */
  public static boolean isSame(DataChoice one, DataChoice other) {
    return one.selection().equals(other.selection())
        && RelativePaths.real(one.path().toAbsolutePath())
            .equals(RelativePaths.real(other.path().toAbsolutePath()));
  }
}
