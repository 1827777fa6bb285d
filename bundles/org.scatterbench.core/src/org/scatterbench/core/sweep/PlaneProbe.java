package org.scatterbench.core.sweep;

import java.util.List;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.sparse.SparseSolver;

/**
 * A wire in a device's plane, in which a test voltage and a test current can be applied. The two
 * responses give the circuit as it would be if it were cut open there, without cutting it
 * (Middlebrook's double injection).
 */
final class PlaneProbe {
  /** The circuit cut open, as a two-port with its port 1 on the side towards the source. */
  record Cut(ComplexColumn s11, ComplexColumn s21, ComplexColumn s12, ComplexColumn s22) {
    static Cut zeros(int lanes) {
      return new Cut(
          ComplexColumn.zeros(lanes),
          ComplexColumn.zeros(lanes),
          ComplexColumn.zeros(lanes),
          ComplexColumn.zeros(lanes));
    }
  }

  /** The node on the device's side. */
  final int inner;

  /** From the outer node to the inner one. */
  private final int current;

  /** With the outer side as port 1. */
  private final Cut fromOutside;

  private final boolean isInput;

  PlaneProbe(Netlist.Plane plane, int outer, NodalMatrix matrix) {
    inner = matrix.newNode(plane.device());
    current = matrix.branch(outer, inner, plane.device());
    isInput = plane.pin() == 0;
    fromOutside = Cut.zeros(matrix.transposed.lanes());
  }

  /**
   * The two adjoint solutions that {@link #cut} needs: for the inner voltage, and for the current.
   */
  List<SparseSolver.Side> sides() {
    int[] sources = {inner, current};
    return List.of(new SparseSolver.Side(inner, sources), new SparseSolver.Side(current, sources));
  }

  /**
   * Let a unit voltage in the wire give the inner voltage p and the current q/Z0, and a current of
   * 1/Z0 into the inner node give z and w/Z0. Into the outer and the inner side go the waves p + 1
   * − q and p + q in the first case, and z − w and z + w + 1 in the second; the waves that come out
   * have the currents' signs changed. S is the one matrix that maps both. It holds until the next
   * call.
   */
  Cut cut(ComplexColumn[] voltages, ComplexColumn[] currents, double referenceOhm) {
    double scale = referenceOhm / NodalMatrix.SCALE_OHM;
    ComplexColumn p = voltages[current];
    ComplexColumn w = currents[inner];
    for (int n = 0; n < p.size(); n++) {
      double pr = p.re()[n];
      double pi = p.im()[n];
      double qr = currents[current].re()[n] * scale;
      double qi = currents[current].im()[n] * scale;
      double zr = voltages[inner].re()[n] / scale;
      double zi = voltages[inner].im()[n] / scale;
      double wr = w.re()[n];
      double wi = w.im()[n];
      // With m = p·w − q·z, the waves' determinant is 1 + p + w + z − q + 2m.
      double mr = pr * wr - pi * wi - qr * zr + qi * zi;
      double mi = pr * wi + pi * wr - qr * zi - qi * zr;
      double dr = 1 + pr + wr + zr - qr + 2 * mr;
      double di = pi + wi + zi - qi + 2 * mi;
      set(fromOutside.s11, n, 1 + pr + wr + zr + qr, pi + wi + zi + qi, dr, di);
      set(fromOutside.s21, n, 2 * (pr + mr), 2 * (pi + mi), dr, di);
      set(fromOutside.s12, n, 2 * (wr + mr), 2 * (wi + mi), dr, di);
      set(fromOutside.s22, n, zr + qr - 1 - pr - wr, zi + qi - pi - wi, dr, di);
    }
    return isInput
        ? fromOutside
        : new Cut(fromOutside.s22, fromOutside.s12, fromOutside.s21, fromOutside.s11);
  }

  private static void set(
      ComplexColumn column, int n, double aboveRe, double aboveIm, double belowRe, double belowIm) {
    double scale = 1 / (belowRe * belowRe + belowIm * belowIm);
    column.re()[n] = (aboveRe * belowRe + aboveIm * belowIm) * scale;
    column.im()[n] = (aboveIm * belowRe - aboveRe * belowIm) * scale;
  }
}
