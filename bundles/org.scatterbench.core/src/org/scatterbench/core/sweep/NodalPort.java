package org.scatterbench.core.sweep;

import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.column.ComplexColumn;

/** A noiseless termination that can be driven: V − Z·I = e, with I flowing into it. */
final class NodalPort {
  /** The unknown of its current, and the equation that e stands in. */
  final int current;

  /** Its owner writes this, and then calls {@link #fill}. */
  final ComplexColumn impedance;

  private final ComplexColumn factor;

  NodalPort(int node, int reference, NodalMatrix matrix) {
    current = matrix.branch(node, reference, "");
    factor = matrix.at(current, current);
    impedance = ComplexColumn.zeros(factor.size());
  }

  void fill() {
    factor.setScaled(-1 / NodalMatrix.SCALE_OHM, impedance);
  }

  /**
   * Takes its impedances from those of all lanes, for a window on them that starts at {@code
   * first}.
   */
  void fill(ComplexColumn all, int first) {
    for (int n = 0; n < impedance.size(); n++) {
      int lane = Math.min(first + n, all.size() - 1);
      impedance.re()[n] = all.re()[lane];
      impedance.im()[n] = all.im()[lane];
    }
    fill();
  }

  /**
   * The S-parameter from another port to this one, in power waves: δ + 2√(Ri·Rj)·Ii/ej.
   *
   * @param adjoint the solution for this port's current
   */
  Complex scattering(NodalPort driven, ComplexColumn[] adjoint, int lane) {
    double scale =
        2 * Math.sqrt(impedance.re()[lane] * driven.impedance.re()[lane]) / NodalMatrix.SCALE_OHM;
    return adjoint[driven.current].get(lane).multiply(scale).add(driven == this ? 1 : 0);
  }
}
