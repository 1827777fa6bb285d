package org.scatterbench.design;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
