package org.scatterbench.core.quantity;

/** Conversions between ratios and decibels. A ratio of zero is minus infinity. */
public final class Decibels {
  private Decibels() {}

  /** 10·log10 of a power ratio. */
  public static double fromPower(double ratio) {
    return 10 * Math.log10(ratio);
  }

  /** 20·log10 of an amplitude ratio. */
  public static double fromAmplitude(double ratio) {
    return 20 * Math.log10(ratio);
  }

  /** The power ratio of a level. */
  public static double toPower(double levelDb) {
    return Math.pow(10, levelDb / 10);
  }

  /** The amplitude ratio of a level. */
  public static double toAmplitude(double levelDb) {
    return Math.pow(10, levelDb / 20);
  }
}
