package org.scatterbench.synthesis.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.column.Bisection;
import org.scatterbench.matching.Stock;
import org.scatterbench.matching.ValueRange;
import org.scatterbench.synthesis.internal.realize.Stockroom;
import org.scatterbench.synthesis.spec.Build;
import org.scatterbench.synthesis.spec.ChipLimits;
import org.scatterbench.synthesis.spec.Medium;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/**
 * The parts that a search may use: ideal ones of a series, or those of a catalog that suit the
 * band.
 */
final class StockValues {

  /** On a board a bypass has at most this reactance in the band, and at least the usual value. */
  private static final double MOST_BYPASS_OHM = 2;

  private static final double LEAST_BYPASS_FARADS = 100e-12;
  private static final double MOST_BYPASS_FARADS = 100e-9;

  /** A bypass may be up to this many decades larger, where that serves stability. */
  private static final int BYPASS_DECADES = 2;

  /**
   * Where none is a short circuit, a capacitor in the signal's way resonates above this share of
   * the band.
   */
  private static final double LEAST_RESONANCE = 0.5;

  private final SynthesisSpec spec;

  /** By type: every part in increasing order, with the logarithm of its value. */
  private final List<List<Part>> real = new ArrayList<>();

  private final double[][] realLogarithms = new double[PartType.values().length][];
  private final Map<Double, Double> standardByLogarithm = new HashMap<>();

  StockValues(SynthesisSpec spec) {
    this.spec = spec;
    for (PartType type : PartType.values()) {
      List<Part> parts = spec.build().map(build -> build.catalog().parts(type)).orElse(List.of());
      real.add(parts);
      realLogarithms[type.ordinal()] = logarithms(parts.stream().mapToDouble(Part::value));
    }
  }

  /** The logarithms of the values that a type may take outside the common lead. */
  double[] general(PartType type) {
    if (spec.build().isEmpty()) {
      return ofSeries(spec.stock().range(type));
    }
    List<Part> inRange = inRange(type);
    if (spec.offersStrips()) {
      return logarithms(besideStrips(inRange).mapToDouble(Part::value));
    }
    // Where every inductor resonates too low, the smallest is left, and the simulation shows what
    // it does.
    return logarithms(
        inRange.stream()
            .filter(
                part ->
                    part == inRange.get(0)
                        || Stockroom.isBelowResonance(part, spec.band().highHz()))
            .mapToDouble(Part::value));
  }

  /** The same for an inductor in the common lead. */
  double[] commonInductors() {
    ValueRange range = spec.stock().commonLead();
    return spec.build().isEmpty() ? ofSeries(range) : upTo(general(PartType.L), range.most());
  }

  /** The same for a bypass capacitor. */
  double[] bypasses() {
    if (spec.build().isEmpty() || !spec.stock().capacitors().equals(Stock.USUAL.capacitors())) {
      double[] capacitors =
          spec.build().isEmpty()
              ? general(PartType.C)
              : logarithms(inRange(PartType.C).stream().mapToDouble(Part::value));
      return new double[] {capacitors[capacitors.length - 1]};
    }
    double needed =
        Math.max(
            LEAST_BYPASS_FARADS, Part.ofReactance(-MOST_BYPASS_OHM, spec.band().lowHz()).value());
    double least = Math.pow(10, Math.ceil(Math.log10(needed) - 1e-9));
    return logarithms(
        IntStream.rangeClosed(0, BYPASS_DECADES)
            .mapToDouble(
                decade ->
                    nearest(
                            PartType.C,
                            Math.log(Math.min(MOST_BYPASS_FARADS, least * Math.pow(10, decade))))
                        .value())
            .distinct());
  }

  /** Logarithms of values, which {@link #value} then restores exactly. */
  double[] logarithms(DoubleStream values) {
    return values
        .map(
            value -> {
              standardByLogarithm.put(Math.log(value), value);
              return Math.log(value);
            })
        .toArray();
  }

  /** The value with a logarithm: exactly a standard one, if it is one. */
  double value(double logarithm) {
    return standardByLogarithm.getOrDefault(logarithm, Math.exp(logarithm));
  }

  boolean isStandard(double logarithm) {
    return standardByLogarithm.containsKey(logarithm);
  }

  /** A part of any value: an ideal one with its Q, or the nearest real one scaled to it. */
  Part part(PartType type, double value) {
    return spec.build().isEmpty()
        ? spec.stock().part(type, value, spec.frequencyHz())
        : nearest(type, Math.log(value)).withValue(value);
  }

  /** Those of some logarithms whose values are at most a limit; the first of them in any case. */
  static double[] upTo(double[] logarithms, double most) {
    return Arrays.stream(logarithms)
        .filter(value -> value <= Math.max(logarithms[0], Math.log(most)))
        .toArray();
  }

  private List<Part> inRange(PartType type) {
    ValueRange asked = spec.stock().range(type);
    ValueRange range =
        asked.equals(Stock.USUAL.range(type))
            ? Stock.forFrequency(spec.band().lowHz(), spec.stock().losses()).range(type)
            : asked;
    List<Part> inRange =
        real.get(type.ordinal()).stream()
            .filter(
                part ->
                    part.value() >= range.least() * (1 - 1e-9)
                        && part.value() <= range.most() * (1 + 1e-9))
            .toList();
    if (inRange.isEmpty()) {
      throw new InputException(
          "No " + type.noun() + " of the chosen parts lies in " + range.format(type.unit()) + ".",
          "Widen the range, or choose another library.");
    }
    return inRange;
  }

  /** Those parts that work in the band, where a strip can do the job of one that does not. */
  private Stream<Part> besideStrips(List<Part> parts) {
    Build build = spec.build().orElseThrow();
    return switch (parts.get(0).type()) {
      case R -> parts.stream();
      case L ->
          parts.stream()
              .filter(
                  part ->
                      build.medium() != Medium.MICROSTRIP
                          && part.value() >= ChipLimits.LEAST_HENRIES * (1 - 1e-9)
                          && Stockroom.isBelowResonance(part, spec.band().highHz()));
      case C ->
          parts.stream()
              .filter(
                  part ->
                      part == parts.get(0)
                          || !ChipLimits.bypassFails(build.board().size(), spec.band().lowHz())
                          || part.stocked().orElseThrow().chip().selfResonanceHz()
                              >= LEAST_RESONANCE * spec.band().lowHz());
    };
  }

  private double[] ofSeries(ValueRange range) {
    return logarithms(Arrays.stream(range.values(spec.stock().series())));
  }

  private Part nearest(PartType type, double logarithm) {
    double[] all = realLogarithms[type.ordinal()];
    int above = Math.min(all.length - 1, Bisection.firstAtLeast(all, logarithm));
    return real.get(type.ordinal())
        .get(above > 0 && logarithm - all[above - 1] < all[above] - logarithm ? above - 1 : above);
  }
}
