package org.scatterbench.core.microstrip;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.scatterbench.core.InputException;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * The cross-section of a microstrip line, after E. Hammerstad and Ø. Jensen, "Accurate models for
 * microstrip computer-aided design" (1980). It holds for widths from 0.01 to 100 substrate heights.
 * The conductor loss assumes metal several skin depths thick.
 */
public final class Microstrip {
  public static final double LIGHT_M_PER_S = 299_792_458;
  private static final double MU0 = 1.25663706212e-6;
  private static final double ETA0_OHM = MU0 * LIGHT_M_PER_S;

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

  /** The characteristic impedance. */
  public double z0Ohm(double frequencyHz) {
    double effective = effectivePermittivity(frequencyHz);
    return staticZ0Ohm
        * Math.sqrt(staticPermittivity / effective)
        * (effective - 1)
        / (staticPermittivity - 1);
  }

  /** The wavelength along the line. */
  public double wavelengthM(double frequencyHz) {
    return LIGHT_M_PER_S / (frequencyHz * Math.sqrt(effectivePermittivity(frequencyHz)));
  }

  /** Dielectric and conductor loss together, in nepers per metre. */
  public double attenuationNpPerM(double frequencyHz) {
    double er = substrate.permittivity();
    double effective = effectivePermittivity(frequencyHz);
    double filling = er * (effective - 1) / (effective * (er - 1));
    return Math.PI * filling * substrate.lossTangent() / wavelengthM(frequencyHz)
        + conductorNpPerM(frequencyHz);
  }

  private double conductorNpPerM(double frequencyHz) {
    double resistivity = substrate.resistivityOhmM();
    if (resistivity == 0) {
      return 0;
    }
    double skinDepthM = Math.sqrt(resistivity / (Math.PI * frequencyHz * MU0));
    double z0 = z0Ohm(frequencyHz);
    double crowding = Math.exp(-1.2 * Math.pow(z0 / ETA0_OHM, 0.7));
    double roughness =
        1 + 2 / Math.PI * Math.atan(1.4 * Math.pow(substrate.roughnessM() / skinDepthM, 2));
    return resistivity / skinDepthM / (z0 * widthM) * crowding * roughness;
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
