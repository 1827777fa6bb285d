package org.scatterbench.ui.editors.internal.design.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.design.store.Measurements;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredMeasurement;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.document.Comparisons;
import org.scatterbench.workspace.Projects;

/**
 * The measurements in a live model. One from outside the design's project is copied beside the
 * design.
 */
public final class KeptMeasurements implements Comparisons.Keeper {
  private final DesignModel model;

  public KeptMeasurements(DesignModel model) {
    this.model = model;
  }

  @Override
  public List<DataChoice> kept() {
    return model.design().getMeasurements().stream()
        .flatMap(stored -> choiceOf(stored).stream())
        .toList();
  }

  @Override
  public boolean keep(DataChoice measurement) {
    return DesignFiles.hasAmpName(model.file())
        && ErrorDialogs.attempt(
            "Cannot keep the measurement",
            () -> {
              DataChoice own =
                  new DataChoice(
                      Projects.keepWith(model.file(), measurement.path()), measurement.selection());
              if (kept().stream().noneMatch(known -> Measurements.isSame(known, own))) {
                StoredMeasurement stored =
                    Measurements.stored(model.nameOf(own.path()), own.selection());
                model.edit(
                    "Add Measurement",
                    changes ->
                        changes.add(
                            model.design(),
                            Literals.DESIGN__MEASUREMENTS,
                            stored,
                            model.design().getMeasurements().size()));
              }
            });
  }

  @Override
  public void forget(DataChoice measurement) {
    List<StoredMeasurement> found =
        model.design().getMeasurements().stream()
            .filter(stored -> choiceOf(stored).equals(Optional.of(measurement)))
            .toList();
    ErrorDialogs.attempt(
        "Cannot change the design",
        () -> model.edit("Remove Measurement", changes -> found.forEach(changes::remove)));
  }

  private Optional<DataChoice> choiceOf(StoredMeasurement stored) {
    return FileReference.of(stored)
        .flatMap(model::resolve)
        .map(path -> new DataChoice(path, Objects.toString(stored.getSelect(), "")));
  }
}
