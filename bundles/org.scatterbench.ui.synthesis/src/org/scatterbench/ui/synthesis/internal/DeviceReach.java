package org.scatterbench.ui.synthesis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.scatterbench.analysis.Finding;
import org.scatterbench.chart.plot.Plot;
import org.scatterbench.chart.plot.PlotItem;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.synthesis.FeasibilityBounds;
import org.scatterbench.synthesis.spec.Requirements;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/** The goals of a specification against what its devices can do by themselves. */
final class DeviceReach {
  private static final int PLOT_POINTS = 121;

  private DeviceReach() {}

  /**
   * What can be said before a search.
   *
   * @throws InputException if the data does not allow one
   */
  static Finding verdict(SynthesisSpec specification) {
    Optional<String> missing = FeasibilityBounds.missingData(specification);
    if (missing.isPresent()) {
      throw new InputException(missing.get(), "");
    }
    Requirements asked = specification.requirements();
    boolean lacksGain =
        asked.bands().stream()
            .flatMapToDouble(band -> Arrays.stream(band.linear(3)))
            .anyMatch(hertz -> mostGainDb(specification, hertz) < asked.minGainDb());
    List<String> impossible = FeasibilityBounds.impossibilities(specification);
    String advice =
        specification.stages() < SynthesisSpec.MOST_STAGES
            ? " Add a stage on the Stages tab."
            : " Choose devices with more gain.";
    return new Finding(
        lacksGain || !impossible.isEmpty() ? Severity.WARNING : Severity.NOTE,
        impossible.stream()
                .findFirst()
                .orElseGet(() -> FeasibilityBounds.describeDevice(specification))
            + (lacksGain ? " The gain is likely to be out of reach." + advice : ""));
  }

  /** For a specification whose data covers its bands. */
  static List<Plot> plots(SynthesisSpec specification) {
    Band span = specification.band();
    DataFile first = specification.device();
    double[] frequenciesHz =
        specification
            .bare()
            .dataBand()
            .flatMap(new Band(span.lowHz() / 1.5, span.highHz() * 1.5)::overlap)
            .orElse(span)
            .linear(PLOT_POINTS);
    boolean isOne = specification.stages() == 1;
    Plot gain =
        Plot.overFrequency(
                isOne ? "The device's most gain" : "The devices' most gain", Unit.DECIBEL)
            .curve(
                "",
                frequenciesHz,
                Arrays.stream(frequenciesHz)
                    .map(hertz -> mostGainDb(specification, hertz))
                    .toArray());
    Plot noise =
        Plot.overFrequency(isOne ? "Its NFmin" : "The first one's NFmin", Unit.DECIBEL)
            .curve(
                "",
                frequenciesHz,
                Arrays.stream(frequenciesHz)
                    .map(
                        hertz ->
                            Simulator.operatingPoint(first, hertz)
                                .noise()
                                .map(NoiseParameters::nfMinDb)
                                .orElse(Double.NaN))
                    .toArray());
    Requirements asked = specification.requirements();
    for (Band band : asked.bands()) {
      gain.limit("Goal", PlotItem.Bound.AT_LEAST, asked.minGainDb(), band.lowHz(), band.highHz());
      asked
          .maxNfDb()
          .ifPresent(
              limit ->
                  noise.limit("Goal", PlotItem.Bound.AT_MOST, limit, band.lowHz(), band.highHz()));
    }
    Simulator.whyNoiseIsUnknown(first, span.centreHz()).ifPresent(noise::note);
    return List.of(gain, noise);
  }

  /** The devices' MAG or MSG together. */
  private static double mostGainDb(SynthesisSpec specification, double hertz) {
    return specification.devices().stream()
        .mapToDouble(device -> Simulator.operatingPoint(device, hertz).twoPort().maxGain().db())
        .sum();
  }
}
