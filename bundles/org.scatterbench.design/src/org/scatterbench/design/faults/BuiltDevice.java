package org.scatterbench.design.faults;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.twoport.TwoPort;

/**
 * How a device on a board differs from its file. All S-parameters here are against 50 Ω, and all
 * admittances normalized to it.
 *
 * @param values of its unknowns
 * @param hasCopper whether it has pads and traces that the design lacks
 * @param designHz where its lag is stated
 */
record BuiltDevice(ToDoubleFunction<Unknowns.OfDevice> values, boolean hasCopper, double designHz) {
  /** What such copper has before it is fitted. */
  private static final double PAD_FARADS = 0.3e-12;

  private static final double ACROSS_FARADS = 0.03e-12;
  private static final double LEAD_HENRIES = 0.5e-9;

  /**
   * The file's S-parameters at a frequency, with other admittances and more inductance to ground.
   */
  TwoPort of(TwoPort file, double frequencyHz) {
    double omega = 2 * Math.PI * frequencyHz;
    double ohms = Circuit.USUAL_REFERENCE_OHM;
    TwoPort y =
        overImpedance(
            strayed(cayley(file), frequencyHz),
            new Complex(0, omega * values.applyAsDouble(Unknowns.OfDevice.GROUND) / ohms));
    if (!hasCopper) {
      return cayley(y);
    }
    y =
        behindImpedance(
            y, new Complex(0, omega * LEAD_HENRIES * factor(Unknowns.OfDevice.INPUT_LEAD) / ohms));
    y =
        behindImpedance(
                y.reversed(),
                new Complex(0, omega * LEAD_HENRIES * factor(Unknowns.OfDevice.OUTPUT_LEAD) / ohms))
            .reversed();
    Complex across =
        new Complex(0, omega * ACROSS_FARADS * factor(Unknowns.OfDevice.ACROSS) * ohms);
    Complex pad = new Complex(0, omega * PAD_FARADS * ohms);
    return cayley(
        TwoPort.of(
            y.s11().add(across).add(pad.multiply(factor(Unknowns.OfDevice.INPUT_PAD))),
            y.s21().subtract(across),
            y.s12().subtract(across),
            y.s22().add(across).add(pad.multiply(factor(Unknowns.OfDevice.OUTPUT_PAD)))));
  }

  private double factor(Unknowns.OfDevice which) {
    return BoardModel.factor(values.applyAsDouble(which));
  }

  private TwoPort strayed(TwoPort y, double frequencyHz) {
    return TwoPort.of(
        new Complex(
            y.s11().getReal() * factor(Unknowns.OfDevice.INPUT_CONDUCTANCE),
            y.s11().getImaginary() * factor(Unknowns.OfDevice.INPUT_SUSCEPTANCE)),
        y.s21()
            .multiply(
                Complexes.polarRadians(
                    factor(Unknowns.OfDevice.TRANSCONDUCTANCE),
                    -values.applyAsDouble(Unknowns.OfDevice.LAG) * frequencyHz / designHz)),
        y.s12().multiply(factor(Unknowns.OfDevice.REVERSE)),
        new Complex(
            y.s22().getReal() * factor(Unknowns.OfDevice.OUTPUT_CONDUCTANCE),
            y.s22().getImaginary() * factor(Unknowns.OfDevice.OUTPUT_SUSCEPTANCE)));
  }

  /** With z in the common lead, whose admittances are the sums of the others. */
  private static TwoPort overImpedance(TwoPort y, Complex z) {
    Complex row1 = y.s11().add(y.s12());
    Complex row2 = y.s21().add(y.s22());
    return withLead(
        y,
        z,
        row1.add(row2),
        new Complex[] {row1, row2},
        new Complex[] {y.s11().add(y.s21()), y.s12().add(y.s22())});
  }

  /** With z in series with port 1. */
  private static TwoPort behindImpedance(TwoPort y, Complex z) {
    return withLead(
        y, z, y.s11(), new Complex[] {y.s11(), y.s21()}, new Complex[] {y.s11(), y.s12()});
  }

  /** With z in the lead of terminal k, each yij loses yik·ykj·z/(1 + z·ykk). */
  private static TwoPort withLead(TwoPort y, Complex z, Complex ykk, Complex[] yik, Complex[] ykj) {
    Complex share = z.divide(ykk.multiply(z).add(1));
    Complex first = yik[0].multiply(share);
    Complex second = yik[1].multiply(share);
    return TwoPort.of(
        y.s11().subtract(first.multiply(ykj[0])),
        y.s21().subtract(second.multiply(ykj[0])),
        y.s12().subtract(first.multiply(ykj[1])),
        y.s22().subtract(second.multiply(ykj[1])));
  }

  /** (I − M)(I + M)⁻¹, which turns S into Y, and back. */
  private static TwoPort cayley(TwoPort m) {
    Complex twice = m.delta().add(m.s11()).add(m.s22()).add(1).reciprocal().multiply(2);
    return TwoPort.of(
        m.s22().add(1).multiply(twice).subtract(1),
        m.s21().multiply(twice).negate(),
        m.s12().multiply(twice).negate(),
        m.s11().add(1).multiply(twice).subtract(1));
  }
}
