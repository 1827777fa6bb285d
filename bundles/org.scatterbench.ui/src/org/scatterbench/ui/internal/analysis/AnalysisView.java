package org.scatterbench.ui.internal.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.analysis.Parameter;
import org.scatterbench.analysis.Subject;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.Problem;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.network.Network;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.LazyRefresh;
import org.scatterbench.ui.document.Change;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.Documents;

/**
 * Runs the chosen analysis on the current file whenever that changes, while the view is in sight.
 */
public final class AnalysisView extends ViewPart {
  private static final int MOST_FORM_ROWS = 5;

  private @Nullable Content content;

  @Override
  public void createPartControl(@Nullable Composite parent) {
    content = new Content(Objects.requireNonNull(parent));
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(content).combo.setFocus();
  }

  /** What an analysis says of itself. It is asked off the UI thread, since a plug-in may hang. */
  private record Offer(String id, String name, String description, List<Parameter<?>> parameters) {
    static Offer of(Analysis analysis) {
      return new Offer(
          analysis.id(), analysis.name(), analysis.description(), analysis.parameters());
    }
  }

  private record Prepared(Document document, Subject subject, List<Offer> offers) {}

  private static final class Content {
    private final Analyses analyses = Analyses.installed();
    private final Composite root;
    private final LazyRefresh lazy;
    private final Combo combo;
    private final Label description;
    private final ParameterForm form;
    private final ResultTabs tabs;
    private final LatestJob preparing;
    private final LatestJob running;
    private Optional<Prepared> prepared = Optional.empty();
    private String chosenId = "stability";
    private String formId = "";

    Content(Composite parent) {
      root = new Composite(parent, SWT.NONE);
      GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
      Composite head = new Composite(root, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 6).applyTo(head);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
      new Label(head, SWT.NONE).setText("Analysis");
      combo = new Combo(head, SWT.READ_ONLY);
      GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(combo);
      description = new Label(head, SWT.WRAP);
      GridDataFactory.fillDefaults()
          .span(2, 1)
          .grab(true, false)
          .hint(100, SWT.DEFAULT)
          .applyTo(description);
      ScrolledComposite scroller = new ScrolledComposite(head, SWT.V_SCROLL);
      scroller.setExpandHorizontal(true);
      scroller.setExpandVertical(true);
      scroller.setShowFocusedControl(true);
      form = new ParameterForm(scroller, this::run);
      scroller.setContent(form);
      fitForm();
      tabs = new ResultTabs(root);
      GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(tabs.control());
      preparing = new LatestJob("Finding analyses", root);
      running = new LatestJob("Running the analysis", root);
      running.onCancelledByUser(
          () -> tabs.showMessage("Cancelled. Choose the analysis again to run it."));
      combo.addListener(SWT.Selection, event -> choose());
      lazy = new LazyRefresh(root, this::refresh);
      lazy.requestLater();
      Documents.listen(root, this::changed);
    }

    private void changed(Change change) {
      if (change == Change.SOURCE) {
        preparing.cancel();
        running.cancel();
        tabs.resetZoom();
      }
      if (change == Change.FREQUENCY && lazy.isUpToDateAndVisible()) {
        form.showFrequency();
        run();
      } else if (change != Change.SELECTION) {
        lazy.request();
      }
    }

    private void refresh() {
      Optional<Document> current = Documents.document();
      tabs.setSubject(current.map(Document::name).orElse(""));
      if (current.isPresent() && current.get().band().isPresent()) {
        Document document = current.get();
        preparing.submitNext(
            progress -> prepare(document),
            this::offer,
            failure -> tabs.showProblems(failure.problems()));
        return;
      }
      clear();
      if (current.isPresent() && current.get() instanceof Document.Unusable unusable) {
        tabs.showProblems(unusable.problems());
      } else {
        tabs.showMessage(
            current
                .map(document -> "Reading " + document.name() + "…")
                .orElse("Open or select a data file or a design to analyse it."));
      }
    }

    private Prepared prepare(Document document) {
      Subject subject = document.subject().orElseThrow();
      return new Prepared(
          document,
          subject,
          analyses.applicable(subject).stream()
              .map(Offer::of)
              .sorted(Comparator.comparing(Offer::name))
              .toList());
    }

    private void clear() {
      preparing.cancel();
      running.cancel();
      prepared = Optional.empty();
      combo.removeAll();
      combo.setEnabled(false);
      showForm(new Offer("", "", "", List.of()));
    }

    private void offer(Prepared next) {
      List<String> ids = next.offers().stream().map(Offer::id).toList();
      if (ids.isEmpty()) {
        clear();
        tabs.showMessage("No installed analysis applies to " + next.document().name() + ".");
        return;
      }
      prepared = Optional.of(next);
      String[] names = next.offers().stream().map(Offer::name).toArray(String[]::new);
      if (!Arrays.equals(names, combo.getItems())) {
        combo.setItems(names);
        combo.setEnabled(true);
        // A list cannot hold the focus while it is empty.
        if (Editors.page().getActivePart() instanceof AnalysisView) {
          combo.setFocus();
        }
      }
      Offer simplest =
          Collections.min(next.offers(), Comparator.comparing(offer -> offer.parameters().size()));
      combo.select(ids.indexOf(ids.contains(chosenId) ? chosenId : simplest.id()));
      showForm(next.offers().get(combo.getSelectionIndex()));
      form.showFrequency();
      run();
    }

    private void choose() {
      prepared
          .filter(known -> combo.getSelectionIndex() >= 0)
          .ifPresent(
              known -> {
                Offer offer = known.offers().get(combo.getSelectionIndex());
                chosenId = offer.id();
                running.cancel();
                tabs.resetZoom();
                tabs.showMessage("Running " + offer.name() + "…");
                showForm(offer);
                run();
              });
    }

    private void showForm(Offer offer) {
      if (!offer.id().equals(formId)) {
        formId = offer.id();
        String broken =
            analyses.problemsSeen().isEmpty()
                ? ""
                : "\nA plug-in cannot be used: see Tools > Plug-ins.";
        description.setText(ErrorDialogs.literal(offer.description() + broken));
        form.show(offer.id(), offer.parameters());
        fitForm();
        root.layout(true, true);
      }
    }

    /**
     * Many parameters scroll, and leave room for the result. Half a row shows that there are more.
     */
    private void fitForm() {
      ScrolledComposite scroller = (ScrolledComposite) form.getParent();
      int rows = form.getChildren().length / 2;
      int height = form.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
      int shown = rows > MOST_FORM_ROWS ? (int) (height * (MOST_FORM_ROWS - 0.5) / rows) : height;
      scroller.setMinHeight(height);
      GridDataFactory.fillDefaults()
          .span(2, 1)
          .grab(true, false)
          .hint(100, shown)
          .applyTo(scroller);
    }

    private void run() {
      Optional<String> error = form.error();
      if (error.isPresent()) {
        running.cancel();
        tabs.showProblems(List.of(Problem.error(error.get(), "")));
      } else if (prepared.isPresent() && Documents.source().isPresent()) {
        Subject subject = prepared.get().subject();
        String id = formId;
        double hertz = Documents.source().get().frequencyHz();
        Map<String, String> typed = form.typed();
        running.submitNext(
            progress ->
                ResultTabs.Shown.of(
                    analyses.run(id, subject, OptionalDouble.of(hertz), typed, progress),
                    () -> referenceOhm(subject, hertz)),
            tabs::show,
            failure -> tabs.showProblems(failure.problems()));
      }
    }

    private static double referenceOhm(Subject subject, double hertz) {
      Network network = subject.network();
      return network.ports() == 2
          ? subject.operatingPoint(hertz).referenceOhm()
          : network.commonReferenceOhm().orElse(Circuit.USUAL_REFERENCE_OHM);
    }
  }
}
