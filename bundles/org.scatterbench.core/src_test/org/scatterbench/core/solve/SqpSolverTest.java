package org.scatterbench.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The named problems and their minima are those collected by L. Lukšan and J. Vlček, "Test problems
 * for nonsmooth unconstrained and linearly constrained optimization", report V-798, ICS AS CR,
 * 2000, and problem 71 of Hock and Schittkowski's collection of 1981.
 */
class SqpSolverTest {
  private static final double PENALTY = 1e5;
  private static final SqpSolver.Settings PRECISE = new SqpSolver.Settings(PENALTY, 0.5, 1e-9, 500);

  private static double minimize(
      MinimaxProblem problem, SqpSolver.Settings settings, double[] x, double lower, double upper) {
    return SqpSolver.minimize(
        problem,
        settings,
        x,
        filled(x.length, lower),
        filled(x.length, upper),
        Double.POSITIVE_INFINITY);
  }

  private static double[] filled(int length, double value) {
    return DoubleStream.generate(() -> value).limit(length).toArray();
  }

  private static double square(double value) {
    return value * value;
  }

  private static double[] of(double... values) {
    return values;
  }

  private static Arguments published(
      String name, double minimum, double[] start, UnaryOperator<double[]> function) {
    int count = function.apply(start).length;
    return Arguments.of(name, minimum, start, new FunctionProblem(count, count, function));
  }

  /** Rosen and Suzuki's objective, then their three constraints. */
  private static double[] rosenSuzuki(double[] x) {
    double a = x[0];
    double b = x[1];
    double c = x[2];
    double d = x[3];
    return of(
        a * a + b * b + 2 * c * c + d * d - 5 * a - 5 * b - 21 * c + 7 * d,
        a * a + b * b + c * c + d * d + a - b + c - d - 8,
        a * a + 2 * b * b + c * c + 2 * d * d - a - d - 10,
        2 * a * a + b * b + c * c + 2 * a - b - d - 5);
  }

  static Stream<Arguments> publishedProblems() {
    return Stream.of(
        published(
            "CB2",
            1.9522245,
            of(1, -0.1),
            x ->
                of(
                    square(x[0]) + Math.pow(x[1], 4),
                    square(2 - x[0]) + square(2 - x[1]),
                    2 * Math.exp(x[1] - x[0]))),
        published(
            "CB3",
            2,
            of(2, 2),
            x ->
                of(
                    Math.pow(x[0], 4) + square(x[1]),
                    square(2 - x[0]) + square(2 - x[1]),
                    2 * Math.exp(x[1] - x[0]))),
        published(
            "DEM",
            -3,
            of(1, 1),
            x -> of(5 * x[0] + x[1], x[1] - 5 * x[0], square(x[0]) + square(x[1]) + 4 * x[1])),
        published(
            "QL",
            7.2,
            of(-1, 5),
            x -> {
              double q = square(x[0]) + square(x[1]);
              return of(q, q + 10 * (4 - 4 * x[0] - x[1]), q + 10 * (6 - x[0] - 2 * x[1]));
            }),
        published(
            "LQ",
            -Math.sqrt(2),
            of(-0.5, -0.5),
            x -> of(-x[0] - x[1], -x[0] - x[1] + square(x[0]) + square(x[1]) - 1)),
        published(
            "Mifflin 1",
            -1,
            of(0.8, 0.6),
            x -> of(-x[0], -x[0] + 20 * (square(x[0]) + square(x[1]) - 1))),
        published(
            "Crescent",
            0,
            of(-1.5, 2),
            x -> {
              double q = square(x[0]) + square(x[1] - 1);
              return of(q + x[1] - 1, x[1] + 1 - q);
            }),
        published(
            "Rosenbrock",
            0,
            of(-1.2, 1),
            x -> of(100 * square(x[1] - square(x[0])) + square(1 - x[0]))),
        published(
            "Rosen-Suzuki",
            -44,
            of(0, 0, 0, 0),
            x -> {
              double[] f = rosenSuzuki(x);
              return of(f[0], f[0] + 10 * f[1], f[0] + 10 * f[2], f[0] + 10 * f[3]);
            }));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("publishedProblems")
  void reachesThePublishedMinimum(
      String name, double minimum, double[] x, FunctionProblem problem) {
    minimize(problem, PRECISE, x, -100, 100);
    assertThat(problem.objective(x)).as(name).isCloseTo(minimum, within(2e-5));
  }

  @Test
  void violatesEachConstraintByItsMultiplierOverThePenalty() {
    double[] x = {3, -3, 3, 3};
    minimize(new FunctionProblem(1, 4, SqpSolverTest::rosenSuzuki), PRECISE, x, -100, 100);
    assertThat(x).containsExactly(of(0, 1, 2, -1), within(1e-3));
    // At (0, 1, 2, −1), stationarity holds with the multipliers 1, 0 and 2.
    assertThat(PENALTY * rosenSuzuki(x)[1]).isCloseTo(1, within(0.02));
    assertThat(rosenSuzuki(x)[2]).isNegative();
    assertThat(PENALTY * rosenSuzuki(x)[3]).isCloseTo(2, within(0.02));
  }

  @Test
  void solvesHockSchittkowski71WithABoundActive() {
    FunctionProblem problem =
        new FunctionProblem(
            1,
            4,
            x -> {
              double sphere = Arrays.stream(x).map(SqpSolverTest::square).sum() - 40;
              return of(
                  x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2],
                  25 - x[0] * x[1] * x[2] * x[3],
                  sphere,
                  -sphere);
            });
    double[] x = {1, 5, 5, 1};
    minimize(problem, PRECISE, x, 1, 5);
    assertThat(x).containsExactly(of(1, 4.7429994, 3.8211503, 1.3794082), within(1e-3));
    assertThat(problem.objective(x)).isCloseTo(17.0140173, within(2e-5));
  }

  /** Chebyshev: the best approximation to uⁿ on [−1, 1] by a lower degree errs by 2^(1 − n). */
  @ParameterizedTest
  @CsvSource({"2, 61", "4, 61", "2, 601", "3, 601", "5, 601"})
  void findsTheChebyshevApproximation(int degree, int points) {
    FunctionProblem problem =
        new FunctionProblem(
            2 * points,
            2 * points,
            x ->
                IntStream.range(0, 2 * points)
                    .mapToDouble(
                        i -> {
                          double u = Math.cos(Math.PI * (i / 2) / (points - 1));
                          double error = 1;
                          for (double coefficient : x) {
                            error = error * u - coefficient;
                          }
                          return i % 2 == 0 ? error : -error;
                        })
                    .toArray());
    double[] x = filled(degree, 0.3);
    minimize(problem, PRECISE, x, -100, 100);
    assertThat(problem.objective(x)).isCloseTo(Math.pow(2, 1 - degree), within(2e-5));
  }

  /** A goal over a narrow band gives many residuals that are nearly the same. */
  @ParameterizedTest
  @ValueSource(ints = {5, 50, 200})
  void convergesWhereManyResidualsAreActiveAtOnce(int count) {
    FunctionProblem problem =
        new FunctionProblem(
            2 * count,
            2 * count,
            x ->
                IntStream.range(0, 2 * count)
                    .mapToDouble(
                        i -> (i % 2 == 0 ? 3 * (x[0] - 1) : 1 - x[0]) + square(x[1] - 2) - 1e-7 * i)
                    .toArray());
    double[] x = {0, 0};
    minimize(problem, new SqpSolver.Settings(300, 0.3, 1e-6, 80), x, -100, 100);
    assertThat(x).containsExactly(of(1, 2), within(2e-3));
  }

  @Test
  void keepsFixedVariablesAndMovesTheStartIntoItsBounds() {
    FunctionProblem problem =
        new FunctionProblem(1, 1, x -> of(square(x[0] - x[1]) + square(x[2] + 5)));
    double[] x = {9, 9, 9};
    SqpSolver.minimize(
        problem, PRECISE, x, of(0.7, -2, -1), of(0.7, 2, 1), Double.POSITIVE_INFINITY);
    assertThat(x[0]).isEqualTo(0.7);
    assertThat(x).containsExactly(of(0.7, 0.7, -1), within(1e-4));
  }

  @Test
  void endsAtTheLeastViolationWhereNothingIsFeasible() {
    double[] x = {4};
    double merit =
        minimize(new FunctionProblem(1, 3, v -> of(0, v[0] + 1, 1 - v[0])), PRECISE, x, -100, 100);
    assertThat(x[0]).isCloseTo(0, within(1e-4));
    assertThat(merit).isCloseTo(PENALTY, within(1e-2));
  }
}
