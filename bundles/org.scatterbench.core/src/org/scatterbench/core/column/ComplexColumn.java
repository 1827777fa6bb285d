package org.scatterbench.core.column;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/**
 * Complex numbers over frequency. Each operation is one short loop with the same index on every
 * array, which is the shape that the JIT vectorises. An operand may be this column itself.
 */
public record ComplexColumn(double[] re, double[] im) {
  /** A column of zeros. */
  public static ComplexColumn zeros(int size) {
    return new ComplexColumn(new double[size], new double[size]);
  }

  /** A column that holds one value throughout. */
  public static ComplexColumn filled(int size, Complex value) {
    ComplexColumn column = zeros(size);
    column.fill(value.getReal(), value.getImaginary());
    return column;
  }

  public int size() {
    return re.length;
  }

  public Complex get(int i) {
    return new Complex(re[i], im[i]);
  }

  /** The value at a point, where a column of size 1 is a constant. */
  public Complex at(int point) {
    return get(size() == 1 ? 0 : point);
  }

  /** The angle in radians from one value to the next, the shorter way round. */
  public double phaseStep(int i) {
    return Math.atan2(im[i + 1] * re[i] - re[i + 1] * im[i], re[i + 1] * re[i] + im[i + 1] * im[i]);
  }

  /** Whether both hold the same numbers. */
  public boolean sameValues(ComplexColumn other) {
    boolean same = size() == other.size();
    for (int i = 0; same && i < re.length; i++) {
      same = re[i] == other.re[i] && im[i] == other.im[i];
    }
    return same;
  }

  /** A new column: factor·this. */
  public ComplexColumn times(double factor) {
    ComplexColumn product = zeros(size());
    product.addScaled(factor, this);
    return product;
  }

  public double abs2(int i) {
    return re[i] * re[i] + im[i] * im[i];
  }

  /** Re(this·x*) at one point. */
  public double dot(ComplexColumn x, int i) {
    return re[i] * x.re[i] + im[i] * x.im[i];
  }

  public void set(int i, Complex value) {
    re[i] = value.getReal();
    im[i] = value.getImaginary();
  }

  public void fill(double real, double imaginary) {
    Arrays.fill(re, real);
    Arrays.fill(im, imaginary);
  }

  /** this = x. */
  public void copyFrom(ComplexColumn x) {
    System.arraycopy(x.re, 0, re, 0, re.length);
    System.arraycopy(x.im, 0, im, 0, im.length);
  }

  /** this[i] = x[points[i]]. */
  public void gather(ComplexColumn x, int[] points) {
    double[] xr = x.re;
    double[] xi = x.im;
    for (int i = 0; i < re.length; i++) {
      re[i] = xr[points[i]];
      im[i] = xi[points[i]];
    }
  }

  /** this += factor·x. */
  public void addScaled(double factor, ComplexColumn x) {
    double[] xr = x.re;
    double[] xi = x.im;
    for (int i = 0; i < re.length; i++) {
      re[i] += factor * xr[i];
      im[i] += factor * xi[i];
    }
  }

  /** this = x·y. */
  public void setProduct(ComplexColumn x, ComplexColumn y) {
    double[] xr = x.re;
    double[] xi = x.im;
    double[] yr = y.re;
    double[] yi = y.im;
    for (int i = 0; i < re.length; i++) {
      double real = xr[i] * yr[i] - xi[i] * yi[i];
      im[i] = xr[i] * yi[i] + xi[i] * yr[i];
      re[i] = real;
    }
  }

  /** this += x·y. */
  public void addProduct(ComplexColumn x, ComplexColumn y) {
    double[] xr = x.re;
    double[] xi = x.im;
    double[] yr = y.re;
    double[] yi = y.im;
    for (int i = 0; i < re.length; i++) {
      double real = xr[i] * yr[i] - xi[i] * yi[i];
      im[i] += xr[i] * yi[i] + xi[i] * yr[i];
      re[i] += real;
    }
  }

  /** this −= x·y. */
  public void subtractProduct(ComplexColumn x, ComplexColumn y) {
    double[] xr = x.re;
    double[] xi = x.im;
    double[] yr = y.re;
    double[] yi = y.im;
    for (int i = 0; i < re.length; i++) {
      double real = xr[i] * yr[i] - xi[i] * yi[i];
      im[i] -= xr[i] * yi[i] + xi[i] * yr[i];
      re[i] -= real;
    }
  }

  /** this = factor·x. */
  public void setScaled(double factor, ComplexColumn x) {
    double[] xr = x.re;
    double[] xi = x.im;
    for (int i = 0; i < re.length; i++) {
      re[i] = factor * xr[i];
      im[i] = factor * xi[i];
    }
  }

  /** this[i] *= factors[i]. */
  public void multiply(double[] factors) {
    for (int i = 0; i < re.length; i++) {
      re[i] *= factors[i];
      im[i] *= factors[i];
    }
  }

  /** this[i] /= factors[i]. */
  public void divide(double[] factors) {
    for (int i = 0; i < re.length; i++) {
      double scale = 1 / factors[i];
      re[i] *= scale;
      im[i] *= scale;
    }
  }

  /** this = 1/this. */
  public void invert() {
    for (int i = 0; i < re.length; i++) {
      double scale = 1 / (re[i] * re[i] + im[i] * im[i]);
      re[i] *= scale;
      im[i] *= -scale;
    }
  }
}
