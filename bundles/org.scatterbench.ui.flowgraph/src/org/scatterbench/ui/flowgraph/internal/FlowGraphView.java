package org.scatterbench.ui.flowgraph.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.scatterbench.analysis.flowgraph.Detail;
import org.scatterbench.analysis.flowgraph.Diagram;
import org.scatterbench.analysis.flowgraph.Diagrams;
import org.scatterbench.core.InputException;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.LazyRefresh;
import org.scatterbench.ui.document.Change;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.ui.field.QuantityField;

/** The flow graph of the current design or data file, kept up to date while it is in sight. */
public final class FlowGraphView extends ViewPart {
  private @Nullable Content content;

  @Override
  public void createPartControl(@Nullable Composite parent) {
    content = new Content(Objects.requireNonNull(parent));
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(content).pane.canvas().setFocus();
  }

  private static final class Content {

    private final LazyRefresh lazy;
    private final Combo detail;
    private final QuantityField<Double> frequency;
    private final FlowPane pane;
    private final LatestJob job;
    private Optional<Diagram> diagram = Optional.empty();

    Content(Composite parent) {
      Composite root = new Composite(parent, SWT.NONE);
      GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
      Composite head = new Composite(root, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(4).margins(6, 3).applyTo(head);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
      new Label(head, SWT.NONE).setText("Show");
      detail = new Combo(head, SWT.READ_ONLY);
      detail.setItems("Devices", "Networks", "Elements");
      detail.setToolTipText(
          "The devices between Γs and ΓL, the networks around them too, or a two-port for every element. "
              + "For a wired circuit, Devices shows each active file and the passive network E around them.");
      detail.select(Detail.DEVICES.ordinal());
      frequency = QuantityField.positive(head, "Frequency", Unit.HERTZ);
      SashForm sash = new SashForm(root, SWT.VERTICAL);
      GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(sash);
      Composite graph = new Composite(sash, SWT.NONE);
      pane = new FlowPane(graph, new WorkingTabs(sash, List.of(Scene.Page.values())));
      sash.setWeights(60, 40);
      sash.addListener(
          SWT.Resize,
          event ->
              sash.setOrientation(
                  sash.getSize().x > 2.5 * sash.getSize().y ? SWT.HORIZONTAL : SWT.VERTICAL));
      job = new LatestJob("Making the flow graph", root);
      detail.addListener(SWT.Selection, event -> changed(Change.SOURCE));
      frequency.check(Content::requireInBand);
      frequency.onCommit(
          () ->
              frequency
                  .value()
                  .ifPresent(
                      hertz ->
                          Documents.source().ifPresent(source -> source.setFrequencyHz(hertz))));
      lazy = new LazyRefresh(root, this::refresh);
      lazy.requestLater();
      Documents.listen(root, this::changed);
    }

    private static void requireInBand(double frequencyHz) {
      Documents.document()
          .flatMap(Document::band)
          .filter(band -> !band.contains(frequencyHz))
          .ifPresent(
              band -> {
                throw new InputException("The data covers only " + band + ".", "");
              });
    }

    private void changed(Change change) {
      if (change == Change.SOURCE) {
        job.cancel();
        diagram = Optional.empty();
        pane.withhold("");
        pane.forgetChoice();
      }
      if (change == Change.FREQUENCY && lazy.isUpToDateAndVisible()) {
        diagram.ifPresent(this::show);
      } else if (change != Change.SELECTION) {
        lazy.request();
      }
    }

    private void refresh() {
      Optional<Document> current = Documents.document();
      boolean isUsable = current.flatMap(Document::band).isPresent();
      detail.setEnabled(Documents.design().isPresent());
      frequency.setEnabled(isUsable);
      if (isUsable) {
        Detail chosen = Detail.values()[detail.getSelectionIndex()];
        job.<Diagram>submitNext(
            progress -> Diagrams.of(current.get().subject().orElseThrow(), chosen),
            this::show,
            failure -> showMessage(failure.reason()));
      } else if (current.isPresent() && current.get() instanceof Document.Unusable unusable) {
        showMessage(ErrorDialogs.describe(unusable.problems()));
      } else {
        showMessage(
            current
                .map(document -> "Reading " + document.name() + "…")
                .orElse("Open or select a design or a data file to see its flow graph."));
      }
    }

    private void show(Diagram made) {
      diagram = Optional.of(made);
      Documents.source()
          .ifPresent(
              source -> {
                frequency.set(source.frequencyHz());
                pane.show(made, source.frequencyHz());
              });
    }

    private void showMessage(String text) {
      job.cancel();
      diagram = Optional.empty();
      pane.showMessage(text);
    }
  }
}
