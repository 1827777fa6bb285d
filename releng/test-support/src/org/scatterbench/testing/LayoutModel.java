package org.scatterbench.testing;

import java.util.Locale;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexField;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * The model behind examples/layout.s5p, which docs/example-models.md describes: the copper around a
 * transistor, as a field solver would give it. It has only passive, reciprocal elements, and
 * describes no board that was built.
 */
public final class LayoutModel {
  private static final int PORTS = 5;
  private static final int INPUT = 0;
  private static final int OUTPUT = 1;
  private static final int GATE = 2;
  private static final int DRAIN = 3;
  private static final int SOURCE = 4;

  private static final double Z0_OHM = 50;
  private static final double LINE_METRES_PER_SECOND = 1.78e8;

  /**
   * The loss of a line at 1 GHz: in its copper, which grows with √f, and in its board, which grows
   * with f.
   */
  private static final double COPPER_NP_PER_M = 0.15;

  private static final double BOARD_NP_PER_M = 0.06;

  private final FieldMatrix<Complex> admittance =
      new Array2DRowFieldMatrix<>(ComplexField.getInstance(), PORTS, PORTS);
  private final double gigahertz;
  private final double omega;

  /** Every node is a port, so the nodal matrix is the network's Y. */
  private LayoutModel(double frequencyHz) {
    gigahertz = frequencyHz / 1e9;
    omega = 2 * Math.PI * frequencyHz;
    line(INPUT, GATE, 3e-3);
    line(OUTPUT, DRAIN, 3e-3);
    for (int pad : new int[] {GATE, DRAIN, SOURCE}) {
      admittance.addToEntry(pad, pad, new Complex(0, omega * 0.06e-12));
    }
    admittance.addToEntry(
        SOURCE,
        SOURCE,
        new Complex(0.02 * Math.sqrt(gigahertz), omega * 0.3e-9).reciprocal().multiply(2));
    capacitor(GATE, SOURCE, 10e-15);
    capacitor(DRAIN, SOURCE, 10e-15);
    capacitor(GATE, DRAIN, 4e-15);
    capacitor(INPUT, OUTPUT, 1e-15);
  }

  /** The text of the file. */
  public static String file() {
    StringBuilder text =
        new StringBuilder(
            """
            ! MODELLED, not measured and not from a field solver: the copper around a transistor.
            ! Computed from the model in docs/examples.md. No such board was built.
            ! Port 1: input. Port 2: output. Ports 3, 4 and 5: the pads of gate, drain and source.
            # MHz S RI R 50
            """);
    for (int mhz = 200; mhz <= 12_000; mhz += 200) {
      FieldMatrix<Complex> s = new LayoutModel(mhz * 1e6).scattering();
      text.append(mhz);
      for (int row = 0; row < PORTS; row++) {
        for (int column = 0; column < PORTS; column++) {
          Complex entry = s.getEntry(row, column);
          // A line of a Touchstone 1.0 file holds at most four values.
          text.append(
                  String.format(Locale.ROOT, " %.8f %.8f", entry.getReal(), entry.getImaginary()))
              .append(column % 4 == 3 || column == PORTS - 1 ? "\n" : "");
        }
      }
    }
    return text.toString();
  }

  /** S = 2(I + Z0·Y)⁻¹ − I. */
  private FieldMatrix<Complex> scattering() {
    FieldMatrix<Complex> identity =
        MatrixUtils.createFieldIdentityMatrix(ComplexField.getInstance(), PORTS);
    return new FieldLUDecomposition<>(identity.add(admittance.scalarMultiply(new Complex(Z0_OHM))))
        .getSolver()
        .getInverse()
        .scalarMultiply(new Complex(2))
        .subtract(identity);
  }

  private void line(int from, int to, double lengthM) {
    Complex propagation =
        new Complex(
                COPPER_NP_PER_M * Math.sqrt(gigahertz) + BOARD_NP_PER_M * gigahertz,
                omega / LINE_METRES_PER_SECOND)
            .multiply(lengthM);
    twoPort(
        from,
        to,
        propagation.tanh().multiply(Z0_OHM).reciprocal(),
        propagation.sinh().multiply(-Z0_OHM).reciprocal());
  }

  private void capacitor(int from, int to, double farads) {
    twoPort(from, to, new Complex(0, omega * farads), new Complex(0, -omega * farads));
  }

  private void twoPort(int one, int other, Complex own, Complex mutual) {
    admittance.addToEntry(one, one, own);
    admittance.addToEntry(other, other, own);
    admittance.addToEntry(one, other, mutual);
    admittance.addToEntry(other, one, mutual);
  }
}
