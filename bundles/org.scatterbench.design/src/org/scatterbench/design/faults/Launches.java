package org.scatterbench.design.faults;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.twoport.TwoPort;

/**
 * The connector and the line at each port, which a measurement includes and a design does not.
 * Their delay may be negative, as after too long a port extension.
 */
final class Launches {
  /** Beyond this delay, the loss that a line may have grows with its length. */
  private static final double SHORT_SECONDS = 150e-12;

  /** [port][point], each with its first port towards the analyser. */
  private final TwoPort[][] atPoint;

  Launches(Unknowns unknowns, double[] values, double[] frequenciesHz, double referenceOhm) {
    atPoint = new TwoPort[2][frequenciesHz.length];
    for (int port = 0; port < 2; port++) {
      int own = port;
      ToDoubleFunction<Unknowns.OfPort> value = which -> values[unknowns.port(own, which)];
      double step = Math.tanh(value.applyAsDouble(Unknowns.OfPort.IMPEDANCE) / 2);
      TwoPort into =
          TwoPort.of(
              new Complex(step), new Complex(1 + step), new Complex(1 - step), new Complex(-step));
      Complex pad =
          new Complex(BoardModel.factor(-value.applyAsDouble(Unknowns.OfPort.ATTENUATION)));
      for (int n = 0; n < frequenciesHz.length; n++) {
        double omega = 2 * Math.PI * frequenciesHz[n];
        Complex half =
            new Complex(
                0, omega * value.applyAsDouble(Unknowns.OfPort.CAPACITANCE) * referenceOhm / 2);
        Complex past = half.add(1).reciprocal();
        TwoPort connector =
            TwoPort.of(
                past.subtract(1).multiply(pad).multiply(pad),
                past.multiply(pad),
                past.multiply(pad),
                past.subtract(1));
        Complex along =
            Complexes.polarRadians(
                BoardModel.factor(
                    -value.applyAsDouble(Unknowns.OfPort.LOSS)
                        * Math.hypot(1, value.applyAsDouble(Unknowns.OfPort.DELAY) / SHORT_SECONDS)
                        * Math.sqrt(frequenciesHz[n] / unknowns.frequencyHz)),
                -omega * value.applyAsDouble(Unknowns.OfPort.DELAY));
        TwoPort line =
            cascade(
                cascade(into, TwoPort.of(Complex.ZERO, along, along, Complex.ZERO)),
                into.reversed());
        atPoint[port][n] = cascade(connector, line);
      }
    }
  }

  /** What the analyser sees of a circuit at one of the points. */
  TwoPort around(TwoPort circuit, int point) {
    return cascade(cascade(atPoint[0][point], circuit), atPoint[1][point].reversed());
  }

  private static TwoPort cascade(TwoPort first, TwoPort second) {
    Complex bounces = Complexes.oneMinusProduct(first.s22(), second.s11()).reciprocal();
    Complex forward = first.s21().multiply(bounces);
    Complex reverse = second.s12().multiply(bounces);
    return TwoPort.of(
        first.s11().add(first.s12().multiply(second.s11()).multiply(forward)),
        second.s21().multiply(forward),
        first.s12().multiply(reverse),
        second.s22().add(second.s21().multiply(first.s22()).multiply(reverse)));
  }
}
