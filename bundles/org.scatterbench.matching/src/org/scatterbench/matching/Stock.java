package org.scatterbench.matching;

import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Unit;

/**
 * The parts that a circuit may be built from.
 *
 * @param inductorQ at the band's centre
 * @param capacitorQ at the band's centre
 * @param commonLead the inductance between the device and ground: vias, or a short trace
 */
public record Stock(
    ValueSeries series,
    double inductorQ,
    double capacitorQ,
    ValueRange inductors,
    ValueRange capacitors,
    ValueRange resistors,
    ValueRange commonLead) {
  /** Ordinary chip parts. */
  public static final Stock USUAL =
      new Stock(
          ValueSeries.E24,
          50,
          200,
          new ValueRange(0.51e-9, 100e-9),
          new ValueRange(0.2e-12, 100e-12),
          new ValueRange(1, 10e3),
          new ValueRange(0.1e-9, 3e-9));

  public Stock {
    Ranges.requirePositive(inductorQ, Unit.NONE, "An inductor's Q");
    Ranges.requirePositive(capacitorQ, Unit.NONE, "A capacitor's Q");
    requireValues(series, inductors, Unit.HENRY);
    requireValues(series, capacitors, Unit.FARAD);
    requireValues(series, resistors, Unit.OHM);
    requireValues(series, commonLead, Unit.HENRY);
  }

  /** The range of a type of part outside the common lead. */
  public ValueRange range(PartType type) {
    return switch (type) {
      case R -> resistors;
      case L -> inductors;
      case C -> capacitors;
    };
  }

  /** A part with the loss that its Q gives at a frequency. */
  public Part part(PartType type, double value, double frequencyHz) {
    return Part.of(type, value).withQ(type == PartType.L ? inductorQ : capacitorQ, frequencyHz);
  }

  private static void requireValues(ValueSeries series, ValueRange range, Unit unit) {
    if (range.values(series).length == 0) {
      throw new InputException(
          "No " + series + " value lies in " + range.format(unit) + ".",
          "Widen the range or choose a finer series.");
    }
  }
}
