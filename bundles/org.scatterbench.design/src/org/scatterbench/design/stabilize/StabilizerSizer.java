package org.scatterbench.design.stabilize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.solve.SqpSolver;
import org.scatterbench.core.solve.StandardValueBranchAndBound;

/**
 * Finds the cheapest standard values of one topology that keep the margin, and stay stable over
 * their tolerances: SQP from several starts, then branch and bound. Used once.
 */
final class StabilizerSizer {
  private static final int STARTS = 3;

  /** Each start is the best of this many random points for each part. */
  private static final int SAMPLES_PER_PART = 10;

  private static final int MAX_SOLVES_PER_PART = 6;

  /** Continuous values that violate a constraint by more are not worth rounding. */
  private static final double MOST_VIOLATION = 0.004;

  /** Standard values that raise the objective by more are given up. */
  private static final double MOST_ROUNDING_LOSS = 0.5;

  private static final SqpSolver.Settings SETTINGS = new SqpSolver.Settings(3000, 0.5, 1e-4, 40);

  /** A branch is left out unless that costs this much. */
  private static final double LEAST_BRANCH_BENEFIT_DB = 0.3;

  private final StabilizerEvaluator evaluator;
  private final StabilizerTopology topology;
  private final ToDoubleFunction<List<Element>> costDb;
  private final ToleranceCorners tolerances;
  private final int effort;
  private final SplittableRandom random = new SplittableRandom(0);
  private final StabilizerProblem problem;
  private final double[] lower;
  private final double[] upper;

  /** A later attempt, counted from 0, tries harder. */
  StabilizerSizer(
      StabilizerEvaluator evaluator,
      StabilizerTopology topology,
      MarginSweep initial,
      ToleranceCorners tolerances,
      ToDoubleFunction<List<Element>> costDb,
      int attempt) {
    this.tolerances = tolerances;
    this.evaluator = evaluator;
    this.topology = topology;
    this.costDb = costDb;
    effort = 1 + 2 * attempt;
    problem = new StabilizerProblem(evaluator, topology, initial, tolerances, costDb);
    lower = StandardValueBranchAndBound.lowerBounds(problem.standardLogarithms());
    upper = StandardValueBranchAndBound.upperBounds(problem.standardLogarithms());
  }

  /** The sized and priced topology; empty if no values were found that make the device stable. */
  Optional<Stabilizer> solve() {
    for (int round = 0; round <= effort; round++) {
      Optional<double[]> x = roundToStandardValues(continuousMinimum());
      if (x.isPresent()) {
        return Optional.of(withoutNeedlessBranches(topology, problem.parts(x.get())));
      }
    }
    return Optional.empty();
  }

  private double[] continuousMinimum() {
    double[] best = lower;
    double least = Double.POSITIVE_INFINITY;
    for (int start = 0; start < STARTS; start++) {
      double[] x = bestSample();
      double merit = SqpSolver.minimize(problem, SETTINGS, x, lower, upper, least);
      if (merit < least) {
        least = merit;
        best = x;
      }
    }
    return best;
  }

  private double[] bestSample() {
    double[] best = randomPoint();
    StabilizerProblem.Rating bestRating = problem.rate(best);
    for (int sample = 1; sample < effort * SAMPLES_PER_PART * best.length; sample++) {
      double[] x = randomPoint();
      StabilizerProblem.Rating rating = problem.rate(x);
      if (StabilizerProblem.Rating.BEST_FIRST.compare(rating, bestRating) < 0) {
        bestRating = rating;
        best = x;
      }
    }
    return best;
  }

  private double[] randomPoint() {
    double[] x = new double[lower.length];
    Arrays.setAll(x, i -> lower[i] + random.nextDouble() * (upper[i] - lower[i]));
    return x;
  }

  private Optional<double[]> roundToStandardValues(double[] x) {
    StabilizerProblem.Rating rating = problem.rate(x);
    if (rating.violation() > MOST_VIOLATION) {
      return Optional.empty();
    }
    return StandardValueBranchAndBound.minimize(
            problem,
            x,
            lower,
            upper,
            problem.standardLogarithms(),
            rating.objective() + MOST_ROUNDING_LOSS,
            effort * MAX_SOLVES_PER_PART * x.length)
        .map(StandardValueBranchAndBound.Solution::x);
  }

  /** Leaves out each branch that neither the margin nor the price needs. */
  private Stabilizer withoutNeedlessBranches(StabilizerTopology full, List<Part> parts) {
    double fullCostDb = costDb.applyAsDouble(evaluator.stage(full, parts));
    int first = 0;
    for (StabilizerBranch branch : full.branches()) {
      StabilizerTopology smaller =
          new StabilizerTopology(
              full.branches().stream().filter(other -> !other.equals(branch)).toList());
      List<Part> rest = new ArrayList<>(parts);
      rest.subList(first, first + branch.types().size()).clear();
      first += branch.types().size();
      List<Element> stage = evaluator.stage(smaller, rest);
      if (costDb.applyAsDouble(stage) < fullCostDb + LEAST_BRANCH_BENEFIT_DB
          && problem.active().isKeptBy(stage)
          && evaluator.fullSweep().isKeptBy(stage)
          && tolerances.failing(stage).isEmpty()) {
        return withoutNeedlessBranches(smaller, rest);
      }
    }
    return evaluator.option(full, parts);
  }
}
