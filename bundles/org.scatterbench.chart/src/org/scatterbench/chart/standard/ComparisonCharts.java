package org.scatterbench.chart.standard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.analysis.Trace;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.chart.plot.Axis;
import org.scatterbench.chart.plot.Plot;
import org.scatterbench.chart.plot.PlotItem;
import org.scatterbench.chart.plot.PlotSheet;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.core.InputException;
import org.scatterbench.core.algebra.GroupDelay;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Metric;
import org.scatterbench.design.compare.Compared;
import org.scatterbench.design.compare.Comparison;
import org.scatterbench.design.compare.SParameter;

/**
 * Designs and measurements on shared axes. Each side has one colour on every plot, and where a plot
 * has two quantities the second is dashed.
 */
public final class ComparisonCharts {
  private static final double LOWEST_DB = -60;

  /** A difference between two notches says nothing, and must not flatten the rest. */
  private static final double LARGEST_DIFFERENCE_DB = 15;

  /** How far a Smith chart's traces reach beyond the goals, as a ratio of frequency. */
  private static final double SMITH_CONTEXT = 1.1;

  /** There, blue and red stand for the source and the load. */
  private static final List<Ink> ON_SMITH_CHART =
      List.of(Ink.GREEN, Ink.PURPLE, Ink.AMBER, Ink.SKY);

  private ComparisonCharts() {}

  /** The colour of a side: 0 for the first, and from 1 on for those that it is compared with. */
  private static Ink inkOf(int side) {
    return Ink.series(side);
  }

  /** The chosen plots. */
  public static PlotSheet sheet(
      Compared first, List<Comparison> comparisons, List<ResponsePlot> chosen) {
    double referenceOhm =
        comparisons.stream()
            .mapToDouble(Comparison::referenceOhm)
            .findFirst()
            .orElse(first.fixedReferenceOhm().orElse(first.amplifier().circuit().referenceOhm()));
    List<Compared> sides =
        Stream.concat(Stream.of(first), comparisons.stream().map(Comparison::other)).toList();
    List<Plot> standard = DesignCharts.plots(first.evaluation());
    Axis x = first.file().isPresent() ? Axis.frequency() : standard.get(0).xAxis();
    List<Network> networks =
        ResponsePlot.FOR_DESIGN.containsAll(chosen)
            ? List.of()
            : sides.stream()
                .map(side -> side.network(side.fixedReferenceOhm().orElse(referenceOhm)))
                .toList();
    List<Plot> plots = new ArrayList<>();
    for (ResponsePlot kind : chosen) {
      if (ResponsePlot.FOR_DESIGN.contains(kind)) {
        Plot own = standard.get(ResponsePlot.FOR_DESIGN.indexOf(kind));
        plots.add(
            sides.size() == 1
                ? own
                : ofMetrics(
                    first.file().isPresent() ? own.withAxes(x, own.yAxis()) : own, kind, sides));
      } else if (kind != ResponsePlot.DIFFERENCE) {
        plots.add(
            ofNetworks(
                x,
                kind,
                sides.stream().map(side -> sides.size() == 1 ? "" : side.name()).toList(),
                networks));
      } else {
        plots.add(
            comparisons.isEmpty()
                ? new Plot(x, Axis.of(kind.title(), Unit.DECIBEL))
                    .note("Drop a measured file or another design here.")
                : difference(x, comparisons));
      }
    }
    return new PlotSheet(
        plots,
        sides.size() == 1
            ? List.of()
            : IntStream.range(0, sides.size())
                .mapToObj(i -> new PlotItem.Key(sides.get(i).name(), Style.of(inkOf(i))))
                .toList(),
        List.of());
  }

  /**
   * The same for sides that are yet to be compared.
   *
   * @param sweep where the designs among them get more points
   */
  public static PlotSheet sheet(
      Compared first, List<Compared> others, List<ResponsePlot> chosen, Optional<Band> sweep) {
    Compared swept = sweep.map(first::sweptOver).orElse(first);
    return sheet(
        swept,
        others.stream()
            .map(other -> Comparison.of(swept, sweep.map(other::sweptOver).orElse(other)))
            .toList(),
        chosen);
  }

  /** The same sheet with the S-parameters of a board that was fitted to a measurement. */
  public static PlotSheet withFit(PlotSheet sheet, Network fitted) {
    List<Plot> plots =
        Stream.of(ResponsePlot.values())
            .filter(
                kind -> kind != ResponsePlot.DIFFERENCE && !ResponsePlot.FOR_DESIGN.contains(kind))
            .map(kind -> ofNetworks(Axis.frequency(), kind, List.of(""), List.of(fitted)))
            .toList();
    return sheet.withCurvesOf(PlotSheet.of(plots), "Fitted", Style.of(Ink.TEXT, 1.2).dashed());
  }

  /**
   * Adds S11 and, dashed, S22 of each side to a Smith chart, across the goals' band if there is
   * one, with a point at a frequency.
   */
  public static void addReflections(
      SmithChart chart, Compared first, List<Compared> others, double frequencyHz) {
    // A data file's chart has its own reflections already.
    if (first.file().isEmpty() && !others.isEmpty()) {
      addReflections(chart, first, Ink.TEXT, near(first), frequencyHz);
    }
    for (int i = 0; i < others.size(); i++) {
      addReflections(
          chart,
          others.get(i),
          ON_SMITH_CHART.get(i % ON_SMITH_CHART.size()),
          first.file().isEmpty() ? near(first) : first.band(),
          frequencyHz);
    }
  }

  private static Band near(Compared design) {
    Band goals =
        Comparison.goalBand(design.amplifier()).orElse(Band.at(design.amplifier().frequencyHz()));
    return new Band(goals.lowHz() / SMITH_CONTEXT, goals.highHz() * SMITH_CONTEXT);
  }

  private static void addReflections(
      SmithChart chart, Compared side, Ink ink, Band shown, double frequencyHz) {
    double[] hertz = Frequencies.within(side.frequenciesHz(), shown);
    try {
      Network network =
          side.network(chart.referenceOhm(), hertz.length == 0 ? side.frequenciesHz() : hertz);
      for (SParameter each :
          SParameter.measuredIn(network).stream().filter(SParameter::isReflection).toList()) {
        Style style = each == SParameter.S11 ? Style.of(ink) : Style.of(ink).dashed();
        chart.trace(
            each.name() + " of " + side.name(),
            style,
            network.frequenciesHz(),
            network.columns().s(each.row(), each.column()));
        if (side.band().contains(frequencyHz)) {
          chart.marker(
              "",
              each.name(),
              ink,
              each.of(side.network(chart.referenceOhm(), new double[] {frequencyHz}).twoPort(0)));
        }
      }
    } catch (InputException e) {
      chart.note(side.name() + " is not drawn. " + e.reason());
    }
  }

  /** The first side's plot with its limits, and with the curves of all sides. */
  private static Plot ofMetrics(Plot own, ResponsePlot kind, List<Compared> sides) {
    Plot plot = own.withoutCurves();
    List<Metric> metrics =
        switch (kind) {
          case GAIN -> List.of(Metric.GAIN);
          case NOISE_FIGURE -> List.of(Metric.NOISE_FIGURE);
          case RETURN_LOSS -> List.of(Metric.INPUT_RETURN_LOSS, Metric.OUTPUT_RETURN_LOSS);
          default -> List.of(Metric.MU, Metric.LOOP_GAIN);
        };
    for (int i = 0; i < sides.size(); i++) {
      Compared side = sides.get(i);
      for (Metric metric : metrics.stream().filter(side::knows).toList()) {
        Trace trace = metric.trace(side.evaluation().sweep());
        if (Arrays.stream(trace.values()).anyMatch(Double::isFinite)) {
          Style style = metric == metrics.get(0) ? Style.of(inkOf(i)) : Style.of(inkOf(i)).dashed();
          if (metrics.size() > 1) {
            plot.add(
                new PlotItem.Key(DesignCharts.name(metric), Style.of(Ink.TEXT).with(style.dash())));
          }
          plot.sharedCurve(
              metrics.size() == 1 ? side.name() : DesignCharts.name(metric) + ", " + side.name(),
              style,
              trace.frequenciesHz(),
              trace.values());
        }
      }
    }
    return plot;
  }

  private static Plot ofNetworks(
      Axis x, ResponsePlot kind, List<String> names, List<Network> networks) {
    boolean isMagnitude = kind != ResponsePlot.PHASE && kind != ResponsePlot.GROUP_DELAY;
    SParameter parameter = isMagnitude ? SParameter.valueOf(kind.name()) : SParameter.S21;
    Plot plot =
        new Plot(
            x,
            isMagnitude
                ? Axis.of(kind.title(), Unit.DECIBEL).within(LOWEST_DB, Double.POSITIVE_INFINITY)
                : Axis.of(kind.title(), kind == ResponsePlot.PHASE ? Unit.DEGREE : Unit.SECOND));
    for (int i = 0; i < networks.size(); i++) {
      Network network = networks.get(i);
      if (!SParameter.measuredIn(network).contains(parameter)) {
        plot.note(
            parameter.name()
                + (names.get(i).isEmpty() ? "" : " of " + names.get(i))
                + " was not measured.");
        continue;
      }
      double[] values =
          isMagnitude
              ? parameter.decibels(network)
              : kind == ResponsePlot.GROUP_DELAY
                  ? GroupDelay.seconds(network, 2, 1)
                  : IntStream.range(0, network.points())
                      .mapToDouble(n -> Complexes.degrees(network.s(n, 2, 1)))
                      .toArray();
      plot.sharedCurve(names.get(i), Style.of(inkOf(i)), network.frequenciesHz(), values);
    }
    return plot;
  }

  private static Plot difference(Axis x, List<Comparison> comparisons) {
    Plot plot =
        new Plot(
                x,
                Axis.of(ResponsePlot.DIFFERENCE.title(), Unit.DECIBEL)
                    .within(-LARGEST_DIFFERENCE_DB, LARGEST_DIFFERENCE_DB))
            .add(new PlotItem.Level(0));
    List<SParameter> shown = List.of(SParameter.S21, SParameter.S11, SParameter.S22);
    for (int i = 0; i < comparisons.size(); i++) {
      Comparison comparison = comparisons.get(i);
      for (SParameter each : shown.stream().filter(comparison.parameters()::contains).toList()) {
        Style style =
            Style.of(inkOf(i + 1), each.isReflection() ? 1 : 1.8)
                .with(Style.Dash.values()[shown.indexOf(each)]);
        plot.add(
            new PlotItem.Key(each.name(), Style.of(Ink.TEXT, style.width()).with(style.dash())));
        plot.sharedCurve(
            each.name() + (comparisons.size() == 1 ? "" : ", " + comparison.other().name()),
            style,
            comparison.ofOther().frequenciesHz(),
            comparison.differenceDb(each));
      }
    }
    return plot;
  }
}
