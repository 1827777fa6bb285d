package org.scatterbench.synthesis.screen;

import java.util.Optional;
import java.util.OptionalDouble;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.formats.Selection;

/**
 * What a device must reach at the frequency of a screening to be ranked, and which blocks of a file
 * count.
 */
public record Filter(
    OptionalDouble minGainDb, OptionalDouble maxNfDb, OptionalDouble minMu, Selection blocks) {
  public static final Filter NONE =
      new Filter(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

  /** For all the blocks of every file. */
  public Filter(OptionalDouble minGainDb, OptionalDouble maxNfDb, OptionalDouble minMu) {
    this(minGainDb, maxNfDb, minMu, Selection.NONE);
  }

  /** Why a device is left out; empty if it is not. */
  public Optional<String> objection(ScreenedDevice device) {
    if (minGainDb.isPresent() && !(device.maxGain().db() >= minGainDb.getAsDouble())) {
      return below(
          device.maxGain().kind().name(),
          device.maxGain().db(),
          minGainDb.getAsDouble(),
          Unit.DECIBEL);
    }
    if (maxNfDb.isPresent() && Double.isNaN(device.nfMinDb())) {
      return Optional.of("Filtered out: it has no noise data at this frequency.");
    }
    if (maxNfDb.isPresent() && device.nfMinDb() > maxNfDb.getAsDouble()) {
      return Optional.of(
          "Filtered out: its NFmin, "
              + Quantities.decibels(device.nfMinDb())
              + ", is above "
              + Quantities.decibels(maxNfDb.getAsDouble())
              + ".");
    }
    return minMu.isPresent() && !(device.mu() >= minMu.getAsDouble())
        ? below("μ", device.mu(), minMu.getAsDouble(), Unit.NONE)
        : Optional.empty();
  }

  private static Optional<String> below(String figure, double value, double limit, Unit unit) {
    return Optional.of(
        "Filtered out: its "
            + figure
            + ", "
            + Quantities.format(value, unit)
            + ", is below "
            + Quantities.format(limit, unit)
            + ".");
  }
}
