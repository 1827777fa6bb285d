package org.scatterbench.matching;

import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** The values that a kind of part may take, in ohms, henries or farads. */
public record ValueRange(double least, double most) {
  public ValueRange {
    if (!(least >= 1e-18 && least <= most && most <= 1e12)) {
      throw new InputException(
          "A range of part values must run upwards, between 1e-18 and 1e12.",
          "Type it like 0.5nH..100nH.");
    }
  }

  /** Reads {@code 0.5nH..100nH}. */
  public static ValueRange parse(String text, Unit unit) {
    String[] ends = text.split("\\.\\.", -1);
    if (ends.length != 2) {
      throw new InputException("\"" + text + "\" is not a range.", "Type it like 0.5nH..100nH.");
    }
    return new ValueRange(Quantities.parse(ends[0], unit), Quantities.parse(ends[1], unit));
  }

  /** The smallest range that holds this one and another. */
  public ValueRange including(double otherLeast, double otherMost) {
    return new ValueRange(Math.min(least, otherLeast), Math.max(most, otherMost));
  }

  /** The standard values in it, in increasing order. */
  public double[] values(ValueSeries series) {
    return series.within(least, most);
  }

  /** The form that {@link #parse} reads. */
  public String format(Unit unit) {
    return Quantities.format(least, unit) + ".." + Quantities.format(most, unit);
  }
}
