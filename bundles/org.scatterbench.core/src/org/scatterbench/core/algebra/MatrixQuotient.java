package org.scatterbench.core.algebra;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.column.ComplexColumn;

/**
 * Works out N·M⁻¹ point by point without allocating, where each row of [M; N] is a weighted sum of
 * two rows of [I; P]. Not thread-safe.
 */
final class MatrixQuotient {
  /** A pivot this far below the terms that it was summed from is only their rounding. */
  private static final double SINGULAR = 4e-15;

  private final int ports;
  private final ComplexColumn[] source;
  private final ComplexColumn[] target;
  private final int[] terms;
  private final ComplexColumn weights;

  /** [M; N], column by column. */
  private final double[][] re;

  private final double[][] im;

  /** The size of each entry's terms before they cancel. */
  private final double[][] size;

  MatrixQuotient(int ports, List<ComplexColumn> source, List<ComplexColumn> target) {
    this.ports = ports;
    this.source = source.toArray(new ComplexColumn[0]);
    this.target = target.toArray(new ComplexColumn[0]);
    terms = new int[4 * ports];
    weights = ComplexColumn.zeros(4 * ports);
    re = new double[ports][2 * ports];
    im = new double[ports][2 * ports];
    size = new double[ports][2 * ports];
  }

  /** Makes a row of [M; N] the weighted sum of two rows of [I; P]. All count from 0. */
  void defineRow(int row, int first, Complex firstWeight, int second, Complex secondWeight) {
    terms[2 * row] = first;
    terms[2 * row + 1] = second;
    weights.set(2 * row, firstWeight);
    weights.set(2 * row + 1, secondWeight);
  }

  /** Stores the quotient at a point, or NaN where M is singular. */
  void solve(int point) {
    for (int column = 0; column < ports; column++) {
      load(point, column);
    }
    boolean exists = ports == 2 ? divideTwoByTwo(point) : eliminate(point);
    if (!exists) {
      for (ComplexColumn entry : target) {
        entry.set(point, Complex.NaN);
      }
    }
  }

  private void load(int point, int column) {
    for (int row = 0; row < 2 * ports; row++) {
      double sumRe = 0;
      double sumIm = 0;
      double sumSize = 0;
      for (int term = 2 * row; term < 2 * row + 2; term++) {
        double termRe = weights.re()[term];
        double termIm = weights.im()[term];
        if (terms[term] >= ports) {
          ComplexColumn entry = source[(terms[term] - ports) * ports + column];
          double real = termRe * entry.re()[point] - termIm * entry.im()[point];
          termIm = termRe * entry.im()[point] + termIm * entry.re()[point];
          termRe = real;
        } else if (terms[term] != column) {
          continue;
        }
        sumRe += termRe;
        sumIm += termIm;
        sumSize += Math.abs(termRe) + Math.abs(termIm);
      }
      re[column][row] = sumRe;
      im[column][row] = sumIm;
      size[column][row] = sumSize;
    }
  }

  /** N·adj(M)/det(M). */
  private boolean divideTwoByTwo(int point) {
    double detRe = minorRe(0, 1);
    double detIm = minorIm(0, 1);
    if (!(Math.abs(detRe) + Math.abs(detIm)
        > SINGULAR * (size[0][0] * size[1][1] + size[1][0] * size[0][1]))) {
      return false;
    }
    double scale = 1 / (detRe * detRe + detIm * detIm);
    double overRe = detRe * scale;
    double overIm = -detIm * scale;
    store(target[0], point, minorRe(2, 1), minorIm(2, 1), overRe, overIm);
    store(target[1], point, minorRe(0, 2), minorIm(0, 2), overRe, overIm);
    store(target[2], point, minorRe(3, 1), minorIm(3, 1), overRe, overIm);
    store(target[3], point, minorRe(0, 3), minorIm(0, 3), overRe, overIm);
    return scale > 0 && Double.isFinite(scale);
  }

  private double minorRe(int upper, int lower) {
    return re[0][upper] * re[1][lower]
        - im[0][upper] * im[1][lower]
        - (re[1][upper] * re[0][lower] - im[1][upper] * im[0][lower]);
  }

  private double minorIm(int upper, int lower) {
    return re[0][upper] * im[1][lower]
        + im[0][upper] * re[1][lower]
        - (re[1][upper] * im[0][lower] + im[1][upper] * re[0][lower]);
  }

  private static void store(
      ComplexColumn entry, int point, double xRe, double xIm, double yRe, double yIm) {
    entry.re()[point] = xRe * yRe - xIm * yIm;
    entry.im()[point] = xRe * yIm + xIm * yRe;
  }

  /** Gauss–Jordan by columns, with pivoting: what turns M into I turns N into N·M⁻¹. */
  private boolean eliminate(int point) {
    for (int k = 0; k < ports; k++) {
      if (!choosePivot(k)) {
        return false;
      }
      normalise(re[k], im[k], k);
      for (int column = 0; column < ports; column++) {
        if (column != k) {
          subtract(re[column], im[column], re[k], im[k], k);
        }
      }
    }
    for (int row = 0; row < ports; row++) {
      for (int column = 0; column < ports; column++) {
        target[row * ports + column].re()[point] = re[column][ports + row];
        target[row * ports + column].im()[point] = im[column][ports + row];
      }
    }
    return true;
  }

  private boolean choosePivot(int k) {
    int best = k;
    double largest = 0;
    double rowSize = 0;
    for (int column = 0; column < ports; column++) {
      rowSize += size[column][k];
      double candidate = Math.abs(re[column][k]) + Math.abs(im[column][k]);
      if (column >= k && candidate > largest) {
        best = column;
        largest = candidate;
      }
    }
    swap(re, k, best);
    swap(im, k, best);
    return largest > SINGULAR * rowSize && largest > 1e-150;
  }

  private static void swap(double[][] columns, int first, int second) {
    double[] held = columns[first];
    columns[first] = columns[second];
    columns[second] = held;
  }

  private static void normalise(double[] pivotRe, double[] pivotIm, int k) {
    double scale = 1 / (pivotRe[k] * pivotRe[k] + pivotIm[k] * pivotIm[k]);
    double overRe = pivotRe[k] * scale;
    double overIm = -pivotIm[k] * scale;
    for (int row = k + 1; row < pivotRe.length; row++) {
      double real = pivotRe[row] * overRe - pivotIm[row] * overIm;
      pivotIm[row] = pivotRe[row] * overIm + pivotIm[row] * overRe;
      pivotRe[row] = real;
    }
  }

  private static void subtract(
      double[] columnRe, double[] columnIm, double[] pivotRe, double[] pivotIm, int k) {
    double factorRe = columnRe[k];
    double factorIm = columnIm[k];
    for (int row = k + 1; row < columnRe.length; row++) {
      double xRe = pivotRe[row];
      double xIm = pivotIm[row];
      columnRe[row] -= factorRe * xRe - factorIm * xIm;
      columnIm[row] -= factorRe * xIm + factorIm * xRe;
    }
  }
}
