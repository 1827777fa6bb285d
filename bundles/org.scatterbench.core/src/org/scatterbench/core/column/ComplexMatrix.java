package org.scatterbench.core.column;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** A small square matrix that is changed in place. Rows and columns count from 0. */
public final class ComplexMatrix {
  private static final double ROUNDING = 1e-12;
  private static final int BALANCING_PASSES = 30;

  private final int size;
  private final double[][] re;
  private final double[][] im;

  /** A matrix of zeros. */
  public ComplexMatrix(int size) {
    this.size = size;
    re = new double[size][size];
    im = new double[size][size];
  }

  public static ComplexMatrix identity(int size) {
    ComplexMatrix identity = new ComplexMatrix(size);
    for (int i = 0; i < size; i++) {
      identity.re[i][i] = 1;
    }
    return identity;
  }

  public Complex get(int row, int column) {
    return new Complex(re[row][column], im[row][column]);
  }

  public void set(int row, int column, double real, double imaginary) {
    re[row][column] = real;
    im[row][column] = imaginary;
  }

  public void add(int row, int column, double real, double imaginary) {
    re[row][column] += real;
    im[row][column] += imaginary;
  }

  /** The determinant, by elimination with partial pivoting, which uses up the matrix. */
  public Complex determinant() {
    Complex product = Complex.ONE;
    for (int k = 0; k < size; k++) {
      int best = k;
      for (int row = k + 1; row < size; row++) {
        best = abs2(row, k) > abs2(best, k) ? row : best;
      }
      if (abs2(best, k) == 0) {
        return Complex.ZERO;
      }
      swapRows(re, k, best);
      swapRows(im, k, best);
      product = product.multiply(get(k, k)).multiply(best == k ? 1 : -1);
      eliminateBelow(k);
    }
    return product;
  }

  /**
   * Whether a Hermitian matrix with entries of about 1 has no negative eigenvalue, allowing for
   * rounding: elimination then meets only positive pivots. This uses up the matrix.
   */
  public boolean isPositiveSemidefinite() {
    for (int k = 0; k < size; k++) {
      re[k][k] += ROUNDING;
      if (!(re[k][k] > 0)) {
        return false;
      }
      eliminateBelow(k);
    }
    return true;
  }

  /**
   * The eigenvalues, which uses up the matrix. Commons Math decomposes only real matrices, and the
   * real form [A −B; B A] of A + jB has each eigenvalue and its conjugate. So all eigenvalues are
   * first moved above the real axis, which tells the two apart.
   */
  public List<Complex> eigenvalues() {
    balance();
    double shift = 1;
    for (int row = 0; row < size; row++) {
      shift = Math.max(shift, 1 + offDiagonalSum(row, true) + Math.sqrt(abs2(row, row)));
    }
    RealMatrix real = MatrixUtils.createRealMatrix(2 * size, 2 * size);
    for (int row = 0; row < size; row++) {
      im[row][row] += shift;
      for (int column = 0; column < size; column++) {
        real.setEntry(row, column, re[row][column]);
        real.setEntry(size + row, size + column, re[row][column]);
        real.setEntry(row, size + column, -im[row][column]);
        real.setEntry(size + row, column, im[row][column]);
      }
    }
    EigenDecomposition decomposition = new EigenDecomposition(real);
    List<Complex> eigenvalues = new ArrayList<>();
    for (int i = 0; i < 2 * size; i++) {
      if (decomposition.getImagEigenvalue(i) > 0) {
        eigenvalues.add(
            new Complex(
                decomposition.getRealEigenvalue(i), decomposition.getImagEigenvalue(i) - shift));
      }
    }
    return eigenvalues;
  }

  /**
   * Osborne's balancing: scales each row against its column, which keeps the eigenvalues. Without
   * it those of a cascade, with its large gains one way and small ones back, are lost in rounding.
   */
  private void balance() {
    for (int pass = 0; pass < BALANCING_PASSES; pass++) {
      for (int i = 0; i < size; i++) {
        double factor =
            Math.sqrt((offDiagonalSum(i, false) + ROUNDING) / (offDiagonalSum(i, true) + ROUNDING));
        for (int other = 0; other < size; other++) {
          set(i, other, re[i][other] * factor, im[i][other] * factor);
          set(other, i, re[other][i] / factor, im[other][i] / factor);
        }
      }
    }
  }

  private double offDiagonalSum(int i, boolean alongRow) {
    double sum = 0;
    for (int other = 0; other < size; other++) {
      sum += other == i ? 0 : Math.sqrt(alongRow ? abs2(i, other) : abs2(other, i));
    }
    return sum;
  }

  private void eliminateBelow(int k) {
    double scale = 1 / abs2(k, k);
    for (int row = k + 1; row < size; row++) {
      double factorRe = (re[row][k] * re[k][k] + im[row][k] * im[k][k]) * scale;
      double factorIm = (im[row][k] * re[k][k] - re[row][k] * im[k][k]) * scale;
      for (int column = k + 1; column < size; column++) {
        re[row][column] -= factorRe * re[k][column] - factorIm * im[k][column];
        im[row][column] -= factorRe * im[k][column] + factorIm * re[k][column];
      }
    }
  }

  private double abs2(int row, int column) {
    return re[row][column] * re[row][column] + im[row][column] * im[row][column];
  }

  private static void swapRows(double[][] rows, int one, int other) {
    double[] held = rows[one];
    rows[one] = rows[other];
    rows[other] = held;
  }
}
