package org.scatterbench.core.sweep;

/**
 * The ratios that every built-in metric is made from, at each point of a sweep or each lane of a
 * batch. NaN where one is unknown.
 */
public interface Figures {
  /** The transducer gain GT, as a ratio of powers. */
  double gain(int point);

  /** The noise factor F with the circuit's source. */
  double noiseFactor(int point);

  /** The share of the available power that the input reflects: |S11|² against the source. */
  double inputReflectance(int point);

  /** |S22|² against the load. */
  double outputReflectance(int point);

  /** μ of the whole circuit, which says nothing about its inside. */
  double mu(int point);

  /** The largest loop gain |Γ_left·Γ_right| at any device's plane; 0 without a device. */
  double loopGain(int point);

  /** Writes the {@link #gain} of each of the first points. */
  default void gains(double[] gains, int count) {
    for (int point = 0; point < count; point++) {
      gains[point] = gain(point);
    }
  }
}
