package org.scatterbench.synthesis;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.design.Metric;
import org.scatterbench.synthesis.internal.solve.Shortfall;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/**
 * One synthesized amplifier: stable, of standard values, and judged against its goals.
 *
 * @param bestFor what it is best at, such as "quietest"
 */
public record Alternative(String bestFor, Evaluation evaluation, Band band) {
  /** Judges a circuit against a specification. */
  public static Alternative of(String bestFor, SynthesisSpec specification, Circuit circuit) {
    Band band = specification.band();
    String name = UserFiles.stem(specification.device().path()) + " amplifier, " + band;
    Amplifier amplifier =
        new Amplifier(
            name,
            band.centreHz(),
            circuit,
            specification.goals(),
            BuildNotes.of(specification, circuit));
    return new Alternative(bestFor, Evaluation.of(amplifier, Analyses.of(List.of())), band);
  }

  public Amplifier amplifier() {
    return evaluation.amplifier();
  }

  public boolean isMet() {
    return evaluation.meetsGoals();
  }

  public int parts() {
    return amplifier().circuit().parts().size();
  }

  /** The least gain in the band. */
  public double gainDb() {
    return inBand(Metric.GAIN).getMin();
  }

  /** The largest less the least gain in the band. */
  public double rippleDb() {
    return inBand(Metric.GAIN).getMax() - gainDb();
  }

  /** The largest noise figure in the band; NaN where it is unknown. */
  public double nfDb() {
    return inBand(Metric.NOISE_FIGURE).getMax();
  }

  /** The least return loss in the band, at either port. */
  public double returnLossDb() {
    return Math.min(
        inBand(Metric.INPUT_RETURN_LOSS).getMin(), inBand(Metric.OUTPUT_RETURN_LOSS).getMin());
  }

  /** The goal that is missed by most, or else met by least, stability aside. */
  public GoalOutcome binding() {
    return evaluation.outcomes().stream()
        .filter(outcome -> !outcome.goal().isStability() || !outcome.isMet())
        .max(Comparator.comparingDouble(Shortfall::of))
        .orElseThrow();
  }

  private DoubleSummaryStatistics inBand(Metric metric) {
    Response sweep = evaluation.sweep();
    return IntStream.range(0, sweep.points())
        .filter(n -> band.contains(sweep.frequencyHz(n)))
        .mapToDouble(n -> metric.at(sweep, n))
        .summaryStatistics();
  }
}
