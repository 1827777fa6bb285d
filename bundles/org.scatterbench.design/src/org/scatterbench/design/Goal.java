package org.scatterbench.design;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * A limit that a quantity must keep throughout a band.
 *
 * @param quantity the id of a {@link Metric}, or {@code analysis-id/trace-id}
 * @param band empty for all of the data
 * @param arguments for the analysis, as typed, by parameter id
 */
public record Goal(
    String quantity,
    Relation relation,
    double limit,
    Optional<Band> band,
    Map<String, String> arguments) {
  /** A value this close to its limit meets it, so that rounding alone fails no design. */
  private static final double ROUNDING = 1e-9;

  /** The side of the limit on which the quantity must stay. */
  public enum Relation {
    AT_LEAST("≥"),
    AT_MOST("≤");

    private final String symbol;

    Relation(String symbol) {
      this.symbol = symbol;
    }

    public String symbol() {
      return symbol;
    }
  }

  public Goal {
    arguments = Collections.unmodifiableMap(new TreeMap<>(arguments));
  }

  /** The usual limit on a built-in quantity in a band: at least this gain, at most this noise. */
  public static Goal of(Metric metric, double limit, Band band) {
    return new Goal(metric.id(), metric.usualRelation(), limit, Optional.of(band), Map.of());
  }

  /** The usual limit on a built-in quantity at every frequency of the data. */
  public static Goal everywhere(Metric metric, double limit) {
    return new Goal(metric.id(), metric.usualRelation(), limit, Optional.empty(), Map.of());
  }

  /** The built-in quantity; empty where an analysis supplies it. */
  public Optional<Metric> metric() {
    return Metric.withId(quantity);
  }

  /** How far a value is on the right side of the limit; negative on the wrong side. */
  public double margin(double value) {
    return relation == Relation.AT_LEAST ? value - limit : limit - value;
  }

  /**
   * The value that decides it, among the readings from {@code from} to before {@code to}: the one
   * with the least margin, or for the ripple the largest less the least. NaN if any is NaN.
   *
   * @param toValue turns a reading into a value, and is monotonic
   */
  public double worst(double[] readings, int from, int to, DoubleUnaryOperator toValue) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int n = from; n < to; n++) {
      least = Math.min(least, readings[n]);
      most = Math.max(most, readings[n]);
    }
    double one = toValue.applyAsDouble(least);
    double other = toValue.applyAsDouble(most);
    if (quantity.equals(Metric.FLATNESS.id())) {
      return other - one;
    }
    return margin(one) < margin(other) ? one : other;
  }

  /** Whether it asks for no more than stability: μ of at least 1, or a loop gain of at most 1. */
  public boolean isStability() {
    return limit == 1
        && metric()
            .filter(
                own ->
                    (own == Metric.MU || own == Metric.LOOP_GAIN)
                        && relation == own.usualRelation())
            .isPresent();
  }

  /** Whether it asks for stability at every frequency of the data. */
  public boolean isStabilityEverywhere() {
    return isStability() && band.isEmpty();
  }

  /** Whether a value meets the limit. NaN never does. */
  public boolean isMetBy(double value) {
    return margin(value) >= -ROUNDING * Math.min(1, limit == 0 ? 1 : Math.abs(limit));
  }

  /** The quantity's name for people. */
  public String label() {
    return metric().map(Metric::label).orElse(quantity);
  }

  /** Such as "Gain ≥ 14 dB at 2.4 GHz". */
  public String describe() {
    return describe(metric().map(Metric::unit).orElse(Unit.NONE));
  }

  /** Whether another goal differs from it at most in its limit. */
  public boolean isOfSameKindAs(Goal other) {
    return quantity.equals(other.quantity)
        && relation == other.relation
        && band.equals(other.band)
        && arguments.equals(other.arguments);
  }

  String describe(Unit unit) {
    String where =
        band.map(b -> (b.lowHz() == b.highHz() ? "at " : "from ") + b).orElse("over all the data");
    return label()
        + " "
        + relation.symbol()
        + " "
        + Quantities.format(limit, unit, 6)
        + " "
        + where;
  }
}
