package org.scatterbench.synthesis.tolerance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.Progress;
import org.scatterbench.core.sweep.BatchResponse;
import org.scatterbench.core.sweep.BatchSimulator;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluator;
import org.scatterbench.design.Goal;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.design.Metric;
import org.scatterbench.synthesis.internal.GoalGrid;

/** Finds each goal's worst value in each of a block of trials. Each thread has its own. */
final class TrialEvaluator {
  /** Trials are simulated side by side until there are about this many lanes. */
  private static final int LANES = 1024;

  private final Amplifier amplifier;
  private final List<Group> groups = new ArrayList<>();
  private final int[] pluggedIn;
  private final Evaluator evaluator;

  /** Goals that are read from one simulation. */
  private record Group(
      BatchSimulator simulator,
      int[] points,
      int[] goals,
      List<Metric> metrics,
      int[][] spans,
      double[] ratios) {}

  TrialEvaluator(Amplifier amplifier, double[] frequenciesHz, Analyses analyses) {
    this.amplifier = amplifier;
    evaluator = new Evaluator(analyses);
    pluggedIn = goals(goal -> goal.metric().isEmpty());
    // Noise doubles the cost, and a whole sweep is many times a band: neither is done needlessly.
    Predicate<Goal> inBand = goal -> goal.metric().isPresent() && goal.band().isPresent();
    addGroup(goals(inBand), frequenciesHz);
    addGroup(goals(goal -> goal.metric().isPresent() && !inBand.test(goal)), frequenciesHz);
  }

  /** The worst values as [goal][trial]. */
  double[][] worst(double[][] factors, Progress progress) {
    double[][] worst = new double[amplifier.goals().size()][factors.length];
    for (Group group : groups) {
      int batchSize = group.ratios().length / group.points().length;
      for (int first = 0; first < factors.length; first += batchSize) {
        evaluate(
            group,
            Arrays.copyOfRange(factors, first, Math.min(factors.length, first + batchSize)),
            first,
            worst);
      }
    }
    for (int trial = 0; trial < factors.length && pluggedIn.length > 0; trial++) {
      Iterator<Double> next = Arrays.stream(factors[trial]).iterator();
      Amplifier built =
          amplifier
              .withCircuit(amplifier.circuit().mapParts(part -> part.scaled(next.next())))
              .withGoals(Arrays.stream(pluggedIn).mapToObj(amplifier.goals()::get).toList());
      List<GoalOutcome> outcomes = evaluator.evaluate(built, progress).outcomes();
      for (int g = 0; g < pluggedIn.length; g++) {
        worst[pluggedIn[g]][trial] = outcomes.get(g).worst();
      }
    }
    return worst;
  }

  private void evaluate(Group group, double[][] factors, int first, double[][] worst) {
    int points = group.points().length;
    BatchResponse response =
        group.simulator().simulate(group.points(), points, factors, factors.length);
    for (int g = 0; g < group.goals().length; g++) {
      Goal goal = amplifier.goals().get(group.goals()[g]);
      Metric metric = group.metrics().get(g);
      metric.ratios(response, group.ratios(), points * factors.length);
      int[] span = group.spans()[g];
      for (int trial = 0; trial < factors.length; trial++) {
        worst[group.goals()[g]][first + trial] =
            goal.worst(
                group.ratios(),
                trial * points + span[0],
                trial * points + span[1],
                metric::fromRatio);
      }
    }
  }

  private int[] goals(Predicate<Goal> condition) {
    return IntStream.range(0, amplifier.goals().size())
        .filter(g -> condition.test(amplifier.goals().get(g)))
        .toArray();
  }

  private void addGroup(int[] indices, double[] allHz) {
    List<Goal> goals = Arrays.stream(indices).mapToObj(amplifier.goals()::get).toList();
    if (goals.isEmpty()) {
      return;
    }
    double[] frequenciesHz =
        goals.stream()
            .flatMapToInt(goal -> Arrays.stream(GoalGrid.points(goal, allHz)))
            .sorted()
            .distinct()
            .mapToDouble(n -> allHz[n])
            .toArray();
    int[][] spans =
        goals.stream()
            .map(goal -> GoalGrid.points(goal, frequenciesHz))
            .map(own -> new int[] {own[0], own[0] + own.length})
            .toArray(int[][]::new);
    boolean noisy =
        goals.stream().anyMatch(goal -> goal.quantity().equals(Metric.NOISE_FIGURE.id()));
    BatchSimulator simulator =
        new BatchSimulator(
            amplifier.circuit(),
            frequenciesHz,
            noisy ? NoiseMode.SIGNAL_AND_NOISE : NoiseMode.SIGNAL);
    double[] ratios = new double[Math.max(1, LANES / frequenciesHz.length) * frequenciesHz.length];
    groups.add(
        new Group(
            simulator,
            IntStream.range(0, frequenciesHz.length).toArray(),
            indices,
            goals.stream().map(goal -> goal.metric().orElseThrow()).toList(),
            spans,
            ratios));
  }
}
