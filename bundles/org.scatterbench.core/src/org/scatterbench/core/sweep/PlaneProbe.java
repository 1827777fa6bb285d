package org.scatterbench.core.sweep;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.twoport.TwoPort;

/**
 * A wire in a device's plane, in which a test voltage and a test current can be applied. The two
 * responses give the circuit as it would be if it were cut open there, without cutting it
 * (Middlebrook's double injection).
 */
final class PlaneProbe {
  /** The node on the device's side. */
  final int inner;

  private final Netlist.Plane plane;
  private final int outer;

  /** From the outer node to the inner one. */
  private final int current;

  PlaneProbe(Netlist.Plane plane, int outer, NodalMatrix matrix) {
    this.plane = plane;
    this.outer = outer;
    inner = matrix.newNode(plane.device());
    current = matrix.branch(outer, inner, plane.device());
  }

  /** The two unknowns whose adjoint solutions {@link #cut} needs. */
  IntStream observed() {
    return IntStream.of(inner, current);
  }

  /** The circuit cut open, with its port 1 on the side towards the source. */
  TwoPort cut(ComplexColumn[] voltages, ComplexColumn[] currents, int lane, double referenceOhm) {
    double scale = referenceOhm / NodalMatrix.SCALE_OHM;
    // V and Z0·I into each side: first for a unit voltage in the wire, then for a unit current into
    // its inner end.
    Complex innerV1 = voltages[current].get(lane);
    Complex innerI1 = currents[current].get(lane).multiply(scale);
    Complex outerV1 = outer == NodalMatrix.GROUND ? Complex.ZERO : innerV1.add(1);
    Complex outerI1 = innerI1.negate();
    Complex v2 = voltages[inner].get(lane);
    Complex outerI2 = currents[inner].get(lane).multiply(-scale);
    Complex innerI2 = outerI2.negate().add(scale);
    Complex[][] a = {
      {outerV1.add(outerI1), v2.add(outerI2)}, {innerV1.add(innerI1), v2.add(innerI2)}
    };
    Complex[][] b = {
      {outerV1.subtract(outerI1), v2.subtract(outerI2)},
      {innerV1.subtract(innerI1), v2.subtract(innerI2)}
    };
    TwoPort cut =
        TwoPort.of(
            quotient(b, a, 0, 0), quotient(b, a, 1, 0), quotient(b, a, 0, 1), quotient(b, a, 1, 1));
    return plane.pin() == 0 ? cut : cut.reversed();
  }

  /** An entry of B·A⁻¹. */
  private static Complex quotient(Complex[][] b, Complex[][] a, int row, int column) {
    int other = 1 - column;
    Complex above =
        b[row][column].multiply(a[other][other]).subtract(b[row][other].multiply(a[other][column]));
    return above.divide(a[0][0].multiply(a[1][1]).subtract(a[0][1].multiply(a[1][0])));
  }
}
