package org.scatterbench.core.algebra;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.scatterbench.core.io.Digits;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.NoiseParameters;

/**
 * Something in a file's noise data that no real two-port has, or that a slip explains better.
 *
 * @param point the first point of the noise data that shows it
 */
public record NoiseDoubt(int point, String cause, String remedy) {
  /** For an Rn that may be on the wrong scale. */
  public static final String RN_REMEDY =
      "It was read as the format says. Check the scale of Rn: Touchstone 1 holds it divided by R, and Touchstone 2 in ohms.";

  /**
   * 4·Rn·Gopt/(Fmin − 1) is from 1 to about 2 in a transistor, and 50 times that where Rn was
   * scaled twice.
   */
  private static final double LARGEST_RATIO = 25;

  /** The doubts about the noise of a network whose S-parameters cover that band. */
  public static List<NoiseDoubt> in(NoiseData noise, Band band) {
    List<NoiseDoubt> doubts = new ArrayList<>();
    BitSet outside = new BitSet();
    BitSet unphysical = new BitSet();
    BitSet zero = new BitSet();
    int large = 0;
    for (int n = 0; n < noise.points(); n++) {
      NoiseParameters point = noise.get(n);
      if (Complexes.abs2(point.gammaOpt()) > 1 + 1e-12) {
        outside.set(n);
      } else if (!point.isPhysical()) {
        unphysical.set(n);
      } else if (point.nfMinDb() == 0 && point.rnOhm() == 0) {
        zero.set(n);
      } else if (point.rnOhm() > point.referenceOhm() && isTooSensitive(point)) {
        large++;
      }
    }
    if (!outside.isEmpty()) {
      int first = outside.nextSetBit(0);
      doubts.add(
          new NoiseDoubt(
              first,
              "|Γopt| is "
                  + Digits.rounded(noise.get(first).gammaOpt().abs(), 12)
                  + ", which no passive source has; it is above 1"
                  + where(outside, noise)
                  + ".",
              "Give it as a plain magnitude from 0 to 1, whatever the file's format."));
    }
    if (!unphysical.isEmpty()) {
      doubts.add(
          new NoiseDoubt(
              unphysical.nextSetBit(0),
              "The noise data is unphysical"
                  + where(unphysical, noise)
                  + ": it breaks 0 ≤ Fmin − 1 ≤ 4·Rn·Gopt.",
              "It is used as it is, so treat noise figures there with care."));
    }
    // All rows of zeros are a noiseless model, and some are gaps in a measurement.
    if (!zero.isEmpty() && zero.cardinality() < noise.points()) {
      doubts.add(
          new NoiseDoubt(
              zero.nextSetBit(0),
              "NFmin and Rn are zero" + where(zero, noise) + ", which reads as no noise at all.",
              "Remove those rows if they were not measured."));
    }
    if (2 * large > noise.points()) {
      doubts.add(
          new NoiseDoubt(
              0,
              "Rn is "
                  + Quantities.format(noise.get(0).rnOhm(), Unit.OHM)
                  + " at "
                  + Quantities.hertz(noise.frequencyHz(0))
                  + ", implausibly large beside NFmin and Γopt, as if ohms had been taken for a normalized value.",
              RN_REMEDY));
    }
    if (noise.band().lowHz() > 10 * band.highHz() || 10 * noise.band().highHz() < band.lowHz()) {
      doubts.add(
          new NoiseDoubt(
              0,
              "The noise data, at "
                  + noise.band()
                  + ", lies far outside the S-parameters, at "
                  + band
                  + ".",
              "Check that both have their frequencies in the same unit."));
    }
    return doubts;
  }

  private static boolean isTooSensitive(NoiseParameters point) {
    double excess = Decibels.toPower(point.nfMinDb()) - 1;
    return excess > 1e-6
        && 4 * point.rnOhm() * point.optimumAdmittance().getReal() > LARGEST_RATIO * excess;
  }

  private static String where(BitSet points, NoiseData noise) {
    return " at "
        + points.cardinality()
        + " of "
        + noise.points()
        + " frequencies, first at "
        + Quantities.hertz(noise.frequencyHz(points.nextSetBit(0)));
  }
}
