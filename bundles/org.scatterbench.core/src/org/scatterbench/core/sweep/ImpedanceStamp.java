package org.scatterbench.core.sweep;

import java.util.Arrays;
import java.util.function.Consumer;
import org.scatterbench.core.column.ComplexColumn;

/** An impedance between two nodes: V − Z·I = e, where e is the thermal noise of its resistance. */
class ImpedanceStamp implements Stamp {
  final int current;

  private final boolean isNoisy;
  private final Consumer<ComplexColumn> impedance;
  private final ComplexColumn factor;
  private final double[] resistanceOhm;

  /** {@code impedance} writes Z for the lanes as they are. */
  ImpedanceStamp(
      String designator,
      int from,
      int to,
      NodalMatrix matrix,
      boolean isNoisy,
      Consumer<ComplexColumn> impedance) {
    this.isNoisy = isNoisy;
    this.impedance = impedance;
    current = matrix.branch(from, to, designator);
    factor = matrix.at(current, current);
    resistanceOhm = new double[factor.size()];
  }

  @Override
  public void fill() {
    impedance.accept(factor);
    System.arraycopy(factor.re(), 0, resistanceOhm, 0, resistanceOhm.length);
    factor.setScaled(-1 / NodalMatrix.SCALE_OHM, factor);
  }

  @Override
  public void addNoise(ComplexColumn[] first, ComplexColumn[] second, Correlation sum) {
    if (isNoisy) {
      Arrays.setAll(resistanceOhm, n -> OvershootNoise.ofResistance(resistanceOhm[n]));
      sum.addSource(first[current], second[current], resistanceOhm);
    }
  }
}
