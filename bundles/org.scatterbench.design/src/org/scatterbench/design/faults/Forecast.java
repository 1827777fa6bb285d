package org.scatterbench.design.faults;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.sweep.BatchResponse;
import org.scatterbench.core.sweep.Figures;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.Goal;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.design.Metric;
import org.scatterbench.design.compare.SParameter;

/**
 * What a fitted board would do with other parts. Between matched terminations it is the measurement
 * plus the change that the model gives, so that what the fit left over is not lost. Noise and
 * stability are the model's alone.
 */
final class Forecast {
  private final Unknowns unknowns;
  private final double[] frequenciesHz;
  private final List<Goal> goals;
  private final Optional<Launches> launches;

  /** The measurement less the fitted board, at each point; 0 for what was not measured. */
  private final List<TwoPort> leftOver = new ArrayList<>();

  /** For each goal, the first of its points and the one after its last. */
  private final int[][] ranges;

  Forecast(
      Unknowns unknowns,
      FittedBoard board,
      Network measurement,
      Band fitted,
      List<Goal> goals,
      double[] frequenciesHz) {
    this.unknowns = unknowns;
    this.frequenciesHz = frequenciesHz;
    this.goals = goals;
    ranges =
        goals.stream()
            .map(
                goal ->
                    IntStream.range(0, frequenciesHz.length)
                        .filter(
                            n ->
                                goal.band()
                                    .map(band -> band.contains(frequenciesHz[n]))
                                    .orElse(true))
                        .summaryStatistics())
            .map(points -> new int[] {points.getMin(), points.getMax() + 1})
            .toArray(int[][]::new);
    double referenceOhm = measurement.commonReferenceOhm().orElseThrow();
    Termination matched = Termination.ohms(referenceOhm);
    boolean isMatched =
        unknowns.circuit.source().equals(matched) && unknowns.circuit.load().equals(matched);
    launches =
        isMatched
            ? Optional.of(new Launches(unknowns, board.values(), frequenciesHz, referenceOhm))
            : Optional.empty();
    if (isMatched) {
      TwoPort[] circuit = model(board.faults(), Map.of()).twoPorts(board.values());
      List<SParameter> known =
          SParameter.measuredIn(measurement).stream()
              .filter(each -> Readings.hasPhase(measurement, each))
              .toList();
      for (int n = 0; n < circuit.length; n++) {
        TwoPort model = launches.orElseThrow().around(circuit[n], n);
        TwoPort seen =
            fitted.contains(frequenciesHz[n]) ? measurement.twoPortAt(frequenciesHz[n]) : model;
        Complex[] left =
            Stream.of(SParameter.values())
                .map(
                    each ->
                        known.contains(each)
                            ? each.of(seen).subtract(each.of(model))
                            : Complex.ZERO)
                .toArray(Complex[]::new);
        leftOver.add(TwoPort.of(left[0], left[1], left[2], left[3]));
      }
    }
  }

  BoardModel model(List<Suspicion> faults, Map<Integer, Part> swapped) {
    return new BoardModel(
        unknowns, faults, swapped, unknowns.circuit, frequenciesHz, NoiseMode.SIGNAL_AND_NOISE);
  }

  /** The goals' outcomes for one board of a batch. */
  List<GoalOutcome> outcomes(BatchResponse response, int board) {
    Figures figures = new Corrected(response, board * frequenciesHz.length);
    List<GoalOutcome> outcomes = new ArrayList<>();
    double[] values = new double[frequenciesHz.length];
    for (int g = 0; g < goals.size(); g++) {
      Goal goal = goals.get(g);
      Metric metric = goal.metric().orElseThrow();
      int worst = ranges[g][0];
      for (int n = ranges[g][0]; n < ranges[g][1]; n++) {
        values[n] = metric.at(figures, n);
        worst = goal.margin(values[n]) < goal.margin(values[worst]) ? n : worst;
      }
      double value = goal.worst(values, ranges[g][0], ranges[g][1], reading -> reading);
      outcomes.add(
          Double.isNaN(value)
              ? GoalOutcome.blocked(goal, "The model does not give it.")
              : new GoalOutcome(
                  goal,
                  metric.unit(),
                  value,
                  frequenciesHz[worst],
                  Optional.empty(),
                  Optional.empty()));
    }
    return outcomes;
  }

  private final class Corrected implements Figures {
    private final BatchResponse response;
    private final int firstLane;
    private final @Nullable TwoPort[] seen = new @Nullable TwoPort[frequenciesHz.length];

    Corrected(BatchResponse response, int firstLane) {
      this.response = response;
      this.firstLane = firstLane;
    }

    @Override
    public double gain(int point) {
      return at(point).s21Abs2();
    }

    @Override
    public double noiseFactor(int point) {
      return response.noiseFactor(firstLane + point);
    }

    @Override
    public double inputReflectance(int point) {
      return at(point).s11Abs2();
    }

    @Override
    public double outputReflectance(int point) {
      return at(point).s22Abs2();
    }

    @Override
    public double mu(int point) {
      return response.mu(firstLane + point);
    }

    @Override
    public double loopGain(int point) {
      return response.loopGain(firstLane + point);
    }

    private TwoPort at(int point) {
      TwoPort s = seen[point];
      if (s == null) {
        s = response.twoPort(firstLane + point);
        if (launches.isPresent()) {
          s = launches.get().around(s, point);
          TwoPort left = leftOver.get(point);
          s =
              TwoPort.of(
                  s.s11().add(left.s11()),
                  s.s21().add(left.s21()),
                  s.s12().add(left.s12()),
                  s.s22().add(left.s22()));
        }
        seen[point] = s;
      }
      return s;
    }
  }
}
