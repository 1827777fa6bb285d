package org.scatterbench.chart.standard;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.chart.smith.SmithItem;
import org.scatterbench.core.InputException;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.Circle;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.core.twoport.Region;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.procedure.StageSplit;

/** Adds the layers that are made of circles to a chart. */
final class CircleLayers {
  private static final Style NOISE = Style.of(Ink.PURPLE, 1.4);
  private static final Style GUIDE = Style.of(Ink.TEXT, 0.9);
  private static final int ARC_STEPS = 96;

  private final SmithChart chart;
  private final SmithOptions options;

  CircleLayers(SmithChart chart, SmithOptions options) {
    this.chart = chart;
    this.options = options;
  }

  /**
   * Unless levels are chosen, gain and noise circles pass through the terminations that are given.
   */
  void addTwoPort(
      OperatingPoint point,
      Map<Overlay.Plane, Complex> terminations,
      String whyNoNoise,
      Optional<String> unmeasured) {
    for (Overlay.Plane plane : options.orderedPlanes()) {
      if (options.shows(Layer.STABILITY)) {
        Planes.addStability(chart, plane, point.twoPort());
      }
    }
    for (Overlay.Plane plane : options.orderedPlanes()) {
      if (options.shows(Layer.GAIN) && unmeasured.isEmpty()) {
        gain(point.twoPort(), plane, Optional.ofNullable(terminations.get(plane)));
      }
    }
    chart.doubting(unmeasured);
    if (options.shows(Layer.NOISE) && options.planes().contains(Overlay.Plane.SOURCE)) {
      point
          .noise()
          .ifPresentOrElse(
              noise -> noise(noise, Optional.ofNullable(terminations.get(Overlay.Plane.SOURCE))),
              () -> chart.note(whyNoNoise));
    }
  }

  /** The circles that belong to the chart itself. */
  void addGuides() {
    if (options.shows(Layer.VSWR)) {
      for (double vswr : options.levels(Layer.VSWR, List.of(1.5, 2.0, 3.0))) {
        chart.curve(
            "VSWR",
            number(vswr) + ":1",
            GUIDE.dashed(),
            new Circle(Complex.ZERO, Reflections.magnitudeAtVswr(vswr)));
      }
    }
    if (options.shows(Layer.Q)) {
      for (double q : options.levels(Layer.Q, List.of(1.0, 3.0))) {
        chart.add(new SmithItem.Arc("Q = |X|/R", "Q " + number(q), GUIDE.dotted(), constantQ(q)));
      }
    }
  }

  /** The closed curve |X| = Q·R: two arcs of the circles with centre ∓j/Q through Γ = ±1. */
  static List<Complex> constantQ(double q) {
    Circle circle = new Circle(new Complex(0, -1 / q), Math.hypot(1, 1 / q));
    double half = Math.atan(q);
    List<Complex> upper =
        IntStream.rangeClosed(0, ARC_STEPS)
            .mapToObj(i -> circle.pointAt(Math.PI / 2 + half * (2.0 * i / ARC_STEPS - 1)))
            .toList();
    return Stream.concat(upper.stream(), upper.stream().map(Complex::negate)).toList();
  }

  private void gain(TwoPort twoPort, Overlay.Plane plane, Optional<Complex> through) {
    String name = Planes.gainName(plane);
    double ownDb =
        through
            .map(gamma -> Decibels.fromPower(StageSplit.gain(plane, twoPort, gamma)))
            .orElse(Double.NaN);
    List<Double> usual =
        through.isEmpty()
            ? gainsBelowMost(twoPort)
            : Stream.of(ownDb).filter(Double::isFinite).toList();
    if (through.isPresent() && Double.isNaN(ownDb)) {
      chart.note(
          "This "
              + Planes.symbol(plane)
              + " has no "
              + name
              + ": the other port has negative resistance.");
    }
    for (double gainDb : options.levels(Layer.GAIN, usual)) {
      double gain = Decibels.toPower(gainDb);
      Supplier<Region> circle =
          () ->
              plane == Overlay.Plane.SOURCE
                  ? twoPort.availableGainCircle(gain)
                  : twoPort.operatingGainCircle(gain);
      add(name + " at " + Planes.symbol(plane), name, gainDb, Planes.gainStyle(plane), circle);
    }
  }

  private List<Double> gainsBelowMost(TwoPort twoPort) {
    double mostDb = twoPort.maxGain().db();
    double topDb =
        Math.floor(
            Double.isFinite(mostDb)
                ? mostDb - 0.2
                : Decibels.fromAmplitude(twoPort.s21().abs()) + 3);
    if (!Double.isFinite(topDb)) {
      return List.of();
    }
    return options.planes().size() > 1 ? List.of(topDb) : List.of(topDb, topDb - 1, topDb - 3);
  }

  private void noise(NoiseParameters noise, Optional<Complex> through) {
    double baseDb = Math.round(10 * noise.nfMinDb()) / 10.0;
    List<Double> usual =
        options.planes().size() > 1
            ? List.of(baseDb + 0.2)
            : List.of(baseDb + 0.2, baseDb + 0.5, baseDb + 1);
    List<Double> own =
        through
            .map(noise::noiseFigureDb)
            .filter(nfDb -> nfDb > noise.nfMinDb() + 0.005)
            .map(nfDb -> List.of(nfDb))
            .orElse(usual);
    for (double nfDb : options.levels(Layer.NOISE, own)) {
      add("NF at Γs", "NF", nfDb, NOISE, () -> noise.noiseCircle(nfDb));
    }
    chart.marker(
        "NFmin " + Quantities.decibels(noise.nfMinDb()), "Γopt", NOISE.ink(), noise.gammaOpt());
  }

  private void add(
      String label, String name, double levelDb, Style style, Supplier<Region> circle) {
    try {
      chart.curve(
          label,
          name + " " + number(Math.round(100 * levelDb) / 100.0) + " dB",
          style,
          circle.get());
    } catch (InputException e) {
      chart.note(e.reason());
    }
  }

  private static String number(double value) {
    return Quantities.format(value, Unit.NONE);
  }
}
