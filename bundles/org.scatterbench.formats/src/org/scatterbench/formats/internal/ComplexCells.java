package org.scatterbench.formats.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.formats.internal.Heading.Component;
import org.scatterbench.touchstone.PairFormat;

/** One complex quantity of a sheet, from whichever of its columns make it whole. */
final class ComplexCells {
  private static final double LARGEST = 1e100;

  private final Sheet sheet;
  private final Remarks remarks;
  private final Column first;
  private final Optional<Column> second;

  /**
   * @param columns all that the sheet has for the quantity; at least one
   */
  ComplexCells(List<Column> columns, Sheet sheet, Remarks remarks) {
    this.sheet = sheet;
    this.remarks = remarks;
    Map<Component, Column> parts = new EnumMap<>(Component.class);
    for (Column column : columns) {
      Column earlier = parts.putIfAbsent(column.heading().component(), column);
      if (earlier != null && !earlier.hasSameNumbers(column)) {
        throw remarks.error(
            sheet.headingLine(),
            "The columns "
                + Excerpts.quote(earlier.heading().text())
                + " and "
                + Excerpts.quote(column.heading().text())
                + " give different numbers for the same thing.",
            "Remove one of them, or correct its heading.");
      }
    }
    Optional<Column> size = any(parts, Component.MAGNITUDE, Component.DECIBELS);
    Optional<Column> angle = any(parts, Component.DEGREES, Component.RADIANS, Component.ANGLE);
    Optional<Column> real = any(parts, Component.REAL);
    Optional<Column> imaginary = any(parts, Component.IMAGINARY);
    if (parts.containsKey(Component.WHOLE)) {
      first = any(parts, Component.WHOLE).orElseThrow();
      second = Optional.empty();
    } else if (real.isPresent() && imaginary.isPresent()) {
      first = real.get();
      second = imaginary;
    } else if (size.isPresent() && angle.isPresent()) {
      first = size.get();
      second = angle;
      checkAngleUnit(angle.get());
    } else {
      String lacking =
          size.isPresent()
              ? "angle"
              : angle.isPresent() ? "magnitude" : real.isPresent() ? "imaginary part" : "real part";
      Column given = size.or(() -> angle).orElse(columns.get(0));
      throw remarks.error(
          sheet.headingLine(),
          "The column "
              + Excerpts.quote(given.heading().text())
              + " has no "
              + lacking
              + " to go with it.",
          "Export both parts of each parameter, or a Touchstone file.");
    }
  }

  /** NaN where a cell is missing. */
  Complex get(int row) {
    Complex value =
        second.isEmpty() ? first.whole(row) : of(row, first.number(row), second.get().number(row));
    if (Math.abs(value.getReal()) + Math.abs(value.getImaginary()) > LARGEST) {
      throw outOfRange(row);
    }
    return value;
  }

  /** How the file spells it, in words. */
  String form() {
    return switch (first.heading().component()) {
      case REAL -> PairFormat.RI.description();
      case MAGNITUDE -> PairFormat.MA.description();
      case DECIBELS -> PairFormat.DB.description();
      default -> "complex numbers";
    };
  }

  private Complex of(int row, double one, double other) {
    Component component = first.heading().component();
    if (component == Component.REAL) {
      return new Complex(one, other);
    }
    if (component == Component.MAGNITUDE && one < 0) {
      throw remarks.error(
          sheet.line(row),
          "The magnitude in the column " + Excerpts.quote(first.heading().text()) + " is negative.",
          "If it is in decibels or a real part, make the file say so.");
    }
    double magnitude = component == Component.DECIBELS ? Decibels.toAmplitude(one) : one;
    if (magnitude > LARGEST) {
      throw outOfRange(row);
    }
    return second.orElseThrow().heading().component() == Component.RADIANS
        ? Complexes.polarRadians(magnitude, other)
        : Complexes.polarDegrees(magnitude, other);
  }

  private InputException outOfRange(int row) {
    return remarks.error(
        sheet.line(row),
        "The value in the column " + Excerpts.quote(first.heading().text()) + " is out of range.",
        "Check the row and the heading.");
  }

  private void checkAngleUnit(Column angle) {
    if (angle.heading().component() != Component.ANGLE) {
      return;
    }
    boolean areSmall =
        sheet.columns().stream()
            .filter(
                column ->
                    column.heading().component() == Component.ANGLE && column.heading().isComplex())
            .allMatch(
                column ->
                    IntStream.range(0, sheet.rows())
                        .noneMatch(row -> Math.abs(column.number(row)) > 2 * Math.PI));
    if (areSmall) {
      remarks.warn(
          sheet.headingLine(),
          "The angles have no unit and were read as degrees, but all are small enough to be radians.",
          "Add (deg) or (rad) to their headings.");
    } else {
      remarks.note(sheet.headingLine(), "The angles have no unit, and were read as degrees.");
    }
  }

  private static Optional<Column> any(Map<Component, Column> parts, Component... wanted) {
    return Stream.of(wanted).filter(parts::containsKey).map(parts::get).findFirst();
  }
}
