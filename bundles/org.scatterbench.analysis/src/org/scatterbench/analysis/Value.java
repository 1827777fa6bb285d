package org.scatterbench.analysis;

import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** One cell of a table. */
public sealed interface Value {
  /** The value as it is shown, with its unit. */
  String format();

  /** A real number. Prefer {@link #of(double, Unit, String)} wherever it may not be finite. */
  static Value of(double value, Unit unit) {
    return new Real(value, unit);
  }

  /** A real number if it is finite, and otherwise the reason why there is none. */
  static Value of(double value, Unit unit, String reason) {
    return Double.isFinite(value) ? new Real(value, unit) : new Missing(reason);
  }

  /** A complex number. One without a unit is shown as magnitude and angle. */
  static Value of(Complex value, Unit unit) {
    return new Phasor(value, unit);
  }

  /** Plain text. */
  static Value of(String text) {
    return new Text(text);
  }

  /** A real number in a unit. */
  record Real(double value, Unit unit) implements Value {
    @Override
    public String format() {
      return Quantities.format(value, unit);
    }
  }

  /** A complex number in a unit. */
  record Phasor(Complex value, Unit unit) implements Value {
    @Override
    public String format() {
      return unit == Unit.NONE ? Quantities.polar(value) : Quantities.cartesian(value, unit);
    }
  }

  /** Plain text, never markup. */
  record Text(String text) implements Value {
    @Override
    public String format() {
      return text;
    }
  }

  /** A value that does not exist or is infinite, with the reason in a few words. */
  record Missing(String reason) implements Value {
    @Override
    public String format() {
      return reason;
    }
  }
}
