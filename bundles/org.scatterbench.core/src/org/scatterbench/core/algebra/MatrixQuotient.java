package org.scatterbench.core.algebra;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.column.ComplexColumn;

/** N·M⁻¹ by elimination, for any number of ports, without allocating. */
final class MatrixQuotient implements Quotient {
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

  @Override
  public void defineRow(int row, int first, Complex firstWeight, int second, Complex secondWeight) {
    terms[2 * row] = first;
    terms[2 * row + 1] = second;
    weights.set(2 * row, firstWeight);
    weights.set(2 * row + 1, secondWeight);
  }

  @Override
  public void solve(int from, int to) {
    for (int point = from; point < to; point++) {
      for (int column = 0; column < ports; column++) {
        load(point, column);
      }
      if (!eliminate(point)) {
        for (ComplexColumn entry : target) {
          entry.set(point, Complex.NaN);
        }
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
