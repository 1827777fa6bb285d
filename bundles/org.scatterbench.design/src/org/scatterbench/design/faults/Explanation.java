package org.scatterbench.design.faults;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A board that would give about the measurement.
 *
 * @param faults none for a board that differs only by its tolerances
 * @param probability among the explanations that were tried
 * @param misfit the r.m.s. error that it leaves, without noise: a share of the magnitude for a
 *     transmission, and of 1 for a reflection
 */
public record Explanation(List<Fault> faults, double probability, double misfit) {
  /** A clause that names its faults. */
  public String describe() {
    return faults.isEmpty()
        ? "no fault: connectors and tolerances"
        : faults.stream().map(Fault::describe).collect(Collectors.joining(", and "));
  }

  /** Such as "L1", "L1 with C2" or "no fault". */
  public String names() {
    return faults.isEmpty()
        ? "no fault"
        : faults.stream().map(Fault::name).collect(Collectors.joining(" with "));
  }
}
