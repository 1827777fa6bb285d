package org.scatterbench.synthesis.tolerance;

import java.util.SplittableRandom;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.core.io.Limits;

/**
 * The trials of a Monte Carlo analysis. Their values depend on the seed alone, never on the
 * threads.
 *
 * @param threads 0 for one on each processor
 * @param deviceSpread of each device's transconductance and of its admittances, as a fraction
 */
public record Trials(
    int count, long seed, Distribution distribution, int threads, double deviceSpread) {
  public static final Trials USUAL = new Trials(10_000, 1, Distribution.UNIFORM, 0);

  /** Trials that share a stream of random numbers. */
  static final int BLOCK = 250;

  /** With devices that are all alike. */
  public Trials(int count, long seed, Distribution distribution, int threads) {
    this(count, seed, distribution, threads, 0);
  }

  public Trials {
    Tolerances.requireDeviceSpread(deviceSpread);
    if (count < 1 || count > Limits.TRIALS) {
      throw new InputException(
          "There cannot be " + count + " trials.", "Give from 1 to " + Limits.TRIALS + ".");
    }
  }

  /** What varies in a circuit, and how far. */
  Tolerances tolerances(Circuit circuit) {
    return Tolerances.of(circuit, deviceSpread);
  }

  int blocks() {
    return (count + BLOCK - 1) / BLOCK;
  }

  /** For each trial of a block and each variable, the quantile of its value. */
  double[][] draw(int block, Tolerances tolerances) {
    SplittableRandom random =
        new SplittableRandom(new SplittableRandom(seed).nextLong() + block).split();
    double[][] quantiles = new double[Math.min(BLOCK, count - block * BLOCK)][width(tolerances)];
    for (double[] trial : quantiles) {
      for (int variable = 0; variable < trial.length; variable++) {
        trial[variable] = random.nextDouble();
      }
    }
    return quantiles;
  }

  /** What multiplies each variable in each trial. */
  double[][] factors(double[][] quantiles, Tolerances tolerances) {
    double[][] factors = new double[quantiles.length][width(tolerances)];
    for (int trial = 0; trial < quantiles.length; trial++) {
      for (int variable = 0; variable < factors[trial].length; variable++) {
        factors[trial][variable] =
            tolerances.factor(variable, distribution.deviation(quantiles[trial][variable]));
      }
    }
    return factors;
  }

  /** The variables that are drawn: every part, and the rest as far as any varies. */
  static int width(Tolerances tolerances) {
    return Math.max(tolerances.variables().parts(), tolerances.count());
  }
}
