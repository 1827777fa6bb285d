package org.scatterbench.design.faults;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.column.Bisection;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.compare.SParameter;

/** The points of a measurement that are fitted, and how far each of its parameters is trusted. */
final class Readings {
  /** The error that a first fit expects. */
  private static final double FIRST_ERROR = 0.02;

  /** No calibration is better than this. */
  private static final double LEAST_ERROR = 0.003;

  /**
   * An error that is smooth over frequency counts as this many independent readings, however many
   * points there are.
   */
  private static final double SMOOTH_READINGS = 3;

  /** A transmission's error is relative down to this magnitude, and to this share of its peak. */
  private static final double FLOOR = 0.1;

  /** What stands for a residual that has no value. */
  private static final double HUGE = 1e6;

  /** A few points can be this much noisier than all of them. */
  private static final double NOISE_ALLOWANCE = 1.5;

  final double[] frequenciesHz;
  final double referenceOhm;
  final List<SParameter> parameters;

  /** [parameter][point], as is {@link #sizes}. */
  private final Complex[][] measured;

  /** What an error is a share of: 1 for a reflection. */
  private final double[][] sizes;

  /** Which parameters came without their phase. */
  private final boolean[] isScalar;

  /**
   * The standard deviation of each parameter's real and imaginary parts, as a share of the size.
   */
  private final double[] errors;

  /**
   * The most variance that can be each parameter's noise, from all of the measurement's points, in
   * the same terms.
   */
  private final double[] mostNoise;

  /**
   * Takes about that many of the measurement's points above 0 Hz in a band, closer together at its
   * low end.
   */
  Readings(Network measurement, Band band, int wanted) {
    double[] all =
        Arrays.stream(Frequencies.within(measurement.frequenciesHz(), band))
            .filter(hertz -> hertz > 0)
            .toArray();
    frequenciesHz =
        all.length <= wanted
            ? all
            : Arrays.stream(
                    new Band(Math.sqrt(all[0]), Math.sqrt(all[all.length - 1])).linear(wanted))
                .map(
                    root ->
                        all[
                            Math.min(
                                all.length - 1,
                                Bisection.firstAtLeast(all, root * root * (1 - 1e-12)))])
                .distinct()
                .toArray();
    referenceOhm = measurement.commonReferenceOhm().orElseThrow();
    parameters = SParameter.measuredIn(measurement);
    Network chosen = measurement.at(frequenciesHz);
    measured = new Complex[parameters.size()][frequenciesHz.length];
    sizes = new double[parameters.size()][frequenciesHz.length];
    isScalar = new boolean[parameters.size()];
    errors = new double[parameters.size()];
    mostNoise = new double[parameters.size()];
    Network whole = measurement.at(all);
    for (int p = 0; p < measured.length; p++) {
      SParameter parameter = parameters.get(p);
      Complex[] own = measured[p];
      Arrays.setAll(own, n -> parameter.of(chosen.twoPort(n)));
      double floor =
          FLOOR * Math.hypot(1, Stream.of(own).mapToDouble(Complex::abs).max().orElse(0));
      ToDoubleFunction<Complex> size =
          value -> parameter.isReflection() ? 1 : Math.hypot(value.abs(), floor);
      Arrays.setAll(sizes[p], n -> size.applyAsDouble(own[n]));
      mostNoise[p] =
          NOISE_ALLOWANCE
              * roughness(n -> whole.s(n, parameter.row(), parameter.column()), all.length, size);
      isScalar[p] = !hasPhase(measurement, parameter);
      errors[p] = FIRST_ERROR * Math.sqrt(pointsInAReading());
    }
  }

  private Readings(Readings other, double[] errors) {
    frequenciesHz = other.frequenciesHz;
    referenceOhm = other.referenceOhm;
    parameters = other.parameters;
    measured = other.measured;
    sizes = other.sizes;
    isScalar = other.isScalar;
    mostNoise = other.mostNoise;
    this.errors = errors;
  }

  /** The number of residuals. */
  int count() {
    return 2 * parameters.size() * frequenciesHz.length;
  }

  /** A scalar analyser writes every angle as 0. */
  static boolean hasPhase(Network measurement, SParameter parameter) {
    return IntStream.range(0, measurement.points())
        .mapToObj(n -> measurement.s(n, parameter.row(), parameter.column()))
        .anyMatch(value -> value.getImaginary() != 0 || value.getReal() < 0);
  }

  /** The model less the measurement, in standard deviations. */
  double[] residuals(TwoPort[] circuit, Launches launches) {
    double[] residuals = new double[count()];
    for (int n = 0; n < frequenciesHz.length; n++) {
      TwoPort seen = launches.around(circuit[n], n);
      for (int p = 0; p < measured.length; p++) {
        Complex model = parameters.get(p).of(seen);
        Complex miss = (isScalar[p] ? new Complex(model.abs()) : model).subtract(measured[p][n]);
        double unit = sizes[p][n] * errors[p];
        boolean isKnown = Double.isFinite(miss.getReal() + miss.getImaginary());
        residuals[at(p, n)] = isKnown ? miss.getReal() / unit : HUGE;
        residuals[at(p, n) + 1] = isKnown ? miss.getImaginary() / unit : HUGE;
      }
    }
    return residuals;
  }

  /**
   * conj(measured)·model over the variance: turning the model by φ adds −2·Re(this·e^jφ) to the sum
   * of squares.
   */
  Complex agreement(int parameter, int point, TwoPort model) {
    double unit = sizes[parameter][point] * errors[parameter];
    return isScalar[parameter]
        ? Complex.ZERO
        : measured[parameter][point]
            .conjugate()
            .multiply(parameters.get(parameter).of(model))
            .divide(unit * unit);
  }

  /**
   * The r.m.s. size of the complex errors in residuals, as a share, without the noise from point to
   * point.
   */
  double misfit(double[] residuals) {
    return Math.sqrt(
        2
            * IntStream.range(0, measured.length)
                .mapToDouble(p -> smoothVariance(residuals, p))
                .average()
                .orElseThrow());
  }

  /** The same points, trusted as far as a good fit's residuals show that they can be. */
  Readings trustedAsIn(double[] residuals) {
    double shared = Math.pow(misfit(residuals), 2) / 2;
    return new Readings(
        this,
        IntStream.range(0, measured.length)
            .mapToDouble(
                p ->
                    Math.sqrt(
                        noiseVariance(residuals, p)
                            + pointsInAReading()
                                * (Math.max(shared, smoothVariance(residuals, p))
                                    + LEAST_ERROR * LEAST_ERROR)))
            .toArray());
  }

  private double pointsInAReading() {
    return Math.max(1, frequenciesHz.length / SMOOTH_READINGS);
  }

  private int at(int parameter, int point) {
    return 2 * (parameter * frequenciesHz.length + point);
  }

  private double smoothVariance(double[] residuals, int p) {
    double total =
        Arrays.stream(residuals, at(p, 0), at(p + 1, 0)).map(r -> r * r).average().orElseThrow()
            * errors[p]
            * errors[p];
    return Math.max(0, total - noiseVariance(residuals, p));
  }

  /** Between few points a smooth error looks rough too, so all the points set a limit. */
  private double noiseVariance(double[] residuals, int p) {
    double own =
        roughness(
            n -> new Complex(residuals[at(p, n)], residuals[at(p, n) + 1]),
            frequenciesHz.length,
            value -> 1 / errors[p]);
    return Math.min(mostNoise[p], own);
  }

  /**
   * The variance of the white noise in the real and imaginary parts of some values, as a share of
   * their size. A second difference of such noise has six times its variance, and one of a smooth
   * curve next to none.
   */
  private static double roughness(
      IntFunction<Complex> values, int count, ToDoubleFunction<Complex> size) {
    return IntStream.range(1, count - 1)
            .mapToDouble(
                n ->
                    Complexes.abs2(
                        values
                            .apply(n - 1)
                            .subtract(values.apply(n).multiply(2))
                            .add(values.apply(n + 1))
                            .divide(size.applyAsDouble(values.apply(n)))))
            .average()
            .orElse(0)
        / (2 * 6);
  }
}
