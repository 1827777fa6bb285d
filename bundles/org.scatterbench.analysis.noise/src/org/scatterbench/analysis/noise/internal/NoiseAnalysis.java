package org.scatterbench.analysis.noise.internal;

import java.util.List;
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
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.NoiseShare;
import org.scatterbench.core.twoport.OperatingPoint;

/** The noise figure over frequency; at one frequency the noise parameters, circles and budget. */
@Component
public final class NoiseAnalysis implements Analysis {
  private static final Parameter<Complex> SOURCE =
      Parameter.complex("source", "Source impedance", Unit.OHM);
  private static final Parameter<Complex> GAMMA_S =
      Parameter.complex("gamma-s", "Γs (seen by the device)", Unit.NONE);
  private static final Parameter<Double> CIRCLE =
      Parameter.quantity("nf", "Noise circle", Unit.DECIBEL);

  @Override
  public String id() {
    return "noise";
  }

  @Override
  public String name() {
    return "Noise";
  }

  @Override
  public String description() {
    return "The noise figure with any source, and how much each part adds to it.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Parameter.FREQUENCY, SOURCE, GAMMA_S, CIRCLE);
  }

  @Override
  public Result run(Subject subject, Arguments arguments, Progress progress) {
    Result.Builder result = Result.builder();
    addSweep(result, subject);
    if (parameters().stream().anyMatch(parameter -> arguments.find(parameter).isPresent())) {
      addPoint(result, subject, arguments);
    }
    if (arguments.find(SOURCE).isPresent() || arguments.find(GAMMA_S).isPresent()) {
      result.finding(
          Severity.NOTE,
          "The given source holds at the one frequency; the NF curve is with the file's reference or the design's source.");
    }
    return result.build();
  }

  private static void addSweep(Result.Builder result, Subject subject) {
    Network network = subject.network();
    double[] nfDb = subject.noiseFiguresDb();
    result.trace(Trace.of("nf", "NF", Unit.DECIBEL, network, n -> nfDb[n]));
    network
        .noise()
        .ifPresent(
            data ->
                result.trace(
                    Trace.of(
                        "nf-min",
                        "NFmin",
                        Unit.DECIBEL,
                        data.frequenciesHz(),
                        n -> data.get(n).nfMinDb())));
    List<Band> unknown = Band.runs(network.frequenciesHz(), n -> !Double.isFinite(nfDb[n]));
    if (!unknown.isEmpty()) {
      String reason =
          subject.whyNoiseIsUnknown(unknown.get(0).lowHz()).orElse("No signal gets through there.");
      result.finding(
          Severity.NOTE, "The noise is unknown at " + Band.describe(unknown) + ". " + reason);
    }
  }

  private static void addPoint(Result.Builder result, Subject subject, Arguments arguments) {
    double frequencyHz = arguments.get(Parameter.FREQUENCY);
    OperatingPoint point = subject.operatingPoint(frequencyHz);
    Table.Builder table = Table.figures("Noise at " + Quantities.hertz(frequencyHz));
    List<NoiseShare> budget = subject.noiseBudget(frequencyHz);
    if (point.noise().isPresent()) {
      NoiseParameters noise = point.noise().get();
      Complex gammaS = gammaS(subject, point, arguments);
      table.row(
          "NF at Γs = " + Quantities.polar(gammaS),
          Value.of(noise.noiseFigureDb(gammaS), Unit.DECIBEL, "none: |Γs| ≥ 1"));
      table.row("NFmin", Value.of(noise.nfMinDb(), Unit.DECIBEL));
      table.row("Γopt", Value.of(noise.gammaOpt(), Unit.NONE));
      table.row("Rn", Value.of(noise.rnOhm(), Unit.OHM));
      result.overlay(new Overlay.Point("Γopt", Overlay.Plane.SOURCE, noise.gammaOpt()));
      double circleDb = arguments.find(CIRCLE).orElse(noise.nfMinDb() + 0.5);
      noise
          .noiseCircle(circleDb)
          .boundary()
          .ifPresent(
              locus ->
                  result.overlay(
                      new Overlay.Curve(
                          "NF " + Quantities.decibels(circleDb), Overlay.Plane.SOURCE, locus)));
    } else {
      double nfDb =
          budget.isEmpty() ? Double.NaN : budget.stream().mapToDouble(NoiseShare::addedDb).sum();
      String reason =
          subject
              .whyNoiseIsUnknown(frequencyHz)
              .orElse("NFmin, Γopt and Rn cannot describe this noise.");
      table.row("NF with its own source", Value.of(nfDb, Unit.DECIBEL, "unknown"));
      table.row("Noise parameters", new Value.Missing(reason));
    }
    result.table(table.build());
    if (budget.size() > 1) {
      result.table(Table.ofNoiseBudget(budget));
    }
  }

  private static Complex gammaS(Subject subject, OperatingPoint point, Arguments arguments) {
    if (arguments.find(GAMMA_S).isPresent() && arguments.find(SOURCE).isPresent()) {
      throw new InputException("Both a source impedance and a Γs are given.", "Give one of them.");
    }
    Complex sourceOhm =
        arguments.find(SOURCE).orElseGet(() -> subject.sourceImpedanceOhm(point.frequencyHz()));
    return arguments
        .find(GAMMA_S)
        .orElseGet(() -> Reflections.gamma(sourceOhm, point.referenceOhm()));
  }
}
