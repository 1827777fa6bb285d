package org.scatterbench.formats.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.Limits;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.formats.internal.Heading.Component;
import org.scatterbench.formats.internal.Heading.Role;
import org.scatterbench.touchstone.PlainText;

/**
 * The cells below one heading: numbers in hertz, ohms and siemens, NaN where missing, or else text.
 */
final class Column {
  private static final String NUMBER = "(?:\\d++[.,]?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+";
  private static final String SIGNED = "([+-]?+" + NUMBER + ")";
  private static final String POINTED = SIGNED.replace("[.,]", "\\.");
  private static final Pattern HERTZ = Pattern.compile("(?i)(.*?) ?([kmgt]?hz)");
  private static final Pattern CARTESIAN =
      Pattern.compile(
          "(?:"
              + SIGNED
              + "(?=[+-]))?([+-]?)(?:[ij]\\*?("
              + NUMBER
              + ")|("
              + NUMBER
              + ")\\*?[ij])");
  private static final Pattern COMMA_PAIR = Pattern.compile(POINTED + "," + POINTED);
  private static final Pattern POLAR =
      Pattern.compile(
          "(?i)" + SIGNED + "(?:(db)[,/@<]|[/@<])" + SIGNED + "(?:deg|\\P{ASCII}{1,2}|\\?)?");

  private final Heading heading;
  private final Remarks remarks;
  private final List<String> texts = new ArrayList<>();
  private double[] first = new double[0];
  private double[] second = new double[0];
  private int size;
  private boolean lacksUnit;

  Column(Heading heading, Remarks remarks) {
    this.heading = heading;
    this.remarks = remarks;
  }

  Heading heading() {
    return heading;
  }

  double number(int row) {
    return first[row];
  }

  /** The value of a cell that holds a whole complex number. */
  Complex whole(int row) {
    return new Complex(first[row], second[row]);
  }

  String text(int row) {
    return texts.get(row);
  }

  /** Whether some frequency has a unit neither in its cell nor in the heading. */
  boolean lacksUnit() {
    return lacksUnit;
  }

  boolean isEmpty() {
    return IntStream.range(0, size).allMatch(row -> Double.isNaN(first[row]));
  }

  boolean hasSameNumbers(Column other) {
    return Arrays.equals(first, 0, size, other.first, 0, size);
  }

  void add(String cell, int line, Numerals numerals) {
    if (!heading.isNumeric()) {
      if (heading.role() != Role.SKIPPED) {
        String last = texts.isEmpty() ? "" : texts.get(texts.size() - 1);
        texts.add(last.equals(cell) ? last : cell);
      }
      return;
    }
    boolean isWhole = heading.isComplex() && heading.component() == Component.WHOLE;
    if (size == first.length) {
      first = Arrays.copyOf(first, 2 * size + 4);
      second = isWhole ? Arrays.copyOf(second, first.length) : second;
    }
    if (cell.length() > Limits.NAME_CHARACTERS * 10) {
      throw remarks.error(line, Excerpts.quote(cell) + " is not a number.", "Correct it.");
    }
    if (isWhole) {
      Complex value = complex(cell, line, numerals);
      first[size] = scaled(value.getReal(), heading.exponent().orElse(0));
      second[size] = scaled(value.getImaginary(), heading.exponent().orElse(0));
    } else {
      first[size] =
          heading.role() == Role.FREQUENCY
              ? hertz(cell, line, numerals)
              : real(cell, line, numerals);
    }
    size++;
  }

  private double hertz(String cell, int line, Numerals numerals) {
    Matcher typed = HERTZ.matcher(cell);
    boolean hasUnit = (cell.endsWith("z") || cell.endsWith("Z")) && typed.matches();
    double value = numerals.value(hasUnit ? typed.group(1) : cell, line);
    if (!(value >= 0)) {
      throw remarks.error(
          line,
          Double.isNaN(value) ? "This row has no frequency." : "The frequency is negative.",
          "Correct it, or remove the row.");
    }
    lacksUnit |= !hasUnit && heading.exponent().isEmpty();
    return scaled(
            value, hasUnit ? Headings.hertzExponent(typed.group(2)) : heading.exponent().orElse(0))
        + 0.0;
  }

  private double real(String cell, int line, Numerals numerals) {
    Component component = heading.component();
    if (component == Component.DECIBELS || heading.role() == Role.NF_MIN) {
      if (component == Component.DECIBELS && cell.regionMatches(true, 0, "-inf", 0, 4)) {
        return Double.NEGATIVE_INFINITY;
      }
      return numerals.value(
          cell.endsWith("dB") ? cell.substring(0, cell.length() - 2) : cell, line);
    }
    return scaled(numerals.value(cell, line), heading.exponent().orElse(0));
  }

  private Complex complex(String cell, int line, Numerals numerals) {
    String text = PlainText.plain(cell.replace('∠', '@')).replaceAll("[ ()]", "");
    Matcher match = POLAR.matcher(text);
    if (match.matches()) {
      double size = part(match.group(1), line);
      if (match.group(2) == null) {
        if (size < 0) {
          throw remarks.error(
              line,
              "The magnitude in " + Excerpts.quote(cell) + " is negative.",
              "If it is in decibels, export real and imaginary parts instead.");
        }
        remarks.note(line, "Cells such as 0.5 / 90 were read as a plain magnitude and degrees.");
      }
      return Complexes.polarDegrees(
          match.group(2) == null ? size : Decibels.toAmplitude(size), part(match.group(3), line));
    }
    match = CARTESIAN.matcher(text);
    if (match.matches()) {
      return new Complex(
          part(Objects.toString(match.group(1), "0"), line),
          part(match.group(2) + Objects.toString(match.group(3), match.group(4)), line));
    }
    match = COMMA_PAIR.matcher(text);
    if (match.matches() && text.contains(".")) {
      return new Complex(part(match.group(1), line), part(match.group(2), line));
    }
    double value = numerals.value(cell, line);
    if (heading.role() != Role.REFERENCE && !Double.isNaN(value)) {
      throw remarks.error(
          line,
          "The column "
              + Excerpts.quote(heading.text())
              + " holds single numbers, and its heading does not say what they are.",
          "Give each parameter two columns, headed like Re(S11) and Im(S11), or S11 (dB) and S11 (deg).");
    }
    return new Complex(value, 0);
  }

  /** A part of a complex number has no marks between thousands. */
  private double part(String text, int line) {
    return new Numerals(remarks, Stream::empty).value(text.replace(',', '.'), line);
  }

  /** In decimal, so that 1.001 GHz is 1001000000 Hz exactly. */
  private static double scaled(double value, int exponent) {
    return exponent == 0 || !Double.isFinite(value)
        ? value
        : BigDecimal.valueOf(value).scaleByPowerOfTen(exponent).doubleValue();
  }
}
