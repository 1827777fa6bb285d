package org.scatterbench.design.bias;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.TreeMap;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.column.Bisection;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.core.parts.TypicalFamily;

/**
 * The standard values that a bias circuit is built from: a catalog's real parts, or else ideal ones
 * of E24.
 */
final class BiasParts {
  /** A base that takes microamperes needs more than the chain's largest resistor. */
  private static final double MOST_OHM = 1e6;

  private final Optional<Catalog> catalog;
  private final TreeMap<Double, Part> resistors = new TreeMap<>();
  private final double[] ohms;

  BiasParts(Optional<Catalog> catalog) {
    this.catalog = catalog;
    catalog.ifPresent(
        own -> own.parts(PartType.R).forEach(part -> resistors.put(part.value(), part)));
    Optional<TypicalFamily> typical =
        catalog.map(own -> TypicalFamily.usual(PartType.R, own.size()));
    // A library of RF resistors often ends at a kilohm.
    for (double value :
        ValueSeries.E24.within(resistors.isEmpty() ? 1 : resistors.lastKey() * 1.01, MOST_OHM)) {
      resistors.put(
          value,
          typical
              .map(family -> family.part(family.withValue(value).orElseThrow()))
              .orElse(Part.resistor(value)));
    }
    ohms = resistors.keySet().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The resistors' values, in increasing order. They must not be changed. */
  double[] ohms() {
    return ohms;
  }

  /** Up to that many values below one, and as many from it on. */
  double[] around(double value, int count) {
    int above = Bisection.firstAtLeast(ohms, value);
    return Arrays.copyOfRange(
        ohms, Math.max(0, above - count), Math.min(ohms.length, above + count));
  }

  /** The resistor that is nearest by ratio. */
  Part resistor(double value) {
    return Arrays.stream(around(value, 1))
        .mapToObj(resistors::get)
        .min(Comparator.comparingDouble(part -> Math.abs(Math.log(part.value() / value))))
        .orElseThrow();
  }

  Part capacitor(double farads) {
    return catalog.map(own -> own.nearest(PartType.C, farads)).orElse(Part.capacitor(farads));
  }

  /** What one resistor may take; infinite where no size is chosen. */
  double ratedWatts() {
    return catalog.map(own -> own.size().resistorWatts()).orElse(Double.POSITIVE_INFINITY);
  }
}
