package org.scatterbench.chart.standard;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.chart.smith.SmithItem;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.Region;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.design.procedure.StageSplit;
import org.scatterbench.design.procedure.TerminationWhatIf;

/**
 * The stable terminations of one plane that meet a design's goals at one frequency, while the other
 * plane's stays as it is.
 */
final class GoalRegion {
  private static final double ROUNDING = 1e-7;

  /** A region that reaches no further than this hides under a marker, so it is pointed out. */
  private static final double SPECK = 0.05;

  private static final int RINGS = 12;
  private static final int SPOKES = 36;
  private static final int DIRECTIONS = 16;
  private static final int MOST_STEPS = 200;

  private final Overlay.Plane plane;
  private final Complex present;
  private final String where;

  /** The goals' bands, if the frequency is in none of them. */
  private final List<Band> elsewhere;

  /** Whether a goal at this frequency reaches over a band, of which the region tells nothing. */
  private final boolean hasBand;

  private final List<Condition> goals = new ArrayList<>();
  private final List<Condition> conditions = new ArrayList<>();
  private final Set<String> leftOut = new LinkedHashSet<>();

  /** It holds where its margin is above zero. */
  private record Condition(String name, ToDoubleFunction<Complex> margin) {}

  GoalRegion(List<Goal> all, TerminationWhatIf whatIf, Overlay.Plane plane) {
    this.plane = plane;
    present = whatIf.present(plane);
    double frequencyHz = whatIf.middle().frequencyHz();
    where = " at " + Quantities.format(frequencyHz, Unit.HERTZ, 6);
    for (Goal goal : all) {
      if (goal.band().map(band -> band.contains(frequencyHz)).orElse(true)) {
        goal.metric()
            .filter(metric -> !Double.isNaN(whatIf.margin(goal, plane, present)))
            .ifPresentOrElse(
                metric -> goals.add(condition(goal, metric, whatIf)),
                () -> leftOut.add(goal.label()));
      }
    }
    List<Band> own = all.stream().flatMap(goal -> goal.band().stream()).distinct().toList();
    elsewhere = own.stream().anyMatch(band -> band.contains(frequencyHz)) ? List.of() : own;
    hasBand =
        own.stream().anyMatch(band -> band.contains(frequencyHz) && band.lowHz() < band.highHz());
    conditions.addAll(goals);
    Region stable =
        StageSplit.facing(plane, whatIf.middle().twoPort()).sourceStabilityCircle().stable();
    // A port that is active with every passive termination can still be used, if its loop is below
    // 1.
    boolean canBePassive = stable.margin(Complex.ZERO) > -1;
    conditions.add(
        new Condition(
            "stability",
            gamma ->
                Math.min(
                    canBePassive ? stable.margin(gamma) : 1,
                    1 - whatIf.value(Metric.LOOP_GAIN, plane, gamma))));
  }

  /** Shades the region, or names goals that cannot all be met although any fewer of them can. */
  void addTo(SmithChart chart) {
    String symbol = Planes.symbol(plane);
    if (!elsewhere.isEmpty()) {
      chart.note("The goals' region is shown at " + Band.describe(elsewhere) + ".");
      return;
    }
    if (goals.isEmpty()) {
      chart.note("No goal limits " + symbol + where + ".");
      return;
    }
    Complex best = best(conditions);
    if (margin(conditions, best) > 0) {
      String label = symbol + " meeting the goals" + where;
      SmithItem.Zone zone =
          SmithItem.Zone.where(label, Ink.GREEN, gamma -> margin(conditions, gamma), best);
      chart.add(zone);
      if (hasBand) {
        chart.note("The shading holds" + where + " only, not over the goals' band.");
      }
      if (zone.outlines().stream()
          .flatMap(List::stream)
          .allMatch(gamma -> gamma.subtract(best).abs() < SPECK)) {
        chart.marker("", "goals only here", Ink.GREEN, best);
      }
    } else {
      List<String> names = conflict().stream().map(Condition::name).toList();
      String other = plane == Overlay.Plane.SOURCE ? "ΓL" : "Γs";
      String verdict = names.size() > 1 ? " together: they conflict." : ".";
      chart.warning(
          "With this "
              + other
              + ", no "
              + symbol
              + " gives "
              + String.join(" and ", names)
              + where
              + verdict);
    }
    if (!leftOut.isEmpty()) {
      chart.note("The shading leaves out: " + String.join(", ", leftOut) + ".");
    }
  }

  private Condition condition(Goal goal, Metric metric, TerminationWhatIf whatIf) {
    String name =
        goal.label()
            + " "
            + goal.relation().symbol()
            + " "
            + Quantities.format(goal.limit(), metric.unit(), 6);
    return new Condition(name, gamma -> whatIf.margin(goal, plane, gamma) + ROUNDING);
  }

  private List<Condition> conflict() {
    List<Condition> needed = new ArrayList<>(conditions);
    for (int i = needed.size() - 1; i >= 0; i--) {
      List<Condition> rest = new ArrayList<>(needed);
      rest.remove(i);
      if (!(margin(rest, best(rest)) > 0)) {
        needed = rest;
      }
    }
    return needed;
  }

  /** A passive Γ at which the conditions hold, or else the one that comes nearest. */
  private Complex best(List<Condition> wanted) {
    Complex best = present;
    double most = margin(wanted, best);
    for (int n = 0; n < RINGS * SPOKES && most <= 0; n++) {
      int ring = n / SPOKES;
      Complex gamma = Complexes.polarDegrees(Math.tanh(0.2 * ring + 0.1), 360.0 * n / SPOKES);
      double margin = margin(wanted, gamma);
      best = margin > most ? gamma : best;
      most = Math.max(most, margin);
    }
    double reach = 0.1;
    for (int step = 0; step < MOST_STEPS && most <= 0 && reach > 1e-7; step++) {
      Complex from = best;
      double before = most;
      for (int n = 0; n < DIRECTIONS; n++) {
        // The directions turn from step to step, so that the search can follow a narrow ridge.
        Complex gamma =
            from.add(Complexes.polarRadians(reach, 2 * Math.PI * n / DIRECTIONS + step));
        double margin = margin(wanted, gamma);
        best = margin > most ? gamma : best;
        most = Math.max(most, margin);
      }
      reach *= most > before ? 1 : 0.7;
    }
    return best;
  }

  private static double margin(List<Condition> wanted, Complex gamma) {
    double least = Complexes.abs2(gamma) < 1 ? Double.POSITIVE_INFINITY : Double.NaN;
    for (Condition condition : wanted) {
      least = Math.min(least, condition.margin().applyAsDouble(gamma));
    }
    return Double.isNaN(least) ? Double.NEGATIVE_INFINITY : least;
  }
}
