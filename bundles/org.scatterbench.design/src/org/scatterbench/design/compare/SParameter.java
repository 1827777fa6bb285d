package org.scatterbench.design.compare;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.twoport.TwoPort;

/** One entry of a two-port's matrix, in the order of a data sheet. */
public enum SParameter {
  S11(1, 1),
  S21(2, 1),
  S12(1, 2),
  S22(2, 2);

  private final int row;
  private final int column;

  SParameter(int row, int column) {
    this.row = row;
    this.column = column;
  }

  /** Those of a two-port that hold more than placeholders. */
  public static List<SParameter> measuredIn(Network twoPort) {
    return Stream.of(values()).filter(each -> !twoPort.unmeasured().contains(each.name())).toList();
  }

  /** The port at which the wave leaves. */
  public int row() {
    return row;
  }

  /** The port at which the wave enters. */
  public int column() {
    return column;
  }

  public boolean isReflection() {
    return row == column;
  }

  public Complex of(TwoPort s) {
    return switch (this) {
      case S11 -> s.s11();
      case S21 -> s.s21();
      case S12 -> s.s12();
      case S22 -> s.s22();
    };
  }

  /** Its magnitude at each point, in decibels. */
  public double[] decibels(Network twoPort) {
    return IntStream.range(0, twoPort.points())
        .mapToDouble(n -> Decibels.fromAmplitude(twoPort.s(n, row, column).abs()))
        .toArray();
  }
}
