package org.scatterbench.core.network;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.NetworkColumns;

/**
 * Finds the parameters of a two-port whose numbers only stand in for a measurement. An analyser
 * with one path, such as a NanoVNA, fills S12 and S22 with zeros, a constant or copies of S21 and
 * S11. S12 = 0 alone is a unilateral device, and zeros beside a flat S21 are an ideal amplifier.
 * Each test stops at the first point of real data that it meets, but for the search for rows of
 * zeros.
 */
final class Placeholders {
  /** |S|² that no measurement reaches: −180 dB. */
  private static final double NOTHING = 1.001e-18;

  /** |S|² of a constant that stands for nothing: −80 dB. */
  private static final double FLOOR = 1.001e-8;

  /** |S|² that no passive part reaches, however badly it is measured. */
  private static final double GAIN = 2;

  private Placeholders() {}

  static List<String> in(NetworkColumns columns, boolean hasNoise) {
    if (columns.ports() != 2) {
      return List.of();
    }
    List<ComplexColumn> s = columns.s();
    ComplexColumn s11 = s.get(0);
    ComplexColumn s12 = s.get(1);
    ComplexColumn s21 = s.get(2);
    ComplexColumn s22 = s.get(3);
    boolean noInput = isBlank(s11);
    boolean noOutput = isBlank(s22);
    boolean noForward = isBlank(s21);
    boolean noReverse = isBlank(s12);
    if (noInput && noOutput) {
      // A gain that comes with noise data is the model of a matched amplifier.
      if (noReverse && !noForward && !hasNoise && variesInSize(s21)) {
        return List.of("S11", "S12", "S22");
      }
      return noForward && !noReverse && variesInSize(s12)
          ? List.of("S11", "S21", "S22")
          : List.of();
    }
    if (noOutput && noReverse) {
      return noForward ? List.of("S21", "S12", "S22") : List.of("S12", "S22");
    }
    if (noInput && noForward) {
      return noReverse ? List.of("S11", "S21", "S12") : List.of("S11", "S21");
    }
    boolean copiesGain = s12.sameValues(s21) && hasGain(s21);
    if (copiesGain && (noOutput || s22.sameValues(s11))
        || isOneConstant(s11, s21, s12, s22)
        || hasRowOfZeros(s11, s21, s12, s22)) {
      return List.of("S12", "S22");
    }
    return noOutput && variesInSize(s11) && !isConstant(s12) ? List.of("S22") : List.of();
  }

  private static boolean isBlank(ComplexColumn column) {
    for (int n = 0; n < column.size(); n++) {
      if (column.abs2(n) > NOTHING) {
        return column.abs2(n) <= FLOOR && isConstant(column);
      }
    }
    return true;
  }

  private static boolean isConstant(ComplexColumn column) {
    for (int n = 1; n < column.size(); n++) {
      if (column.re()[n] != column.re()[0] || column.im()[n] != column.im()[0]) {
        return false;
      }
    }
    return true;
  }

  /** By more than the rounding of a delayed wave's real and imaginary parts. */
  private static boolean variesInSize(ComplexColumn column) {
    for (int n = 1; n < column.size(); n++) {
      if (Math.abs(column.abs2(n) - column.abs2(0)) > 1e-3 * column.abs2(0)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasGain(ComplexColumn column) {
    for (int n = 0; n < column.size(); n++) {
      if (column.abs2(n) > GAIN) {
        return true;
      }
    }
    return false;
  }

  /** Such as "0 0" in a file of decibels, which is 1∠0°. */
  private static boolean isOneConstant(
      ComplexColumn s11, ComplexColumn s21, ComplexColumn s12, ComplexColumn s22) {
    return isConstant(s12)
        && s12.sameValues(s22)
        && (s12.get(0).equals(Complex.ONE) || !isConstant(s11) && !isConstant(s21));
  }

  /** As where a sweep of one path has been joined to a full one. */
  private static boolean hasRowOfZeros(
      ComplexColumn s11, ComplexColumn s21, ComplexColumn s12, ComplexColumn s22) {
    double[] re = s22.re();
    for (int n = 0; n < re.length; n++) {
      if (re[n] == 0 && s22.abs2(n) + s12.abs2(n) == 0 && s11.abs2(n) * s21.abs2(n) > 0) {
        return true;
      }
    }
    return false;
  }
}
