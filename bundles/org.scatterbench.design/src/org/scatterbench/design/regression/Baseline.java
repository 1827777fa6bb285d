package org.scatterbench.design.regression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.column.GridPosition;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.Amplifier;

/** What a design once did, and how far each quantity may move from that. */
record Baseline(Map<Tracked, Double> tolerances, List<Sample> samples) {
  private static final int POINTS_ACROSS_THE_DATA = 11;

  /** One recorded value; NaN where there was none. */
  record Sample(Tracked quantity, double frequencyHz, double value) {}

  /**
   * Records a design at its own frequency, at the ends and centre of each goal's band, and at a few
   * points across its data. Quantities without a tolerance get the usual one.
   */
  static Baseline of(Amplifier amplifier, Map<Tracked, Double> tolerances) {
    double[] dataHz = amplifier.dataFrequenciesHz();
    List<double[]> lists = new ArrayList<>();
    lists.add(new double[] {amplifier.frequencyHz()});
    lists.add(
        IntStream.range(0, POINTS_ACROSS_THE_DATA)
            .mapToDouble(
                i -> dataHz[(int) ((long) i * (dataHz.length - 1) / (POINTS_ACROSS_THE_DATA - 1))])
            .toArray());
    amplifier.goals().forEach(goal -> goal.band().ifPresent(band -> lists.add(band.linear(3))));
    Response response =
        Simulator.simulate(
            amplifier.circuit(), amplifier.circuit().simulable(Frequencies.union(lists)));
    Map<Tracked, Double> complete = new EnumMap<>(Tracked.class);
    List<Sample> samples = new ArrayList<>();
    for (Tracked quantity : Tracked.values()) {
      complete.put(quantity, tolerances.getOrDefault(quantity, quantity.usualTolerance()));
      for (int point = 0; point < response.points(); point++) {
        samples.add(
            new Sample(quantity, response.frequencyHz(point), quantity.at(response, point)));
      }
    }
    return new Baseline(complete, samples);
  }

  /** For each quantity that has moved too far, one sentence on its worst point. */
  List<String> deviations(Circuit circuit) {
    double[] frequenciesHz =
        circuit.simulable(
            Frequencies.union(
                List.of(samples.stream().mapToDouble(Sample::frequencyHz).toArray())));
    Response response = Simulator.simulate(circuit, frequenciesHz);
    List<String> deviations = new ArrayList<>();
    for (Tracked quantity : Tracked.values()) {
      double tolerance = tolerances.getOrDefault(quantity, quantity.usualTolerance());
      List<Change> changes =
          samples.stream()
              .filter(sample -> sample.quantity() == quantity)
              .map(sample -> new Change(sample, valueNow(sample, frequenciesHz, response)))
              .filter(change -> change.size() > tolerance + BaselineFile.ROUNDING)
              .toList();
      changes.stream()
          .max(Comparator.comparingDouble(Change::size))
          .ifPresent(worst -> deviations.add(worst.describe(tolerance, changes.size() - 1)));
    }
    return deviations;
  }

  private static double valueNow(Sample sample, double[] frequenciesHz, Response response) {
    return GridPosition.find(frequenciesHz, sample.frequencyHz())
        .filter(position -> position.fraction() == 0)
        .map(position -> sample.quantity().at(response, position.index()))
        .orElse(Double.NaN);
  }

  private record Change(Sample was, double now) {
    double size() {
      if (Double.isNaN(was.value()) || Double.isNaN(now)) {
        return Double.isNaN(was.value()) == Double.isNaN(now) ? 0 : Double.POSITIVE_INFINITY;
      }
      return Math.abs(now - was.value());
    }

    String describe(double tolerance, int others) {
      Unit unit = was.quantity().unit();
      return was.quantity().label()
          + " at "
          + Quantities.hertz(was.frequencyHz())
          + " was "
          + Quantities.format(was.value(), unit, 6)
          + ", is "
          + (Double.isNaN(now)
              ? "unknown (the data no longer gives it)"
              : Quantities.format(now, unit, 6))
          + "; the limit is ±"
          + Quantities.format(tolerance, unit, 6)
          + (others > 0
              ? " (also exceeded at "
                  + others
                  + " other "
                  + (others == 1 ? "frequency)." : "frequencies).")
              : ".");
    }
  }
}
