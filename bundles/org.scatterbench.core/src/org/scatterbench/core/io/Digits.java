package org.scatterbench.core.io;

import java.math.BigDecimal;
import java.math.MathContext;

/** The decimal digits of finite numbers that are to be stored. */
public final class Digits {
  private Digits() {}

  /** The value to that many significant digits. */
  public static double rounded(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }

  /** Text that reads back as the same value; a whole number has no decimal point. */
  public static String exact(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }
}
