package org.scatterbench.core.algebra;

import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.quantity.Unit;

/**
 * A one-port driven by a source with an internal impedance. Phasors are peak values, and the waves
 * are power waves against the reference.
 *
 * @param loadOhm {@link Complex#INF} for an open
 */
public record DrivenPort(
    Complex sourceVolts, Complex sourceOhm, Complex loadOhm, Complex referenceOhm) {
  /** Refuses a source or reference without resistance, and a load that cancels the source. */
  public DrivenPort {
    Ranges.requirePositive(sourceOhm.getReal(), Unit.OHM, "The resistance of the source");
    Ranges.requirePositive(
        referenceOhm.getReal(), Unit.OHM, "The resistance of a reference impedance");
    if (sourceOhm.add(loadOhm).abs() == 0) {
      throw new InputException(
          "The load cancels the source's impedance, so the circuit would oscillate.",
          "Change one of them.");
    }
  }

  /** The peak voltage of the source that has that much power available: √(8·Re Zs·P). */
  public static Complex voltsFor(double availableWatts, Complex sourceOhm) {
    return new Complex(
        Math.sqrt(
            8
                * sourceOhm.getReal()
                * Ranges.requireNotNegative(availableWatts, Unit.WATT, "A power")));
  }

  /** The current into the load. */
  public Complex currentAmperes() {
    return loadOhm.isInfinite() ? Complex.ZERO : sourceVolts.divide(sourceOhm.add(loadOhm));
  }

  /** The voltage across the load. */
  public Complex voltageVolts() {
    return loadOhm.isInfinite() ? sourceVolts : currentAmperes().multiply(loadOhm);
  }

  /** a, the wave towards the load, in √W. */
  public Complex incidentWave() {
    return WaveDefinition.POWER.waves(referenceOhm).first(voltageVolts(), currentAmperes());
  }

  /** b, the wave from the load, in √W. */
  public Complex reflectedWave() {
    return WaveDefinition.POWER.waves(referenceOhm).second(voltageVolts(), currentAmperes());
  }

  /** b/a = (Z − Z0*)/(Z + Z0). */
  public Complex loadGamma() {
    return Reflections.gamma(
        loadOhm.add(new Complex(0, referenceOhm.getImaginary())), referenceOhm.getReal());
  }

  /** Γs = (Zs − Z0)/(Zs + Z0*), so that a = bs + Γs·b. */
  public Complex sourceGamma() {
    return sourceOhm.subtract(referenceOhm).divide(sourceOhm.add(referenceOhm.conjugate()));
  }

  /** bs = Vs·√Re Z0/(Zs + Z0*), the wave that the source sends into a load that reflects none. */
  public Complex sourceWave() {
    return sourceVolts
        .multiply(Math.sqrt(referenceOhm.getReal()))
        .divide(sourceOhm.add(referenceOhm.conjugate()));
  }

  /** |Vs|²/(8·Re Zs). */
  public double availableWatts() {
    return Complexes.abs2(sourceVolts) / (8 * sourceOhm.getReal());
  }

  /** ½|I|²·Re Z, which is ½(|a|² − |b|²). */
  public double deliveredWatts() {
    return loadOhm.isInfinite() ? 0 : Complexes.abs2(currentAmperes()) * loadOhm.getReal() / 2;
  }

  /** The available power that the load does not take: P_avs·|(Z − Zs*)/(Z + Zs)|². */
  public double reflectedWatts() {
    return availableWatts()
        * Complexes.abs2(new DrivenPort(sourceVolts, sourceOhm, loadOhm, sourceOhm).loadGamma());
  }
}
