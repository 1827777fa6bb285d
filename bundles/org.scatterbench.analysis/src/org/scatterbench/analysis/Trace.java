package org.scatterbench.analysis;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Unit;

/**
 * A real quantity over frequency, which is plotted and can be the subject of a goal. Immutable. NaN
 * marks a gap: add a finding that says why.
 */
public final class Trace {
  private final String id;
  private final String label;
  private final Unit unit;
  private final double[] frequenciesHz;
  private final double[] values;

  private Trace(
      String id, String label, Unit unit, double[] frequenciesHz, IntToDoubleFunction valueAt) {
    this.id = id;
    this.label = label;
    this.unit = unit;
    this.frequenciesHz = frequenciesHz;
    values = new double[frequenciesHz.length];
    Arrays.setAll(values, valueAt);
  }

  /** One value for each point of a network. Goals name it as {@code analysis-id/id}. */
  public static Trace of(
      String id, String label, Unit unit, Network network, IntToDoubleFunction valueAt) {
    return new Trace(id, label, unit, network.columns().frequencyHz(), valueAt);
  }

  /** One value for each of the increasing frequencies. */
  public static Trace of(
      String id, String label, Unit unit, double[] frequenciesHz, IntToDoubleFunction valueAt) {
    return new Trace(id, label, unit, frequenciesHz.clone(), valueAt);
  }

  /** Its permanent name within its analysis. */
  public String id() {
    return id;
  }

  /** Its name in legends. */
  public String label() {
    return label;
  }

  /** The unit of its values. */
  public Unit unit() {
    return unit;
  }

  /** The number of frequencies. */
  public int points() {
    return values.length;
  }

  /** The frequency of a point, counted from 0. */
  public double frequencyHz(int point) {
    return frequenciesHz[point];
  }

  /** The value at a point, counted from 0. */
  public double value(int point) {
    return values[point];
  }

  /** A copy of all the frequencies. */
  public double[] frequenciesHz() {
    return frequenciesHz.clone();
  }

  /** A copy of all the values. */
  public double[] values() {
    return values.clone();
  }
}
