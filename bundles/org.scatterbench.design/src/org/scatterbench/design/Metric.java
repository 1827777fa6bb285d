package org.scatterbench.design;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.scatterbench.analysis.Trace;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.Figures;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;

/** The built-in quantities that goals, plots and baselines speak of. */
public enum Metric {
  GAIN("gain", "Gain", Unit.DECIBEL, Goal.Relation.AT_LEAST),
  /** The largest less the least gain in the goal's band. */
  FLATNESS("flatness", "Gain ripple", Unit.DECIBEL, Goal.Relation.AT_MOST),
  NOISE_FIGURE("nf", "Noise figure", Unit.DECIBEL, Goal.Relation.AT_MOST),
  INPUT_RETURN_LOSS("input-return-loss", "Input return loss", Unit.DECIBEL, Goal.Relation.AT_LEAST),
  OUTPUT_RETURN_LOSS(
      "output-return-loss", "Output return loss", Unit.DECIBEL, Goal.Relation.AT_LEAST),
  MU("mu", "Stability μ", Unit.NONE, Goal.Relation.AT_LEAST),
  /** The largest |Γ_left·Γ_right| at any device's plane. */
  LOOP_GAIN("loop-gain", "Loop gain", Unit.NONE, Goal.Relation.AT_MOST);

  private static final Map<String, Metric> BY_ID =
      Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Metric::id, metric -> metric));

  private final String id;
  private final String label;
  private final Unit unit;
  private final Goal.Relation usualRelation;

  Metric(String id, String label, Unit unit, Goal.Relation usualRelation) {
    this.id = id;
    this.label = label;
    this.unit = unit;
    this.usualRelation = usualRelation;
  }

  public static Optional<Metric> withId(String id) {
    return Optional.ofNullable(BY_ID.get(id));
  }

  /** Its permanent name in files. */
  public String id() {
    return id;
  }

  public String label() {
    return label;
  }

  public Unit unit() {
    return unit;
  }

  /** The side on which it is usually limited. */
  public Goal.Relation usualRelation() {
    return usualRelation;
  }

  /** The error for an id that is not one of these, nor an analysis's. */
  public static InputException unknown(String id) {
    String known = Arrays.stream(values()).map(Metric::id).collect(Collectors.joining(", "));
    return new InputException(
        "There is no quantity \"" + id + "\".", "Use " + known + ", or analysis-id/trace-id.");
  }

  /** Its value at a point; for the ripple, the gain that it is taken from. NaN if unknown. */
  public double at(Figures figures, int point) {
    return fromRatio(ratio(figures, point));
  }

  /**
   * Writes, for each of the first points, the ratio that {@link #fromRatio} turns into its value.
   * That is monotonic, so the extremes of a band take two logarithms rather than one for each
   * frequency.
   */
  public void ratios(Figures figures, double[] ratios, int count) {
    if (this == GAIN || this == FLATNESS) {
      figures.gains(ratios, count);
      return;
    }
    for (int point = 0; point < count; point++) {
      ratios[point] = ratio(figures, point);
    }
  }

  /** Its value for one of its {@link #ratios}. */
  public double fromRatio(double ratio) {
    return switch (this) {
      case GAIN, FLATNESS, NOISE_FIGURE -> Decibels.fromPower(ratio);
      case INPUT_RETURN_LOSS, OUTPUT_RETURN_LOSS -> Reflections.returnLossDb(Math.sqrt(ratio));
      case MU, LOOP_GAIN -> ratio;
    };
  }

  private double ratio(Figures figures, int point) {
    return switch (this) {
      case GAIN, FLATNESS -> figures.gain(point);
      case NOISE_FIGURE -> figures.noiseFactor(point);
      case INPUT_RETURN_LOSS -> figures.inputReflectance(point);
      case OUTPUT_RETURN_LOSS -> figures.outputReflectance(point);
      case MU -> figures.mu(point);
      case LOOP_GAIN -> figures.loopGain(point);
    };
  }

  /** Its values over a whole response. */
  public Trace trace(Response response) {
    return Trace.of(id, label, unit, response.frequenciesHz(), point -> at(response, point));
  }

  /**
   * Whether other numbers for the parameters that were not measured would change it within a band.
   */
  boolean restsOnPlaceholders(Circuit circuit, Response sweep, Band band) {
    if (sweep.unmeasured().isEmpty()) {
      return false;
    }
    Response other = Simulator.withOtherPlaceholders(circuit, sweep.frequenciesHz());
    for (int n = 0; n < sweep.points(); n++) {
      double own = ratio(sweep, n);
      // Noise that is unknown has a reason of its own.
      boolean differs =
          Double.isNaN(own)
              ? this != NOISE_FIGURE
              : !(Math.abs(own - ratio(other, n)) <= 1e-6 * Math.max(1, own));
      if (differs && band.contains(sweep.frequencyHz(n))) {
        return true;
      }
    }
    return false;
  }
}
