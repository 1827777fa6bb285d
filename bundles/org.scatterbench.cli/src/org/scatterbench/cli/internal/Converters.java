package org.scatterbench.cli.internal;

import java.util.Locale;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import picocli.CommandLine.ITypeConverter;

/** Reads option values as engineers type them: {@code converter = Converters.Hertz.class}. */
public final class Converters {
  private Converters() {}

  /** An impedance as typed, or the word open or short. */
  public static Complex loadOhm(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "open" -> Complex.INF;
      case "short" -> Complex.ZERO;
      default -> Quantities.parseComplex(text, Unit.OHM);
    };
  }

  /** A real quantity in one unit. */
  public abstract static class Quantity implements ITypeConverter<Double> {
    private final Unit unit;

    protected Quantity(Unit unit) {
      this.unit = unit;
    }

    @Override
    public Double convert(@Nullable String text) {
      return Quantities.parse(String.valueOf(text), unit);
    }
  }

  /** A frequency. */
  public static final class Hertz extends Quantity {
    public Hertz() {
      super(Unit.HERTZ);
    }
  }

  /** A level. */
  public static final class Decibel extends Quantity {
    public Decibel() {
      super(Unit.DECIBEL);
    }
  }

  /** A finite number without a unit. */
  public static final class Plain extends Quantity {
    public Plain() {
      super(Unit.NONE);
    }
  }

  /** A length, such as 1.6mm. */
  public static final class Length extends Quantity {
    public Length() {
      super(Unit.METRE);
    }
  }

  /** An angle in degrees. */
  public static final class Degrees extends Quantity {
    public Degrees() {
      super(Unit.DEGREE);
    }
  }

  /** A resistance. */
  public static final class Ohms extends Quantity {
    public Ohms() {
      super(Unit.OHM);
    }
  }

  /** A voltage. */
  public static final class Volts extends Quantity {
    public Volts() {
      super(Unit.VOLT);
    }
  }

  /** A percentage. */
  public static final class Percent extends Quantity {
    public Percent() {
      super(Unit.PERCENT);
    }
  }

  /** A complex impedance. */
  public static final class Impedance implements ITypeConverter<Complex> {
    @Override
    public Complex convert(@Nullable String text) {
      return Quantities.parseComplex(String.valueOf(text), Unit.OHM);
    }
  }

  /** Two frequencies with two dots between them, or one. */
  public static final class Range implements ITypeConverter<Band> {
    @Override
    public Band convert(@Nullable String text) {
      return Band.parse(String.valueOf(text));
    }
  }

  /** The value of an option that is NaN unless it was given. */
  public static OptionalDouble given(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
