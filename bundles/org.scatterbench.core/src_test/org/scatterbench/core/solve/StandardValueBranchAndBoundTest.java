package org.scatterbench.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.circuit.ValueSeries;

class StandardValueBranchAndBoundTest {
  /** One decade of E12, as logarithms. */
  private static final double[] E12 =
      Arrays.stream(ValueSeries.E12.within(1, 10)).map(Math::log).toArray();

  private static Optional<StandardValueBranchAndBound.Solution> minimize(
      MinimaxProblem problem, double bound, double[]... values) {
    double[] upper = new double[values.length];
    Arrays.fill(upper, Math.log(10));
    return StandardValueBranchAndBound.minimize(
        problem,
        new double[values.length],
        new double[values.length],
        upper,
        values,
        bound,
        10_000);
  }

  /** Convex, with strongly coupled variables: the largest of three |a·(x − c)|, in a ball. */
  private static FunctionProblem randomProblem(SplittableRandom random) {
    double[] centre = random.doubles(3, 0.5, 1.8).toArray();
    double[] ballCentre = random.doubles(3, 0.5, 1.8).toArray();
    double[][] a = new double[3][];
    Arrays.setAll(a, i -> random.doubles(3, -1, 1).toArray());
    double radius = random.nextDouble(0.05, 1);
    return new FunctionProblem(
        6,
        7,
        x -> {
          double[] residuals = new double[7];
          residuals[6] = -radius * radius;
          for (int i = 0; i < 3; i++) {
            residuals[i] = Vectors.dot(a[i], x, 3) - Vectors.dot(a[i], centre, 3);
            residuals[3 + i] = -residuals[i];
            residuals[6] += Math.pow(x[i] - ballCentre[i], 2);
          }
          return residuals;
        });
  }

  @Test
  void agreesWithEnumerationOnConvexProblems() {
    SplittableRandom random = new SplittableRandom(1);
    int size = E12.length;
    List<Integer> wrong = new ArrayList<>();
    for (int trial = 0; trial < 300; trial++) {
      FunctionProblem problem = randomProblem(random);
      OptionalDouble best =
          IntStream.range(0, size * size * size)
              .mapToObj(
                  i -> new double[] {E12[i % size], E12[i / size % size], E12[i / size / size]})
              .filter(x -> problem.violation(x) <= problem.constraintTolerance())
              .mapToDouble(problem::objective)
              .min();
      Optional<StandardValueBranchAndBound.Solution> found =
          minimize(problem, Double.POSITIVE_INFINITY, E12, E12, E12);
      found.ifPresent(
          solution -> {
            assertThat(E12).contains(solution.x());
            assertThat(solution.objective()).isEqualTo(problem.objective(solution.x()));
          });
      if (found.isPresent() != best.isPresent()
          || (found.isPresent() && Math.abs(found.get().objective() - best.getAsDouble()) > 1e-3)) {
        wrong.add(trial);
      }
    }
    assertThat(wrong).isEmpty();
  }

  @Test
  void aContinuousVariableMakesUpForADiscreteOne() {
    // The product is to be 20, with the first factor near 4.5.
    FunctionProblem problem =
        new FunctionProblem(
            1,
            1,
            x ->
                new double[] {
                  10 * Math.pow(x[0] + x[1] - Math.log(20), 2) + Math.pow(x[0] - Math.log(4.5), 2)
                });
    double[] x = minimize(problem, Double.POSITIVE_INFINITY, E12, new double[0]).orElseThrow().x();
    assertThat(Math.exp(x[0])).isCloseTo(4.7, within(1e-12));
    assertThat(Math.exp(x[1])).isCloseTo(20 / 4.7, within(0.01));
  }

  @Test
  void findsNothingWhereNoStandardValueBeatsTheBound() {
    FunctionProblem problem =
        new FunctionProblem(2, 2, x -> new double[] {x[0] - Math.log(3), Math.log(3) - x[0]});
    assertThat(minimize(problem, 0.09, E12)).isEmpty();
    assertThat(minimize(problem, 0.1, E12).orElseThrow().objective())
        .isCloseTo(Math.log(1.1), within(1e-12));
  }

  /** Minimizes x. Each refinement reveals the first of these lower limits that x violates. */
  private static final class HiddenLimits implements MinimaxProblem {
    private static final double[] LIMITS = {1.1, 1.3, 1.6, 2, 2.5, 3, 3.5};
    private final List<Double> known = new ArrayList<>();

    @Override
    public int residualCount() {
      return 1 + known.size();
    }

    @Override
    public int objectiveCount() {
      return 1;
    }

    @Override
    public void residuals(double[] x, double[] residuals) {
      Arrays.setAll(residuals, i -> i == 0 ? 0.1 * x[0] : Math.log(known.get(i - 1)) - x[0]);
    }

    @Override
    public boolean refine(double[] x) {
      OptionalDouble violated =
          Arrays.stream(LIMITS)
              .filter(limit -> Math.log(limit) > x[0] && !known.contains(limit))
              .findFirst();
      violated.ifPresent(known::add);
      return violated.isPresent();
    }
  }

  @Test
  void meetsTheConstraintsThatOnlyRefinementReveals() {
    assertThat(
            Math.exp(
                minimize(new HiddenLimits(), Double.POSITIVE_INFINITY, E12).orElseThrow().x()[0]))
        .isCloseTo(3.9, within(1e-12));
    assertThat(
            Math.exp(
                minimize(new HiddenLimits(), Double.POSITIVE_INFINITY, new double[0])
                    .orElseThrow()
                    .x()[0]))
        .isCloseTo(3.5, within(1e-3));
  }
}
