package org.scatterbench.core.microstrip;

/**
 * Microstrip dispersion after M. Kirschning and R. H. Jansen: the effective permittivity from
 * Electronics Letters 18 (6), 1982, and the power-current impedance from Archiv für Elektronik und
 * Übertragungstechnik 37, 1983. The terms have the papers' names.
 *
 * @param u the strip's width over the substrate's height
 * @param er the substrate's relative permittivity
 * @param staticPermittivity the effective one at 0 Hz
 */
record KirschningJansen(double u, double er, double staticPermittivity) {
  /** {@code fh} is frequency times height, in GHz·mm. */
  double permittivity(double fh) {
    double p1 =
        0.27488
            + u * (0.6315 + 0.525 * Math.pow(1 + 0.0157 * fh, -20))
            - 0.065683 * Math.exp(-8.7513 * u);
    double p2 = 0.33622 * saturation(0.03442 * er);
    double p3 = 0.0363 * Math.exp(-4.6 * u) * saturation(Math.pow(fh / 38.7, 4.97));
    double p4 = 1 + 2.751 * saturation(Math.pow(er / 15.916, 8));
    return er
        - (er - staticPermittivity) / (1 + p1 * p2 * Math.pow(fh * (0.1844 + p3 * p4), 1.5763));
  }

  /** The impedance over that at 0 Hz, given the effective permittivity at this frequency. */
  double impedanceRatio(double fh, double permittivity) {
    double r3 = 4.766 * Math.exp(-3.228 * Math.pow(u, 0.641));
    double r4 = 0.016 + Math.pow(0.0514 * er, 4.524);
    double r5 = Math.pow(fh / 28.843, 12);
    double r6 = 22.2 * Math.pow(u, 1.92);
    double r8 =
        1 + 1.275 * saturation(0.004625 * r3 * Math.pow(er, 1.674) * Math.pow(fh / 18.365, 2.745));
    double contrast = Math.pow(er - 1, 6);
    double r9 =
        5.086
            * r4
            / (0.3838 + 0.386 * r4)
            * r5
            / (1 + 1.2992 * r5)
            * Math.exp(-r6)
            * contrast
            / (1 + 10 * contrast);
    double r13 = 0.9408 * Math.pow(permittivity, r8) - 0.9603;
    double r14 = (0.9408 - r9) * Math.pow(staticPermittivity, r8) - 0.9603;
    return Math.pow(r13 / r14, r17(fh));
  }

  private double r17(double fh) {
    double r1 = 0.03891 * Math.pow(er, 1.4);
    double r2 = 0.267 * Math.pow(u, 7);
    double r7 = 1.206 - 0.3144 * Math.exp(-r1) * saturation(r2);
    double r10 = 0.00044 * Math.pow(er, 2.136) + 0.0184;
    double sixth = Math.pow(fh / 19.47, 6);
    double r11 = sixth / (1 + 0.0962 * sixth);
    double r12 = 1 / (1 + 0.00245 * u * u);
    double r15 = 0.707 * r10 * Math.pow(fh / 12.3, 1.097);
    double r16 = 1 + 0.0503 * er * er * r11 * saturation(Math.pow(u / 15, 6));
    return r7 * (1 - 1.1241 * r12 / r16 * Math.exp(-0.026 * Math.pow(fh, 1.15656) - r15));
  }

  /** 1 − e^(−x). */
  private static double saturation(double x) {
    return -Math.expm1(-x);
  }
}
