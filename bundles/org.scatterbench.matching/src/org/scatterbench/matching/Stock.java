package org.scatterbench.matching;

import java.util.Optional;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Unit;

/**
 * The parts that a circuit may be built from.
 *
 * @param commonLead the inductance between the device and ground (emitter or source degeneration):
 *     vias, or a short trace
 */
public record Stock(
    ValueSeries series,
    ComponentLosses losses,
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

  /** The reactances that {@link #forFrequency} keeps within reach. */
  private static final double LEAST_INDUCTIVE_OHM = 50;

  private static final double MOST_INDUCTIVE_OHM = 500;
  private static final double LEAST_CAPACITIVE_OHM = 5;
  private static final double MOST_CAPACITIVE_OHM = 50;
  private static final double COMMON_LEAD_OHM = 10;

  public Stock {
    requireValues(series, inductors, Unit.HENRY);
    requireValues(series, capacitors, Unit.FARAD);
    requireValues(series, resistors, Unit.OHM);
    requireValues(series, commonLead, Unit.HENRY);
  }

  /** Lumped parts, each with a finite Q at the design frequency. */
  public Stock(
      ValueSeries series,
      double inductorQ,
      double capacitorQ,
      ValueRange inductors,
      ValueRange capacitors,
      ValueRange resistors,
      ValueRange commonLead) {
    this(
        series,
        new ComponentLosses(
            Ranges.requirePositive(inductorQ, Unit.NONE, "An inductor's Q"),
            Ranges.requirePositive(capacitorQ, Unit.NONE, "A capacitor's Q"),
            Optional.empty()),
        inductors,
        capacitors,
        resistors,
        commonLead);
  }

  /** The usual values, and beyond them whatever a very low or high frequency needs. */
  public static Stock forFrequency(double frequencyHz, ComponentLosses losses) {
    double omega = 2 * Math.PI * frequencyHz;
    return new Stock(
        USUAL.series,
        losses,
        USUAL.inductors.including(LEAST_INDUCTIVE_OHM / omega, MOST_INDUCTIVE_OHM / omega),
        USUAL.capacitors.including(
            1 / (omega * MOST_CAPACITIVE_OHM), 1 / (omega * LEAST_CAPACITIVE_OHM)),
        USUAL.resistors,
        USUAL.commonLead.including(COMMON_LEAD_OHM / omega, COMMON_LEAD_OHM / omega));
  }

  public double inductorQ() {
    return losses.inductorQ();
  }

  public double capacitorQ() {
    return losses.capacitorQ();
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
    return losses.build(Part.of(type, value), frequencyHz);
  }

  private static void requireValues(ValueSeries series, ValueRange range, Unit unit) {
    if (range.values(series).length == 0) {
      throw new InputException(
          "No " + series + " value lies in " + range.format(unit) + ".",
          "Widen the range or choose a finer series.");
    }
  }
}
