package org.scatterbench.core.algebra;

import java.util.Locale;
import org.apache.commons.math3.complex.Complex;

/** The meanings of a and b. They agree for a real reference Z, whose real part is R. */
public enum WaveDefinition {
  /** a = (V + Z·I)/(2√R) and b = (V − Z*·I)/(2√R), as every {@link Network} has them. */
  POWER,
  /** a, b = √R·(V ± Z·I)/(2|Z|). */
  PSEUDO,
  /** a, b = (V ± Z·I)/(2√Z). */
  TRAVELLING;

  /** The name in a sentence: "power waves". */
  public String label() {
    return name().toLowerCase(Locale.ROOT) + " waves";
  }

  /** Gives (a, b) from (V, I). */
  PortMap waves(Complex z0) {
    Complex scale =
        switch (this) {
          case POWER -> new Complex(0.5 / Math.sqrt(z0.getReal()));
          case PSEUDO -> new Complex(0.5 * Math.sqrt(z0.getReal()) / z0.abs());
          case TRAVELLING -> z0.sqrt().reciprocal().multiply(0.5);
        };
    Complex backward = this == POWER ? z0.conjugate() : z0;
    return new PortMap(scale, scale.multiply(z0), scale, scale.multiply(backward).negate());
  }
}
