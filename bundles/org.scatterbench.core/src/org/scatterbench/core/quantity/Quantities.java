package org.scatterbench.core.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** Parses and formats quantities. Whatever is formatted from a finite value parses again. */
public final class Quantities {
  private static final List<String> PREFIXES =
      List.of("f", "p", "n", "µ", "m", "", "k", "M", "G", "T");
  private static final int NO_PREFIX = 5;

  private Quantities() {}

  /**
   * Reads {@code 2.4GHz}, {@code 2400 MHz}, {@code 2.4e9}, {@code 12dB} or {@code 3n9}.
   *
   * @throws InputException if the text is not a finite quantity in that unit
   */
  public static double parse(String text, Unit unit) {
    return QuantityParser.real(text, unit);
  }

  /**
   * Reads {@code 25+j10}, {@code 0.2-0.1j}, {@code 50}, or a magnitude, an at sign and degrees.
   *
   * @throws InputException if the text is not a finite complex number
   */
  public static Complex parseComplex(String text, Unit unit) {
    return QuantityParser.complex(text, unit);
  }

  /** A value for reading: decibels to two places, frequencies to nine digits, others to four. */
  public static String format(double value, Unit unit) {
    if (unit == Unit.DECIBEL && Double.isFinite(value)) {
      return fixed(value, 2) + " dB";
    }
    return format(value, unit, unit == Unit.HERTZ ? 9 : 4);
  }

  /** A value with at most that many significant digits. NaN reads "unknown", infinity "∞". */
  public static String format(double value, Unit unit, int digits) {
    if (!Double.isFinite(value)) {
      return nonFinite(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    int step = unit.takesPrefix() && value != 0 ? prefixStep(rounded, unit) : 0;
    String number = plain(rounded.movePointLeft(3 * step));
    String suffix = PREFIXES.get(NO_PREFIX + step) + unit.symbol();
    return suffix.isEmpty() || unit == Unit.DEGREE ? number + suffix : number + " " + suffix;
  }

  /** Short for a frequency: {@code 2.4 GHz}. */
  public static String hertz(double frequencyHz) {
    return format(frequencyHz, Unit.HERTZ);
  }

  /** Short for a level: {@code 14.00 dB}. */
  public static String decibels(double valueDb) {
    return format(valueDb, Unit.DECIBEL);
  }

  /** A number with a fixed count of decimals, for columns. Never {@code -0.00}. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return nonFinite(value);
    }
    if (Math.abs(value) >= 1e9) {
      return format(value, Unit.NONE);
    }
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  /** Magnitude and angle: {@code 0.872∠123.4°}. */
  public static String polar(Complex value) {
    if (value.isNaN() || value.isInfinite()) {
      return nonFinite(value.abs());
    }
    double size = value.abs();
    String magnitude = size == 0 || size >= 0.01 ? fixed(size, 3) : format(size, Unit.NONE, 3);
    return magnitude + "∠" + fixed(Complexes.degrees(value), 1) + "°";
  }

  /** Real and imaginary part: {@code 25 + j10 Ω}. A part under 1e-12 of the whole is rounding. */
  public static String cartesian(Complex value, Unit unit) {
    if (value.isNaN() || value.isInfinite()) {
      return nonFinite(value.abs());
    }
    double noise = 1e-12 * value.abs();
    double imaginary = value.getImaginary();
    String text = format(Math.abs(value.getReal()) > noise ? value.getReal() : 0, Unit.NONE);
    if (Math.abs(imaginary) > noise) {
      text += (imaginary < 0 ? " - j" : " + j") + format(Math.abs(imaginary), Unit.NONE);
    }
    return (text + " " + unit.symbol()).strip();
  }

  /** The prefix as a power of 1000. Catalogues say 0.5 pF, 0.2 nH and 0.3 Ω, so we do too. */
  private static int prefixStep(BigDecimal value, Unit unit) {
    int exponent = value.precision() - value.scale() - 1;
    int step = Math.floorDiv(exponent, 3);
    int customary =
        switch (unit) {
          case FARAD -> -4;
          case HENRY -> -3;
          case OHM, HERTZ -> 0;
          default -> step;
        };
    step = Math.max(step, customary);
    return step < -NO_PREFIX || step >= PREFIXES.size() - NO_PREFIX ? 0 : step;
  }

  private static String plain(BigDecimal number) {
    BigDecimal trimmed = number.stripTrailingZeros();
    int exponent = trimmed.precision() - trimmed.scale() - 1;
    if (exponent >= -5 && exponent < 9) {
      return trimmed.toPlainString();
    }
    return trimmed.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  private static String nonFinite(double value) {
    if (Double.isNaN(value)) {
      return "unknown";
    }
    return value > 0 ? "∞" : "-∞";
  }
}
