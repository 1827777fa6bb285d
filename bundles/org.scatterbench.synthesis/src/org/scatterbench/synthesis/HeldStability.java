package org.scatterbench.synthesis;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.sweep.DeterminantFunction;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.DcPaths;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Evaluator;
import org.scatterbench.design.Metric;
import org.scatterbench.design.Stability;
import org.scatterbench.synthesis.internal.solve.StabilityConstraints;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/**
 * The stability that a design must keep while it is changed: what it has, and what its goals
 * demand.
 *
 * @param mu whether μ must stay above 1
 * @param loops whether the loop gain at each device must stay below 1
 * @param determinant whether the determinant function must go on showing no oscillation
 * @param k the least K with exact parts
 */
record HeldStability(boolean mu, boolean loops, boolean determinant, double k) {
  /** A design that meets its goals keeps this share of its K − 1, up to a K that is ample. */
  private static final double KEPT_K_MARGIN = 0.9;

  private static final double AMPLE_K = 1.2;

  static HeldStability of(Evaluation before) {
    Amplifier amplifier = before.amplifier();
    Stability stability = before.stability();
    return new HeldStability(
        stability.determinant().isPresent()
            && (stability.conditional().isEmpty() && !stability.hasLoopOfOne()
                || demands(amplifier, Metric.MU)),
        amplifier.circuit().hasDevice()
            && (hasLoopsBelowOne(before) || demands(amplifier, Metric.LOOP_GAIN)),
        isFreeOfOscillation(stability),
        heldK(before));
  }

  /** The same with no more K than stability needs, for where the boards themselves are judged. */
  HeldStability withLeastK() {
    return new HeldStability(mu, loops, determinant, SynthesisSpec.USUAL_K);
  }

  /** Whether a design with exact parts is as stable as it is held to be. */
  boolean isKeptBy(Evaluation evaluation) {
    return (!mu || evaluation.stability().conditional().isEmpty())
        && (!loops || hasLoopsBelowOne(evaluation))
        && (!determinant || isFreeOfOscillation(evaluation.stability()));
  }

  /** Whether a design is still that stable where each of its supplies is a short circuit. */
  boolean isKeptWithShortedSupplies(Amplifier amplifier, Evaluator evaluator, Progress progress) {
    BitSet bypasses = bypasses(amplifier);
    AtomicInteger next = new AtomicInteger();
    Circuit shorted =
        amplifier
            .circuit()
            .mapParts(
                part ->
                    bypasses.get(next.getAndIncrement())
                        ? part.scaled(StabilityConstraints.SHORTED_SUPPLY)
                        : part);
    return isKeptBy(
        evaluator.evaluate(amplifier.withCircuit(shorted).withGoals(List.of()), progress));
  }

  /**
   * The indices of the parts at which supplies are to be connected; none where the design has its
   * bias circuit.
   */
  static BitSet bypasses(Amplifier amplifier) {
    BitSet found = new BitSet();
    if (amplifier.circuit().bias().isEmpty()) {
      List<String> names = amplifier.circuit().designators();
      DcPaths.of(amplifier)
          .terminals()
          .forEach(
              terminal ->
                  terminal.feed().ifPresent(feed -> found.set(names.indexOf(feed.bypass()))));
    }
    return found;
  }

  /** One residual for all that is held at a frequency; empty if nothing is. */
  Optional<Gauge.Check> check() {
    StabilityConstraints constraints = new StabilityConstraints(k, SynthesisSpec.USUAL_K - 1);
    Gauge.Check check =
        (response, lane) ->
            Math.max(
                mu ? constraints.ofK(response, lane) : -1,
                loops ? constraints.ofLoops(response, lane) : -1);
    return mu || loops ? Optional.of(check) : Optional.empty();
  }

  private static boolean isFreeOfOscillation(Stability stability) {
    return stability
        .determinant()
        .filter(function -> function.verdict() != DeterminantFunction.Verdict.STABLE)
        .isEmpty();
  }

  /** At every device's planes, in a wired circuit too. */
  static boolean hasLoopsBelowOne(Evaluation evaluation) {
    Response sweep = evaluation.sweep();
    return IntStream.range(0, sweep.points())
        .allMatch(n -> Stability.isBelowOne(sweep.loopGain(n)));
  }

  /** A design that meets its goals has no need to spend its margin of K, and keeps most of it. */
  private static double heldK(Evaluation before) {
    Response sweep = before.sweep();
    double least =
        IntStream.range(0, sweep.points())
            .mapToDouble(n -> sweep.twoPort(n).k())
            .filter(k -> !Double.isNaN(k))
            .min()
            .orElse(1);
    return before.meetsGoals()
        ? Math.max(SynthesisSpec.USUAL_K, Math.min(AMPLE_K, 1 + KEPT_K_MARGIN * (least - 1)))
        : SynthesisSpec.USUAL_K;
  }

  private static boolean demands(Amplifier amplifier, Metric metric) {
    return amplifier.goals().stream()
        .anyMatch(goal -> goal.isStabilityEverywhere() && goal.quantity().equals(metric.id()));
  }
}
