package org.scatterbench.touchstone.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scatterbench.core.algebra.NoiseDoubt;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.touchstone.FrequencyUnit;

/** Makes noise data of a table's rows, and warns of values that are missing or implausible. */
final class NoiseRows {
  private NoiseRows() {}

  /** Leaves out the rows that hold a NaN, which vendors write where a measurement failed. */
  static void dropIncomplete(NumberColumns table, FrequencyUnit unit, Findings findings) {
    int[] kept = new int[table.rows()];
    int count = 0;
    for (int row = 0; row < table.rows(); row++) {
      boolean isComplete = true;
      for (int column = 1; column < table.width(); column++) {
        isComplete &= !Double.isNaN(table.column(column)[row]);
      }
      if (isComplete) {
        kept[count++] = row;
      } else {
        findings.warn(
            table.line(row),
            "The noise row at "
                + Quantities.hertz(table.column(0)[row] * Math.pow(10, unit.exponent()))
                + " holds NaN, and was left out.",
            "The noise there is interpolated between the other rows, and unknown beyond them.");
      }
    }
    if (count < table.rows()) {
      table.select(Arrays.copyOf(kept, count));
    }
  }

  /**
   * The noise against the option line's R.
   *
   * @param rnScaleOhm what Rn was divided by
   */
  static NoiseData toNoise(
      NumberColumns table, double referenceOhm, double rnScaleOhm, Findings findings) {
    List<NoiseParameters> points = new ArrayList<>();
    for (int row = 0; row < table.rows(); row++) {
      double nfMinDb = table.column(1)[row];
      double magnitude = table.column(2)[row];
      double degrees = table.column(3)[row];
      double rnOhm = table.column(4)[row] * rnScaleOhm;
      if (!(Math.abs(nfMinDb) < 1000 && Double.isFinite(magnitude + degrees + rnOhm))) {
        throw findings.error(
            table.line(row),
            "A noise parameter is out of range.",
            "Correct it, or remove the row.");
      }
      points.add(
          new NoiseParameters(
              nfMinDb, Complexes.polarDegrees(magnitude, degrees), rnOhm, referenceOhm));
      if (magnitude < 0) {
        findings.warn(
            table.line(row),
            "|Γopt| is " + magnitude + ", which no passive source has.",
            "Give it as a plain magnitude from 0 to 1, whatever the file's format.");
      }
    }
    return NoiseData.of(table.column(0), points);
  }

  /** Places each doubt about the noise on its row, unless a warning of its kind stands already. */
  static void check(NoiseData noise, Band band, NumberColumns table, Findings findings) {
    for (NoiseDoubt doubt : NoiseDoubt.in(noise, band)) {
      if (!findings.hasWarned(doubt.remedy())) {
        findings.warn(table.line(doubt.point()), doubt.cause(), doubt.remedy());
      }
    }
  }
}
