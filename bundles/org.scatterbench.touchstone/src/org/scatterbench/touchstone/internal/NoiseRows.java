package org.scatterbench.touchstone.internal;

import java.util.ArrayList;
import java.util.List;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.twoport.NoiseParameters;

/** Makes noise data of a table's rows, and warns of values that no real two-port has. */
final class NoiseRows {
  private NoiseRows() {}

  /**
   * The noise against the option line's R.
   *
   * @param rnScaleOhm what Rn was divided by
   */
  static NoiseData toNoise(
      NumberColumns table, double referenceOhm, double rnScaleOhm, Findings findings) {
    List<NoiseParameters> points = new ArrayList<>();
    int unphysical = 0;
    int first = 0;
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
      NoiseParameters point =
          new NoiseParameters(
              nfMinDb, Complexes.polarDegrees(magnitude, degrees), rnOhm, referenceOhm);
      points.add(point);
      if (magnitude < 0 || magnitude > 1) {
        findings.warn(
            table.line(row),
            "|Γopt| is " + magnitude + ", which no passive source has.",
            "Give it as a plain magnitude from 0 to 1, whatever the file's format.");
      } else if (!point.isPhysical()) {
        first = unphysical == 0 ? row : first;
        unphysical++;
      }
    }
    if (unphysical > 0) {
      findings.warn(
          table.line(first),
          "The noise data is unphysical at "
              + unphysical
              + " of "
              + table.rows()
              + " frequencies, first at "
              + Quantities.hertz(table.column(0)[first])
              + ": it breaks 0 ≤ Fmin − 1 ≤ 4·Rn·Gopt.",
          "It is used as it is, so treat noise figures there with care.");
    }
    return NoiseData.of(table.column(0), points);
  }
}
