package org.scatterbench.core.sweep;

import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.column.ComplexColumn;

/** A lumped part, which can be coupled to another if it is an inductor. */
final class PartStamp extends ImpedanceStamp {
  private final Primitive.Lumped lumped;
  private final int partIndex;
  private final Lanes lanes;

  PartStamp(
      Primitive.Lumped lumped, int partIndex, int from, int to, NodalMatrix matrix, Lanes lanes) {
    super(
        lumped.designator(),
        from,
        to,
        matrix,
        !lumped.part().model().equals(PartModel.IDEAL) || lumped.part().type() == PartType.R,
        z -> lanes.impedance(lumped.part(), partIndex, lumped.mounting(), z));
    this.lumped = lumped;
    this.partIndex = partIndex;
    this.lanes = lanes;
  }

  /**
   * The stamp of the mutual inductance M = k·√(L1·L2) with another inductor: jωM times each current
   * in the other's equation.
   */
  Stamp coupledTo(PartStamp other, double coefficient, NodalMatrix matrix) {
    requireCoilAlone();
    other.requireCoilAlone();
    ComplexColumn one = matrix.at(current, other.current);
    ComplexColumn back = matrix.at(other.current, current);
    return new Stamp() {
      @Override
      public void fill() {
        for (int n = 0; n < lanes.size(); n++) {
          one.im()[n] =
              -lanes.omega[n]
                  * coefficient
                  * Math.sqrt(henries(n) * other.henries(n))
                  / NodalMatrix.SCALE_OHM;
        }
        back.copyFrom(one);
      }

      @Override
      public void addNoise(ComplexColumn[] first, ComplexColumn[] second, Correlation sum) {
        // A mutual inductance has no loss.
      }
    };
  }

  /** A coupling acts on the current in the coil, which must be that at the part's pins. */
  private void requireCoilAlone() {
    Part part = lumped.part();
    if (part.type() != PartType.L
        || part.vendorFile().isPresent()
        || part.stocked().isPresent()
        || part.model() instanceof PartModel.Parasitic chip && chip.parallelFarads() > 0) {
      throw new InputException(
          part.designator()
              + " is coupled, so it must be an inductor without a vendor's file or a capacitance of its own.",
          "Wire that capacitance as a part.");
    }
  }

  private double henries(int lane) {
    return lumped.part().value() * lanes.factors(lanes.variables.value(partIndex))[lane];
  }
}
