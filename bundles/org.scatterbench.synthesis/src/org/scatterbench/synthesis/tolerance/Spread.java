package org.scatterbench.synthesis.tolerance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.core.sweep.BatchResponse;
import org.scatterbench.core.sweep.BatchSimulator;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Metric;
import org.scatterbench.synthesis.internal.GoalGrid;

/**
 * The band around a curve that holds nine in ten of the trials at each frequency.
 *
 * @param low the 5th percentile; NaN where the metric is unknown
 * @param high the 95th percentile
 */
public record Spread(Metric metric, double[] frequenciesHz, double[] low, double[] high) {
  /** Percentiles need far fewer trials than a yield; these are its first blocks. */
  private static final int MOST_BLOCKS = 4;

  private static final List<Metric> METRICS =
      List.of(
          Metric.GAIN,
          Metric.NOISE_FIGURE,
          Metric.INPUT_RETURN_LOSS,
          Metric.OUTPUT_RETURN_LOSS,
          Metric.MU);

  /** The spreads of gain, noise, both return losses and μ, at increasing frequencies. */
  public static List<Spread> of(
      Circuit circuit, double[] frequenciesHz, Trials trials, Progress progress) {
    Tolerances tolerances = trials.tolerances(circuit);
    double[][] factors =
        IntStream.range(0, Math.min(MOST_BLOCKS, trials.blocks()))
            .boxed()
            .flatMap(
                block -> Arrays.stream(trials.factors(trials.draw(block, tolerances), tolerances)))
            .toArray(double[][]::new);
    int size = frequenciesHz.length;
    List<Spread> spreads =
        METRICS.stream()
            .map(metric -> new Spread(metric, frequenciesHz, new double[size], new double[size]))
            .toList();
    BatchSimulator simulator =
        new BatchSimulator(circuit, frequenciesHz, NoiseMode.SIGNAL_AND_NOISE);
    double[] ratios = new double[factors.length];
    int tail = ratios.length / 20;
    for (int point = 0; point < size; point++) {
      progress.checkCancelled();
      BatchResponse response = simulator.simulate(new int[] {point}, 1, factors, factors.length);
      for (Spread spread : spreads) {
        spread.metric().ratios(response, ratios, ratios.length);
        Arrays.sort(ratios);
        double one = spread.metric().fromRatio(ratios[tail]);
        double other = spread.metric().fromRatio(ratios[ratios.length - 1 - tail]);
        spread.low()[point] = Math.min(one, other);
        spread.high()[point] = Math.max(one, other);
      }
    }
    return spreads;
  }

  /** The spreads at the frequencies at which the yield is judged. */
  public static List<Spread> of(Evaluation nominal, Trials trials, Progress progress) {
    return of(nominal.amplifier().circuit(), GoalGrid.of(nominal), trials, progress);
  }
}
