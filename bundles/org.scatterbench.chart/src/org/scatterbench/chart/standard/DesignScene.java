package org.scatterbench.chart.standard;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluator;
import org.scatterbench.design.Metric;
import org.scatterbench.design.procedure.StageSplit;
import org.scatterbench.design.procedure.TerminationWhatIf;

/** A design at one frequency. One without a device shows the path from its load to its input. */
final class DesignScene implements SmithScene {
  private final Amplifier amplifier;
  private final double frequencyHz;
  private final StageSplit cut;
  private final boolean hasDevice;
  private final boolean isWhole;
  private final TerminationWhatIf whatIf;
  private final Optional<String> unmeasured;

  DesignScene(Amplifier amplifier, double frequencyHz, int cutIndex) {
    this.amplifier = amplifier;
    this.frequencyHz = frequencyHz;
    List<StageSplit> cuts = StageSplit.of(amplifier.circuit());
    hasDevice = !cuts.isEmpty();
    isWhole = cutIndex <= 0 || cutIndex >= cuts.size();
    cut =
        hasDevice
            ? cuts.get(isWhole ? 0 : cutIndex)
            : new StageSplit("", amplifier.circuit(), 0, 0);
    whatIf = new TerminationWhatIf(cut, frequencyHz);
    unmeasured = Unmeasured.in(amplifier.circuit());
  }

  @Override
  public double referenceOhm() {
    return amplifier.circuit().referenceOhm();
  }

  @Override
  public void addTo(SmithChart chart, SmithOptions options) {
    CircleLayers circles = new CircleLayers(chart, options);
    if (hasDevice) {
      Map<Overlay.Plane, Complex> terminations = new HashMap<>();
      options.planes().forEach(plane -> terminations.put(plane, whatIf.present(plane)));
      String whyNoNoise =
          Simulator.whyNoiseIsUnknown(amplifier.circuit(), frequencyHz)
              .orElse("The noise is unknown here.");
      circles.addTwoPort(whatIf.middle(), terminations, whyNoNoise, unmeasured);
      if (options.shows(Layer.GOALS)
          && unmeasured.isEmpty()
          && isWhole
          && !amplifier.goals().isEmpty()) {
        new GoalRegion(amplifier.goals(), whatIf, options.goalPlane()).addTo(chart);
      }
    }
    circles.addGuides();
    if (!hasDevice && amplifier.circuit().hasDevice()) {
      chart.note(
          "Devices in a wired circuit have no Γs and ΓL to draw or drag. This is the amplifier as a whole.");
    }
    if (options.shows(Layer.TRACES) || !hasDevice && !amplifier.circuit().isChain()) {
      Network network =
          Simulator.simulate(amplifier.circuit(), Evaluator.frequenciesHz(amplifier))
              .network(referenceOhm());
      FileScene.addReflections(chart, network, frequencyHz, options, "Amplifier's ");
    }
    (hasDevice ? options.orderedPlanes() : List.of(Overlay.Plane.LOAD))
        .forEach(plane -> addTermination(chart, options, plane));
  }

  private void addTermination(SmithChart chart, SmithOptions options, Overlay.Plane plane) {
    Ink ink = Planes.ink(plane);
    if (options.shows(Layer.TERMINATIONS)) {
      double[] sweepHz = Evaluator.frequenciesHz(amplifier);
      chart.trace(
          Planes.symbol(plane) + " over frequency",
          Style.of(ink, 1),
          sweepHz,
          cut.terminations(plane, sweepHz));
    }
    if (options.shows(Layer.PATH) && (hasDevice || !amplifier.circuit().hasDevice())) {
      MatchingPath.of(cut, plane, frequencyHz, options.selectedElement()).forEach(chart::add);
    }
    if (!hasDevice) {
      chart.marker("Γin: what the source sees", "Γin", ink, whatIf.present(plane));
    } else {
      chart.handle(plane, Planes.meaning(plane), Planes.symbol(plane), ink, whatIf.present(plane));
    }
  }

  @Override
  public Optional<String> performance(Overlay.Plane plane, Complex gamma) {
    if (!hasDevice) {
      return Optional.empty();
    }
    if (unmeasured.isPresent()) {
      return Optional.of("gain and stability unknown");
    }
    if (whatIf.value(Metric.LOOP_GAIN, plane, gamma) >= 1) {
      return Optional.of("could oscillate");
    }
    boolean isStable =
        StageSplit.facing(plane, whatIf.middle().twoPort()).sourceStabilityCircle().isStable(gamma);
    double gainDb = whatIf.value(Metric.GAIN, plane, gamma);
    double nfDb =
        plane == Overlay.Plane.SOURCE
            ? whatIf.value(Metric.NOISE_FIGURE, plane, gamma)
            : Double.NaN;
    return Optional.of(
        "GT "
            + Quantities.decibels(gainDb)
            + (Double.isNaN(nfDb) ? "" : ", NF " + Quantities.decibels(nfDb))
            + (isStable ? "" : ", unstable"));
  }
}
