package org.scatterbench.chart.standard;

import java.util.List;
import java.util.Optional;
import org.scatterbench.chart.plot.Axis;
import org.scatterbench.chart.plot.Plot;
import org.scatterbench.chart.plot.PlotItem;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;

/** The charts by which a design is shown in the editor, the wizard and the report. */
public final class DesignCharts {
  /** How far the plots of gain, noise and match reach beyond the goals, as a ratio of frequency. */
  private static final double CONTEXT = 1.5;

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
    Plot noise = plot(evaluation, near, "Noise figure", Metric.NOISE_FIGURE);
    Simulator.whyNoiseIsUnknown(amplifier.circuit(), amplifier.frequencyHz())
        .ifPresent(noise::note);
    Plot match =
        plot(evaluation, near, "Return loss", Metric.INPUT_RETURN_LOSS, Metric.OUTPUT_RETURN_LOSS);
    return List.of(gain, noise, match, stability(evaluation));
  }

  /** μ and the loop at the devices' planes over all the data, with limits. */
  public static Plot stability(Evaluation evaluation) {
    return plot(evaluation, Axis.frequency(), "Stability", Metric.MU, Metric.LOOP_GAIN)
        .add(new PlotItem.Level(1));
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
    Band swept = evaluation.stability().checked();
    boolean isPoint = swept.lowHz() == swept.highHz();
    return isPoint
        ? Axis.frequency()
        : Axis.frequency()
            .between(
                Math.max(swept.lowHz(), lowHz / CONTEXT),
                Math.min(swept.highHz(), highHz * CONTEXT));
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
      plot.curve(name(metric), frequenciesHz, metric.trace(evaluation.sweep()).values());
    }
    for (Goal goal : goals) {
      PlotItem.Bound bound =
          goal.relation() == Goal.Relation.AT_LEAST
              ? PlotItem.Bound.AT_LEAST
              : PlotItem.Bound.AT_MOST;
      Band band = goal.band().orElse(evaluation.stability().checked());
      plot.limit("Goal", bound, goal.limit(), band.lowHz(), band.highHz());
    }
    return plot;
  }

  private static String name(Metric metric) {
    return switch (metric) {
      case INPUT_RETURN_LOSS -> "Input";
      case OUTPUT_RETURN_LOSS -> "Output";
      case MU -> "μ";
      case LOOP_GAIN -> "|Γ·Γ|";
      default -> "";
    };
  }
}
