package org.scatterbench.analysis.stability.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.osgi.service.component.annotations.Component;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.analysis.Arguments;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.analysis.Parameter;
import org.scatterbench.analysis.Result;
import org.scatterbench.analysis.Subject;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Trace;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.Passivity;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.twoport.Circle;
import org.scatterbench.core.twoport.Locus;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.core.twoport.Region;
import org.scatterbench.core.twoport.StabilityCircle;
import org.scatterbench.core.twoport.TwoPort;

/** K, Δ, μ and μ′ over frequency, and the stability circles at one frequency. */
@Component
public final class StabilityAnalysis implements Analysis {
  @Override
  public String id() {
    return "stability";
  }

  @Override
  public String name() {
    return "Stability";
  }

  @Override
  public String description() {
    return "Whether any source or load could make a two-port oscillate, and which ones to avoid.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Parameter.FREQUENCY);
  }

  @Override
  public Result run(Subject subject, Arguments arguments, Progress progress) {
    Network network = subject.network();
    Result.Builder result = Result.builder();
    Optional<String> unmeasured = Unmeasured.in(network);
    if (unmeasured.isPresent()) {
      return unknown(network, unmeasured.get(), arguments);
    }
    Optional<String> passive = Passivity.verdict(network).filter(text -> isPassive(subject));
    // A device is judged by its own numbers, a whole circuit with allowance for rounding.
    boolean simulated = !subject.isDevice();
    ToDoubleFunction<TwoPort> muOf = simulated ? Response::muOf : TwoPort::mu;
    Trace mu = Trace.of("mu", "μ", Unit.NONE, network, n -> muOf.applyAsDouble(network.twoPort(n)));
    result.trace(mu);
    result.trace(
        Trace.of(
            "mu-prime",
            "μ′",
            Unit.NONE,
            network,
            n -> muOf.applyAsDouble(network.twoPort(n).reversed())));
    result.trace(
        Trace.of(
            "k",
            "K",
            Unit.NONE,
            network,
            n ->
                simulated && Response.hidesK(network.twoPort(n))
                    ? Double.NaN
                    : network.twoPort(n).k()));
    result.trace(
        Trace.of(
            "delta",
            "|Δ|",
            Unit.NONE,
            network,
            n -> Math.sqrt(Complexes.abs2(network.twoPort(n).delta()))));
    List<Band> unstable =
        Band.runs(
            network.frequenciesHz(), n -> !(mu.value(n) > 1 || simulated && mu.value(n) == 1));
    String extent = " The data covers " + network.band() + "; nothing is known beyond it.";
    if (passive.isPresent()) {
      result.finding(Severity.NOTE, passive.get() + extent);
    } else if (unstable.isEmpty()) {
      result.finding(
          Severity.NOTE, "Unconditionally stable (μ > 1) at every frequency of the data." + extent);
    } else {
      result.finding(
          Severity.WARNING,
          "Potentially unstable (μ ≤ 1) at " + Band.describe(unstable) + "." + extent);
    }
    arguments
        .find(Parameter.FREQUENCY)
        .ifPresent(hertz -> addPoint(result, subject.operatingPoint(hertz), passive.isPresent()));
    return result.build();
  }

  /**
   * A design can hide a transistor behind its loss, so it is passive only if each of its parts is.
   */
  private static boolean isPassive(Subject subject) {
    return subject.parts().stream().allMatch(part -> Passivity.holds(part.network()));
  }

  /** The usual traces, without a value. */
  private static Result unknown(Network network, String unmeasured, Arguments arguments) {
    Result.Builder result =
        Result.builder().finding(Severity.WARNING, Unmeasured.verdict(unmeasured));
    List<String> labels = List.of("μ", "μ′", "K", "|Δ|");
    List<String> ids = List.of("mu", "mu-prime", "k", "delta");
    for (int i = 0; i < ids.size(); i++) {
      result.trace(Trace.of(ids.get(i), labels.get(i), Unit.NONE, network, n -> Double.NaN));
    }
    arguments
        .find(Parameter.FREQUENCY)
        .ifPresent(
            hertz ->
                result.table(
                    Table.figures(
                            "Stability at " + Quantities.hertz(network.at(hertz).frequencyHz(0)))
                        .row("Verdict", Value.of(Unmeasured.CELL + ": " + unmeasured))
                        .build()));
    return result.build();
  }

  private static void addPoint(Result.Builder result, OperatingPoint point, boolean isPassive) {
    TwoPort s = point.twoPort();
    Table.Builder table = Table.figures("Stability at " + Quantities.hertz(point.frequencyHz()));
    table.row(
        "Verdict",
        Value.of(
            isPassive
                ? "passive"
                : s.isUnconditionallyStable() ? "unconditionally stable" : "potentially unstable"));
    table.row("K", Value.of(s.k(), Unit.NONE, "not finite: S12·S21 = 0"));
    table.row("Δ", Value.of(s.delta(), Unit.NONE));
    table.row("μ", Value.of(s.mu(), Unit.NONE, "infinite: no load matters"));
    table.row("μ′", Value.of(s.muPrime(), Unit.NONE, "infinite: no source matters"));
    addCircle(result, table, "Source", Overlay.Plane.SOURCE, s.sourceStabilityCircle());
    addCircle(result, table, "Load", Overlay.Plane.LOAD, s.loadStabilityCircle());
    result.table(table.build());
  }

  private static void addCircle(
      Result.Builder result,
      Table.Builder table,
      String side,
      Overlay.Plane plane,
      StabilityCircle circle) {
    String text =
        circle
            .locus()
            .map(locus -> describe(locus, circle.stable()))
            .orElse("none: this termination has no effect");
    table.row(side + " stability circle", Value.of(text));
    result.overlay(
        new Overlay.Shade(
            "Unstable " + side.toLowerCase(Locale.ROOT), plane, circle.stable().complement()));
  }

  private static String describe(Locus locus, Region stable) {
    if (locus instanceof Circle circle) {
      return "centre "
          + Quantities.polar(circle.center())
          + ", radius "
          + Quantities.format(circle.radius(), Unit.NONE)
          + (stable.isInside() ? ", stable inside" : ", stable outside");
    }
    return "a straight line, nearest at "
        + Quantities.polar(locus.nearestTo(Complex.ZERO))
        + (stable.contains(Complex.ZERO)
            ? ", stable on the centre's side"
            : ", stable on the far side");
  }
}
