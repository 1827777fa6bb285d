package org.scatterbench.ui.synthesis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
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
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.synthesis.FeasibilityBounds;
import org.scatterbench.synthesis.spec.SynthesisSpec;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.wizards.Step;

/**
 * The wizard's page for the goals and the parts, with the goals drawn against what the device can
 * do.
 */
public final class SpecificationStep extends Step {
  private static final int PLOT_POINTS = 121;

  private Runnable update = () -> {};
  private boolean restarted = true;

  public SpecificationStep() {
    super(
        "Specification",
        "Say what the amplifier must do and what it may be built from; Next searches for the circuit.");
  }

  @Override
  protected void createContent(Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(root);
    SpecificationForm form = new SpecificationForm(root, () -> update.run());
    PlotCanvas plots = new PlotCanvas(root);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(plots);
    session().onRestart(() -> restarted = true);
    List<Object> suggestedFor = new ArrayList<>();
    update =
        () ->
            session()
                .device()
                .ifPresent(
                    device -> {
                      List<Object> subject = List.of(device, session().frequencyHz());
                      if (!subject.equals(suggestedFor)) {
                        suggestedFor.clear();
                        suggestedFor.addAll(subject);
                        form.suggest(device, session().frequencyHz());
                      }
                      read(form, device, plots);
                    });
  }

  @Override
  protected void refresh() {
    if (restarted) {
      restarted = false;
      update.run();
    }
  }

  private void read(SpecificationForm form, DataFile device, PlotCanvas plots) {
    SearchRequest brief = session().shared(SearchRequest.class, SearchRequest::new);
    brief.order = Optional.empty();
    Finding verdict;
    try {
      SearchRequest.Order order = form.order(device);
      SynthesisSpec specification = order.specification();
      FeasibilityBounds.missingData(specification)
          .ifPresent(
              reason -> {
                throw new InputException(reason, "");
              });
      plots.setPlots(plots(specification));
      verdict =
          FeasibilityBounds.impossibilities(specification).stream()
              .findFirst()
              .map(reason -> new Finding(Severity.WARNING, reason))
              .orElseGet(
                  () ->
                      new Finding(Severity.NOTE, FeasibilityBounds.describeDevice(specification)));
      brief.order = Optional.of(order);
    } catch (InputException e) {
      verdict = new Finding(Severity.ERROR, e.reason());
    }
    setPageComplete(brief.order.isPresent());
    session().clearResult(verdict);
  }

  private static List<Plot> plots(SynthesisSpec specification) {
    Band band = specification.band();
    DataFile device = specification.device();
    double[] frequenciesHz =
        new Band(band.lowHz() / 1.5, band.highHz() * 1.5)
            .overlap(device.network().band())
            .orElse(band)
            .linear(PLOT_POINTS);
    List<OperatingPoint> points =
        Arrays.stream(frequenciesHz)
            .mapToObj(hertz -> Simulator.operatingPoint(device, hertz))
            .toList();
    Plot gain =
        Plot.overFrequency("The device's most gain", Unit.DECIBEL)
            .curve(
                "",
                frequenciesHz,
                points.stream().mapToDouble(point -> point.twoPort().maxGain().db()).toArray())
            .limit(
                "Goal",
                PlotItem.Bound.AT_LEAST,
                specification.requirements().minGainDb(),
                band.lowHz(),
                band.highHz());
    Plot noise =
        Plot.overFrequency("Its NFmin", Unit.DECIBEL)
            .curve(
                "",
                frequenciesHz,
                points.stream()
                    .mapToDouble(
                        point -> point.noise().map(NoiseParameters::nfMinDb).orElse(Double.NaN))
                    .toArray());
    specification
        .requirements()
        .maxNfDb()
        .ifPresent(
            limit ->
                noise.limit("Goal", PlotItem.Bound.AT_MOST, limit, band.lowHz(), band.highHz()));
    Simulator.whyNoiseIsUnknown(device, band.centreHz()).ifPresent(noise::note);
    return List.of(gain, noise);
  }
}
