package org.scatterbench.design.parts;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.column.ComplexColumn;

/** A part's impedance at rising frequencies above 0 Hz. */
record Impedances(double[] hertz, ComplexColumn ohms) {
  /** Impedances are large or small beside this. */
  static final double SYSTEM_OHM = 50;

  /**
   * Where a circuit is looked at: few points far below the radio frequencies, at which large parts
   * show their value, and more among them.
   */
  private static final double[] CIRCUIT_HZ = {
    1e3, 1e4, 1e5, 1e6, 3e6, 1e7, 2e7, 3e7, 5e7, 7e7, 1e8, 1.5e8, 2e8, 3e8, 4e8, 5.5e8, 7e8, 1e9,
    1.3e9, 1.6e9, 2e9, 2.5e9, 3e9, 3.5e9, 4e9, 5e9, 6e9
  };

  /** Samples of a circuit. */
  static Impedances of(Chip.Curve curve) {
    ComplexColumn ohms = ComplexColumn.zeros(CIRCUIT_HZ.length);
    for (int n = 0; n < CIRCUIT_HZ.length; n++) {
      ohms.set(n, curve.impedanceOhm(CIRCUIT_HZ[n]));
    }
    return new Impedances(CIRCUIT_HZ, ohms);
  }

  /**
   * The impedance of a passive admittance: finite, and with a resistance above 0 whatever the
   * rounding.
   */
  static Complex ofAdmittance(double conductance, double susceptance) {
    double loss = Math.max(0, conductance) + PartModel.LEAST_LOSS_OHM;
    double scale = 1 / (loss * loss + susceptance * susceptance);
    return new Complex(loss * scale + PartModel.LEAST_LOSS_OHM, -susceptance * scale);
  }

  /** The point whose frequency is nearest by ratio. */
  int nearest(double frequencyHz) {
    return IntStream.range(0, size())
        .boxed()
        .min(Comparator.comparingDouble(n -> Math.abs(Math.log(hertz[n] / frequencyHz))))
        .orElseThrow();
  }

  int size() {
    return hertz.length;
  }

  double omega(int point) {
    return 2 * Math.PI * hertz[point];
  }
}
