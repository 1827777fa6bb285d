package org.scatterbench.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The subproblem is strictly convex, so the KKT conditions prove a step optimal. */
class ActiveSetQpTest {
  private static final double PENALTY = 200;

  @Test
  void solvesASubproblemWorkedByHand() {
    // Minimize t + ½d² + ½t² + ½·(2 + d − t)²: with λ = 2 + d − t, d = −λ and t = λ − 1, so λ = 1.
    ActiveSetQp qp = new ActiveSetQp(new double[][] {{1, 0}, {0, 1}});
    double[][] jacobian = {{1, -1}};
    qp.solve(jacobian, new double[] {2}, new int[] {0}, 1, 1, new double[] {-5}, new double[] {5});
    assertThat(qp.step).containsExactly(new double[] {-1, 0}, within(1e-12));
    // With d held at −½, λ = 1½ − t and t = λ − 1.
    qp.solve(
        jacobian, new double[] {2}, new int[] {0}, 1, 1, new double[] {-0.5}, new double[] {5});
    assertThat(qp.step).containsExactly(new double[] {-0.5, 0.25}, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"1, 3", "3, 6", "8, 20", "14, 60", "1, 40", "3, 120"})
  void meetsTheKktConditionsFromColdAndWarmStarts(int variables, int constraints) {
    SplittableRandom random = new SplittableRandom(variables + constraints);
    for (int trial = 0; trial < 30; trial++) {
      double[][] inverseHessian = positiveDefinite(variables, random);
      ActiveSetQp qp = new ActiveSetQp(inverseHessian);
      for (int solve = 0; solve < 3; solve++) {
        double[][] jacobian = new double[constraints][];
        for (int j = 0; j < constraints; j++) {
          // Every fifth constraint repeats its neighbour's gradient.
          jacobian[j] =
              j % 5 == 4 ? jacobian[j - 1] : random.doubles(variables + 1, -1, 1).toArray();
          jacobian[j][variables] = j < constraints / 2 ? -1 : 0;
        }
        int[] rows = IntStream.range(0, constraints).filter(j -> random.nextInt(5) > 0).toArray();
        double[] constants = random.doubles(constraints, -0.5, 0.2).toArray();
        double[] lower = random.doubles(variables, -0.5, 0).toArray();
        double[] upper = random.doubles(variables, 0, 0.5).toArray();
        do {
          qp.solve(jacobian, constants, rows, rows.length, PENALTY, lower, upper);
        } while (qp.enlargeIfFull());

        double[] curvature =
            MatrixUtils.inverse(MatrixUtils.createRealMatrix(inverseHessian)).operate(qp.step);
        double[] gradient = curvature.clone();
        gradient[variables] += 1;
        for (int j : rows) {
          double violation = constants[j] + Vectors.dot(jacobian[j], qp.step, variables + 1);
          Vectors.addScaled(gradient, PENALTY * Math.max(0, violation), jacobian[j], variables + 1);
        }
        assertThat(gradient[variables]).isCloseTo(0, within(1e-4));
        for (int k = 0; k < variables; k++) {
          // A step down the gradient, projected onto the bounds, goes nowhere.
          assertThat(Math.max(lower[k], Math.min(upper[k], qp.step[k] - gradient[k])))
              .isCloseTo(qp.step[k], within(1e-4));
        }
        assertThat(Arrays.stream(qp.multipliers, 0, qp.activeCount))
            .allMatch(multiplier -> multiplier >= 0);
        double[] product = new double[variables];
        qp.hessianTimesStep(product);
        assertThat(product).containsExactly(Arrays.copyOf(curvature, variables), within(1e-8));
      }
    }
  }

  private static double[][] positiveDefinite(int variables, SplittableRandom random) {
    double[][] entries = new double[variables][];
    Arrays.setAll(entries, i -> random.doubles(variables, -1, 1).toArray());
    RealMatrix root = MatrixUtils.createRealMatrix(entries);
    RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(variables + 1).scalarMultiply(30);
    matrix.setSubMatrix(
        root.multiply(root.transpose())
            .add(MatrixUtils.createRealIdentityMatrix(variables))
            .getData(),
        0,
        0);
    return matrix.getData();
  }
}
