package org.scatterbench.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Evaluator;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.synthesis.internal.GoalGrid;
import org.scatterbench.synthesis.internal.solve.Shortfall;

/**
 * What stays the same while a design is tuned, even where parts are added: its goals, the stability
 * that it must keep, and the frequencies at which they are judged. Not thread-safe.
 */
final class Bench {
  /**
   * A wish never counts for more than a goal that has this margin, and begins to yield at the
   * second.
   */
  private static final double GOAL_MARGIN = 0.01;

  private static final double WISH_MARGIN = 0.02;

  private static final int SAMPLED_IN_A_BAND = 11;

  /**
   * The probes of one goal or of stability, with exact parts and in the order of their frequencies.
   *
   * @param sample those that are also tried on other boards
   */
  record Series(List<Gauge.Probe> all, List<Gauge.Probe> sample) {}

  final Evaluator evaluator;
  final Analyses analyses;
  final Progress progress;
  final HeldStability held;
  final Effort effort;

  /**
   * Whether stability is also held with the supplies shorted, as it is if the design had that.
   * Without feeds it has.
   */
  final boolean shortsSupplies;

  final List<Goal> pluggedIn;
  final Gauge goalGauge;
  final Gauge stabilityGauge;
  final List<Series> goals = new ArrayList<>();

  /** With the K that is held for exact parts, and with the least that is stable. */
  final Series ampleStability;

  final Series bareStability;

  /**
   * For circuits with the terminations and the bias circuit of {@code tuned}.
   *
   * @param wishes figures to keep as far as the goals leave room
   * @throws InputException if the design has no goal, or one that cannot be evaluated
   */
  Bench(Evaluation before, Circuit tuned, List<Goal> wishes, Analyses analyses, Progress progress) {
    this.analyses = analyses;
    this.progress = progress;
    evaluator = new Evaluator(analyses);
    held = HeldStability.of(before);
    effort = Effort.of(tuned);
    Amplifier amplifier = before.amplifier();
    shortsSupplies =
        HeldStability.bypasses(amplifier).isEmpty()
            || held.isKeptWithShortedSupplies(amplifier, new Evaluator(analyses), progress);
    double[] sampleHz = GoalGrid.of(before);
    double[] allHz =
        Arrays.stream(Frequencies.union(List.of(before.sweep().frequenciesHz(), sampleHz)))
            .filter(hertz -> hertz > 0)
            .toArray();
    pluggedIn = amplifier.goals().stream().filter(goal -> goal.metric().isEmpty()).toList();
    List<Goal> builtIn =
        amplifier.goals().stream()
            .filter(goal -> goal.metric().isPresent() && !goal.isStabilityEverywhere())
            .toList();
    List<Goal> judged = Stream.concat(builtIn.stream(), wishes.stream()).toList();
    double[] goalHz =
        judged.stream()
            .flatMapToInt(goal -> Arrays.stream(GoalGrid.points(goal, allHz)))
            .sorted()
            .distinct()
            .mapToDouble(n -> allHz[n])
            .toArray();
    boolean isNoisy =
        judged.stream().anyMatch(goal -> goal.quantity().equals(Metric.NOISE_FIGURE.id()));
    goalGauge = new Gauge(tuned, goalHz, isNoisy ? NoiseMode.SIGNAL_AND_NOISE : NoiseMode.SIGNAL);
    stabilityGauge = new Gauge(tuned, allHz, NoiseMode.SIGNAL);
    judged.stream()
        .map(
            goal ->
                series(
                    goal, wishes.contains(goal) ? Bench::ofWish : DoubleUnaryOperator.identity()))
        .filter(series -> !series.all.isEmpty())
        .forEach(goals::add);
    ampleStability = series(held, sampleHz);
    bareStability = series(held.withLeastK(), sampleHz);
  }

  /** At most that many items, evenly spread, with the first and the last. */
  static <T> List<T> spread(List<T> items, int most) {
    return items.size() <= most
        ? items
        : IntStream.range(0, most)
            .mapToObj(i -> items.get((int) Math.round(i * (items.size() - 1.0) / (most - 1))))
            .toList();
  }

  /** A wish's shortfall as a residual, which rises smoothly towards a bound below zero. */
  private static double ofWish(double shortfall) {
    return (shortfall < -WISH_MARGIN
            ? shortfall
            : -WISH_MARGIN * WISH_MARGIN / (shortfall + 2 * WISH_MARGIN))
        - GOAL_MARGIN;
  }

  private Series series(Goal goal, DoubleUnaryOperator residual) {
    Metric metric = goal.metric().orElseThrow();
    List<Integer> points =
        Arrays.stream(GoalGrid.points(goal, goalGauge.frequenciesHz())).boxed().toList();
    if (metric == Metric.FLATNESS) {
      Gauge.Check check =
          (response, lane) ->
              Shortfall.bounded(
                  Shortfall.of(goal, metric.at(response, lane) - metric.at(response, lane + 1)));
      return new Series(
          pairs(check, spread(points, 3 * SAMPLED_IN_A_BAND)),
          pairs(check, spread(points, SAMPLED_IN_A_BAND)));
    }
    Gauge.Check check =
        (response, lane) ->
            residual.applyAsDouble(
                Shortfall.bounded(Shortfall.of(goal, metric.at(response, lane))));
    List<Gauge.Probe> all =
        points.stream()
            .map(point -> new Gauge.Probe(check, new int[] {point}, Gauge.EXACT))
            .toList();
    return new Series(
        all, spread(all, goal.band().isPresent() ? SAMPLED_IN_A_BAND : effort.sampled()));
  }

  private static List<Gauge.Probe> pairs(Gauge.Check check, List<Integer> points) {
    return points.stream()
        .flatMap(
            high ->
                points.stream()
                    .map(low -> new Gauge.Probe(check, new int[] {high, low}, Gauge.EXACT)))
        .toList();
  }

  private Series series(HeldStability stability, double[] sampleHz) {
    double[] hertz = stabilityGauge.frequenciesHz();
    List<Gauge.Probe> all =
        stability.check().stream()
            .flatMap(
                check ->
                    IntStream.range(0, hertz.length)
                        .mapToObj(n -> new Gauge.Probe(check, new int[] {n}, Gauge.EXACT)))
            .toList();
    return new Series(
        all,
        spread(
            all.stream()
                .filter(probe -> Arrays.binarySearch(sampleHz, hertz[probe.points()[0]]) >= 0)
                .toList(),
            effort.sampled()));
  }
}
