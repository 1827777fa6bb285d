package org.scatterbench.touchstone;

/** The frequency units of the option line. */
public enum FrequencyUnit {
  HZ("Hz", 0),
  KHZ("kHz", 3),
  MHZ("MHz", 6),
  GHZ("GHz", 9),
  THZ("THz", 12);

  private final String symbol;
  private final int exponent;

  FrequencyUnit(String symbol, int exponent) {
    this.symbol = symbol;
    this.exponent = exponent;
  }

  /** As the option line spells it. */
  public String symbol() {
    return symbol;
  }

  /** The unit is ten to this power, in hertz. */
  public int exponent() {
    return exponent;
  }
}
