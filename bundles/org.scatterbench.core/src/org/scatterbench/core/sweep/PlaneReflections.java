package org.scatterbench.core.sweep;

import java.util.List;
import org.scatterbench.core.column.ComplexColumn;

/** The sizes of the reflections on both sides of each device's two planes, lane by lane. */
public final class PlaneReflections {
  private final double referenceOhm;
  private final ComplexColumn voltage;
  private final ComplexColumn current;

  /** |Γ|² at each plane, looking towards the source. */
  private double[][] left = {};

  /** |Γ|² at each plane, looking towards the load. */
  private double[][] right = {};

  PlaneReflections(int size, double referenceOhm) {
    this.referenceOhm = referenceOhm;
    voltage = ComplexColumn.zeros(size);
    current = ComplexColumn.zeros(size);
  }

  /** The largest |Γ_left·Γ_right| at any plane; 0 without a device. */
  public double gain(int lane) {
    double largest = 0;
    for (int plane = 0; plane < left.length; plane++) {
      largest = Math.max(largest, left[plane][lane] * right[plane][lane]);
    }
    return Math.sqrt(largest);
  }

  /**
   * At most 1, and above 0 just where {@link #gain} is below 1. It is measured against what the two
   * sides absorb, so it stays informative where both reflect nearly everything.
   */
  public double margin(int lane) {
    double least = 1;
    for (int plane = 0; plane < left.length; plane++) {
      double l = left[plane][lane];
      double r = right[plane][lane];
      least = Math.min(least, (1 - l * r) / (Math.abs(1 - l) + Math.abs(1 - r)));
    }
    return least;
  }

  void solve(List<BatchElement> steps, ComplexColumn source, ComplexColumn load) {
    int planes = 0;
    for (int s = 0; s < steps.size(); s++) {
      planes += steps.get(s).kind == BatchElement.Kind.DEVICE ? 2 : 0;
    }
    if (left.length != planes) {
      left = new double[planes][voltage.size()];
      right = new double[planes][voltage.size()];
    }
    start(source);
    for (int s = 0, plane = 0; plane < planes; s++) {
      BatchElement step = steps.get(s);
      plane += note(step, left, plane);
      step.towardsOutput(voltage, current);
      plane += note(step, left, plane);
    }
    start(load);
    for (int s = steps.size() - 1, plane = planes - 1; plane >= 0; s--) {
      BatchElement step = steps.get(s);
      plane -= note(step, right, plane);
      step.towardsInput(voltage, current);
      plane -= note(step, right, plane);
    }
  }

  private void start(ComplexColumn termination) {
    voltage.copyFrom(termination);
    current.fill(1, 0);
  }

  /** Notes |V − Z0·I|²/|V + Z0·I|² if the step is a device, and returns the planes noted. */
  private int note(BatchElement step, double[][] side, int plane) {
    if (step.kind != BatchElement.Kind.DEVICE) {
      return 0;
    }
    double[] reflected = side[plane];
    for (int n = 0; n < reflected.length; n++) {
      double sum = voltage.abs2(n) + referenceOhm * referenceOhm * current.abs2(n);
      double cross = 2 * referenceOhm * voltage.dot(current, n);
      reflected[n] = (sum - cross) / (sum + cross);
    }
    return 1;
  }
}
