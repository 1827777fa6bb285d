package org.scatterbench.core.board;

import org.scatterbench.core.microstrip.Microstrip;
import org.scatterbench.core.microstrip.Substrate;

/**
 * Where a strip branches off a line, after E. Hammerstad, "Computer-aided design of microstrip
 * couplers with accurate discontinuity models" (1981). These are his formulas at low frequency,
 * where the transformers vanish, so that lines and fixed parts can stand for the junction.
 *
 * @param lineShiftM from the branch's centre line to where each arm of the line seems to start
 * @param branchShiftM from the line's centre to where the branch seems to start
 * @param farads to ground where the three meet; negative unless the branch is much the wider
 * @param ratio the line's impedance over the branch's
 */
record TeeJunction(double lineShiftM, double branchShiftM, double farads, double ratio) {
  private static final double FREE_SPACE_OHM = Microstrip.MU0 * Microstrip.LIGHT_M_PER_S;

  static TeeJunction of(Substrate substrate, double lineWidthM, double branchWidthM) {
    Microstrip line = new Microstrip(substrate, lineWidthM);
    Microstrip branch = new Microstrip(substrate, branchWidthM);
    double r = ohms(line) / ohms(branch);
    // The widths of parallel plates that have the strips' inductance.
    double linePlateM = Microstrip.MU0 * substrate.heightM() / line.henriesPerM();
    double branchPlateM = Microstrip.MU0 * substrate.heightM() / branch.henriesPerM();
    double er = substrate.permittivity();
    double shape =
        1
            + 0.9 * Math.log(r)
            - 4.4 * Math.exp(-1.3 * r)
            - 20 * Math.pow(ohms(branch) / FREE_SPACE_OHM, 2);
    return new TeeJunction(
        0.055 * r * branchPlateM,
        linePlateM * (0.5 - r * (0.05 + 0.7 * Math.exp(-1.6 * r) - 0.17 * Math.log(r))),
        5.5
            * 0.055
            / (2 * Math.PI)
            * (er + 2)
            / er
            * r
            * r
            * shape
            * linePlateM
            * line.faradsPerM(),
        r);
  }

  private static double ohms(Microstrip strip) {
    return Math.sqrt(strip.henriesPerM() / strip.faradsPerM());
  }
}
