package org.scatterbench.synthesis.library;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.scatterbench.core.circuit.PartNumbers;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.diagnosis.BiasPoint;

/**
 * A device at one bias point, as the screening saw it.
 *
 * @param selection which of the file's blocks it is; empty if the file has only one
 * @param name the file's path from the library, with that selection
 * @param doubts the warnings on its data
 * @param headroomVolts what the supply has above the device's voltage; infinite without a supply
 */
public record Prospect(
    Path file,
    String selection,
    String name,
    Optional<BiasPoint> bias,
    Promise promise,
    List<String> doubts,
    double headroomVolts) {
  /** Doubtful data counts as this much more noise figure, or ten times as much less gain. */
  private static final double DOUBT_DB = 0.05;

  /**
   * Only the resistor to the supply steadies the current. Having no voltage across it counts as
   * much as doubtful data, and having this much counts as nothing.
   */
  private static final double AMPLE_HEADROOM_VOLTS = 1;

  static final Comparator<Prospect> BEST_FIRST =
      Comparator.comparingDouble(Prospect::shortfall)
          .thenComparingDouble(Prospect::amperes)
          .thenComparing(Prospect::name);

  /** That of one device; NaN if its file does not state it. */
  public double amperes() {
    return bias.map(point -> Math.abs(point.amperes().orElse(Double.NaN))).orElse(Double.NaN);
  }

  /** NaN if its file does not state it. */
  public double volts() {
    return bias.map(point -> point.volts().orElse(Double.NaN)).orElse(Double.NaN);
  }

  /** As its file's name shows it. It labels the device, and varies those that are tried. */
  public String partNumber() {
    return PartNumbers.of(file);
  }

  /** Its part number, with its current if that is stated. */
  public String describe() {
    return partNumber()
        + (Double.isNaN(amperes()) ? "" : ", " + Quantities.format(amperes(), Unit.AMPERE));
  }

  /** Such as "3 V, 6 mA". */
  public String describeBias() {
    return bias.map(BiasPoint::describe).orElse("not stated");
  }

  double shortfall() {
    return promise.shortfall()
        + (doubts.isEmpty() ? 0 : DOUBT_DB)
        + DOUBT_DB * Math.max(0, 1 - headroomVolts / AMPLE_HEADROOM_VOLTS);
  }
}
