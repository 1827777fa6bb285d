package org.scatterbench.analysis.gain.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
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
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.core.twoport.Region;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.core.twoport.Unilateral;

/** The gains of a two-port over frequency, and between given terminations at one frequency. */
@Component
public final class GainAnalysis implements Analysis {
  private static final Parameter<Complex> SOURCE =
      Parameter.complex("source", "Source impedance", Unit.OHM);
  private static final Parameter<Complex> LOAD =
      Parameter.complex("load", "Load impedance", Unit.OHM);
  private static final Parameter<Double> GP =
      Parameter.quantity("gp", "Operating gain circle", Unit.DECIBEL);
  private static final Parameter<Double> GA =
      Parameter.quantity("ga", "Available gain circle", Unit.DECIBEL);
  private static final Parameter<Double> GS = Parameter.quantity("gs", "GS circle", Unit.DECIBEL);
  private static final Parameter<Double> GL = Parameter.quantity("gl", "GL circle", Unit.DECIBEL);

  @Override
  public String id() {
    return "gain";
  }

  @Override
  public String name() {
    return "Gain";
  }

  @Override
  public String description() {
    return "The most gain that a two-port can give, and what it gives between a source and a load.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Parameter.FREQUENCY, SOURCE, LOAD, GP, GA, GS, GL);
  }

  @Override
  public Result run(Subject subject, Arguments arguments, Progress progress) {
    Network network = subject.network();
    Result.Builder result = Result.builder();
    Optional<String> unmeasured = Unmeasured.in(network);
    boolean isKnown = unmeasured.isEmpty();
    unmeasured.ifPresent(clause -> result.finding(Severity.WARNING, Unmeasured.verdict(clause)));
    result.trace(
        Trace.of(
            "s21",
            "|S21|²",
            Unit.DECIBEL,
            network,
            n -> Decibels.fromPower(Complexes.abs2(network.s(n, 2, 1)))));
    result.trace(
        Trace.of(
            "max-gain",
            "MAG or MSG",
            Unit.DECIBEL,
            network,
            n -> isKnown ? network.twoPort(n).maxGain().db() : Double.NaN));
    result.trace(
        Trace.of(
            "gtu-max",
            "GTU,max",
            Unit.DECIBEL,
            network,
            n ->
                isKnown
                    ? Decibels.fromPower(network.twoPort(n).unilateral().maxGain())
                    : Double.NaN));
    if (parameters().stream().anyMatch(parameter -> arguments.find(parameter).isPresent())) {
      double frequencyHz = arguments.get(Parameter.FREQUENCY);
      OperatingPoint point = subject.operatingPoint(frequencyHz);
      Complex source =
          arguments.find(SOURCE).orElseGet(() -> subject.sourceImpedanceOhm(frequencyHz));
      Complex load = arguments.find(LOAD).orElseGet(() -> subject.loadImpedanceOhm(frequencyHz));
      if (!isKnown) {
        return result.table(withoutLimits(point)).build();
      }
      result.table(limits(point, subject.isDevice() ? "seen by the device" : "at the input"));
      result.table(terminated(point, source, load));
      addCircles(result, point.twoPort(), arguments);
    }
    return result.build();
  }

  /** What is left to say of data with parameters that were not measured. */
  private static Table withoutLimits(OperatingPoint point) {
    return Table.figures("Gain at " + Quantities.hertz(point.frequencyHz()))
        .row("|S21|²", level(point.twoPort().s21Abs2(), ""))
        .row("Maximum gain", new Value.Missing(Unmeasured.CELL))
        .build();
  }

  private static Table limits(OperatingPoint point, String plane) {
    TwoPort s = point.twoPort();
    Unilateral unilateral = s.unilateral();
    String active = "unbounded: |S11| or |S22| ≥ 1";
    Table.Builder table = Table.figures("Gain at " + Quantities.hertz(point.frequencyHz()));
    table.row(
        s.maxGain().kind().name(),
        level(s.maxGain().ratio(), "unbounded: S12 = 0 and a port is active"));
    s.matchedSource()
        .ifPresent(gamma -> table.row("Γs for MAG (" + plane + ")", Value.of(gamma, Unit.NONE)));
    s.matchedLoad().ifPresent(gamma -> table.row("ΓL for MAG", Value.of(gamma, Unit.NONE)));
    table.row("GTU,max", level(unilateral.maxGain(), active));
    table.row(
        "Unilateral figure of merit U", Value.of(unilateral.figureOfMerit(), Unit.NONE, active));
    table.row("GT/GTU at least", Value.of(unilateral.errorLowDb(), Unit.DECIBEL, active));
    table.row(
        "GT/GTU at most", Value.of(unilateral.errorHighDb(), Unit.DECIBEL, "unbounded: U ≥ 1"));
    table.row("Mason's invariant U", level(s.masonGain(), "no level: it is negative or undefined"));
    return table.build();
  }

  private static Table terminated(OperatingPoint point, Complex sourceOhm, Complex loadOhm) {
    if (!(sourceOhm.getReal() > 0 && loadOhm.getReal() > 0)) {
      throw new InputException(
          "Gain is defined only for a source and a load with resistance.",
          "Give each a real part above zero.");
    }
    TwoPort s = point.twoPort();
    Complex gammaS = Reflections.gamma(sourceOhm, point.referenceOhm());
    Complex gammaL = Reflections.gamma(loadOhm, point.referenceOhm());
    String title =
        "From "
            + Quantities.cartesian(sourceOhm, Unit.OHM)
            + " into "
            + Quantities.cartesian(loadOhm, Unit.OHM);
    return Table.figures(title)
        .row("Γin", Value.of(s.gammaIn(gammaL), Unit.NONE))
        .row("Γout", Value.of(s.gammaOut(gammaS), Unit.NONE))
        .row(
            "Transducer gain GT",
            level(s.transducerGain(gammaS, gammaL), "unbounded: it oscillates"))
        .row("Operating gain GP", level(s.operatingGain(gammaL), "none: |Γin| ≥ 1"))
        .row("Available gain GA", level(s.availableGain(gammaS), "none: |Γout| ≥ 1"))
        .row(
            "Unilateral gain GTU",
            level(s.unilateral().gain(gammaS, gammaL), "unbounded: it oscillates"))
        .build();
  }

  private static Value level(double ratio, String reason) {
    return Value.of(
        Decibels.fromPower(ratio), Unit.DECIBEL, ratio == 0 ? "no transmission" : reason);
  }

  private static void addCircles(Result.Builder result, TwoPort s, Arguments arguments) {
    s.matchedSource()
        .ifPresent(
            gamma -> result.overlay(new Overlay.Point("Γs for MAG", Overlay.Plane.SOURCE, gamma)));
    s.matchedLoad()
        .ifPresent(
            gamma -> result.overlay(new Overlay.Point("ΓL for MAG", Overlay.Plane.LOAD, gamma)));
    arguments
        .find(GP)
        .ifPresent(db -> addCircle(result, "GP", db, Overlay.Plane.LOAD, s::operatingGainCircle));
    arguments
        .find(GA)
        .ifPresent(db -> addCircle(result, "GA", db, Overlay.Plane.SOURCE, s::availableGainCircle));
    arguments
        .find(GS)
        .ifPresent(
            db ->
                addCircle(
                    result, "GS", db, Overlay.Plane.SOURCE, s.unilateral()::sourceGainCircle));
    arguments
        .find(GL)
        .ifPresent(
            db -> addCircle(result, "GL", db, Overlay.Plane.LOAD, s.unilateral()::loadGainCircle));
  }

  private static void addCircle(
      Result.Builder result,
      String name,
      double gainDb,
      Overlay.Plane plane,
      DoubleFunction<Region> circle) {
    String label = name + " " + Quantities.decibels(gainDb);
    circle
        .apply(Decibels.toPower(gainDb))
        .boundary()
        .ifPresent(locus -> result.overlay(new Overlay.Curve(label, plane, locus)));
  }
}
