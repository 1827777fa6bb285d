package org.scatterbench.report;

/** Text for programs that expect one line of ASCII where they can get it. */
final class AsciiLine {
  private AsciiLine() {}

  /** Spells out the symbols that quantities are written with. Users' own letters stay. */
  static String of(String text) {
    return text.replace(" Ω", " ohm")
        .replace(" kΩ", " kohm")
        .replace(" MΩ", " Mohm")
        .replace(" mΩ", " mohm")
        .replace(" µ", " u")
        .replace("∥", "||");
  }

  /**
   * The same on one line, without control characters or the backslashes that would join the next
   * line to it.
   */
  static String line(String text) {
    return of(text).replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ").replace('\\', '/');
  }
}
