package org.scatterbench.chart.standard;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.plot.Axis;
import org.scatterbench.chart.plot.Plot;
import org.scatterbench.chart.plot.PlotItem;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.synthesis.Alternative;
import org.scatterbench.synthesis.library.LibrarySearch;
import org.scatterbench.synthesis.library.Promise;
import org.scatterbench.synthesis.library.Prospect;
import org.scatterbench.synthesis.spec.Requirements;

/** Noise and gain against current, for the devices of a library. */
public final class TradeCharts {
  private TradeCharts() {}

  /**
   * The screening's estimates as a curve, and each design as a point: green if it meets the
   * specification.
   */
  public static List<Plot> of(LibrarySearch search) {
    Requirements asked = search.order().template().requirements();
    Plot noise = plot(search, "Noise figure", Promise::nfDb, Alternative::nfDb);
    Plot gain = plot(search, "Gain", Promise::gainDb, Alternative::gainDb);
    asked
        .maxNfDb()
        .ifPresent(
            limit ->
                noise.limit(
                    "Goal",
                    PlotItem.Bound.AT_MOST,
                    limit,
                    Double.NEGATIVE_INFINITY,
                    Double.POSITIVE_INFINITY));
    gain.limit(
        "Goal",
        PlotItem.Bound.AT_LEAST,
        asked.minGainDb(),
        Double.NEGATIVE_INFINITY,
        Double.POSITIVE_INFINITY);
    return List.of(noise, gain);
  }

  private static Plot plot(
      LibrarySearch search,
      String title,
      ToDoubleFunction<Promise> estimated,
      ToDoubleFunction<Alternative> designed) {
    List<Prospect> front = search.survey().front();
    Plot plot = new Plot(Axis.of("Current", Unit.AMPERE), Axis.of(title, Unit.DECIBEL));
    if (front.isEmpty()) {
      return plot.note("No device that was ranked states its current.");
    }
    plot.curve(
        "Estimate for the best device",
        front.stream().mapToDouble(search::amperes).toArray(),
        front.stream().map(Prospect::promise).mapToDouble(estimated).toArray());
    for (LibrarySearch.Attempt attempt : search.attempts()) {
      double amperes = search.amperes(attempt.device());
      double value = designed.applyAsDouble(attempt.design());
      if (Double.isFinite(amperes + value)) {
        plot.mark(
            attempt.device().name(),
            attempt.device().partNumber() + (attempt.design().isMet() ? "" : ", missed"),
            attempt.design().isMet() ? Ink.GREEN : Ink.RED,
            amperes,
            value);
      }
    }
    return plot;
  }
}
