package org.scatterbench.core.algebra;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.column.ComplexColumn;

/** N·adj(M)/det(M) in closed form, where each row mixes one row of I with one of P. */
final class TwoPortQuotient implements Quotient {
  private final List<ComplexColumn> source;
  private final List<ComplexColumn> target;
  private final Row[] rows = new Row[4];

  TwoPortQuotient(List<ComplexColumn> source, List<ComplexColumn> target) {
    this.source = source;
    this.target = target;
  }

  @Override
  public void defineRow(int row, int first, Complex firstWeight, int second, Complex secondWeight) {
    if (first > second) {
      defineRow(row, second, secondWeight, first, firstWeight);
    } else {
      rows[row] =
          new Row(
              new Entry(
                  first == 0 ? firstWeight : Complex.ZERO,
                  secondWeight,
                  source.get(2 * second - 4)),
              new Entry(
                  first == 1 ? firstWeight : Complex.ZERO,
                  secondWeight,
                  source.get(2 * second - 3)));
    }
  }

  /** In passes over a piece that stays in the cache, each simple enough to live in registers. */
  @Override
  public void solve(int from, int to) {
    ComplexColumn over = ComplexColumn.zeros(to - from);
    invertDeterminant(rows[0], rows[1], over, from);
    storeMinor(rows[2], rows[1], over, from, target.get(0));
    storeMinor(rows[0], rows[2], over, from, target.get(1));
    storeMinor(rows[3], rows[1], over, from, target.get(2));
    storeMinor(rows[0], rows[3], over, from, target.get(3));
  }

  private static void invertDeterminant(Row upper, Row lower, ComplexColumn over, int from) {
    for (int i = 0; i < over.size(); i++) {
      int n = from + i;
      double re = minorRe(upper, lower, n);
      double im = minorIm(upper, lower, n);
      double terms =
          upper.left.size(n) * lower.right.size(n) + upper.right.size(n) * lower.left.size(n);
      double scale = 1 / (re * re + im * im);
      boolean exists =
          Math.abs(re) + Math.abs(im) > SINGULAR * terms && scale > 0 && scale <= Double.MAX_VALUE;
      over.re()[i] = exists ? re * scale : Double.NaN;
      over.im()[i] = -im * scale;
    }
  }

  private static void storeMinor(
      Row upper, Row lower, ComplexColumn over, int from, ComplexColumn result) {
    for (int i = 0; i < over.size(); i++) {
      double re = minorRe(upper, lower, from + i);
      double im = minorIm(upper, lower, from + i);
      double overRe = over.re()[i];
      double overIm = over.im()[i];
      result.re()[from + i] = re * overRe - im * overIm;
      result.im()[from + i] = re * overIm + im * overRe;
    }
  }

  private static double minorRe(Row upper, Row lower, int n) {
    return upper.left.timesRe(lower.right, n) - upper.right.timesRe(lower.left, n);
  }

  private static double minorIm(Row upper, Row lower, int n) {
    return upper.left.timesIm(lower.right, n) - upper.right.timesIm(lower.left, n);
  }

  private record Row(Entry left, Entry right) {}

  /** constant + weight·p, for an entry p of P. */
  private record Entry(
      double constantRe,
      double constantIm,
      double weightRe,
      double weightIm,
      double[] pRe,
      double[] pIm) {
    Entry(Complex constant, Complex weight, ComplexColumn p) {
      this(
          constant.getReal(),
          constant.getImaginary(),
          weight.getReal(),
          weight.getImaginary(),
          p.re(),
          p.im());
    }

    double re(int n) {
      return constantRe + (weightRe * pRe[n] - weightIm * pIm[n]);
    }

    double im(int n) {
      return constantIm + (weightRe * pIm[n] + weightIm * pRe[n]);
    }

    /** About the size of its two terms before they cancel. */
    double size(int n) {
      return Math.abs(constantRe) + Math.abs(constantIm) + Math.abs(re(n)) + Math.abs(im(n));
    }

    double timesRe(Entry other, int n) {
      return re(n) * other.re(n) - im(n) * other.im(n);
    }

    double timesIm(Entry other, int n) {
      return re(n) * other.im(n) + im(n) * other.re(n);
    }
  }
}
