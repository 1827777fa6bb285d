package org.scatterbench.synthesis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Tunable;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.design.Amplifier;
import org.scatterbench.matching.Stock;
import org.scatterbench.matching.ValueRange;

/**
 * How far the optimizer may move one {@link Tunable}.
 *
 * @param place where it is in the circuit, in words
 * @param isUsual whether it moves unless the user says otherwise. A bypass capacitor does not, nor
 *     a line's width or impedance.
 */
public record TuningRange(Tunable tunable, String place, ValueRange range, boolean isUsual) {
  /** A part stays within this factor of its value. */
  private static final double PART_FACTOR = 10;

  /** A part that is outside the usual stock already may move this much further out. */
  private static final double BEYOND_STOCK_FACTOR = 2;

  private static final double SHORTEST_LINE_FACTOR = 10;
  private static final double LONGEST_LINE_FACTOR = 4;

  /**
   * A line's width or impedance stays within this factor, which keeps it one that can be etched.
   */
  private static final double CROSS_SECTION_FACTOR = 2;

  /** A capacitor of 100 pF or more with less than this reactance is surely meant as an RF short. */
  private static final double BYPASS_OHM = 10;

  private static final double BYPASS_FARADS = 99e-12;

  /** One for each of a design's tunables, from source to load. */
  public static List<TuningRange> of(Amplifier amplifier) {
    Map<String, String> places = new HashMap<>();
    for (Element element : amplifier.circuit().elements()) {
      String place =
          element.asDevice().isPresent()
              ? "feedback"
              : element.asWiring().isPresent() ? "wired circuit" : element.describe();
      element.designators().forEach(designator -> places.put(designator, place));
    }
    Set<String> inCommonLead = amplifier.circuit().netlist().inCommonLead();
    return Tunable.of(amplifier.circuit()).stream()
        .map(
            tunable -> {
              String path = tunable.paths().get(0);
              boolean isDegeneration = inCommonLead.contains(path);
              String place =
                  isDegeneration
                      ? "common lead"
                      : places.getOrDefault(path, "subcircuit " + tunable.subcircuit());
              return tunable
                  .part()
                  .map(
                      part -> ofPart(tunable, part, place, isDegeneration, amplifier.frequencyHz()))
                  .orElseGet(() -> ofLine(tunable, place));
            })
        .toList();
  }

  /** The standard values in its range; none for a line. */
  double[] standardValues(ValueSeries series) {
    return tunable.part().isPresent() ? range.values(series) : new double[0];
  }

  private static TuningRange ofPart(
      Tunable tunable, Part part, String place, boolean isDegeneration, double frequencyHz) {
    ValueRange stock =
        isDegeneration && part.type() == PartType.L
            ? Stock.USUAL.commonLead()
            : Stock.USUAL.range(part.type());
    double value = part.value();
    ValueRange range =
        new ValueRange(
            Math.max(
                value / PART_FACTOR,
                value < stock.least() ? value / BEYOND_STOCK_FACTOR : stock.least()),
            Math.min(
                value * PART_FACTOR,
                value > stock.most() ? value * BEYOND_STOCK_FACTOR : stock.most()));
    boolean isBypass =
        part.type() == PartType.C
            && value > BYPASS_FARADS
            && part.reactanceOhm(frequencyHz) > -BYPASS_OHM;
    return new TuningRange(tunable, place, range, !isBypass);
  }

  private static TuningRange ofLine(Tunable tunable, String place) {
    double value = tunable.value();
    return tunable.kind().isCrossSection()
        ? new TuningRange(
            tunable,
            place,
            new ValueRange(value / CROSS_SECTION_FACTOR, value * CROSS_SECTION_FACTOR),
            false)
        : new TuningRange(
            tunable,
            place,
            new ValueRange(value / SHORTEST_LINE_FACTOR, value * LONGEST_LINE_FACTOR),
            true);
  }
}
