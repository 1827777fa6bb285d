package org.scatterbench.core.twoport;

import static org.scatterbench.core.quantity.Complexes.abs2;
import static org.scatterbench.core.quantity.Complexes.oneMinusProduct;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * The S-parameters of a two-port at one frequency. Gains are power ratios. Γs is what port 1 sees
 * looking back towards the source, ΓL what port 2 sees. Below, Δ = S11·S22 − S12·S21, P = |S12·S21|
 * and B = 1 − |S11|² − |S22|² + |Δ|².
 *
 * <p>The parts are plain numbers so that a sweep over K, μ or the maximum gain allocates nothing
 * once it is compiled.
 *
 * <p>The gains, the conjugate match and the stability and gain circles are derived in D. M. Pozar,
 * <i>Microwave Engineering</i>, 4th ed., Wiley, chapter 12.
 */
public record TwoPort(
    double s11Re,
    double s11Im,
    double s21Re,
    double s21Im,
    double s12Re,
    double s12Im,
    double s22Re,
    double s22Im) {

  /** The parameters in the order of a data sheet: S11, S21, S12, S22. */
  public static TwoPort of(Complex s11, Complex s21, Complex s12, Complex s22) {
    return new TwoPort(
        s11.getReal(),
        s11.getImaginary(),
        s21.getReal(),
        s21.getImaginary(),
        s12.getReal(),
        s12.getImaginary(),
        s22.getReal(),
        s22.getImaginary());
  }

  /** The input reflection with a matched load. */
  public Complex s11() {
    return new Complex(s11Re, s11Im);
  }

  /** The forward transmission. */
  public Complex s21() {
    return new Complex(s21Re, s21Im);
  }

  /** The reverse transmission. */
  public Complex s12() {
    return new Complex(s12Re, s12Im);
  }

  /** The output reflection with a matched source. */
  public Complex s22() {
    return new Complex(s22Re, s22Im);
  }

  /** Δ, the determinant. */
  public Complex delta() {
    return new Complex(deltaRe(), deltaIm());
  }

  /** The same two-port turned round. */
  public TwoPort reversed() {
    return new TwoPort(s22Re, s22Im, s12Re, s12Im, s21Re, s21Im, s11Re, s11Im);
  }

  /** The approximation with S12 = 0, and its figures of merit. */
  public Unilateral unilateral() {
    return new Unilateral(this);
  }

  /**
   * Rollett's K = B/(2P). Infinite where S12·S21 = 0, and NaN if B is then 0 too.
   *
   * <p>J. M. Rollett, "Stability and power-gain invariants of linear twoports", IRE Transactions on
   * Circuit Theory 9(1), 1962, pp. 29–32.
   */
  public double k() {
    return b() / (2 * p());
  }

  /**
   * μ = (1 − |S11|²)/(|S22 − Δ·S11*| + P): the distance from the chart's centre to the nearest
   * unstable load. Infinite where no load matters; 0 where |S11| = 1.
   *
   * <p>M. L. Edwards and J. H. Sinsky, "A new criterion for linear 2-port stability using a single
   * geometrically derived parameter", IEEE Transactions on Microwave Theory and Techniques 40(12),
   * 1992, pp. 2303–2311.
   */
  public double mu() {
    double above = 1 - s11Abs2();
    return above == 0 ? 0 : above / (Math.sqrt(c2Re() * c2Re() + c2Im() * c2Im()) + p());
  }

  /** μ′: the distance from the chart's centre to the nearest unstable source. */
  public double muPrime() {
    return reversed().mu();
  }

  /** Whether μ &gt; 1: no passive source or load makes either port active. */
  public boolean isUnconditionallyStable() {
    return mu() > 1;
  }

  /** MAG = 2|S21|²/(B + √(B² − 4P²)) where μ &gt; 1, and MSG = |S21/S12| elsewhere. */
  public MaxGain maxGain() {
    if (isUnconditionallyStable()) {
      return new MaxGain(MaxGain.Kind.MAG, 2 * s21Abs2() / (b() + matchRoot()));
    }
    return new MaxGain(MaxGain.Kind.MSG, s21Abs2() == 0 ? 0 : Math.sqrt(s21Abs2() / s12Abs2()));
  }

  /** Mason's invariant U = |S21 − S12|²/(B − 2·Re(S21·S12*)). It can be negative. */
  public double masonGain() {
    return abs2(s21().subtract(s12())) / (b() - 2 * (s21Re * s12Re + s21Im * s12Im));
  }

  /** Γin = S11 + S12·S21·ΓL/(1 − S22·ΓL). */
  public Complex gammaIn(Complex gammaL) {
    if (p() == 0) {
      return s11();
    }
    return s11().add(s12().multiply(s21()).multiply(gammaL).divide(oneMinusProduct(s22(), gammaL)));
  }

  /** Γout = S22 + S12·S21·Γs/(1 − S11·Γs). */
  public Complex gammaOut(Complex gammaS) {
    return reversed().gammaIn(gammaS);
  }

  /** GT: the power delivered to the load over the power available from the source. */
  public double transducerGain(Complex gammaS, Complex gammaL) {
    Complex loop = s12().multiply(s21()).multiply(gammaS).multiply(gammaL);
    Complex below =
        oneMinusProduct(s11(), gammaS).multiply(oneMinusProduct(s22(), gammaL)).subtract(loop);
    return s21Abs2() * (1 - abs2(gammaS)) * (1 - abs2(gammaL)) / abs2(below);
  }

  /** GP, which is GT at Γs = Γin*. Negative where |Γin| &gt; 1 and the input gives out power. */
  public double operatingGain(Complex gammaL) {
    return s21Abs2() * normalisedOperatingGain(gammaL);
  }

  /** GA, which is GT at ΓL = Γout*. Negative where |Γout| &gt; 1. */
  public double availableGain(Complex gammaS) {
    return s21Abs2() * reversed().normalisedOperatingGain(gammaS);
  }

  /** ΓL of the simultaneous conjugate match; empty unless μ &gt; 1. */
  public Optional<Complex> matchedLoad() {
    if (!isUnconditionallyStable()) {
      return Optional.empty();
    }
    double b2 = 1 + s22Abs2() - s11Abs2() - deltaAbs2();
    return Optional.of(c2Conjugate().multiply(2 / (b2 + matchRoot())));
  }

  /** Γs of the simultaneous conjugate match; empty unless μ &gt; 1. */
  public Optional<Complex> matchedSource() {
    return matchedLoad().map(gammaL -> gammaIn(gammaL).conjugate());
  }

  /**
   * The loads at which |Γin| = 1: centre (S22 − Δ·S11*)* over |S22|² − |Δ|², and radius P/||S22|² −
   * |Δ|²| (Pozar, chapter 12).
   */
  public StabilityCircle loadStabilityCircle() {
    return new StabilityCircle(
        new Region(s22Abs2() - deltaAbs2(), c2Conjugate(), 1 - s11Abs2(), p()));
  }

  /** The sources at which |Γout| = 1. */
  public StabilityCircle sourceStabilityCircle() {
    return reversed().loadStabilityCircle();
  }

  /**
   * The loads whose GP is at least {@code gain}, as far as they are stable; its boundary is the
   * operating gain circle.
   *
   * @throws InputException if no passive load has that gain
   */
  public Region operatingGainCircle(double gain) {
    return gainCircle(gain, this, "an operating");
  }

  /**
   * The sources whose GA is at least {@code gain}, as far as they are stable; its boundary is the
   * available gain circle.
   *
   * @throws InputException if no passive source has that gain
   */
  public Region availableGainCircle(double gain) {
    return gainCircle(gain, reversed(), "an available");
  }

  /** The values that Γout takes while |Γs| = ρ; empty where they form a straight line. */
  public Optional<Circle> gammaOutCircle(double rho) {
    double below = 1 - rho * rho * s11Abs2();
    if (below == 0) {
      return Optional.empty();
    }
    Complex center = s22().subtract(s11().conjugate().multiply(delta()).multiply(rho * rho));
    return Optional.of(new Circle(center.divide(below), rho * p() / Math.abs(below)));
  }

  /** The largest singular value: the most that any excitation grows in amplitude. */
  public double largestSingularValue() {
    // The larger eigenvalue of SᴴS = [p q; q* r], in a form that does not cancel near lossless.
    double p = s11Abs2() + s21Abs2();
    double r = s12Abs2() + s22Abs2();
    double crossRe = s11Re * s12Re + s11Im * s12Im + s21Re * s22Re + s21Im * s22Im;
    double crossIm = s11Re * s12Im - s11Im * s12Re + s21Re * s22Im - s21Im * s22Re;
    return Math.sqrt(
        (p + r + Math.sqrt((p - r) * (p - r) + 4 * (crossRe * crossRe + crossIm * crossIm))) / 2);
  }

  private Region gainCircle(double gain, TwoPort side, String kind) {
    double g = gain / s21Abs2();
    double square = 1 - b() * g + p() * p() * g * g;
    String refusal =
        "No passive termination gives "
            + kind
            + " gain of "
            + Quantities.decibels(Decibels.fromPower(gain))
            + ".";
    if (isUnconditionallyStable()) {
      MaxGain most = maxGain();
      if (!(gain <= most.ratio() * (1 + 1e-12))) {
        throw new InputException(
            refusal, "The most is MAG, " + Quantities.format(most.db(), Unit.DECIBEL, 5) + ".");
      }
    } else if (!(square >= 0) || Double.isInfinite(g)) {
      throw new InputException(refusal, "Ask for another gain.");
    }
    // Only rounding, at MAG itself, can leave the square below zero here.
    double root = Math.sqrt(Math.max(0, square));
    double d = 1 + g * (side.s22Abs2() - deltaAbs2());
    return new Region(-d, side.c2Conjugate().multiply(-g), 1 - g * (1 - side.s11Abs2()), root);
  }

  private double normalisedOperatingGain(Complex gammaL) {
    double below =
        abs2(oneMinusProduct(s22(), gammaL)) - abs2(s11().subtract(delta().multiply(gammaL)));
    return (1 - abs2(gammaL)) / below;
  }

  /** √(B² − 4P²), which is real wherever μ &gt; 1 but for rounding. */
  private double matchRoot() {
    return Math.sqrt(Math.max(0, (b() - 2 * p()) * (b() + 2 * p())));
  }

  private double b() {
    return 1 - s11Abs2() - s22Abs2() + deltaAbs2();
  }

  private double p() {
    return Math.sqrt(s12Abs2() * s21Abs2());
  }

  /** (S22 − Δ·S11*)*. */
  private Complex c2Conjugate() {
    return new Complex(c2Re(), -c2Im());
  }

  private double c2Re() {
    return s22Re - (deltaRe() * s11Re + deltaIm() * s11Im);
  }

  private double c2Im() {
    return s22Im - (deltaIm() * s11Re - deltaRe() * s11Im);
  }

  private double deltaRe() {
    return s11Re * s22Re - s11Im * s22Im - (s12Re * s21Re - s12Im * s21Im);
  }

  private double deltaIm() {
    return s11Re * s22Im + s11Im * s22Re - (s12Re * s21Im + s12Im * s21Re);
  }

  private double deltaAbs2() {
    return deltaRe() * deltaRe() + deltaIm() * deltaIm();
  }

  /** |S11|², the power that port 1 reflects. */
  public double s11Abs2() {
    return s11Re * s11Re + s11Im * s11Im;
  }

  /** |S21|², the gain between the references. */
  public double s21Abs2() {
    return s21Re * s21Re + s21Im * s21Im;
  }

  private double s12Abs2() {
    return s12Re * s12Re + s12Im * s12Im;
  }

  /** |S22|², the power that port 2 reflects. */
  public double s22Abs2() {
    return s22Re * s22Re + s22Im * s22Im;
  }
}
