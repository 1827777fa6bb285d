package org.scatterbench.design.procedure;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluator;
import org.scatterbench.design.Stability;
import org.scatterbench.matching.Match;
import org.scatterbench.matching.MatchKind;

/**
 * Orders circuits that are alike at the design frequency: by how little of the data's range they
 * could oscillate in, then how little of it has an active port, then by not shorting a device's
 * bias, and last by short lines or a flat gain.
 */
final class CircuitRanking {
  private static final int MOST_POINTS = 3000;
  private static final double NEARBY = 0.02;
  private static final double TOLERABLE_LOSS_DB = 0.5;

  private final double frequencyHz;
  private final Simulator wide;
  private final Simulator near;
  private final Simulator centre;

  CircuitRanking(SpotDesignSpec wanted) {
    frequencyHz = wanted.frequencyHz();
    centre = new Simulator(new double[] {frequencyHz}, NoiseMode.SIGNAL);
    double[] all =
        Evaluator.frequenciesHz(
            new Amplifier(wanted.name(), frequencyHz, wanted.bare(), List.of(), ""));
    int stride = 1 + all.length / MOST_POINTS;
    wide =
        new Simulator(
            IntStream.range(0, all.length)
                .filter(i -> i % stride == 0)
                .mapToDouble(i -> all[i])
                .toArray(),
            NoiseMode.SIGNAL);
    near =
        new Simulator(
            wanted
                .bare()
                .simulable(
                    new double[] {
                      frequencyHz * (1 - NEARBY), frequencyHz, frequencyHz * (1 + NEARBY)
                    }),
            NoiseMode.SIGNAL);
  }

  /** The best of one or more, leaving aside those that lose much more than the others. */
  <T> T first(List<T> candidates, Function<T, Circuit> circuit) {
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    ToDoubleFunction<T> gainDb = candidate -> centre.simulate(circuit.apply(candidate)).gainDb(0);
    double mostDb = candidates.stream().mapToDouble(gainDb).max().orElseThrow();
    List<T> efficient =
        candidates.stream()
            .filter(candidate -> !(gainDb.applyAsDouble(candidate) < mostDb - TOLERABLE_LOSS_DB))
            .toList();
    List<double[]> penalties =
        efficient.stream().map(candidate -> penalties(circuit.apply(candidate))).toList();
    return efficient.get(penalties.indexOf(Collections.min(penalties, Arrays::compare)));
  }

  private double[] penalties(Circuit circuit) {
    Stability stability = Stability.of(wide.simulate(circuit));
    double oscillation =
        stability.couldOscillate().stream().mapToDouble(CircuitRanking::extent).sum();
    double length = new Match(MatchKind.STUB, circuit.elements()).wavelengths(frequencyHz);
    Response response = near.simulate(circuit);
    DoubleSummaryStatistics gainDb =
        IntStream.range(0, response.points()).mapToDouble(response::gainDb).summaryStatistics();
    return new double[] {
      oscillation,
      extent(stability.reflectsGain()),
      shortedTerminals(circuit),
      length,
      gainDb.getMax() - gainDb.getMin()
    };
  }

  /** How many ends of stages a matching network shorts to ground at 0 Hz. */
  static int shortedTerminals(Circuit circuit) {
    int count = 0;
    for (Section section : circuit.sections()) {
      Match match =
          new Match(
              MatchKind.LUMPED,
              section.role() == Section.Role.STAGE ? List.of() : section.elements());
      count += section.role() != Section.Role.OUTPUT_MATCH && match.shortsLoadDc() ? 1 : 0;
      count += section.role() != Section.Role.INPUT_MATCH && match.shortsSourceDc() ? 1 : 0;
    }
    return count;
  }

  /** The bands' widths as fractions of their tops; a single point counts a little. */
  private static double extent(List<Band> bands) {
    return bands.stream()
        .mapToDouble(band -> 1.005 - (band.highHz() > 0 ? band.lowHz() / band.highHz() : 1))
        .sum();
  }
}
