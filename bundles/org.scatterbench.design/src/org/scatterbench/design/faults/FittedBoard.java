package org.scatterbench.design.faults;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The board with some faults that agrees best with a measurement.
 *
 * @param values of the {@link Unknowns}
 * @param deviations the standard deviation of each fault's unknown
 * @param residuals of the readings
 * @param score minus the logarithm of its probability, but for a constant
 */
record FittedBoard(
    List<Suspicion> faults,
    double[] values,
    double[] deviations,
    double[] residuals,
    double score) {
  /** In standard deviations. */
  private static final double FAR = 3.5;

  /** Whether each of its faults lies beyond what any board may have. */
  boolean needsItsFaults(Unknowns unknowns) {
    return faults.stream()
        .allMatch(fault -> fault.isFault(unknowns, values[fault.unknown(unknowns)]));
  }

  /** What it blames, whatever for. */
  Set<String> names(Unknowns unknowns) {
    return faults.stream().map(fault -> fault.name(unknowns)).collect(Collectors.toSet());
  }

  /**
   * The names of the parts and devices that it does not blame, and yet takes to lie far beyond
   * their tolerances.
   */
  List<String> strained(Unknowns unknowns) {
    double[] spreads = unknowns.usualSpreads();
    faults.forEach(fault -> fault.widen(unknowns, spreads));
    IntPredicate isFar = unknown -> Math.abs(values[unknown]) > FAR * spreads[unknown];
    Stream<String> parts =
        IntStream.range(0, unknowns.parts.size())
            .filter(p -> isFar.test(unknowns.variables.value(p)))
            .mapToObj(p -> unknowns.parts.get(p).designator());
    Stream<String> devices =
        IntStream.range(0, unknowns.devices.size())
            .filter(
                d ->
                    Stream.of(Unknowns.OfDevice.values())
                        .anyMatch(which -> isFar.test(unknowns.device(d, which))))
            .mapToObj(d -> unknowns.devices.get(d).designator());
    Set<String> blamed = names(unknowns);
    return Stream.concat(parts, devices).filter(name -> !blamed.contains(name)).toList();
  }
}
