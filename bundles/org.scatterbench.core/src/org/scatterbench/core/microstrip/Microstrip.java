package org.scatterbench.core.microstrip;

import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * The cross-section of a microstrip line, after E. Hammerstad and Ø. Jensen, "Accurate models for
 * microstrip computer-aided design" (1980). It holds for widths from 0.01 to 100 substrate heights.
 * The substrate's {@link MicrostripModel} says how it changes with frequency.
 */
public final class Microstrip {
  public static final double LIGHT_M_PER_S = 299_792_458;
  public static final double MU0 = 1.25663706212e-6;
  private static final double ETA0_OHM = MU0 * LIGHT_M_PER_S;

  /**
   * The ranges that Kirschning and Jansen give for their impedance, which lie within those for
   * their permittivity.
   */
  private static final double LEAST_WIDTH_RATIO = 0.1;

  private static final double MOST_WIDTH_RATIO = 10;
  private static final double MOST_PERMITTIVITY = 18;

  /** The substrate's height in wavelengths inside it, above which other modes travel. */
  private static final double MOST_HEIGHT_WAVELENGTHS = 0.13;

  /**
   * Outside those ranges the dispersion is doubtful only once it has changed the impedance by this
   * fraction.
   */
  private static final double NOTABLE_DISPERSION = 0.005;

  /**
   * Their impedance has a pole at an effective permittivity of 1.02. Below this, where little
   * disperses, Hammerstad and Jensen's is used.
   */
  private static final double LEAST_PERMITTIVITY = 1.2;

  private final KirschningJansen dispersion;
  private final Substrate substrate;
  private final double widthM;
  private final double staticZ0Ohm;
  private final double staticPermittivity;

  public Microstrip(Substrate substrate, double widthM) {
    double u = widthM / substrate.heightM();
    requireWidth(substrate, widthM);
    this.substrate = substrate;
    this.widthM = widthM;
    double t = substrate.thicknessM() / substrate.heightM();
    double tanh = Math.tanh(Math.sqrt(6.517 * u));
    double wideningInAir = t == 0 ? 0 : t / Math.PI * Math.log1p(4 * Math.E * tanh * tanh / t);
    double mixed =
        u + wideningInAir * (1 + 1 / Math.cosh(Math.sqrt(substrate.permittivity() - 1))) / 2;
    double thin = thinPermittivity(mixed, substrate.permittivity());
    staticZ0Ohm = airZ0Ohm(mixed) / Math.sqrt(thin);
    staticPermittivity = thin * Math.pow(airZ0Ohm(u + wideningInAir) / airZ0Ohm(mixed), 2);
    dispersion = new KirschningJansen(mixed, substrate.permittivity(), staticPermittivity);
  }

  /**
   * The strip with that characteristic impedance at a frequency.
   *
   * @throws InputException if its width would be outside the model
   */
  public static Microstrip withImpedance(Substrate substrate, double z0Ohm, double frequencyHz) {
    UnivariateFunction impedance =
        logRatio ->
            new Microstrip(substrate, substrate.heightM() * Math.pow(10, logRatio))
                .z0Ohm(frequencyHz);
    double leastOhm = impedance.value(2);
    double mostOhm = impedance.value(-2);
    if (!(z0Ohm >= leastOhm && z0Ohm <= mostOhm)) {
      throw new InputException(
          "No strip on this board has an impedance of " + Quantities.format(z0Ohm, Unit.OHM) + ".",
          "Its strips run from "
              + Quantities.format(leastOhm, Unit.OHM)
              + " to "
              + Quantities.format(mostOhm, Unit.OHM)
              + ".");
    }
    double logRatio = new BrentSolver(1e-14).solve(200, x -> impedance.value(x) - z0Ohm, -2, 2);
    return new Microstrip(substrate, substrate.heightM() * Math.pow(10, logRatio));
  }

  public double widthM() {
    return widthM;
  }

  /** Refuses a width outside the model's range. */
  public static void requireWidth(Substrate substrate, double widthM) {
    double u = widthM / substrate.heightM();
    if (!(u >= 0.01 - 1e-12 && u <= 100 + 1e-9)) {
      throw new InputException(
          "A strip "
              + Quantities.format(widthM, Unit.METRE)
              + " wide is outside the microstrip model.",
          "Keep the width between 0.01 and 100 substrate heights.");
    }
  }

  /** The effective permittivity, which rises towards the substrate's with frequency. */
  public double effectivePermittivity(double frequencyHz) {
    if (!isHammerstad()) {
      return dispersion.permittivity(gigahertzMillimetres(frequencyHz));
    }
    double er = substrate.permittivity();
    double g =
        Math.PI
            * Math.PI
            / 12
            * (er - 1)
            / staticPermittivity
            * Math.sqrt(2 * Math.PI * staticZ0Ohm / ETA0_OHM);
    double ratio = frequencyHz * 2 * MU0 * substrate.heightM() / staticZ0Ohm;
    return er - (er - staticPermittivity) / (1 + g * ratio * ratio);
  }

  /** The characteristic impedance that the line would have without its loss. */
  public double z0Ohm(double frequencyHz) {
    double effective = effectivePermittivity(frequencyHz);
    if (!isHammerstad() && staticPermittivity >= LEAST_PERMITTIVITY) {
      return staticZ0Ohm * dispersion.impedanceRatio(gigahertzMillimetres(frequencyHz), effective);
    }
    return staticZ0Ohm
        * Math.sqrt(staticPermittivity / effective)
        * (effective - 1)
        / (staticPermittivity - 1);
  }

  /** The capacitance to ground of a metre of it at low frequencies. */
  public double faradsPerM() {
    return Math.sqrt(staticPermittivity) / (LIGHT_M_PER_S * staticZ0Ohm);
  }

  /** The inductance of a metre of it at low frequencies. */
  public double henriesPerM() {
    return faradsPerM() * staticZ0Ohm * staticZ0Ohm;
  }

  /**
   * How much longer an open end makes it seem, after E. Hammerstad, "Equations for microstrip
   * circuit design" (1975).
   */
  public double openEndM() {
    double u = widthM / substrate.heightM();
    return 0.412
        * substrate.heightM()
        * (staticPermittivity + 0.3)
        * (u + 0.264)
        / ((staticPermittivity - 0.258) * (u + 0.8));
  }

  /** The wavelength along the line. */
  public double wavelengthM(double frequencyHz) {
    return LIGHT_M_PER_S / (frequencyHz * Math.sqrt(effectivePermittivity(frequencyHz)));
  }

  /**
   * Dielectric and conductor loss together, in nepers per metre, while they are small against the
   * phase constant.
   */
  public double attenuationNpPerM(double frequencyHz) {
    double z0 = z0Ohm(frequencyHz);
    return dielectricNpPerM(frequencyHz) + resistanceOhmPerM(frequencyHz, z0) / (2 * z0);
  }

  /**
   * What a metre of the line has in series and in shunt.
   *
   * @param impedanceOhm R + jωL
   * @param admittanceSiemens G + jωC
   */
  public record PerMetre(Complex impedanceOhm, Complex admittanceSiemens) {
    /** γ = √(Z·Y). Without loss the product lies on the branch cut of the root. */
    public Complex propagation() {
      boolean isLossless = impedanceOhm.getReal() == 0 && admittanceSiemens.getReal() == 0;
      return isLossless
          ? new Complex(
              0, Math.sqrt(impedanceOhm.getImaginary() * admittanceSiemens.getImaginary()))
          : impedanceOhm.multiply(admittanceSiemens).sqrt();
    }

    /** √(Z/Y), which is complex where the metal and the substrate lose unequally. */
    public Complex waveImpedanceOhm() {
      return impedanceOhm.divide(admittanceSiemens).sqrt();
    }
  }

  /** The line's constants at a frequency. */
  public PerMetre perMetre(double frequencyHz) {
    double z0 = z0Ohm(frequencyHz);
    double phaseRadPerM = 2 * Math.PI / wavelengthM(frequencyHz);
    double conductor = resistanceOhmPerM(frequencyHz, z0) / z0;
    double dielectric = 2 * dielectricNpPerM(frequencyHz);
    // With half of each loss in series and half in shunt, the impedance is real.
    double inSeries = isHammerstad() ? (conductor + dielectric) / 2 : conductor;
    return new PerMetre(
        new Complex(inSeries, phaseRadPerM).multiply(z0),
        new Complex(conductor + dielectric - inSeries, phaseRadPerM).divide(z0));
  }

  /** Why the figures at a frequency are rough, as a sentence; empty within the model's range. */
  public Optional<String> whyOutOfRange(double frequencyHz) {
    double u = widthM / substrate.heightM();
    if (substrate.heightM() * Math.sqrt(substrate.permittivity()) * frequencyHz / LIGHT_M_PER_S
        > MOST_HEIGHT_WAVELENGTHS) {
      return Optional.of(
          "The substrate is thick against the wavelength at "
              + Quantities.hertz(frequencyHz)
              + ", so other modes travel and the figures are rough.");
    }
    if (substrate.thicknessM() > widthM) {
      return Optional.of(
          "The metal is thicker than the strip is wide, which is outside the microstrip model, so the figures are rough.");
    }
    if (isHammerstad()
        && resistanceAtDcOhmPerM() > skinResistanceOhmPerM(frequencyHz, z0Ohm(frequencyHz))) {
      return Optional.of(
          "The metal is thin against the skin depth at "
              + Quantities.hertz(frequencyHz)
              + ", where this design's microstrip model gives too little loss.");
    }
    boolean isFitted =
        u >= LEAST_WIDTH_RATIO
            && u <= MOST_WIDTH_RATIO
            && substrate.permittivity() <= MOST_PERMITTIVITY;
    return isFitted || Math.abs(z0Ohm(frequencyHz) / staticZ0Ohm - 1) < NOTABLE_DISPERSION
        ? Optional.empty()
        : Optional.of(
            "The dispersion of microstrip is known for widths of 0.1 to 10 substrate heights and a permittivity up to 18. This strip has "
                + Quantities.format(u, Unit.NONE, 3)
                + " and "
                + Quantities.format(substrate.permittivity(), Unit.NONE)
                + ", so the figures at "
                + Quantities.hertz(frequencyHz)
                + " are rough.");
  }

  private boolean isHammerstad() {
    return substrate.model() == MicrostripModel.HAMMERSTAD_JENSEN;
  }

  private double gigahertzMillimetres(double frequencyHz) {
    return frequencyHz * substrate.heightM() / 1e6;
  }

  private double dielectricNpPerM(double frequencyHz) {
    double er = substrate.permittivity();
    double effective = effectivePermittivity(frequencyHz);
    double filling = er * (effective - 1) / (effective * (er - 1));
    return Math.PI * filling * substrate.lossTangent() / wavelengthM(frequencyHz);
  }

  /** The root of the sum of the squares joins the two limits, and is never below either. */
  private double resistanceOhmPerM(double frequencyHz, double z0) {
    double skin = skinResistanceOhmPerM(frequencyHz, z0);
    return isHammerstad() ? skin : Math.hypot(skin, resistanceAtDcOhmPerM());
  }

  /** Metal that is given no thickness counts as thick against the skin depth. */
  private double resistanceAtDcOhmPerM() {
    return substrate.thicknessM() == 0
        ? 0
        : substrate.resistivityOhmM() / (widthM * substrate.thicknessM());
  }

  /** That of the strip and the ground together, where the metal is several skin depths thick. */
  private double skinResistanceOhmPerM(double frequencyHz, double z0) {
    double resistivity = substrate.resistivityOhmM();
    if (resistivity == 0) {
      return 0;
    }
    double skinDepthM = Math.sqrt(resistivity / (Math.PI * frequencyHz * MU0));
    double crowding = Math.exp(-1.2 * Math.pow(z0 / ETA0_OHM, 0.7));
    double roughness =
        1 + 2 / Math.PI * Math.atan(1.4 * Math.pow(substrate.roughnessM() / skinDepthM, 2));
    return 2 * resistivity / skinDepthM / widthM * crowding * roughness;
  }

  private static double airZ0Ohm(double u) {
    double f = 6 + (2 * Math.PI - 6) * Math.exp(-Math.pow(30.666 / u, 0.7528));
    return ETA0_OHM / (2 * Math.PI) * Math.log(f / u + Math.sqrt(1 + 4 / (u * u)));
  }

  private static double thinPermittivity(double u, double er) {
    double u4 = Math.pow(u, 4);
    double a =
        1
            + Math.log((u4 + Math.pow(u / 52, 2)) / (u4 + 0.432)) / 49
            + Math.log1p(Math.pow(u / 18.1, 3)) / 18.7;
    double b = 0.564 * Math.pow((er - 0.9) / (er + 3), 0.053);
    return (er + 1) / 2 + (er - 1) / 2 * Math.pow(1 + 10 / u, -a * b);
  }
}
