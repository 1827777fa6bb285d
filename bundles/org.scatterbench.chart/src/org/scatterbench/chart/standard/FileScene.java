package org.scatterbench.chart.standard;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.core.algebra.Renormalisation;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.sweep.Passivity;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.design.procedure.StageSplit;

/** A Touchstone file at one frequency. */
final class FileScene implements SmithScene {
  private static final int MOST_TRACES = 12;

  private final DataFile file;
  private final double frequencyHz;
  private final Optional<OperatingPoint> point;
  private final Optional<String> passive;

  FileScene(DataFile file, double frequencyHz) {
    this.file = file;
    this.frequencyHz = frequencyHz;
    file.at(frequencyHz);
    point =
        file.network().ports() == 2
            ? Optional.of(Simulator.operatingPoint(file, frequencyHz))
            : Optional.empty();
    passive =
        point
            .filter(known -> file.network().unmeasured().isEmpty())
            .flatMap(known -> Passivity.verdict(file.network()));
  }

  @Override
  public double referenceOhm() {
    return file.network().commonReferenceOhm().orElse(Circuit.USUAL_REFERENCE_OHM);
  }

  @Override
  public void addTo(SmithChart chart, SmithOptions options) {
    if (options.shows(Layer.TRACES)) {
      Network network = file.network();
      if (network.commonReferenceOhm().isEmpty()) {
        network = Renormalisation.to(network, referenceOhm()).withUnmeasured(network.unmeasured());
        chart.note("Renormalized from the file's own references.");
      }
      addReflections(chart, network, frequencyHz, options, "");
    }
    CircleLayers circles = new CircleLayers(chart, options);
    point.ifPresent(
        known ->
            circles.addTwoPort(
                known,
                Map.of(),
                Simulator.whyNoiseIsUnknown(file, frequencyHz).orElse("The noise is unknown here."),
                Unmeasured.in(file.network())));
    if (passive.isPresent() && options.shows(Layer.STABILITY)) {
      chart.withoutStability().note(passive.get());
    }
    circles.addGuides();
    if (point.isPresent()
        && options.planes().contains(Overlay.Plane.SOURCE)
        && Stream.of(Layer.STABILITY, Layer.GAIN, Layer.NOISE).anyMatch(options::shows)) {
      chart.note(Planes.meaning(Overlay.Plane.SOURCE) + ".");
    }
  }

  /** Adds the reflection of each port over frequency, with a point at the selected frequency. */
  static void addReflections(
      SmithChart chart, Network network, double frequencyHz, SmithOptions options, String owner) {
    Network here = network.at(frequencyHz);
    List<String> unmeasured = network.unmeasured();
    for (int port = 1; port <= Math.min(network.ports(), MOST_TRACES); port++) {
      if (!unmeasured.contains("S" + port + port)
          && (network.ports() != 2
              || options.planes().contains(Overlay.Plane.values()[port - 1]))) {
        String name = "S" + port + (port > 9 ? "," : "") + port;
        Style style =
            owner.isEmpty()
                ? Style.series(port - 1)
                : Style.of(port == 1 ? Ink.TEXT : Ink.MUTED, 1.2);
        chart.trace(
            owner + name, style, network.columns().frequencyHz(), network.columns().s(port, port));
        chart.marker("", name, style.ink(), here.s(0, port, port));
      }
    }
    if (network.ports() > MOST_TRACES) {
      chart.note("The first " + MOST_TRACES + " of " + network.ports() + " ports are shown.");
    }
  }

  @Override
  public Optional<String> performance(Overlay.Plane plane, Complex gamma) {
    return point.map(
        known -> {
          if (!file.network().unmeasured().isEmpty()) {
            return "gain and stability unknown" + noise(known, plane, gamma);
          }
          if (passive.isEmpty()
              && !StageSplit.facing(plane, known.twoPort())
                  .sourceStabilityCircle()
                  .isStable(gamma)) {
            return "unstable" + noise(known, plane, gamma);
          }
          double gainDb = Decibels.fromPower(StageSplit.gain(plane, known.twoPort(), gamma));
          return Planes.gainName(plane)
              + " "
              + Quantities.decibels(gainDb)
              + noise(known, plane, gamma);
        });
  }

  private static String noise(OperatingPoint point, Overlay.Plane plane, Complex gamma) {
    return point
        .noise()
        .filter(noise -> plane == Overlay.Plane.SOURCE)
        .map(noise -> ", NF " + Quantities.decibels(noise.noiseFigureDb(gamma)))
        .orElse("");
  }
}
