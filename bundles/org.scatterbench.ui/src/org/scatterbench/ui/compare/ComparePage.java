package org.scatterbench.ui.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.Table;
import org.scatterbench.chart.plot.PlotSheet;
import org.scatterbench.chart.standard.ComparisonCharts;
import org.scatterbench.chart.standard.ResponsePlot;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.compare.Compared;
import org.scatterbench.design.compare.Comparison;
import org.scatterbench.design.faults.BoardDiagnosis;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.LazyRefresh;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.canvas.PlotView;
import org.scatterbench.ui.document.Change;
import org.scatterbench.ui.document.Comparisons;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.DocumentSource;
import org.scatterbench.ui.result.ResultPane;

/**
 * An editor's page that sets its file beside others: the verdict and the differences above, the
 * plots below, and on request the diagnosis of a board.
 */
public final class ComparePage extends Composite {
  /** The question that starts the diagnosis. */
  public static final String QUESTION = "Why does my board differ?";

  private final DocumentSource source;
  private final LatestJob job = new LatestJob("Comparing", this);
  private final LatestJob fitting = new LatestJob("Fitting the board to its measurement", this);
  private final PlotView view = new PlotView();
  private final Combo names;
  private final Button remove;
  private final Button why;
  private final PlotChoice choice;
  private final ResultPane results;
  private final PlotCanvas canvas;
  private final LazyRefresh refresh;
  private List<Comparisons.Other> others = List.of();
  private Optional<Band> sweep = Optional.empty();
  private Optional<Fit> fit = Optional.empty();
  private Optional<Band> fitBand = Optional.empty();
  private boolean showsAllData;

  /**
   * A diagnosis that is under way, done or refused.
   *
   * @param subject what it holds for
   * @param findings to show
   */
  private record Fit(
      List<Object> subject, List<Finding> findings, Optional<BoardDiagnosis> diagnosis) {}

  private record Shown(List<Finding> findings, List<Table> tables, PlotSheet sheet) {}

  public ComparePage(Composite parent, DocumentSource source) {
    super(parent, SWT.NONE);
    this.source = source;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    Composite row = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(5).margins(6, 3).spacing(4, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    Commands.button(row, "Add…", () -> CompareActions.ask(getShell(), source))
        .setToolTipText("Compare with measured files or other designs");
    names = new Combo(row, SWT.READ_ONLY);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(80, SWT.DEFAULT)
        .applyTo(names);
    remove =
        Commands.button(
            row,
            "Remove",
            () -> selected().ifPresent(other -> source.comparisons().remove(other.choice())));
    remove.setToolTipText("Stop comparing with this file. The file itself stays.");
    why = Commands.button(row, QUESTION, this::diagnose);
    why.setToolTipText("Fit the design to this measurement, and look for a wrong part");
    SashForm halves = new SashForm(this, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
    results = new ResultPane(halves);
    Composite below = new Composite(halves, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(below);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .applyTo(new Label(below, SWT.SEPARATOR | SWT.HORIZONTAL));
    canvas = new PlotCanvas(below, view);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    halves.setWeights(48, 52);
    refresh = new LazyRefresh(this, this::show);
    choice =
        new PlotChoice(
            row,
            List.of(ResponsePlot.S21, ResponsePlot.DIFFERENCE, ResponsePlot.S11, ResponsePlot.S22),
            refresh::request,
            menu -> {
              menu.add(
                  PlotChoice.toggle(
                      "Plot &All Data",
                      showsAllData,
                      isOn -> {
                        showsAllData = isOn;
                        view.reset();
                        refresh.request();
                      }));
              canvas.addViewEntries(menu);
              menu.add(Commands.action("Frequencies to &Fit…", this::askForFitBand));
            });
    choice.offerOn(canvas);
    CompareActions.acceptDrops(canvas, () -> Optional.of(source));
    CompareActions.acceptDrops(results, () -> Optional.of(source));
    names.addListener(SWT.Selection, event -> refresh.request());
    fitting.onCancelledByUser(() -> setFit(Optional.empty()));
    view.listen(
        this,
        () -> {
          if (!view.sweep().equals(sweep)) {
            refresh.request();
          }
        });
    source.listen(
        this,
        change -> {
          if (change == Change.DOCUMENT || change == Change.COMPARISONS) {
            refresh.request();
          }
        });
    show();
  }

  /** Fits the design to the selected measurement, or else to the first. */
  public void diagnose() {
    list();
    if (!selected().filter(this::canFit).isPresent()) {
      others.stream()
          .filter(this::canFit)
          .findFirst()
          .ifPresent(other -> names.select(others.indexOf(other)));
    }
    Document document = source.document();
    List<Object> subject = subject();
    Optional<Band> band = fitBand;
    selected()
        .filter(this::canFit)
        .flatMap(Comparisons.Other::side)
        .ifPresent(
            measured -> {
              setFit(
                  Optional.of(
                      new Fit(
                          subject,
                          List.of(
                              new Finding(
                                  Severity.NOTE, "Trying each fault on " + measured.name() + "…")),
                          Optional.empty())));
              fitting.submit(
                  progress ->
                      BoardDiagnosis.of(
                          Comparison.of(Comparisons.sideOf(document).orElseThrow(), measured),
                          band,
                          progress),
                  diagnosis ->
                      setFit(
                          Optional.of(
                              new Fit(subject, diagnosis.findings(), Optional.of(diagnosis)))),
                  failure ->
                      setFit(
                          Optional.of(
                              new Fit(
                                  subject,
                                  List.of(new Finding(Severity.ERROR, failure.reason())),
                                  Optional.empty()))));
            });
  }

  private void askForFitBand() {
    FitBandDialog dialog = new FitBandDialog(getShell(), fitBand);
    if (dialog.open() == Window.OK) {
      fitBand = dialog.band();
      diagnose();
    }
  }

  private boolean canFit(Comparisons.Other other) {
    return source.document() instanceof Document.Design
        && other.side().flatMap(Compared::file).isPresent();
  }

  private void setFit(Optional<Fit> newFit) {
    fit = newFit;
    results.setOrigin(0, 0);
    refresh.request();
  }

  /** A diagnosis holds until the design or the measurement changes. */
  private List<Object> subject() {
    return List.of(
        source.document() instanceof Document.Design design ? design.amplifier() : "",
        selected().flatMap(Comparisons.Other::side).flatMap(Compared::file).map(DataFile::network));
  }

  private Optional<Comparisons.Other> selected() {
    return names.getSelectionIndex() < 0
        ? Optional.empty()
        : Optional.of(others.get(names.getSelectionIndex()));
  }

  /** One that is new becomes the selected one. */
  private void list() {
    List<DataChoice> before = others.stream().map(Comparisons.Other::choice).toList();
    Optional<DataChoice> held = selected().map(Comparisons.Other::choice);
    others = source.comparisons().others();
    List<DataChoice> now = others.stream().map(Comparisons.Other::choice).toList();
    String[] items = others.stream().map(Comparisons.Other::name).toArray(String[]::new);
    if (!Arrays.equals(items, names.getItems())) {
      names.setItems(items);
    }
    names.select(
        Math.max(
            0,
            now.stream()
                .filter(each -> !before.contains(each))
                .findFirst()
                .or(() -> held)
                .map(now::indexOf)
                .orElse(0)));
  }

  private void show() {
    list();
    if (fit.filter(known -> !known.subject().equals(subject())).isPresent()) {
      fitting.cancel();
      fit = Optional.empty();
    }
    Optional<Comparisons.Other> other = selected();
    names.setEnabled(other.isPresent());
    remove.setEnabled(other.isPresent());
    why.setEnabled(other.filter(this::canFit).isPresent());
    sweep = view.sweep();
    Document document = source.document();
    if (other.isEmpty()) {
      job.cancel();
      results.showMessage(
          "Add a measured file or another design, or drop it here. You get both on shared axes, their difference, and the goals judged on the measurement.");
      canvas.showMessage("There is nothing to compare with yet.");
      return;
    }
    List<Compared> sides = source.comparisons().sides();
    List<ResponsePlot> chosen = choice.chosen();
    Optional<Band> typed = sweep;
    Optional<Fit> known = fit;
    job.submitNext(
        progress -> compare(document, other.get(), sides, chosen, typed, known),
        shown -> {
          results.show(shown.findings(), shown.tables());
          canvas.setSheet(showsAllData ? shown.sheet().overAllData() : shown.sheet());
        },
        failure -> {
          results.showProblems(failure.problems());
          canvas.showMessage("There is nothing to plot.");
        });
  }

  private static Shown compare(
      Document document,
      Comparisons.Other other,
      List<Compared> sides,
      List<ResponsePlot> chosen,
      Optional<Band> sweep,
      Optional<Fit> fit) {
    Compared first =
        Comparisons.sideOf(document)
            .orElseThrow(
                () -> new InputException(document.name() + " has no figures to compare.", ""));
    List<Finding> findings = new ArrayList<>(fit.map(Fit::findings).orElse(List.of()));
    Optional<BoardDiagnosis> diagnosis = fit.flatMap(Fit::diagnosis);
    List<Table> tables = new ArrayList<>(diagnosis.map(BoardDiagnosis::tables).orElse(List.of()));
    other
        .side()
        .map(side -> Comparison.of(first, side))
        .ifPresent(
            comparison -> {
              comparison
                  .verdict()
                  .ifPresent(
                      verdict -> {
                        findings.add(
                            new Finding(
                                comparison.missesGoal() ? Severity.ERROR : Severity.NOTE, verdict));
                        tables.addAll(goalTables(comparison));
                      });
              tables.add(comparison.differenceTable());
            });
    other
        .problems()
        .forEach(
            problem ->
                findings.add(
                    new Finding(problem.severity(), ErrorDialogs.describe(List.of(problem)))));
    PlotSheet sheet = ComparisonCharts.sheet(first, sides, chosen, sweep);
    return new Shown(
        findings,
        tables,
        diagnosis.map(done -> ComparisonCharts.withFit(sheet, done.fitted())).orElse(sheet));
  }

  /**
   * The editor's own file needs no name, and the reasons for not judging a goal get a table of
   * their own. Either would push the other's verdicts out of sight.
   */
  private static List<Table> goalTables(Comparison comparison) {
    Table goals = comparison.goalTable(false);
    List<String> headings = new ArrayList<>(goals.headings());
    headings.set(1, "This file");
    return Stream.of(new Table(goals.title(), headings, goals.rows()), comparison.unjudgedTable())
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }
}
