package org.scatterbench.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Tunable;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.solve.MinimaxProblem;
import org.scatterbench.core.sweep.BatchResponse;
import org.scatterbench.core.sweep.BatchSimulator;
import org.scatterbench.core.sweep.DeterminantFunction;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Evaluator;
import org.scatterbench.design.Goal;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.design.Metric;
import org.scatterbench.design.Stability;
import org.scatterbench.synthesis.internal.GoalGrid;
import org.scatterbench.synthesis.internal.solve.Shortfall;
import org.scatterbench.synthesis.internal.solve.StabilityConstraints;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/**
 * The minimax problem of a design: its goals' shortfalls are the objective, and the stability that
 * it has is a constraint.
 */
final class GoalProblem implements MinimaxProblem {
  private static final int MOST_REFINEMENTS = 12;

  /** A design that meets its goals keeps this share of its K − 1, up to a K that is ample. */
  private static final double KEPT_K_MARGIN = 0.9;

  private static final double AMPLE_K = 1.2;

  /**
   * The objective where stability is the only goal: the least change, at this cost for a factor of
   * e.
   */
  private static final double CHANGE_WEIGHT = 0.02;

  private final Amplifier amplifier;
  private final List<Tunable> tunables;
  private final boolean startsFreeOfOscillation;
  private final double[] start;
  private final Evaluator evaluator;
  private final Progress progress;
  private final List<Goal> builtIn;
  private final List<Goal> pluggedIn;
  private final boolean holdsMu;
  private final boolean holdsLoops;
  private final StabilityConstraints stabilityConstraints;
  private double[] frequenciesHz;
  private BatchSimulator simulator;
  private List<int[]> goalPoints;
  private int refinements;

  GoalProblem(
      Evaluation before,
      List<Tunable> tunables,
      double[] start,
      Analyses analyses,
      Progress progress) {
    amplifier = before.amplifier();
    this.tunables = tunables;
    this.start = start;
    this.progress = progress;
    evaluator = new Evaluator(analyses);
    builtIn =
        amplifier.goals().stream()
            .filter(goal -> goal.metric().isPresent() && !goal.isStabilityEverywhere())
            .toList();
    pluggedIn = amplifier.goals().stream().filter(goal -> goal.metric().isEmpty()).toList();
    Stability stability = before.stability();
    holdsMu =
        stability.determinant().isPresent()
            && (stability.conditional().isEmpty() && !stability.hasLoopOfOne()
                || demands(Metric.MU));
    holdsLoops =
        amplifier.circuit().hasDevice()
            && (loopsOfOne(before).isEmpty() || demands(Metric.LOOP_GAIN));
    startsFreeOfOscillation = isFreeOfOscillation(stability);
    stabilityConstraints = new StabilityConstraints(heldK(before), SynthesisSpec.USUAL_K - 1);
    frequenciesHz = Arrays.stream(GoalGrid.of(before)).filter(hertz -> hertz > 0).toArray();
    simulator = new BatchSimulator(amplifier.circuit(), frequenciesHz, NoiseMode.SIGNAL_AND_NOISE);
    goalPoints = goalPoints(builtIn, frequenciesHz);
  }

  /** Whether a design is as stable as it is held to be. */
  boolean isStableEnough(Evaluation evaluation) {
    return (!holdsMu || evaluation.stability().conditional().isEmpty())
        && (!holdsLoops || loopsOfOne(evaluation).isEmpty())
        && (!startsFreeOfOscillation || isFreeOfOscillation(evaluation.stability()));
  }

  private static boolean isFreeOfOscillation(Stability stability) {
    return stability
        .determinant()
        .filter(function -> function.verdict() != DeterminantFunction.Verdict.STABLE)
        .isEmpty();
  }

  /** Where the loop gain at any device's plane reaches 1, in a wired circuit too. */
  private static List<Band> loopsOfOne(Evaluation evaluation) {
    Response sweep = evaluation.sweep();
    return Band.runs(sweep.frequenciesHz(), n -> !Stability.isBelowOne(sweep.loopGain(n)));
  }

  @Override
  public int residualCount() {
    return objectiveCount() + StabilityConstraints.PER_FREQUENCY * frequenciesHz.length;
  }

  @Override
  public int objectiveCount() {
    int count = goalPoints.stream().mapToInt(points -> points.length).sum() + pluggedIn.size();
    return Math.max(1, count);
  }

  @Override
  public double constraintTolerance() {
    return StabilityConstraints.GUARD_BAND;
  }

  @Override
  public void residuals(double[] x, double[] residuals) {
    progress.checkCancelled();
    Circuit circuit = circuit(x);
    int size = frequenciesHz.length;
    double[][] unitFactors = {
      DoubleStream.generate(() -> 1).limit(circuit.parts().size()).toArray()
    };
    simulator.setElements(circuit.elements());
    BatchResponse response =
        simulator.simulate(IntStream.range(0, size).toArray(), size, unitFactors, 1);
    residuals[0] =
        CHANGE_WEIGHT
            * IntStream.range(0, x.length)
                .mapToDouble(i -> (x[i] - start[i]) * (x[i] - start[i]))
                .sum();
    int next = 0;
    double[] readings = new double[StabilityConstraints.PER_FREQUENCY * size];
    for (int g = 0; g < builtIn.size(); g++) {
      Metric metric = builtIn.get(g).metric().orElseThrow();
      metric.ratios(response, readings, size);
      double floor =
          metric == Metric.FLATNESS
              ? metric.fromRatio(
                  Arrays.stream(goalPoints.get(g)).mapToDouble(n -> readings[n]).min().orElse(1))
              : 0;
      for (int point : goalPoints.get(g)) {
        residuals[next++] =
            Shortfall.bounded(
                Shortfall.of(builtIn.get(g), metric.fromRatio(readings[point]) - floor));
      }
    }
    if (!pluggedIn.isEmpty()) {
      for (GoalOutcome outcome :
          evaluator
              .evaluate(amplifier.withCircuit(circuit).withGoals(pluggedIn), progress)
              .outcomes()) {
        residuals[next++] = Shortfall.of(outcome);
      }
    }
    stabilityConstraints.read(response, size, readings);
    for (int at = 0, first = objectiveCount(); at < readings.length; at++) {
      residuals[first + at] =
          (at % StabilityConstraints.PER_FREQUENCY == 0 ? holdsMu : holdsLoops) ? readings[at] : -1;
    }
  }

  @Override
  public boolean refine(double[] x) {
    if (refinements == MOST_REFINEMENTS) {
      return false;
    }
    Evaluation full =
        evaluator.evaluate(amplifier.withCircuit(circuit(x)).withGoals(builtIn), progress);
    DoubleStream.Builder found = DoubleStream.builder();
    full.outcomes().stream()
        .filter(outcome -> !outcome.isMet())
        .forEach(outcome -> found.add(outcome.frequencyHz()));
    if (holdsMu) {
      full.stability().conditional().forEach(band -> found.add(band.centreHz()));
    }
    if (holdsLoops) {
      loopsOfOne(full).forEach(band -> found.add(band.centreHz()));
    }
    double[] finer =
        amplifier
            .circuit()
            .simulable(
                Frequencies.union(
                    List.of(frequenciesHz, found.build().filter(hertz -> hertz > 0).toArray())));
    if (finer.length == frequenciesHz.length) {
      return false;
    }
    refinements++;
    frequenciesHz = finer;
    simulator = new BatchSimulator(amplifier.circuit(), finer, NoiseMode.SIGNAL_AND_NOISE);
    goalPoints = goalPoints(builtIn, finer);
    return true;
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

  private Circuit circuit(double[] x) {
    return Tunable.withValues(
        amplifier.circuit(), tunables, Arrays.stream(x).map(Math::exp).toArray());
  }

  private boolean demands(Metric metric) {
    return amplifier.goals().stream()
        .anyMatch(goal -> goal.isStabilityEverywhere() && goal.quantity().equals(metric.id()));
  }

  private static List<int[]> goalPoints(List<Goal> goals, double[] frequenciesHz) {
    return goals.stream().map(goal -> GoalGrid.points(goal, frequenciesHz)).toList();
  }
}
