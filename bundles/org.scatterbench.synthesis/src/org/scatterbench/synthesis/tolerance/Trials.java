package org.scatterbench.synthesis.tolerance;

import java.util.List;
import java.util.SplittableRandom;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.io.Limits;

/**
 * The trials of a Monte Carlo analysis. Their values depend on the seed alone, never on the
 * threads.
 *
 * @param threads 0 for one on each processor
 */
public record Trials(int count, long seed, Distribution distribution, int threads) {
  public static final Trials USUAL = new Trials(10_000, 1, Distribution.UNIFORM, 0);

  /** Trials that share a stream of random numbers. */
  static final int BLOCK = 250;

  public Trials {
    if (count < 1 || count > Limits.TRIALS) {
      throw new InputException(
          "There cannot be " + count + " trials.", "Give from 1 to " + Limits.TRIALS + ".");
    }
  }

  int blocks() {
    return (count + BLOCK - 1) / BLOCK;
  }

  /** For each trial of a block and each part, the quantile of its value. */
  double[][] draw(int block, int parts) {
    SplittableRandom random =
        new SplittableRandom(new SplittableRandom(seed).nextLong() + block).split();
    double[][] quantiles = new double[Math.min(BLOCK, count - block * BLOCK)][parts];
    for (double[] trial : quantiles) {
      for (int part = 0; part < parts; part++) {
        trial[part] = random.nextDouble();
      }
    }
    return quantiles;
  }

  /** What multiplies each part's value in each trial. */
  double[][] factors(double[][] quantiles, List<Part> parts) {
    double[][] factors = new double[quantiles.length][parts.size()];
    for (int part = 0; part < parts.size(); part++) {
      double tolerance = varies(parts.get(part)) ? parts.get(part).tolerance() : 0;
      for (int trial = 0; trial < quantiles.length; trial++) {
        factors[trial][part] = 1 + tolerance * distribution.deviation(quantiles[trial][part]);
      }
    }
    return factors;
  }

  static boolean varies(Part part) {
    return part.tolerance() > 0 && part.vendorFile().isEmpty();
  }
}
