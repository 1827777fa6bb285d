package org.scatterbench.synthesis.spec;

import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * Frequencies that an amplifier must hold down.
 *
 * @param depthDb how far the gain there stays below the least gain that is asked for in the band
 */
public record Rejection(Band band, double depthDb) {
  public Rejection {
    Ranges.requirePositive(band.lowHz(), Unit.HERTZ, "A rejected frequency");
    Ranges.requireNotNegative(depthDb, Unit.DECIBEL, "The rejection");
  }

  /** Reads a band or a frequency, an equals sign and a depth: {@code 800..960MHz=20dB}. */
  public static Rejection parse(String text) {
    String[] sides = text.split("=", -1);
    if (sides.length != 2) {
      throw new InputException(
          "\"" + text + "\" is not a rejection.", "Type it like 800..960MHz=20dB.");
    }
    return new Rejection(
        Band.parse(sides[0].strip()), Quantities.parse(sides[1].strip(), Unit.DECIBEL));
  }
}
