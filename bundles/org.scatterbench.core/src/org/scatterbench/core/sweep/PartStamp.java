package org.scatterbench.core.sweep;

import java.util.Arrays;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.column.ComplexColumn;

/** A lumped part: V − Z·I = e, where e is the thermal noise of its resistance. */
final class PartStamp implements Stamp {
  private final Primitive.Lumped lumped;
  private final int partIndex;
  private final Lanes lanes;
  private final int current;
  private final ComplexColumn factor;
  private final double[] resistanceOhm;

  PartStamp(
      Primitive.Lumped lumped, int partIndex, int from, int to, NodalMatrix matrix, Lanes lanes) {
    this.lumped = lumped;
    this.partIndex = partIndex;
    this.lanes = lanes;
    current = matrix.branch(from, to, lumped.designator());
    factor = matrix.at(current, current);
    resistanceOhm = new double[lanes.size()];
  }

  @Override
  public void fill() {
    lanes.impedance(lumped.part(), partIndex, lumped.mounting(), factor);
    System.arraycopy(factor.re(), 0, resistanceOhm, 0, resistanceOhm.length);
    factor.setScaled(-1 / NodalMatrix.SCALE_OHM, factor);
  }

  @Override
  public void addNoise(ComplexColumn[] first, ComplexColumn[] second, Correlation sum) {
    if (!lumped.part().model().equals(PartModel.IDEAL) || lumped.part().type() == PartType.R) {
      Arrays.setAll(resistanceOhm, n -> OvershootNoise.ofResistance(resistanceOhm[n]));
      sum.addSource(first[current], second[current], resistanceOhm);
    }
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
        || part.model() instanceof PartModel.Parasitic chip && chip.parallelFarads() > 0) {
      throw new InputException(
          part.designator()
              + " is coupled, so it must be an inductor without a vendor's file or a capacitance of its own.",
          "Wire that capacitance as a part.");
    }
  }

  private double henries(int lane) {
    return lumped.part().value() * lanes.factor(partIndex, lane);
  }
}
