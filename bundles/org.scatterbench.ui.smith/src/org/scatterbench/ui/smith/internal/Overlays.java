package org.scatterbench.ui.smith.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.swt.widgets.Widget;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.analysis.Parameter;
import org.scatterbench.analysis.Subject;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.analysis.host.Subjects;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.chart.standard.ResultCharts;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.design.procedure.StageSplit;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.document.Document;

/**
 * Runs the overlaid analyses in a job of their own, so that a slow plug-in never holds up the
 * chart.
 */
final class Overlays {
  private final LatestJob job;
  private final LatestJob listing;
  private final Runnable onChange;
  private List<Offer> offers = List.of();
  private List<Overlay> shapes = List.of();
  private List<String> notes = List.of();

  /** An installed analysis, as the menu and the dialog need it. */
  record Offer(String id, String name, List<Parameter<?>> parameters) {}

  private record Found(List<Overlay> shapes, List<String> notes) {}

  Overlays(Widget owner, Runnable onChange) {
    job = new LatestJob("Computing the Smith chart's overlays", owner);
    this.onChange = onChange;
    listing = new LatestJob("Listing the analyses", owner);
    refreshOffers();
  }

  /** Looks for analyses anew, since plug-ins come and go. */
  void refreshOffers() {
    listing.submitNext(
        progress -> installed(),
        found -> offers = found,
        failure -> notes = List.of(failure.reason()));
  }

  List<Offer> offers() {
    return offers;
  }

  /** Drops what was found for another file or choice, and abandons the work on it. */
  void clear() {
    job.cancel();
    shapes = List.of();
    notes = List.of();
  }

  void update(Document document, double frequencyHz, int cut, Settings settings) {
    Map<String, Map<String, String>> chosen = settings.overlays();
    Set<Overlay.Plane> planes = settings.planes();
    if (!chosen.isEmpty()) {
      job.submitNext(
          progress ->
              run(subject(document, frequencyHz, cut), frequencyHz, chosen, planes, progress),
          this::publish,
          failure -> publish(new Found(List.of(), List.of(failure.reason()))));
    }
  }

  void addTo(SmithChart chart) {
    ResultCharts.addOverlays(chart, shapes, 2);
    notes.forEach(chart::warning);
  }

  private void publish(Found found) {
    shapes = found.shapes();
    notes = found.notes();
    onChange.run();
  }

  private static List<Offer> installed() {
    return Analyses.installed().all().stream()
        .map(analysis -> new Offer(analysis.id(), analysis.name(), analysis.parameters()))
        .toList();
  }

  /** For a design, the stages between the terminations that they see: the planes of the chart. */
  private static Subject subject(Document document, double frequencyHz, int cut) {
    if (document instanceof Document.Design design) {
      List<StageSplit> cuts = StageSplit.of(design.amplifier().circuit());
      if (cut < cuts.size()) {
        return Subjects.of(
            document.name(),
            cuts.get(cut).middleCircuit(frequencyHz),
            design.amplifier().dataFrequenciesHz());
      }
    }
    return document.subject().orElseThrow();
  }

  private static Found run(
      Subject subject,
      double frequencyHz,
      Map<String, Map<String, String>> chosen,
      Set<Overlay.Plane> planes,
      Progress progress) {
    List<Overlay> shapes = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    chosen.forEach(
        (id, arguments) -> {
          try {
            List<Overlay> own =
                Analyses.installed()
                    .run(id, subject, OptionalDouble.of(frequencyHz), arguments, progress)
                    .overlays();
            own.stream().filter(overlay -> planes.contains(overlay.plane())).forEach(shapes::add);
            if (own.isEmpty()) {
              notes.add(
                  "The analysis \"" + id + "\" draws nothing here with its present settings.");
            }
          } catch (InputException e) {
            notes.add(e.reason());
          }
        });
    return new Found(shapes, notes);
  }
}
