package org.scatterbench.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.MaxGain;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.synthesis.spec.Requirements;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/** What no circuit around a device can do, whatever its topology. */
public final class FeasibilityBounds {
  private static final int POINTS = 21;

  private FeasibilityBounds() {}

  /** Why nothing can be simulated for the specification; empty if it can. */
  public static Optional<String> missingData(SynthesisSpec specification) {
    Requirements asked = specification.requirements();
    for (DataFile device : specification.devices()) {
      Optional<String> unmeasured = Unmeasured.in(device);
      if (unmeasured.isPresent()) {
        return Optional.of(
            unmeasured.get()
                + ", so no circuit around it can be shown to be stable. "
                + Unmeasured.REMEDY);
      }
    }
    for (DataFile file :
        Stream.concat(specification.devices().stream(), asked.measuredEnds().stream()).toList()) {
      for (Band band : asked.allBands()) {
        if (!file.network().band().contains(band)) {
          return Optional.of(
              (asked.bands().contains(band) ? "The band, " : "The rejected band, ")
                  + band
                  + ", is outside the data: "
                  + file.name()
                  + " covers "
                  + file.network().band()
                  + ", and nothing is extrapolated.");
        }
      }
    }
    return asked.maxNfDb().isEmpty()
        ? Optional.empty()
        : specification
            .whyNoiseIsUnknown()
            .map(
                reason ->
                    "A noise figure over "
                        + specification.band()
                        + " cannot be checked. "
                        + reason);
  }

  /** The goals that are beyond any circuit, each with its reason. The data must not be missing. */
  public static List<String> impossibilities(SynthesisSpec specification) {
    List<OperatingPoint> points = points(specification);
    List<String> reasons = new ArrayList<>();
    double gain = Decibels.toPower(specification.requirements().minGainDb());
    OperatingPoint weakest =
        Collections.min(points, Comparator.comparingDouble(point -> mostGain(point.twoPort())));
    // Mason's invariant bounds one device, and not a cascade.
    if (specification.stages() == 1 && gain > mostGain(weakest.twoPort())) {
      reasons.add(
          "No stable amplifier with this device has a gain of "
              + Quantities.decibels(specification.requirements().minGainDb())
              + " at "
              + Quantities.hertz(weakest.frequencyHz())
              + ": even ideal feedback gives at most "
              + Quantities.decibels(Decibels.fromPower(mostGain(weakest.twoPort())))
              + ", and "
              + describe(weakest.twoPort().maxGain())
              + ".");
    }
    specification
        .requirements()
        .maxNfDb()
        .ifPresent(
            nfDb -> {
              OperatingPoint noisiest =
                  Collections.max(
                      points, Comparator.comparingDouble(point -> leastNfDb(point, gain)));
              // A quieter device in a later stage could in theory be used first, by feedback round
              // both.
              if (nfDb < leastNfDb(noisiest, gain)
                  && specification.devices().stream()
                      .allMatch(
                          device ->
                              nfDb
                                  < leastNfDb(
                                      Simulator.operatingPoint(device, noisiest.frequencyHz()),
                                      gain))) {
                reasons.add(
                    "No amplifier with this device has a noise figure of "
                        + Quantities.decibels(nfDb)
                        + " at "
                        + Quantities.hertz(noisiest.frequencyHz())
                        + ": NFmin is "
                        + Quantities.decibels(noisiest.noise().orElseThrow().nfMinDb())
                        + ", and at a gain of "
                        + Quantities.decibels(specification.requirements().minGainDb())
                        + " even lossless feedback leaves "
                        + Quantities.decibels(leastNfDb(noisiest, gain))
                        + ".");
              }
            });
    return reasons;
  }

  /** The device's own maximum gain and NFmin where they are worst in the band, as a sentence. */
  public static String describeDevice(SynthesisSpec specification) {
    if (!Simulator.hasGain(specification.device())) {
      return "The device is passive.";
    }
    List<OperatingPoint> points = points(specification);
    MaxGain least =
        Collections.min(
            points.stream().map(point -> point.twoPort().maxGain()).toList(),
            Comparator.comparingDouble(MaxGain::ratio));
    OptionalDouble nfMinDb =
        points.stream()
            .flatMap(point -> point.noise().stream())
            .mapToDouble(NoiseParameters::nfMinDb)
            .max();
    String noise =
        specification.knowsNoise() && nfMinDb.isPresent()
            ? "its NFmin " + Quantities.decibels(nfMinDb.getAsDouble())
            : "its noise is unknown";
    return (specification.stages() == 1 ? "At" : "In the first stage, at")
        + " the worst of this band "
        + describe(least)
        + " and "
        + noise
        + ".";
  }

  /**
   * The most gain of any unconditionally stable embedding, 2U − 1 + 2√(U(U − 1)) by Mason's
   * invariant. Infinite where U is negative, and 1 for a passive two-port.
   */
  static double mostGain(TwoPort s) {
    double u = s.masonGain();
    if (u >= 0 && u <= 1) {
      return s.largestSingularValue() <= 1 ? 1 : Double.POSITIVE_INFINITY;
    }
    return u > 1 ? 2 * u - 1 + 2 * Math.sqrt(u * (u - 1)) : Double.POSITIVE_INFINITY;
  }

  /**
   * Haus and Adler: no passive embedding lowers the least noise measure M = (F − 1)/(1 − 1/GA), so
   * F ≥ 1 + M(1 − 1/G). Both sides of that ratio are Hermitian forms in Γs, and M is the least
   * positive root of det(above − M·below) = 0.
   */
  static double leastNfDb(OperatingPoint point, double gain) {
    if (point.noise().isEmpty() || gain <= 1) {
      return 0;
    }
    NoiseParameters noise = point.noise().get();
    HermitianForm above =
        HermitianForm.fit(gamma -> Decibels.toPower(noise.noiseFigureDb(gamma)) - 1);
    HermitianForm below = HermitianForm.fit(gamma -> 1 - 1 / point.twoPort().availableGain(gamma));
    double half = above.mixed(below);
    double root = Math.sqrt(half * half - above.mixed(above) * below.mixed(below));
    double measure =
        DoubleStream.of(half - root, half + root)
            .map(sum -> sum / below.mixed(below))
            .filter(m -> m > 0)
            .min()
            .orElse(0);
    return Math.min(noise.nfMinDb(), Decibels.fromPower(1 + measure * (1 - 1 / gain)));
  }

  /** constant + square·|Γ|² + 2·(re·Re Γ + im·Im Γ). */
  private record HermitianForm(double constant, double square, double re, double im) {
    /** The form that equals f(Γ)·(1 − |Γ|²), from its values at 0, ±½ and j/2. */
    static HermitianForm fit(ToDoubleFunction<Complex> f) {
      double centre = f.applyAsDouble(Complex.ZERO);
      double right = 0.75 * f.applyAsDouble(new Complex(0.5));
      double left = 0.75 * f.applyAsDouble(new Complex(-0.5));
      double up = 0.75 * f.applyAsDouble(new Complex(0, 0.5));
      double mean = (right + left) / 2;
      return new HermitianForm(centre, 4 * (mean - centre), right - mean, up - mean);
    }

    /** The mixed determinant; with itself, the determinant. */
    double mixed(HermitianForm other) {
      return (constant * other.square + square * other.constant) / 2
          - re * other.re
          - im * other.im;
    }
  }

  private static String describe(MaxGain gain) {
    return Double.isFinite(gain.db())
        ? "the device's " + gain.kind() + " is " + Quantities.decibels(gain.db())
        : "the device has no finite maximum gain in decibels";
  }

  private static List<OperatingPoint> points(SynthesisSpec specification) {
    return specification.requirements().bands().stream()
        .flatMapToDouble(band -> Arrays.stream(band.linear(POINTS)))
        .mapToObj(hertz -> Simulator.operatingPoint(specification.device(), hertz))
        .toList();
  }
}
