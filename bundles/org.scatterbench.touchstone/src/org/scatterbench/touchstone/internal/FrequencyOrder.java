package org.scatterbench.touchstone.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.touchstone.FrequencyUnit;

/** Turns a table's first column into increasing hertz. */
final class FrequencyOrder {
  private FrequencyOrder() {}

  /** Scales, sorts and removes repeats, and warns of whatever it had to change. */
  static void apply(NumberColumns table, FrequencyUnit unit, Findings findings) {
    double[] frequencies = table.column(0);
    double scale = Math.pow(10, unit.exponent());
    int disorder = 0;
    for (int row = 0; row < frequencies.length; row++) {
      if (Double.isInfinite(frequencies[row])) {
        throw findings.error(
            table.line(row), "The frequency is infinite.", "Correct it, or remove the row.");
      }
      frequencies[row] = hertz(frequencies[row], scale);
      if (disorder == 0 && row > 0 && frequencies[row] <= frequencies[row - 1]) {
        disorder = row;
      }
    }
    if (disorder > 0) {
      sort(table, findings);
    }
    if (table.column(0)[0] < 0) {
      findings.warn(
          table.line(0),
          "The data has negative frequencies, from " + Quantities.hertz(table.column(0)[0]) + ".",
          "Remove those rows unless they are meant.");
    }
  }

  /** 1.001 GHz is 1001000000 Hz exactly, although the product of the two doubles is not. */
  private static double hertz(double value, double scale) {
    double whole = Math.rint(value * scale);
    return (whole / scale == value ? whole : value * scale) + 0.0;
  }

  private static void sort(NumberColumns table, Findings findings) {
    double[] hertz = table.column(0);
    IntStream.range(1, hertz.length)
        .filter(row -> hertz[row] < hertz[row - 1])
        .findFirst()
        .ifPresent(
            row ->
                findings.warn(
                    table.line(row),
                    Quantities.hertz(hertz[row])
                        + " is out of order after "
                        + Quantities.hertz(hertz[row - 1])
                        + ", so the rows were sorted.",
                    "Check that this frequency is right."));
    int[] order =
        IntStream.range(0, hertz.length)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> hertz[row]))
            .mapToInt(row -> row)
            .toArray();
    int kept = 0;
    int conflicts = 0;
    for (int row : order.clone()) {
      if (kept == 0 || hertz[row] != hertz[order[kept - 1]]) {
        order[kept++] = row;
        continue;
      }
      boolean same = table.isRepeat(row, order[kept - 1]);
      String cause =
          Quantities.hertz(hertz[row])
              + " is also on line "
              + table.line(order[kept - 1])
              + (same ? "" : ", with other values");
      conflicts += same ? 0 : 1;
      if (conflicts > Math.max(1, hertz.length / 5)) {
        throw findings.error(
            table.line(row),
            cause + ", and so are many more: the file seems to hold several sweeps.",
            "Save each sweep in a file of its own, with enough digits in its frequencies.");
      }
      findings.warn(
          table.line(row), cause + "; this row was left out.", "Remove one of the two rows.");
    }
    table.select(Arrays.copyOf(order, kept));
  }
}
