package org.scatterbench.cli.internal.synthesis;

import org.scatterbench.cli.internal.Converters;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.matching.Stock;
import org.scatterbench.matching.ValueRange;
import picocli.CommandLine.Option;

/** The options that say which parts may be used. */
final class StockOptions {
  @Option(
      names = "--series",
      paramLabel = "E12|E24|E96",
      description = "The standard values (default: E24).")
  private ValueSeries series = Stock.USUAL.series();

  @Option(
      names = "--inductor-q",
      paramLabel = "Q",
      converter = Converters.Plain.class,
      description = "At the band's centre (default: 50).")
  private double inductorQ = Stock.USUAL.inductorQ();

  @Option(
      names = "--capacitor-q",
      paramLabel = "Q",
      converter = Converters.Plain.class,
      description = "At the band's centre (default: 200).")
  private double capacitorQ = Stock.USUAL.capacitorQ();

  @Option(
      names = "--inductors",
      paramLabel = "L..L",
      description = "The range of inductors (default: 0.51nH..100nH).")
  private String inductors = Stock.USUAL.inductors().format(Unit.HENRY);

  @Option(
      names = "--capacitors",
      paramLabel = "C..C",
      description = "The range of capacitors; bypasses take the largest (default: 0.2pF..100pF).")
  private String capacitors = Stock.USUAL.capacitors().format(Unit.FARAD);

  @Option(
      names = "--resistors",
      paramLabel = "R..R",
      description = "The range of resistors (default: 1..10k).")
  private String resistors = Stock.USUAL.resistors().format(Unit.OHM);

  @Option(
      names = "--common-lead",
      paramLabel = "L..L",
      description =
          "The range of inductance in the common lead, as emitter or source degeneration (default: 0.1nH..3nH).")
  private String commonLead = Stock.USUAL.commonLead().format(Unit.HENRY);

  /** Whether another Q than the usual was given. */
  boolean hasOwnQ() {
    return inductorQ != Stock.USUAL.inductorQ() || capacitorQ != Stock.USUAL.capacitorQ();
  }

  Stock get() {
    return new Stock(
        series,
        inductorQ,
        capacitorQ,
        ValueRange.parse(inductors, Unit.HENRY),
        ValueRange.parse(capacitors, Unit.FARAD),
        ValueRange.parse(resistors, Unit.OHM),
        ValueRange.parse(commonLead, Unit.HENRY));
  }
}
