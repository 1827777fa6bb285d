package org.scatterbench.core.column;

import org.apache.commons.math3.complex.Complex;

/** A small square matrix that is changed in place. Rows and columns count from 0. */
public final class ComplexMatrix {
  private static final double ROUNDING = 1e-12;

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

  public int size() {
    return size;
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
