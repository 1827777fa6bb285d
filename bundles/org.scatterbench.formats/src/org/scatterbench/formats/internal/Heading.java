package org.scatterbench.formats.internal;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.touchstone.PairFormat;

/**
 * What a column holds.
 *
 * @param text as the file spells it
 * @param exponent its unit is ten to this power of hertz, ohms or siemens; empty if none is stated
 * @param entry which parameter or whose reference it is; {@link Entry#NONE} for other roles
 */
record Heading(String text, Role role, Component component, OptionalInt exponent, Entry entry) {
  /** What a column means for the network. */
  enum Role {
    FREQUENCY,
    /** A parameter with both its ports, such as S21. */
    PARAMETER,
    /** One without ports, such as Zin, which counts only in a table with no other. */
    LONE_PARAMETER,
    REFERENCE,
    NF_MIN,
    /** Fmin without a unit, which some tools give in decibels and others as a ratio. */
    F_MIN,
    GAMMA_OPT,
    RN,
    RN_NORMALISED,
    NOISE_REFERENCE,
    /** A swept quantity that tells blocks apart. */
    VARIABLE,
    /** Not understood; it may turn out to be a variable. */
    OTHER,
    /** Of no use. */
    SKIPPED
  }

  /** Which real number of a complex one a column holds. */
  enum Component {
    /** The heading does not say, so the cells must: 0.3+j0.4. */
    WHOLE,
    REAL,
    IMAGINARY,
    MAGNITUDE,
    DECIBELS,
    DEGREES,
    RADIANS,
    /** An angle whose unit is not stated. */
    ANGLE
  }

  /**
   * A place in a matrix.
   *
   * @param row a port's number or name
   * @param set the heading without ports and component, which tells S_raw from S_deembedded
   */
  record Entry(ParameterKind kind, String row, String column, String set) {
    static final Entry NONE = new Entry(ParameterKind.S, "", "", "");
  }

  static Heading of(String text, Role role) {
    return new Heading(text, role, Component.WHOLE, OptionalInt.empty(), Entry.NONE);
  }

  Heading as(Role other) {
    return new Heading(text, other, component, exponent, entry);
  }

  /** With the unit that the format gives to a heading that states none. */
  Heading withUsualUnit(int usualExponent) {
    return new Heading(
        text, role, component, OptionalInt.of(exponent.orElse(usualExponent)), entry);
  }

  /** The two columns of a complex quantity. */
  List<Heading> pair(PairFormat format) {
    Component first =
        switch (format) {
          case RI -> Component.REAL;
          case MA -> Component.MAGNITUDE;
          case DB -> Component.DECIBELS;
        };
    Role both = role == Role.OTHER ? Role.SKIPPED : role;
    return Stream.of(first, format == PairFormat.RI ? Component.IMAGINARY : Component.DEGREES)
        .map(half -> new Heading(text, both, half, exponent, entry))
        .toList();
  }

  boolean isParameter() {
    return role == Role.PARAMETER || role == Role.LONE_PARAMETER;
  }

  boolean isComplex() {
    return isParameter() || role == Role.REFERENCE || role == Role.GAMMA_OPT;
  }

  boolean isNumeric() {
    return role != Role.VARIABLE && role != Role.OTHER && role != Role.SKIPPED;
  }
}
