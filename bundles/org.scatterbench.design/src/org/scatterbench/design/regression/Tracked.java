package org.scatterbench.design.regression;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.scatterbench.core.InputException;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.twoport.TwoPort;

/**
 * The quantities that a baseline records. Reflections are kept as magnitudes, since the return loss
 * of a good match moves by decibels for no physical reason.
 */
enum Tracked {
  GAIN("gain", "Gain", Unit.DECIBEL, 0.01),
  NOISE_FIGURE("nf", "Noise figure", Unit.DECIBEL, 0.005),
  INPUT_REFLECTION("s11", "|S11|", Unit.NONE, 0.001),
  OUTPUT_REFLECTION("s22", "|S22|", Unit.NONE, 0.001),
  /** 1/μ, which unlike μ stays finite in a very stable circuit. */
  INSTABILITY("1/mu", "1/μ", Unit.NONE, 0.001);

  private final String id;
  private final String label;
  private final Unit unit;
  private final double usualTolerance;

  Tracked(String id, String label, Unit unit, double usualTolerance) {
    this.id = id;
    this.label = label;
    this.unit = unit;
    this.usualTolerance = usualTolerance;
  }

  static Tracked withId(String id) {
    String known = Arrays.stream(values()).map(Tracked::id).collect(Collectors.joining(", "));
    return Arrays.stream(values())
        .filter(tracked -> tracked.id.equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "A baseline has no quantity \"" + id + "\".", "Use one of " + known + "."));
  }

  String id() {
    return id;
  }

  String label() {
    return label;
  }

  Unit unit() {
    return unit;
  }

  double usualTolerance() {
    return usualTolerance;
  }

  /** The value at a point; NaN where it is unknown or infinite. */
  double at(Response response, int point) {
    double value =
        switch (this) {
          case GAIN -> response.gainDb(point);
          case NOISE_FIGURE -> response.nfDb(point);
          case INPUT_REFLECTION -> response.twoPort(point).s11().abs();
          case OUTPUT_REFLECTION -> response.twoPort(point).s22().abs();
          case INSTABILITY -> instability(response.twoPort(point));
        };
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Where the input reflects everything, μ is one rounding error over another. */
  private static double instability(TwoPort s) {
    return Math.abs(1 - Complexes.abs2(s.s11())) < 1e-9 ? Double.NaN : 1 / s.mu();
  }
}
