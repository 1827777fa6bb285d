package org.scatterbench.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class BfgsInverseHessianTest {
  private static final RealMatrix HESSIAN =
      MatrixUtils.createRealMatrix(new double[][] {{4, 1, 0}, {1, 3, -1}, {0, -1, 2}});

  private final BfgsInverseHessian bfgs = new BfgsInverseHessian(3);

  private RealMatrix approximation() {
    return MatrixUtils.createRealMatrix(bfgs.matrix).getSubMatrix(0, 2, 0, 2);
  }

  private void update(double[] s, double[] y) {
    bfgs.update(s, y, MatrixUtils.inverse(approximation()).operate(s));
  }

  @Test
  void meetsTheSecantEquationAndStaysSymmetric() {
    SplittableRandom random = new SplittableRandom(1);
    for (int step = 0; step < 50; step++) {
      double[] s = random.doubles(3, -1, 1).toArray();
      double[] y = HESSIAN.operate(s);
      update(s, y);
      assertThat(approximation().operate(y)).containsExactly(s, within(1e-10));
      assertThat(approximation().subtract(approximation().transpose()).getNorm()).isLessThan(1e-10);
    }
  }

  @Test
  void learnsAQuadraticExactlyFromConjugateSteps() {
    EigenDecomposition eigen = new EigenDecomposition(HESSIAN);
    for (int i = 0; i < 3; i++) {
      double[] s = eigen.getEigenvector(i).toArray();
      update(s, HESSIAN.operate(s));
    }
    assertThat(approximation().subtract(MatrixUtils.inverse(HESSIAN)).getNorm()).isLessThan(1e-12);
  }

  @Test
  void scalesEveryDirectionWhereTheCurvatureIsLessThanExpected() {
    double initial = bfgs.matrix[1][1];
    update(new double[] {1, 0, 0}, new double[] {0.8 / initial, 0, 0});
    assertThat(approximation().getColumn(1))
        .containsExactly(new double[] {0, initial / 0.8, 0}, within(1e-12));
  }

  @Test
  void dampingKeepsItPositiveDefiniteUnderNegativeCurvature() {
    SplittableRandom random = new SplittableRandom(2);
    for (int step = 0; step < 6; step++) {
      double[] s = random.doubles(3, -1, 1).toArray();
      update(s, HESSIAN.scalarMultiply(-1).operate(s));
      RealMatrix symmetric = approximation().add(approximation().transpose());
      assertThat(Arrays.stream(new EigenDecomposition(symmetric).getRealEigenvalues()))
          .allMatch(value -> value > 0);
    }
  }

  @Test
  void learnsNothingFromAStepOfZero() {
    RealMatrix before = approximation();
    update(new double[3], new double[] {1, 2, 3});
    assertThat(approximation()).isEqualTo(before);
  }
}
