package org.scatterbench.synthesis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.PartNumbers;
import org.scatterbench.core.circuit.Variables;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Goal;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.design.Metric;
import org.scatterbench.design.Stability;
import org.scatterbench.design.bias.BiasAnalysis;
import org.scatterbench.synthesis.internal.search.Search;
import org.scatterbench.synthesis.internal.solve.Shortfall;
import org.scatterbench.synthesis.spec.SynthesisSpec;
import org.scatterbench.synthesis.spec.YieldTarget;
import org.scatterbench.synthesis.tolerance.Boards;
import org.scatterbench.synthesis.tolerance.Proportion;
import org.scatterbench.synthesis.tolerance.Trials;

/**
 * One synthesized amplifier: stable, of standard values, and judged against its goals.
 *
 * @param bestFor what it is best at, such as "quietest"
 * @param boards how it fares over its tolerances
 * @param stableShare the boards that are unconditionally stable
 * @param biasFaults why it cannot work from the specification's supply
 */
public record Alternative(
    String bestFor,
    Evaluation evaluation,
    SynthesisSpec specification,
    Boards boards,
    Proportion stableShare,
    List<String> biasFaults) {
  /** The boards on which each is tried. */
  public static final int TRIALS = 2000;

  private static final int PREVIEW_TRIALS = 100;

  /**
   * The errors of the models that a design should have room for: 0.01 dB of noise figure, 0.1 dB of
   * gain or 0.14 dB of return loss.
   */
  private static final double RESERVE = 0.01;

  /** With a reserve, a tenth as many boards are unstable as may be. */
  private static final double STABLE_WITH_RESERVE = 0.999;

  /** Judges a circuit on few boards, to show how a search is getting on. */
  public static Alternative of(String bestFor, SynthesisSpec specification, Circuit circuit) {
    return of(specification, circuit, PREVIEW_TRIALS, 1, Progress.NONE).labelled(bestFor);
  }

  /** Completes a circuit, and judges it against a specification. */
  static Alternative of(
      SynthesisSpec specification, Circuit found, int count, int threads, Progress progress) {
    double frequencyHz = specification.frequencyHz();
    Circuit circuit = found;
    List<String> biasFaults = new ArrayList<>();
    try {
      circuit =
          specification.supply().map(designer -> designer.add(found, frequencyHz)).orElse(found);
    } catch (InputException e) {
      biasFaults.add(e.problems().get(0).message());
    }
    String name =
        PartNumbers.of(specification.device().path())
            + " amplifier, "
            + specification.requirements().describeBands();
    Evaluation evaluation =
        Evaluation.of(
            new Amplifier(
                name,
                frequencyHz,
                circuit,
                specification.goals(),
                BuildNotes.of(specification, circuit)),
            Analyses.of(List.of()));
    Trials trials =
        new Trials(
            count,
            Trials.USUAL.seed(),
            Trials.USUAL.distribution(),
            threads,
            specification.yieldTarget().deviceSpread());
    BiasAnalysis.faults(evaluation.amplifier())
        .forEach(fault -> biasFaults.add(fault.problem().message()));
    // A source resistor's bypass can make a device oscillate within its own planes, where no goal
    // looks.
    if (circuit.bias().isPresent()
        && evaluation.stability().verdict() == Stability.Verdict.OSCILLATES) {
      biasFaults.add(evaluation.stability().nyquistVerdict());
    }
    Boards boards = Boards.of(evaluation, trials, progress);
    Proportion stable = boards.stable();
    if (!specification.requirements().measuredEnds().isEmpty()) {
      // The design itself is simulated only where its measured source or load has data.
      Circuit unmeasured = specification.requirements().withFixedEnds().terminate(circuit);
      List<Goal> goals =
          specification.stabilityGoals().stream()
              .map(
                  goal ->
                      Goal.of(
                          goal.metric().orElseThrow(), goal.limit(), specification.stableBand()))
              .toList();
      Evaluation everywhere =
          Evaluation.of(
              evaluation.amplifier().withCircuit(unmeasured).withGoals(goals),
              Analyses.of(List.of()));
      stable =
          Collections.min(
              List.of(stable, Boards.of(everywhere, trials, progress).stable()),
              Comparator.comparingDouble(Proportion::fraction));
    }
    return new Alternative("", evaluation, specification, boards, stable, List.copyOf(biasFaults));
  }

  /** The same design, as best for something else. */
  public Alternative labelled(String label) {
    return new Alternative(label, evaluation, specification, boards, stableShare, biasFaults);
  }

  public Band band() {
    return specification.band();
  }

  /** The boards that meet every goal. */
  public Proportion yieldShare() {
    return boards.passed();
  }

  /** Whether enough boards meet the goals, and enough are stable. */
  public boolean reachesYield() {
    return meetsGoals()
        && yieldShare().reaches(specification.yieldTarget().least())
        && stableShare().reaches(YieldTarget.LEAST_STABLE);
  }

  /** Whether it meets the goals with exact parts, and works from its supply if it has one. */
  public boolean meetsGoals() {
    return evaluation.meetsGoals() && biasFaults.isEmpty();
  }

  /** The limits of the specification that it misses with exact parts. */
  long missedLimits() {
    return evaluation.outcomes().stream()
        .filter(outcome -> !outcome.isMet())
        .map(
            outcome ->
                specification.requirements().nameOf(outcome.goal()) + outcome.goal().relation())
        .distinct()
        .count();
  }

  Search.Verdict verdict() {
    if (!reachesYield()) {
      return meetsGoals() ? Search.Verdict.MISSES_YIELD : Search.Verdict.MISSES_GOALS;
    }
    return boards.passedWithReserve(RESERVE).reaches(specification.yieldTarget().least())
            && stableShare().fraction() >= STABLE_WITH_RESERVE
        ? Search.Verdict.HAS_RESERVE
        : Search.Verdict.REACHES_YIELD;
  }

  public Amplifier amplifier() {
    return evaluation.amplifier();
  }

  /** Whether it meets the specification: the goals, and the yield where that is required. */
  public boolean isMet() {
    return specification.requiresYield() ? reachesYield() : meetsGoals();
  }

  public int parts() {
    return amplifier().circuit().parts().size();
  }

  /** Its printed lines, stubs and chokes. */
  public int strips() {
    return Variables.of(amplifier().circuit().elements()).strips();
  }

  /** Its parts and strips, which all count against its simplicity. */
  public int size() {
    return parts() + strips();
  }

  /** The least gain in the band. */
  public double gainDb() {
    return inBand(Metric.GAIN).getMin();
  }

  /** The largest less the least gain within a band. */
  public double rippleDb() {
    return specification.requirements().bands().stream()
        .map(band -> values(Metric.GAIN, band::contains))
        .mapToDouble(gains -> gains.getMax() - gains.getMin())
        .max()
        .orElseThrow();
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
    return values(metric, specification.requirements()::passes);
  }

  private DoubleSummaryStatistics values(Metric metric, DoublePredicate where) {
    Response sweep = evaluation.sweep();
    return IntStream.range(0, sweep.points())
        .filter(n -> where.test(sweep.frequencyHz(n)))
        .mapToDouble(n -> metric.at(sweep, n))
        .summaryStatistics();
  }
}
