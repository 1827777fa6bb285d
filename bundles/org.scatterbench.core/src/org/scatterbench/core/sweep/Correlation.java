package org.scatterbench.core.sweep;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.twoport.NoiseParameters;

/**
 * The correlation matrix of a noise voltage v in series with a two-port's input and a noise current
 * i across it, over frequency, in units of 4kT at 290 K. A series resistor R has ⟨vv*⟩ = R. NaN
 * marks noise that is unknown, and spreads to everything that depends on it.
 *
 * <p>The method, and the relation to the noise parameters, are those of H. Hillbrand and P. Russer,
 * "An efficient method for computer aided noise analysis of linear amplifier networks", IEEE
 * Transactions on Circuits and Systems 23 (4), 1976, pp. 235–238.
 */
final class Correlation {
  final double[] vv;
  final double[] ii;

  /** ⟨v·i*⟩. */
  final ComplexColumn vi;

  Correlation(int points) {
    vv = new double[points];
    ii = new double[points];
    vi = ComplexColumn.zeros(points);
  }

  void fill(double value) {
    Arrays.fill(vv, value);
    Arrays.fill(ii, value);
    vi.fill(value, value);
  }

  void copyFrom(Correlation other) {
    System.arraycopy(other.vv, 0, vv, 0, vv.length);
    System.arraycopy(other.ii, 0, ii, 0, ii.length);
    vi.copyFrom(other.vi);
  }

  /** Takes the first entries of another into its own from {@code first} on. */
  void copyFrom(Correlation other, int first, int count) {
    System.arraycopy(other.vv, 0, vv, first, count);
    System.arraycopy(other.ii, 0, ii, first, count);
    System.arraycopy(other.vi.re(), 0, vi.re(), first, count);
    System.arraycopy(other.vi.im(), 0, vi.im(), first, count);
  }

  void gather(Correlation other, int[] points) {
    for (int n = 0; n < vv.length; n++) {
      vv[n] = other.vv[points[n]];
      ii[n] = other.ii[points[n]];
    }
    vi.gather(other.vi, points);
  }

  /** The noise of the same two-port with all its impedances times a factor. */
  void scaleImpedance(double[] factors) {
    for (int n = 0; n < vv.length; n++) {
      vv[n] *= factors[n];
      ii[n] /= factors[n];
    }
  }

  /** Multiplies the noise waves by {@code factor}. */
  void scale(ComplexColumn factor) {
    for (int n = 0; n < vv.length; n++) {
      scale(n, factor.abs2(n));
    }
  }

  void scale(int n, double power) {
    vv[n] *= power;
    ii[n] *= power;
    vi.re()[n] *= power;
    vi.im()[n] *= power;
  }

  /** Adds an independent source of that power which appears as v = p·e and i = q·e. */
  void addSource(ComplexColumn p, ComplexColumn q, double[] power) {
    for (int n = 0; n < vv.length; n++) {
      vv[n] += power[n] * p.abs2(n);
      ii[n] += power[n] * q.abs2(n);
      vi.re()[n] += power[n] * (p.re()[n] * q.re()[n] + p.im()[n] * q.im()[n]);
      vi.im()[n] += power[n] * (p.im()[n] * q.re()[n] - p.re()[n] * q.im()[n]);
    }
  }

  /** Adds T·C·Tᴴ, with T = [a b; c d] and C another matrix than this one. */
  void addTransformed(
      ComplexColumn a, ComplexColumn b, ComplexColumn c, ComplexColumn d, Correlation other) {
    addSource(a, c, other.vv);
    addSource(b, d, other.ii);
    for (int n = 0; n < vv.length; n++) {
      double xr = other.vi.re()[n];
      double xi = other.vi.im()[n];
      double axr = a.re()[n] * xr - a.im()[n] * xi;
      double axi = a.re()[n] * xi + a.im()[n] * xr;
      double cxr = c.re()[n] * xr - c.im()[n] * xi;
      double cxi = c.re()[n] * xi + c.im()[n] * xr;
      double br = b.re()[n];
      double bi = b.im()[n];
      double dr = d.re()[n];
      double di = d.im()[n];
      vv[n] += 2 * (axr * br + axi * bi);
      ii[n] += 2 * (cxr * dr + cxi * di);
      vi.re()[n] += axr * dr + axi * di + br * cxr + bi * cxi;
      vi.im()[n] += axi * dr - axr * di + bi * cxr - br * cxi;
    }
  }

  /** ⟨|v + Zs·i|²⟩/Re Zs, which is F − 1. */
  double excess(int n, double sourceRe, double sourceIm) {
    double cross = sourceRe * vi.re()[n] + sourceIm * vi.im()[n];
    return (vv[n] + (sourceRe * sourceRe + sourceIm * sourceIm) * ii[n] + 2 * cross) / sourceRe;
  }

  /** An F − 1 that only rounding has taken below zero, as that of a lossless part, is zero. */
  static double withoutRounding(double excess) {
    return excess < 0 && excess > -1e-6 ? 0 : excess;
  }

  /** ⟨vv*⟩ = Rn, ⟨ii*⟩ = Rn|Yopt|² and ⟨vi*⟩ = (Fmin − 1)/2 − Rn·Yopt*. */
  void set(int n, NoiseParameters noise) {
    Complex yOpt = noise.optimumAdmittance();
    vv[n] = noise.rnOhm();
    ii[n] = noise.rnOhm() * Complexes.abs2(yOpt);
    vi.set(
        n,
        yOpt.conjugate().multiply(-noise.rnOhm()).add((Decibels.toPower(noise.nfMinDb()) - 1) / 2));
  }

  /**
   * The inverse of {@link #set}, for this matrix divided by {@code scale}. Empty where the noise is
   * unknown or has no such parameters: a lone noise current, or data that no real two-port has.
   */
  Optional<NoiseParameters> parameters(int n, double scale, double referenceOhm) {
    double rn = vv[n] / scale;
    double gn = ii[n] / scale;
    Complex cross = vi.get(n).divide(scale);
    double size = Math.abs(rn) / referenceOhm + Math.abs(gn) * referenceOhm + cross.abs();
    if (size < 1e-12) {
      return Optional.of(new NoiseParameters(0, Complex.ZERO, 0, referenceOhm));
    }
    double square = rn * gn - cross.getImaginary() * cross.getImaginary();
    if (!(rn > 1e-12 * size * referenceOhm
        && square >= -1e-12 * size * size
        && Double.isFinite(size))) {
      return Optional.empty();
    }
    double root = Math.sqrt(Math.max(0, square));
    double nfMinDb = Decibels.fromPower(1 + withoutRounding(2 * (cross.getReal() + root)));
    Complex yOpt = new Complex(root, cross.getImaginary()).divide(rn);
    Complex gammaOpt = Reflections.gamma(yOpt, 1 / referenceOhm).negate();
    return Double.isFinite(nfMinDb)
        ? Optional.of(new NoiseParameters(nfMinDb, gammaOpt, rn, referenceOhm))
        : Optional.empty();
  }
}
