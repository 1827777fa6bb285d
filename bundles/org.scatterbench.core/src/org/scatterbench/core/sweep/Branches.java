package org.scatterbench.core.sweep;

import java.util.List;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.column.ComplexColumn;

/** Joins the impedances of a branch's parts. */
final class Branches {
  /** Keeps the admittance of an exact lossless resonance finite; far below any rounding. */
  static final double LEAST_LOSS = 1e-40;

  /** Writes a part's impedance into a column. It is asked for each part once, in order. */
  interface Impedances {
    void fill(Part part, ComplexColumn column);
  }

  private Branches() {}

  /** The branch as what adds up in {@code wanted}: an impedance in series, else an admittance. */
  static void combine(
      Branch branch,
      Branch.Join wanted,
      ComplexColumn result,
      ComplexColumn spare,
      Impedances impedances) {
    List<Part> parts = branch.parts();
    boolean parallel = branch.join() == Branch.Join.PARALLEL && parts.size() > 1;
    for (int p = 0; p < parts.size(); p++) {
      ComplexColumn column = p == 0 ? result : spare;
      impedances.fill(parts.get(p), column);
      if (parallel) {
        column.invert();
      }
      if (p > 0) {
        result.addScaled(1, column);
      }
    }
    if (parallel != (wanted == Branch.Join.PARALLEL)) {
      result.invert();
    }
  }

  static void addLeastLoss(ComplexColumn impedance) {
    for (int n = 0; n < impedance.size(); n++) {
      impedance.re()[n] += LEAST_LOSS;
    }
  }
}
