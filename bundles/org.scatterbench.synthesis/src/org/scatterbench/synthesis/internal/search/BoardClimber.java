package org.scatterbench.synthesis.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.core.circuit.Variables;
import org.scatterbench.core.circuit.WorstBoard;
import org.scatterbench.synthesis.internal.solve.StabilityConstraints;

/** Moves probes to worse boards, within the tolerances of one circuit. */
final class BoardClimber {
  /** The deviation by which slopes are measured. */
  private static final double STEP = 0.01;

  /**
   * Boards for looking round, which are the same for every circuit. A prime, so that they do not
   * fall in step with a grid.
   */
  private static final int SAMPLES = 13;

  /** What a probe reads, from the readings of one variant that start at a lane. */
  interface Score {
    double of(double[] readings, int firstLane, int probe);
  }

  /** Probes, and what each reads. */
  record Climbed(Probes probes, double[] scores) {}

  private final Tolerances tolerances;

  /**
   * The variables that a board has deviations for. One more entry follows them, which is above 0
   * where the supplies are shorts rather than open.
   */
  private final int width;

  private final int[] varying;

  private final int[] bypasses;

  /** {@code bypasses} are the parts that a supply is connected across. */
  BoardClimber(Tolerances tolerances, int[] bypasses) {
    this.bypasses = bypasses;
    this.tolerances = tolerances;
    Variables variables = tolerances.variables();
    // The width must not depend on which parts are typical, since that changes with their values.
    width =
        tolerances.count() > variables.lineImpedance()
            ? Math.max(tolerances.count(), variables.transconductance(0))
            : variables.lineImpedance();
    varying =
        IntStream.range(0, width).filter(variable -> tolerances.spread(variable) > 0).toArray();
  }

  /** Probes with these deviations. */
  Probes on(int[] points, double[][] deviations) {
    double[][] corners = new double[points.length][width];
    for (int probe = 0; probe < points.length; probe++) {
      for (int variable = 0; variable < width; variable++) {
        corners[probe][variable] = tolerances.factor(variable, deviations[probe][variable]);
      }
      for (int bypass = 0; bypass < bypasses.length && deviations[probe][width] > 0; bypass++) {
        corners[probe][bypasses[bypass]] *= StabilityConstraints.SHORTED_SUPPLY;
      }
    }
    return new Probes(points, deviations, corners);
  }

  /**
   * The deviations of that many nominal boards, with the supplies shorted on those that are picked.
   */
  double[][] nominal(int count, IntPredicate isShorted) {
    double[][] deviations = new double[count][width + 1];
    IntStream.range(0, count).filter(isShorted).forEach(probe -> deviations[probe][width] = 1);
    return deviations;
  }

  /** The board that deviates the other way, with the same supplies. */
  double[] opposite(double[] deviations) {
    return IntStream.rangeClosed(0, width)
        .mapToDouble(v -> v < width ? -deviations[v] : deviations[v])
        .toArray();
  }

  /** One of several sets of boards at random, as probes of no point. */
  Probes samples(int set) {
    SplittableRandom random = new SplittableRandom(set);
    double[][] deviations = new double[SAMPLES][];
    Arrays.setAll(deviations, sample -> random.doubles(width + 1L, -1, 1).toArray());
    IntStream.range(0, SAMPLES).forEach(sample -> deviations[sample][width] = (sample + set) % 2);
    return on(new int[SAMPLES], deviations);
  }

  /**
   * One step: each probe goes to the {@link WorstBoard} that the slopes on its present board point
   * to, if it reads higher there.
   *
   * @param values what multiplies the circuit's values on the nominal board
   */
  Climbed climb(
      BatchEvaluator evaluator, Probes from, double[] values, double sigmas, Score score) {
    double[][] variants = new double[varying.length + 1][];
    for (int v = 0; v < variants.length; v++) {
      variants[v] = Arrays.copyOf(values, width);
      Arrays.fill(variants[v], values.length, width, 1);
      if (v > 0) {
        variants[v][varying[v - 1]] *= tolerances.factor(varying[v - 1], STEP);
      }
    }
    double[] readings = evaluator.measure(from, variants, variants.length);
    double[] scores = new double[from.size()];
    double[][] deviations = new double[from.size()][];
    double[] slopes = new double[width];
    for (int probe = 0; probe < from.size(); probe++) {
      scores[probe] = score.of(readings, 0, probe);
      for (int v = 0; v < varying.length; v++) {
        slopes[varying[v]] = score.of(readings, (v + 1) * from.size(), probe) - scores[probe];
      }
      deviations[probe] = Arrays.copyOf(WorstBoard.deviations(slopes, sigmas), width + 1);
      deviations[probe][width] = from.deviations()[probe][width];
    }
    Probes to = on(from.points(), deviations);
    readings = evaluator.measure(to, variants, 1);
    for (int probe = 0; probe < from.size(); probe++) {
      double there = score.of(readings, 0, probe);
      if (there >= scores[probe]) {
        scores[probe] = there;
      } else {
        to.deviations()[probe] = from.deviations()[probe];
        to.corners()[probe] = from.corners()[probe];
      }
    }
    return new Climbed(to, scores);
  }
}
