package org.scatterbench.design.faults;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.twoport.TwoPort;

/**
 * Finds the launches' delays on a grid. A phase repeats, so a solver that only goes downhill would
 * stop at the wrong turn.
 */
final class DelaySearch {
  private static final double SHORTEST_SECONDS = -0.3e-9;
  private static final double LONGEST_SECONDS = 2e-9;
  private static final int STEPS_IN_A_PERIOD = 20;
  private static final int MOST_STEPS = 600;

  private final Unknowns unknowns;
  private final Readings readings;
  private final double stepSeconds;
  private final int steps;

  /** e^(−jωτ) as [point], for each sum τ of two delays of the grid. */
  private final ComplexColumn[] turns;

  DelaySearch(Unknowns unknowns, Readings readings) {
    this.unknowns = unknowns;
    this.readings = readings;
    double[] hertz = readings.frequenciesHz;
    double span = LONGEST_SECONDS - SHORTEST_SECONDS;
    steps =
        (int)
            Math.min(MOST_STEPS, Math.ceil(span * STEPS_IN_A_PERIOD * hertz[hertz.length - 1]) + 2);
    stepSeconds = span / (steps - 1);
    turns = new ComplexColumn[2 * steps - 1];
    for (int k = 0; k < turns.length; k++) {
      turns[k] = ComplexColumn.zeros(hertz.length);
      for (int n = 0; n < hertz.length; n++) {
        turns[k].set(
            n,
            Complexes.polarRadians(
                1, -2 * Math.PI * hertz[n] * (2 * SHORTEST_SECONDS + k * stepSeconds)));
      }
    }
  }

  /** The same values with the delays at which a circuit agrees best with the measurement. */
  double[] aligned(double[] values, TwoPort[] circuit) {
    int[] delays = {
      unknowns.port(0, Unknowns.OfPort.DELAY), unknowns.port(1, Unknowns.OfPort.DELAY)
    };
    double[] best = values.clone();
    best[delays[0]] = 0;
    best[delays[1]] = 0;
    // Gains in the sum of squares: by twice the first delay, by both together, and by twice the
    // second.
    double[][] gains =
        gains(circuit, new Launches(unknowns, best, readings.frequenciesHz, readings.referenceOhm));
    double spread = unknowns.usualSpreads()[delays[0]];
    double[] costs =
        IntStream.range(0, steps).mapToDouble(k -> Math.pow(seconds(k) / spread, 2)).toArray();
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < steps; i++) {
      for (int k = 0; k < steps; k++) {
        double gain = gains[0][2 * i] + gains[1][i + k] + gains[2][2 * k] - costs[i] - costs[k];
        if (gain > most) {
          most = gain;
          best[delays[0]] = seconds(i);
          best[delays[1]] = seconds(k);
        }
      }
    }
    return best;
  }

  private double seconds(int step) {
    return SHORTEST_SECONDS + step * stepSeconds;
  }

  private double[][] gains(TwoPort[] circuit, Launches undelayed) {
    ComplexColumn[] sums =
        Stream.generate(() -> ComplexColumn.zeros(circuit.length))
            .limit(3)
            .toArray(ComplexColumn[]::new);
    for (int n = 0; n < circuit.length; n++) {
      TwoPort model = undelayed.around(circuit[n], n);
      for (int p = 0; p < readings.parameters.size(); p++) {
        ComplexColumn sum =
            sums[readings.parameters.get(p).row() + readings.parameters.get(p).column() - 2];
        sum.set(n, sum.get(n).add(readings.agreement(p, n, model).conjugate()));
      }
    }
    double[][] gains = new double[3][turns.length];
    for (int way = 0; way < 3; way++) {
      for (int k = 0; k < turns.length; k += way == 1 ? 1 : 2) {
        for (int n = 0; n < circuit.length; n++) {
          gains[way][k] += 2 * turns[k].dot(sums[way], n);
        }
      }
    }
    return gains;
  }
}
