package org.scatterbench.core.sweep;

import org.scatterbench.core.circuit.Variables;
import org.scatterbench.core.microstrip.Microstrip;
import org.scatterbench.core.microstrip.Substrate;

/**
 * A metre of printed strip over a sweep, and how it differs from board to board. The slopes are
 * those at low frequency, as fractions for each unit of a variable's factor.
 */
record StripSection(
    LineColumns metre,
    double ohmsByEtching,
    double delayByEtching,
    double ohmsByPermittivity,
    double delayByPermittivity) {
  private static final double STEP = 1e-4;

  static StripSection of(Substrate substrate, double widthM, LineColumns metre) {
    Microstrip nominal = new Microstrip(substrate, widthM);
    // Towards the middle of the model's ranges, so that the step never leaves them.
    double wider = widthM > substrate.heightM() ? -STEP : STEP;
    double denser = substrate.permittivity() > 2 ? -STEP : STEP;
    Microstrip etched = new Microstrip(substrate, widthM + wider * Variables.ETCHED_WIDTH_M);
    Microstrip filled =
        new Microstrip(
            new Substrate(
                substrate.permittivity() * (1 + denser),
                substrate.heightM(),
                substrate.thicknessM(),
                0,
                0,
                0),
            widthM);
    double henries = Math.log(etched.henriesPerM() / nominal.henriesPerM()) / wider;
    double farads = Math.log(etched.faradsPerM() / nominal.faradsPerM()) / wider;
    double filling = Math.log(filled.faradsPerM() / nominal.faradsPerM()) / denser;
    return new StripSection(
        metre, (henries - farads) / 2, (henries + farads) / 2, -filling / 2, filling / 2);
  }
}
