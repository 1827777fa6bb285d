package org.scatterbench.ui.editors.internal.design.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.chart.standard.DesignCharts;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.design.store.ModelReader;
import org.scatterbench.design.store.ModelWriter;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredGoal;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.Icons;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.LazyRefresh;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.editors.internal.design.model.Changes;
import org.scatterbench.ui.editors.internal.design.model.SchematicIndex;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;
import org.scatterbench.ui.result.Columns;

/** The goals with their verdicts, where they are added, changed and removed. */
public final class GoalsPage extends Composite {
  private final DesignEditorContext session;
  private final List<StoredGoal> goals;
  private final LatestJob job = new LatestJob("Listing the analyses", this);
  private final Table table;
  private final Label details;
  private final PlotCanvas plot;
  private final Button change;
  private final Button remove;

  public GoalsPage(Composite parent, DesignEditorContext session) {
    super(parent, SWT.NONE);
    this.session = session;
    goals = session.model().design().getGoals();
    GridLayoutFactory.swtDefaults().applyTo(this);
    Composite buttons = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(buttons);
    Commands.button(buttons, "Add Goal…", this::add);
    change = Commands.button(buttons, "Change…", this::change);
    remove = Commands.button(buttons, "Remove", this::remove);
    table = Tables.create(this, List.of("Verdict", "Goal", "Worst"), 1);
    details = new Label(this, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(details);
    plot = new PlotCanvas(this);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(plot);
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionIndex() >= 0) {
            session.select(goals.get(table.getSelectionIndex()));
          }
        });
    table.addListener(SWT.DefaultSelection, event -> change());
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.DEL || event.keyCode == SWT.BS) {
            remove();
          } else if (event.keyCode == SWT.INSERT) {
            add();
          }
        });
    session.listen(this, this::refresh);
    LazyRefresh lazy = new LazyRefresh(this, this::refresh);
    session.source().listen(this, ignored -> lazy.request());
    refresh();
  }

  @Override
  public boolean setFocus() {
    return table.setFocus();
  }

  private void refresh() {
    table.setItemCount(goals.size());
    for (int i = 0; i < goals.size(); i++) {
      TableItem item = table.getItem(i);
      Optional<GoalOutcome> outcome = session.outcomeOf(goals.get(i));
      if (outcome.isPresent()) {
        GoalOutcome known = outcome.get();
        item.setText(new String[] {known.verdict(), known.requirement(), known.observation()});
        item.setImage(Icons.image(known.isMet() ? "pass" : "error"));
      } else {
        item.setText(
            new String[] {"…", ModelReader.goal(goals.get(i)).describe(), "not simulated"});
        item.setImage(Icons.image("note"));
      }
    }
    Columns.fit(table);
    table.setSelection(goals.indexOf(session.selected()));
    change.setEnabled(selected().isPresent());
    remove.setEnabled(selected().isPresent());
    String none =
        goals.isEmpty()
            ? "There are no goals yet. A goal is a limit over a band: it is drawn on the plots, and checked at every change."
            : "";
    String text =
        ErrorDialogs.literal(
            selected().flatMap(session::outcomeOf).map(GoalOutcome::describe).orElse(none));
    if (!text.equals(details.getText())) {
      details.setText(text);
      layout();
    }
    plotSelected();
  }

  private void plotSelected() {
    Optional<GoalOutcome> outcome = selected().flatMap(session::outcomeOf);
    session
        .evaluation()
        .flatMap(done -> outcome.flatMap(known -> DesignCharts.goal(done, known)))
        .ifPresentOrElse(
            drawn -> plot.setPlots(List.of(drawn)),
            () ->
                plot.showMessage(
                    selected().isEmpty()
                        ? "Select a goal to plot it with its limit."
                        : "This goal has no values to plot."));
  }

  private void add() {
    ask(
        Optional.empty(),
        asked -> {
          StoredGoal goal = ModelWriter.goal(asked);
          edit(
              "Add Goal",
              changes ->
                  changes.add(
                      session.model().design(), Literals.DESIGN__GOALS, goal, goals.size()));
          session.select(goal);
        });
  }

  private void change() {
    selected()
        .ifPresent(
            goal ->
                ask(
                    Optional.of(goal),
                    asked ->
                        edit(
                            "Change Goal",
                            changes -> changes.assign(goal, ModelWriter.goal(asked)))));
  }

  /** The analyses are listed in the background, since that may load plug-ins. */
  private void ask(Optional<StoredGoal> existing, Consumer<org.scatterbench.design.Goal> onAnswer) {
    job.<List<Analysis>>submit(
        progress -> Analyses.installed().all(),
        analyses ->
            new GoalDialog(getShell(), session, analyses, existing).ask().ifPresent(onAnswer),
        failure -> ErrorDialogs.show("Cannot list the analyses", failure));
  }

  private void remove() {
    selected()
        .ifPresent(
            goal -> {
              int index = goals.indexOf(goal);
              edit("Remove Goal", changes -> changes.remove(goal));
              if (!goals.isEmpty()) {
                session.select(goals.get(Math.min(index, goals.size() - 1)));
              }
            });
  }

  private void edit(String label, Consumer<Changes> body) {
    ErrorDialogs.attempt("Cannot change the design", () -> session.model().edit(label, body));
  }

  private Optional<StoredGoal> selected() {
    return SchematicIndex.enclosing(session.selected(), StoredGoal.class);
  }
}
