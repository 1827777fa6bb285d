package org.scatterbench.core.quantity;

/** The units that quantities are parsed and shown in. */
public enum Unit {
  NONE("", "0.5"),
  HERTZ("Hz", "2.4GHz"),
  OHM("Ω", "50 or 4k7"),
  SIEMENS("S", "20mS"),
  HENRY("H", "3.9nH or 3n9"),
  FARAD("F", "1.5pF or 1p5"),
  SECOND("s", "120ps"),
  METRE("m", "1.6mm or 20mil"),
  VOLT("V", "1V"),
  AMPERE("A", "10mA"),
  WATT("W", "1mW"),
  DECIBEL("dB", "12dB"),
  DEGREE("°", "45deg"),
  PERCENT("%", "5%");

  private final String symbol;
  private final String example;

  Unit(String symbol, String example) {
    this.symbol = symbol;
    this.example = example;
  }

  /** The symbol, without a prefix. */
  public String symbol() {
    return symbol;
  }

  /** Whether values take SI prefixes. */
  public boolean takesPrefix() {
    return this != NONE && this != DECIBEL && this != DEGREE && this != PERCENT;
  }

  String example() {
    return example;
  }
}
