package org.scatterbench.chart.standard;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scatterbench.analysis.Trace;
import org.scatterbench.chart.plot.Axis;
import org.scatterbench.chart.plot.Plot;
import org.scatterbench.chart.plot.PlotItem;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Goal;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.design.Metric;

/** The charts by which a design is shown in the editor, the wizard and the report. */
public final class DesignCharts {
  /** How far the plots of gain, noise and match reach beyond the goals, as a ratio of frequency. */
  private static final double CONTEXT = 1.5;

  /** The same for the plot of one goal. */
  private static final double GOAL_CONTEXT = 1.1;

  private DesignCharts() {}

  /** The Smith chart at the design frequency; see {@link SmithScene} for other choices. */
  public static SmithChart smith(Amplifier amplifier) {
    return smith(amplifier, amplifier.frequencyHz());
  }

  /** Stability, gain and noise circles, Γs and ΓL with their paths, and where the goals hold. */
  public static SmithChart smith(Amplifier amplifier, double frequencyHz) {
    return SmithScene.of(amplifier, frequencyHz, 0).chart(SmithOptions.FOR_DESIGN);
  }

  /** Gain, noise and return loss around the goals, and stability over all the data, with limits. */
  public static List<Plot> plots(Evaluation evaluation) {
    Amplifier amplifier = evaluation.amplifier();
    Axis near = near(evaluation);
    Plot gain = plot(evaluation, near, "Gain", Metric.GAIN);
    evaluation.outcomes().stream()
        .filter(DesignCharts::isRipple)
        .forEach(ripple -> addCorridor(gain, ripple, evaluation));
    Plot noise = plot(evaluation, near, "Noise figure", Metric.NOISE_FIGURE);
    Simulator.whyNoiseIsUnknown(amplifier.circuit(), amplifier.frequencyHz())
        .ifPresent(noise::note);
    Plot match =
        plot(evaluation, near, "Return loss", Metric.INPUT_RETURN_LOSS, Metric.OUTPUT_RETURN_LOSS);
    return List.of(gain, noise, match, stability(evaluation));
  }

  /** μ and the loop at the devices' planes over all the data, with limits. */
  public static Plot stability(Evaluation evaluation) {
    Plot plot =
        plot(evaluation, Axis.frequency(), "Stability", Metric.MU, Metric.LOOP_GAIN)
            .add(new PlotItem.Level(1));
    evaluation.sweep().unmeasured().ifPresent(clause -> plot.note(clause + "."));
    return plot;
  }

  /**
   * The quantity of one goal around its band, with its limit; empty if it could not be evaluated.
   */
  public static Optional<Plot> goal(Evaluation evaluation, GoalOutcome outcome) {
    if (outcome.trace().isEmpty()) {
      return Optional.empty();
    }
    Goal goal = outcome.goal();
    Trace trace = outcome.trace().get();
    Axis x =
        goal.band()
            .map(band -> around(band.lowHz(), band.highHz(), GOAL_CONTEXT, evaluation))
            .orElse(Axis.frequency());
    if (isRipple(outcome)) {
      Plot gain =
          new Plot(x, Axis.of("Gain", trace.unit()))
              .curve("", trace.frequenciesHz(), trace.values());
      addCorridor(gain, outcome, evaluation);
      return Optional.of(gain);
    }
    if (goal.metric().isPresent()) {
      return Optional.of(plot(evaluation, x, goal.label(), goal.metric().get()));
    }
    Plot plot =
        new Plot(x, Axis.of(trace.label(), trace.unit()))
            .curve("", trace.frequenciesHz(), trace.values());
    addLimit(plot, goal, evaluation);
    return Optional.of(plot);
  }

  private static Axis near(Evaluation evaluation) {
    double lowHz = evaluation.amplifier().frequencyHz();
    double highHz = lowHz;
    for (Goal goal : evaluation.amplifier().goals()) {
      if (goal.band().isPresent() && !goal.metric().equals(Optional.of(Metric.MU))) {
        lowHz = Math.min(lowHz, goal.band().get().lowHz());
        highHz = Math.max(highHz, goal.band().get().highHz());
      }
    }
    return around(lowHz, highHz, CONTEXT, evaluation);
  }

  private static Axis around(double lowHz, double highHz, double ratio, Evaluation evaluation) {
    Band swept = evaluation.stability().checked();
    boolean isPoint = swept.lowHz() == swept.highHz();
    return isPoint
        ? Axis.frequency()
        : Axis.frequency()
            .between(
                Math.max(swept.lowHz(), lowHz / ratio), Math.min(swept.highHz(), highHz * ratio));
  }

  private static Plot plot(Evaluation evaluation, Axis x, String title, Metric... metrics) {
    List<Goal> goals =
        evaluation.amplifier().goals().stream()
            .filter(goal -> goal.metric().filter(List.of(metrics)::contains).isPresent())
            .toList();
    double highestLimit = goals.stream().mapToDouble(Goal::limit).max().orElse(0);
    double lowestLimit =
        goals.stream().mapToDouble(Goal::limit).min().orElse(Double.POSITIVE_INFINITY);
    double own = evaluation.atDesignFrequency(metrics[0]);
    Axis y = Axis.of(title, metrics[0].unit());
    Plot plot =
        new Plot(
            x,
            switch (metrics[0]) {
              case GAIN -> y.within(Math.min(lowestLimit, own - 25), Double.POSITIVE_INFINITY);
              case NOISE_FIGURE ->
                  y.within(
                      Double.NEGATIVE_INFINITY,
                      Math.max(highestLimit, Double.isNaN(own) ? 10 : own + 4));
              case MU -> y.within(0, Math.max(highestLimit, 3));
              default -> y.within(Double.NEGATIVE_INFINITY, Math.max(highestLimit, 35));
            });
    double[] frequenciesHz = evaluation.sweep().frequenciesHz();
    for (Metric metric : metrics) {
      double[] values = metric.trace(evaluation.sweep()).values();
      boolean isReturnLoss =
          metric == Metric.INPUT_RETURN_LOSS || metric == Metric.OUTPUT_RETURN_LOSS;
      if (isReturnLoss
          && Arrays.stream(values).allMatch(lossDb -> lossDb > Evaluation.MATCHED_DB)) {
        plot.note(name(metric) + " matched.");
      } else {
        plot.curve(name(metric), frequenciesHz, values);
      }
    }
    goals.forEach(goal -> addLimit(plot, goal, evaluation));
    return plot;
  }

  private static boolean isRipple(GoalOutcome outcome) {
    return outcome.goal().metric().equals(Optional.of(Metric.FLATNESS));
  }

  private static Band bandOf(Goal goal, Evaluation evaluation) {
    return goal.band().orElse(evaluation.stability().checked());
  }

  private static void addLimit(Plot plot, Goal goal, Evaluation evaluation) {
    PlotItem.Bound bound =
        goal.relation() == Goal.Relation.AT_LEAST
            ? PlotItem.Bound.AT_LEAST
            : PlotItem.Bound.AT_MOST;
    Band band = bandOf(goal, evaluation);
    plot.limit("Goal", bound, goal.limit(), band.lowHz(), band.highHz());
  }

  /**
   * A corridor as high as the ripple allowed, centred on the gain, which fits if the goal is met.
   */
  private static void addCorridor(Plot plot, GoalOutcome ripple, Evaluation evaluation) {
    if (ripple.trace().isEmpty() || ripple.goal().relation() != Goal.Relation.AT_MOST) {
      return;
    }
    Trace gain = ripple.trace().get();
    Band band = bandOf(ripple.goal(), evaluation);
    DoubleSummaryStatistics range =
        IntStream.range(0, gain.points())
            .filter(n -> band.contains(gain.frequencyHz(n)))
            .mapToDouble(gain::value)
            .summaryStatistics();
    double floorDb = (range.getMin() + range.getMax() - ripple.goal().limit()) / 2;
    if (Double.isFinite(floorDb)) {
      plot.limit("Goal", PlotItem.Bound.AT_LEAST, floorDb, band.lowHz(), band.highHz());
      plot.limit(
          "Goal",
          PlotItem.Bound.AT_MOST,
          floorDb + ripple.goal().limit(),
          band.lowHz(),
          band.highHz());
    }
  }

  static String name(Metric metric) {
    return switch (metric) {
      case INPUT_RETURN_LOSS -> "Input";
      case OUTPUT_RETURN_LOSS -> "Output";
      case MU -> "μ";
      case LOOP_GAIN -> "Loop gain";
      default -> "";
    };
  }
}
