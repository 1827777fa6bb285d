package org.scatterbench.core.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.TwoPort;

/**
 * A two-port over frequency that grows in place, without allocating. Not thread-safe.
 *
 * <p>It holds f·[V1; I1] = [A B; C D]·[V2; I2] + [v; i], with I2 leaving port 2, and r with AD − BC
 * = f·r. Keeping the scale f apart lets it describe two-ports that have no ABCD matrix (S21 = 0);
 * keeping r spares S12 the cancellation in the determinant. No step passes through a Z or Y matrix.
 */
public final class ChainMatrix {
  final ComplexColumn a;
  final ComplexColumn b;
  final ComplexColumn c;
  final ComplexColumn d;
  final ComplexColumn forward;
  final ComplexColumn reverse;
  final Correlation noise;
  private final Correlation spareNoise;
  private final ComplexColumn t1;
  private final ComplexColumn t2;
  private final ComplexColumn t3;
  private final ComplexColumn zero;
  private final boolean noisy;

  /** A through connection. */
  public ChainMatrix(int points, NoiseMode noiseMode) {
    noisy = noiseMode == NoiseMode.SIGNAL_AND_NOISE;
    a = ComplexColumn.zeros(points);
    b = ComplexColumn.zeros(points);
    c = ComplexColumn.zeros(points);
    d = ComplexColumn.zeros(points);
    forward = ComplexColumn.zeros(points);
    reverse = ComplexColumn.zeros(points);
    t1 = ComplexColumn.zeros(points);
    t2 = ComplexColumn.zeros(points);
    t3 = ComplexColumn.zeros(noisy ? points : 0);
    zero = ComplexColumn.zeros(noisy ? points : 0);
    noise = new Correlation(noisy ? points : 0);
    spareNoise = new Correlation(noisy ? points : 0);
    reset();
  }

  public int points() {
    return a.size();
  }

  /** Becomes a through connection. */
  public void reset() {
    a.fill(1, 0);
    b.fill(0, 0);
    c.fill(0, 0);
    d.fill(1, 0);
    forward.fill(1, 0);
    reverse.fill(1, 0);
    silence();
  }

  /** Forgets the noise gathered so far. */
  public void silence() {
    noise.fill(0);
  }

  /** Becomes a copy of another of the same size and noise mode. */
  public void copyFrom(ChainMatrix other) {
    a.copyFrom(other.a);
    b.copyFrom(other.b);
    c.copyFrom(other.c);
    d.copyFrom(other.d);
    forward.copyFrom(other.forward);
    reverse.copyFrom(other.reverse);
    noise.copyFrom(other.noise);
  }

  /** Becomes, in each lane, what another of the same noise mode is at that lane's frequency. */
  void gather(ChainMatrix other, Lanes lanes) {
    lanes.gather(other.a, a);
    lanes.gather(other.b, b);
    lanes.gather(other.c, c);
    lanes.gather(other.d, d);
    lanes.gather(other.forward, forward);
    lanes.gather(other.reverse, reverse);
    noise.gather(other.noise, lanes.point);
  }

  /**
   * Takes one point from S-parameters in power waves against z1 and z2. The scale f is then S21, so
   * that each entry is linear in each row of S.
   */
  void set(int n, TwoPort s, Complex z1, Complex z2) {
    Complex voltage1 = z1.conjugate().add(s.s11().multiply(z1));
    Complex voltage2 = z2.conjugate().add(s.s22().multiply(z2));
    Complex current1 = Complex.ONE.subtract(s.s11());
    Complex current2 = Complex.ONE.subtract(s.s22());
    Complex through = s.s12().multiply(s.s21());
    double scale = 2 * Math.sqrt(z1.getReal() * z2.getReal());
    a.set(n, voltage1.multiply(current2).add(through.multiply(z1)).divide(scale));
    b.set(n, voltage1.multiply(voltage2).subtract(through.multiply(z1).multiply(z2)).divide(scale));
    c.set(n, current1.multiply(current2).subtract(through).divide(scale));
    d.set(n, current1.multiply(voltage2).add(through.multiply(z2)).divide(scale));
    forward.set(n, s.s21());
    reverse.set(n, s.s12());
  }

  /** Adds a series impedance, with its thermal noise, at the output. */
  public void appendSeries(ComplexColumn z) {
    appendSeries(z, z.re());
  }

  /** The same with the noise of another resistance than its own. */
  void appendSeries(ComplexColumn z, double[] noiseOhm) {
    noise.addSource(a, c, noiseOhm);
    b.addProduct(a, z);
    d.addProduct(c, z);
  }

  /** Adds a shunt admittance, with its thermal noise, at the output. */
  public void appendShunt(ComplexColumn y) {
    appendShunt(y, y.re());
  }

  /** The same with the noise of another conductance than its own. */
  void appendShunt(ComplexColumn y, double[] noiseSiemens) {
    noise.addSource(b, d, noiseSiemens);
    a.addProduct(b, y);
    c.addProduct(d, y);
  }

  /** Adds another two-port, of the same size and noise mode, at the output. */
  public void append(ChainMatrix next) {
    noise.scale(next.forward);
    noise.addTransformed(a, b, c, d, next.noise);
    multiplyRow(a, b, next);
    multiplyRow(c, d, next);
    forward.setProduct(forward, next.forward);
    reverse.setProduct(reverse, next.reverse);
  }

  /** The same for one whose scale f and r are 1, as those of copper are. */
  void appendUnscaled(ChainMatrix next) {
    noise.addTransformed(a, b, c, d, next.noise);
    multiplyRow(a, b, next);
    multiplyRow(c, d, next);
  }

  /** Multiplies all its impedances by a factor at each point. */
  void scaleImpedance(double[] factors) {
    b.multiply(factors);
    c.divide(factors);
    noise.scaleImpedance(factors);
  }

  /**
   * Multiplies y21 by one factor, and then all its admittances by another. The first leaves its
   * noise parameters as they are.
   */
  void scaleAdmittances(double[] y21, double[] all) {
    t1.copyFrom(b);
    t1.invert();
    t1.setProduct(t1, forward);
    t1.setProduct(t1, reverse);
    c.addScaled(1, t1);
    t1.multiply(y21);
    c.addScaled(-1, t1);
    forward.multiply(y21);
    for (int n = 0; n < noise.vv.length; n++) {
      noise.scale(n, y21[n] * y21[n]);
    }
    Arrays.setAll(t1.re(), n -> 1 / all[n]);
    scaleImpedance(t1.re());
  }

  /**
   * Connects another two-port in parallel, which adds their admittance matrices [D −r; −f A]/B. The
   * sum is held times both Bs, so nothing is divided.
   */
  void addParallel(ChainMatrix other) {
    t1.setProduct(forward, other.b);
    t1.addProduct(other.forward, b);
    if (noisy) {
      spareNoise.copyFrom(noise);
      silence();
      addNoiseInParallel(this, spareNoise, other);
      addNoiseInParallel(other, other.noise, this);
    }
    c.setProduct(c, other.b);
    c.addProduct(other.c, b);
    c.addProduct(a, other.d);
    c.addProduct(other.a, d);
    c.subtractProduct(forward, other.reverse);
    c.subtractProduct(other.forward, reverse);
    a.setProduct(a, other.b);
    a.addProduct(other.a, b);
    d.setProduct(d, other.b);
    d.addProduct(other.d, b);
    reverse.setProduct(reverse, other.b);
    reverse.addProduct(other.reverse, b);
    forward.copyFrom(t1);
    b.setProduct(b, other.b);
  }

  /**
   * With the pair's scale F in t1, one's sources appear as v·B′ and i·F/f + v·(D′ − D·f′/f), where
   * a prime marks the other.
   */
  private void addNoiseInParallel(ChainMatrix one, Correlation sources, ChainMatrix other) {
    t3.copyFrom(one.forward);
    t3.invert();
    t2.setProduct(t3, one.d);
    t2.setProduct(t2, other.forward);
    t2.setScaled(-1, t2);
    t2.addScaled(1, other.d);
    t3.setProduct(t3, t1);
    noise.addTransformed(other.b, zero, t2, t3, sources);
  }

  /** Puts an impedance, with the noise of a resistance, between the common terminal and ground. */
  void addCommonLead(ComplexColumn z, double[] noiseOhm) {
    if (noisy) {
      prepareNoise(z, a, c);
      noise.addTransformed(t3, t2, zero, forward, spareNoise);
      noise.addSource(t1, negated(c), noiseOhm);
    }
    embed(z, c, b);
  }

  /** Puts an admittance, with the noise of a conductance, from the input to the output. */
  void addFeedback(ComplexColumn y, double[] noiseSiemens) {
    if (noisy) {
      prepareNoise(y, d, b);
      noise.addTransformed(forward, zero, t2, t3, spareNoise);
      noise.addSource(negated(b), t1, noiseSiemens);
    }
    embed(y, b, c);
  }

  /** F − 1 at a point with that source impedance; NaN where the noise is unknown. */
  public double excessNoise(int point, double sourceRe, double sourceIm) {
    return noisy
        ? Correlation.withoutRounding(noise.excess(point, sourceRe, sourceIm) / forward.abs2(point))
        : Double.NaN;
  }

  /** The noise parameters at a point; empty where they are unknown. */
  public Optional<NoiseParameters> noiseParameters(int point, double referenceOhm) {
    return noisy ? noise.parameters(point, forward.abs2(point), referenceOhm) : Optional.empty();
  }

  /** The S-parameters at a point against one real reference. */
  public TwoPort twoPort(int point, double referenceOhm) {
    return twoPort(point, referenceOhm, 0, referenceOhm, 0);
  }

  /** Writes the S-parameters at every point against one real reference. */
  void scatter(
      double referenceOhm,
      ComplexColumn s11,
      ComplexColumn s21,
      ComplexColumn s12,
      ComplexColumn s22) {
    t2.setScaled(1 / referenceOhm, b);
    t1.copyFrom(a);
    t1.addScaled(1, t2);
    t1.addScaled(referenceOhm, c);
    t1.addScaled(1, d);
    t1.invert();
    t2.addScaled(-referenceOhm, c);
    s11.copyFrom(t2);
    s11.addScaled(1, a);
    s11.addScaled(-1, d);
    s22.setScaled(2, t2);
    s22.addScaled(-1, s11);
    s21.setScaled(2, forward);
    s12.setScaled(2, reverse);
    for (ComplexColumn each : List.of(s11, s21, s12, s22)) {
      each.setProduct(each, t1);
    }
  }

  /** The S-parameters at a point, in power waves against a source and a load: |S21|² is GT. */
  public TwoPort twoPort(int point, ComplexColumn source, ComplexColumn load) {
    return twoPort(
        point, source.re()[point], source.im()[point], load.re()[point], load.im()[point]);
  }

  /**
   * (K − 1)/(|K| + 3) with K = Re(AD* + BC*)/|AD − BC|, made negative also where both ports have
   * negative resistance, so that it has the sign of μ − 1. Unlike μ, lossless parts leave it alone.
   */
  double stabilityMargin(int n) {
    double above = a.dot(d, n) + b.dot(c, n);
    double input = a.dot(c, n);
    double output = d.dot(c, n);
    if (input < 0 && output < 0) {
      above -= 4 * input * output / c.abs2(n);
    }
    double below = Math.sqrt(forward.abs2(n) * reverse.abs2(n));
    return (above - below) / (Math.abs(above) + 3 * below);
  }

  /** Turns the load's voltage and current into the input's, up to a common factor. */
  public void towardsInput(ComplexColumn voltage, ComplexColumn current) {
    carry(a, d, voltage, current);
  }

  /** Turns the source's voltage and current into the output's, up to a common factor. */
  public void towardsOutput(ComplexColumn voltage, ComplexColumn current) {
    carry(d, a, voltage, current);
  }

  /** Gives this two-port the noise of its loss at 290 K: (M·J·Mᴴ − |f|²J)/2, J = [0 1; 1 0]. */
  void setThermalNoise() {
    spareNoise.fill(0);
    spareNoise.vi.fill(0.5, 0);
    silence();
    noise.addTransformed(a, b, c, d, spareNoise);
    for (int n = 0; n < noise.vv.length; n++) {
      noise.vi.re()[n] -= forward.abs2(n) / 2;
    }
  }

  /** With V = A·Z2 + B and I = C·Z2 + D: S11 = (V − Z1*·I)/(V + Z1·I), and S22 likewise. */
  private TwoPort twoPort(int n, double r1, double x1, double r2, double x2) {
    double ar = a.re()[n];
    double ai = a.im()[n];
    double cr = c.re()[n];
    double ci = c.im()[n];
    double currentRe = cr * r2 - ci * x2 + d.re()[n];
    double currentIm = cr * x2 + ci * r2 + d.im()[n];
    double backRe = cr * r1 - ci * x1 + ar;
    double backIm = cr * x1 + ci * r1 + ai;
    double sumRe = ar * r2 - ai * x2 + b.re()[n] + currentRe * r1 - currentIm * x1;
    double sumIm = ar * x2 + ai * r2 + b.im()[n] + currentRe * x1 + currentIm * r1;
    double scale = 2 / (sumRe * sumRe + sumIm * sumIm);
    double overRe = sumRe * scale;
    double overIm = -sumIm * scale;
    double mean = r1 == r2 ? r1 : Math.sqrt(r1 * r2);
    return new TwoPort(
        1 - r1 * (currentRe * overRe - currentIm * overIm),
        -r1 * (currentRe * overIm + currentIm * overRe),
        mean * (forward.re()[n] * overRe - forward.im()[n] * overIm),
        mean * (forward.re()[n] * overIm + forward.im()[n] * overRe),
        mean * (reverse.re()[n] * overRe - reverse.im()[n] * overIm),
        mean * (reverse.re()[n] * overIm + reverse.im()[n] * overRe),
        1 - r2 * (backRe * overRe - backIm * overIm),
        -r2 * (backRe * overIm + backIm * overRe));
  }

  private void multiplyRow(ComplexColumn left, ComplexColumn right, ChainMatrix next) {
    t1.setProduct(left, next.b);
    t1.addProduct(right, next.d);
    left.setProduct(left, next.a);
    left.addProduct(right, next.c);
    right.copyFrom(t1);
  }

  private void carry(
      ComplexColumn first, ComplexColumn last, ComplexColumn voltage, ComplexColumn current) {
    t1.setProduct(c, voltage);
    t1.addProduct(last, current);
    voltage.setProduct(first, voltage);
    voltage.addProduct(b, current);
    current.copyFrom(t1);
  }

  /**
   * A common lead and feedback are duals. Both add w·kept to A, D, f and r, and w(A + D − f − r) to
   * the other corner.
   */
  private void embed(ComplexColumn w, ComplexColumn kept, ComplexColumn corner) {
    t1.copyFrom(a);
    t1.addScaled(1, d);
    t1.addScaled(-1, forward);
    t1.addScaled(-1, reverse);
    corner.addProduct(w, t1);
    t1.setProduct(w, kept);
    a.addScaled(1, t1);
    d.addScaled(1, t1);
    forward.addScaled(1, t1);
    reverse.addScaled(1, t1);
  }

  /** Leaves t1 = f − diagonal, t2 = w·t1, t3 = f + w·kept, and the old noise over |f|² aside. */
  private void prepareNoise(ComplexColumn w, ComplexColumn diagonal, ComplexColumn kept) {
    t1.copyFrom(forward);
    t1.addScaled(-1, diagonal);
    t2.setProduct(w, t1);
    t3.copyFrom(forward);
    t3.addProduct(w, kept);
    spareNoise.copyFrom(noise);
    for (int n = 0; n < points(); n++) {
      spareNoise.scale(n, 1 / forward.abs2(n));
    }
    silence();
  }

  private ComplexColumn negated(ComplexColumn column) {
    t2.fill(0, 0);
    t2.addScaled(-1, column);
    return t2;
  }
}
