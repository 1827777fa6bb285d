package org.scatterbench.ui.wizards.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.chart.plot.Plot;
import org.scatterbench.chart.plot.PlotItem;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.chart.standard.Planes;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Passivity;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.core.twoport.Region;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.core.twoport.Unilateral;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluator;
import org.scatterbench.design.procedure.Proposal;
import org.scatterbench.design.procedure.SourceLoadGammas;

/** The charts of the wizard's steps. */
final class Charts {
  private static final double[] NOISE_STEPS_DB = {0.1, 0.25, 0.5, 1};

  private Charts() {}

  /** S11 and S22 over the data, marked at the frequency. */
  static SmithChart device(DataFile file, OperatingPoint point) {
    SmithChart chart = stability(point);
    Network network = file.network();
    if (Passivity.verdict(network).isPresent()) {
      chart.withoutStability();
    }
    boolean hasOutput = !network.unmeasured().contains("S22");
    if (network.points() > 1 && network.commonReferenceOhm().isPresent()) {
      chart.trace("S11", Style.of(Ink.BLUE), network.frequenciesHz(), network.columns().s(1, 1));
      if (hasOutput) {
        chart.trace("S22", Style.of(Ink.RED), network.frequenciesHz(), network.columns().s(2, 2));
      }
    }
    chart.doubting(Unmeasured.in(network)).marker("", "S11", Ink.BLUE, point.twoPort().s11());
    return hasOutput ? chart.marker("", "S22", Ink.RED, point.twoPort().s22()) : chart;
  }

  /** μ of the bare device and of the stage. */
  static Plot mu(DataFile device, List<Element> stage, double frequencyHz) {
    Circuit bare = Circuit.of(device);
    double[] hertz = Evaluator.frequenciesHz(new Amplifier("", frequencyHz, bare, List.of(), ""));
    Plot plot = Plot.overFrequency("Stability μ", Unit.NONE);
    plot.curve("Device alone", Style.of(Ink.RED).dashed(), hertz, mu(bare, hertz));
    if (!stage.equals(bare.elements())) {
      plot.curve(
          "With the stabilizer",
          Style.of(Ink.BLUE),
          hertz,
          mu(Circuit.of(stage, bare.referenceOhm()), hertz));
    }
    Unmeasured.in(device.network()).ifPresent(clause -> plot.note(clause + "."));
    plot.limit("Stable above 1", PlotItem.Bound.AT_LEAST, 1, hertz[0], hertz[hertz.length - 1]);
    return plot.withAxes(plot.xAxis(), plot.yAxis().within(-1, 3));
  }

  /** Where this method puts Γs and ΓL, beside the match that ignores S12. */
  static SmithChart method(Proposal proposal) {
    TwoPort twoPort = proposal.point().twoPort();
    SmithChart chart =
        stability(proposal.point())
            .marker(
                "S11*: the input's match if S12 were 0", "S11*", Ink.SKY, twoPort.s11().conjugate())
            .marker(
                "S22*: the output's match if S12 were 0",
                "S22*",
                Ink.AMBER,
                twoPort.s22().conjugate());
    return withMarkers(chart, proposal.gammas());
  }

  /** The GS and GL circles through the terminations, which can be dragged. */
  static SmithChart unilateral(OperatingPoint point, SourceLoadGammas gammas) {
    Unilateral model = point.twoPort().unilateral();
    double source = model.sourceGain(gammas.source());
    double load = model.loadGain(gammas.load());
    SmithChart chart = stability(point);
    gainCircle(chart, "GS", Overlay.Plane.SOURCE, source, model::sourceGainCircle);
    gainCircle(chart, "GL", Overlay.Plane.LOAD, load, model::loadGainCircle);
    guide(chart, Overlay.Plane.SOURCE, source, model::sourceGainCircle);
    guide(chart, Overlay.Plane.LOAD, load, model::loadGainCircle);
    return withHandles(chart, gammas);
  }

  /** The GP circle through ΓL, and the source that would match the input. */
  static SmithChart bilateral(OperatingPoint point, SourceLoadGammas gammas) {
    TwoPort twoPort = point.twoPort();
    SmithChart chart = stability(point);
    gainCircle(
        chart,
        "GP",
        Overlay.Plane.LOAD,
        twoPort.operatingGain(gammas.load()),
        twoPort::operatingGainCircle);
    if (twoPort.isUnconditionallyStable()) {
      guide(
          chart,
          Overlay.Plane.LOAD,
          twoPort.operatingGain(gammas.load()),
          twoPort::operatingGainCircle);
    }
    if (!(gammas.inputMismatchDb(twoPort) < 1e-3)) {
      chart.marker(
          "Γin*: the Γs that matches the input",
          "Γin*",
          Ink.SKY,
          twoPort.gammaIn(gammas.load()).conjugate());
    }
    return withHandles(chart, gammas);
  }

  /** Noise circles, and the available gain circle through Γs. */
  static SmithChart noise(OperatingPoint point, SourceLoadGammas gammas, OptionalDouble limitDb) {
    SmithChart chart = new SmithChart(Quantities.hertz(point.frequencyHz()), point.referenceOhm());
    Planes.addStability(chart, Overlay.Plane.SOURCE, point.twoPort());
    gainCircle(
        chart,
        "GA",
        Overlay.Plane.SOURCE,
        point.twoPort().availableGain(gammas.source()),
        point.twoPort()::availableGainCircle);
    point
        .noise()
        .filter(noise -> noise.gammaOpt().abs() < 1)
        .ifPresent(
            noise -> {
              for (double stepDb : NOISE_STEPS_DB) {
                double nfDb = noise.nfMinDb() + stepDb;
                chart.curve(
                    stepDb == NOISE_STEPS_DB[0] ? "Noise figure" : "",
                    Quantities.decibels(nfDb),
                    Style.of(Ink.PURPLE, 1).dotted(),
                    noise.noiseCircle(nfDb));
              }
              limitDb.stream()
                  .filter(db -> db >= noise.nfMinDb())
                  .forEach(
                      db ->
                          chart.curve(
                              "Noise limit", "", Style.of(Ink.PURPLE), noise.noiseCircle(db)));
              chart.marker(
                  "Γopt: the least noise, " + Quantities.decibels(noise.nfMinDb()),
                  "Γopt",
                  Ink.PURPLE,
                  noise.gammaOpt());
            });
    return chart.marker(
        Planes.meaning(Overlay.Plane.SOURCE),
        "Γs",
        Planes.ink(Overlay.Plane.SOURCE),
        gammas.source());
  }

  private static SmithChart stability(OperatingPoint point) {
    SmithChart chart = new SmithChart(Quantities.hertz(point.frequencyHz()), point.referenceOhm());
    for (Overlay.Plane plane : Overlay.Plane.values()) {
      Planes.addStability(chart, plane, point.twoPort());
    }
    return chart;
  }

  private static void gainCircle(
      SmithChart chart,
      String name,
      Overlay.Plane plane,
      double gain,
      DoubleFunction<Region> circle) {
    if (gain > 0 && Double.isFinite(gain)) {
      // A gain worked out at the very maximum can exceed it by rounding.
      chart.curve(
          name + " = " + Quantities.decibels(Decibels.fromPower(gain)),
          "",
          Planes.gainStyle(plane),
          circle.apply(gain * (1 - 1e-9)));
    }
  }

  /** The circle of 1 dB less, which shows the way even where the gain's own circle is a point. */
  private static void guide(
      SmithChart chart, Overlay.Plane plane, double gain, DoubleFunction<Region> circle) {
    if (gain > 0 && Double.isFinite(gain)) {
      double lowerDb = Decibels.fromPower(gain) - 1;
      chart.curve(
          "",
          Quantities.decibels(lowerDb),
          Planes.gainStyle(plane).dotted(),
          circle.apply(Decibels.toPower(lowerDb)));
    }
  }

  private static SmithChart withMarkers(SmithChart chart, SourceLoadGammas gammas) {
    for (Overlay.Plane plane : Overlay.Plane.values()) {
      chart.marker(
          Planes.meaning(plane),
          Planes.symbol(plane),
          Planes.ink(plane),
          plane == Overlay.Plane.SOURCE ? gammas.source() : gammas.load());
    }
    return chart;
  }

  private static SmithChart withHandles(SmithChart chart, SourceLoadGammas gammas) {
    for (Overlay.Plane plane : Overlay.Plane.values()) {
      chart.handle(
          plane,
          Planes.meaning(plane),
          Planes.symbol(plane),
          Planes.ink(plane),
          plane == Overlay.Plane.SOURCE ? gammas.source() : gammas.load());
    }
    return chart;
  }

  private static double[] mu(Circuit circuit, double[] hertz) {
    Response response = new Simulator(hertz, NoiseMode.SIGNAL).simulate(circuit);
    return IntStream.range(0, hertz.length).mapToDouble(response::mu).toArray();
  }
}
