package org.scatterbench.ui.smith.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.chart.smith.Viewport;
import org.scatterbench.chart.standard.ComparisonCharts;
import org.scatterbench.chart.standard.SmithOptions;
import org.scatterbench.chart.standard.SmithScene;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.compare.Compared;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.canvas.SmithCanvas;
import org.scatterbench.ui.compare.CompareActions;
import org.scatterbench.ui.document.Change;
import org.scatterbench.ui.document.Comparisons;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.DocumentSource;
import org.scatterbench.ui.document.Documents;

/** The view's content. It follows the current document, and computes each chart in a job. */
final class SmithPanel {
  private final Settings settings;
  private final SmithCanvas canvas;
  private final Overlays overlays;
  private final ButtonRow buttons;
  private final FrequencyBar frequency;
  private final ReadOut readOut;
  private final Dragger dragger;
  private final LatestJob job;
  private Optional<SmithChart> chart = Optional.empty();
  private boolean isStale;

  private record Computed(SmithScene scene, SmithChart chart) {}

  SmithPanel(Composite parent, Settings settings) {
    this.settings = settings;
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
    canvas = new SmithCanvas(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    job = new LatestJob("Computing the Smith chart", canvas);
    overlays = new Overlays(canvas, this::compose);
    ShowMenu show = new ShowMenu(settings, overlays, this::startOver);
    buttons = new ButtonRow(parent, canvas, show);
    buttons.moveAbove(canvas);
    readOut = new ReadOut(parent);
    frequency =
        new FrequencyBar(
            parent, hertz -> Documents.source().ifPresent(source -> source.setFrequencyHz(hertz)));
    dragger = new Dragger(canvas, settings, readOut, buttons::cut);
    canvas.onDrag(dragger);
    CompareActions.acceptDrops(canvas, Documents::source);
    canvas.onPointer(readOut::setPointer);
    canvas.onChoice(
        handle -> {
          settings.setGoalPlane((Overlay.Plane) handle);
          update();
        });
    canvas.addListener(
        SWT.Paint,
        event -> {
          if (isStale) {
            isStale = false;
            canvas.getDisplay().asyncExec(this::update);
          }
        });
    Documents.listen(canvas, this::follow);
    update();
  }

  void setFocus() {
    canvas.forceFocus();
  }

  private void follow(Change change) {
    if (change == Change.SOURCE) {
      dragger.abandon();
      job.cancel();
      overlays.clear();
      canvas.resetView();
      canvas.letGo();
      settings.setPlanes(settings.planes());
    }
    update();
  }

  private void startOver() {
    overlays.clear();
    update();
  }

  /** A hidden view only notes that it is behind, and catches up when it is next painted. */
  private void update() {
    if (canvas.isDisposed()) {
      return;
    }
    isStale = !canvas.isVisible();
    if (isStale) {
      return;
    }
    Optional<Document> document = Documents.document();
    double frequencyHz = Documents.source().map(DocumentSource::frequencyHz).orElse(Double.NaN);
    buttons.show(document);
    frequency.show(document, frequencyHz);
    if (document.isEmpty()) {
      say("Open or select a data file or a design to see its Smith chart.");
    } else if (document.get() instanceof Document.Unusable unusable) {
      say(ErrorDialogs.describe(unusable.problems()));
    } else if (document.get() instanceof Document.Loading) {
      say("Reading " + document.get().name() + "…");
    } else {
      compute(document.get(), frequencyHz);
    }
  }

  private void compute(Document document, double frequencyHz) {
    SmithOptions options =
        settings.options(document, Documents.source().orElseThrow().selectedElement());
    int cut = buttons.cut();
    List<Compared> others =
        settings.isOn(Settings.Switch.HIDE_COMPARED)
            ? List.of()
            : Documents.source().orElseThrow().comparisons().sides();
    job.submitNext(
        progress -> {
          SmithScene scene =
              document instanceof Document.Data data
                  ? SmithScene.of(data.file(), frequencyHz)
                  : SmithScene.of(((Document.Design) document).amplifier(), frequencyHz, cut);
          SmithChart drawn =
              new SmithChart(
                  document.name() + " at " + Quantities.format(frequencyHz, Unit.HERTZ, 6),
                  scene.referenceOhm());
          scene.addTo(drawn, options);
          if (!others.isEmpty()) {
            Comparisons.sideOf(document)
                .ifPresent(
                    first -> ComparisonCharts.addReflections(drawn, first, others, frequencyHz));
          }
          if (document instanceof Document.Design design && design.evaluation().knowsFragility()) {
            design.evaluation().fragility().ifPresent(share -> drawn.warning(share.label() + "."));
          }
          return new Computed(scene, drawn);
        },
        computed -> {
          chart = Optional.of(computed.chart());
          readOut.setScene(computed.scene(), computed.chart(), settings);
          compose();
        },
        failure -> say(failure.reason()));
    overlays.update(document, frequencyHz, cut, settings);
  }

  private void compose() {
    chart
        .map(own -> own.seenThrough(Viewport.WHOLE))
        .ifPresent(
            copy -> {
              overlays.addTo(copy);
              boolean folds = settings.isOn(Settings.Switch.FOLD);
              canvas.followChart(
                  copy.grid(settings.grid())
                      .negativeResistance(
                          folds
                              ? SmithChart.NegativeResistance.FOLDED
                              : SmithChart.NegativeResistance.OUTSIDE));
            });
  }

  private void say(String text) {
    job.cancel();
    chart = Optional.empty();
    readOut.clear();
    canvas.showMessage(text);
  }
}
