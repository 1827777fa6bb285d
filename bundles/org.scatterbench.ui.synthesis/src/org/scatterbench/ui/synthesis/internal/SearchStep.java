package org.scatterbench.ui.synthesis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.chart.schematic.Schematic;
import org.scatterbench.chart.standard.DesignCharts;
import org.scatterbench.core.Severity;
import org.scatterbench.synthesis.Alternative;
import org.scatterbench.synthesis.Synthesis;
import org.scatterbench.ui.canvas.DrawingCanvas;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.result.Grid;
import org.scatterbench.ui.wizards.Step;

/**
 * The wizard's page that searches, shows the best circuit so far, and then offers the alternatives.
 */
public final class SearchStep extends Step {
  private Optional<Pane> pane = Optional.empty();

  public SearchStep() {
    super(
        "Search",
        "Topology and values are searched together. Yield is the share of boards that meet every goal within their tolerances.");
    setPageComplete(false);
  }

  @Override
  protected void createContent(Composite parent) {
    pane = Optional.of(new Pane(parent));
  }

  @Override
  protected void refresh() {
    pane.ifPresent(Pane::follow);
  }

  @Override
  public void setVisible(boolean visible) {
    pane.ifPresent(visible ? Pane::appear : Pane::disappear);
    super.setVisible(visible);
  }

  private final class Pane {
    private final RunBar runBar;
    private final Grid alternatives;
    private final Text notes;
    private final DrawingCanvas schematic;
    private final PlotCanvas plots;
    private Optional<SearchRequest.Order> searched = Optional.empty();
    private Optional<Synthesis> found = Optional.empty();

    Pane(Composite parent) {
      Composite root = new Composite(parent, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(2).applyTo(root);
      Composite left = column(root, 730);
      runBar = new RunBar(left, "S&earch", "Searching for an amplifier", this::search);
      alternatives = new Grid(left, SWT.BORDER);
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(100, 124)
          .applyTo(alternatives.control());
      schematic = new DrawingCanvas(left);
      GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(schematic);
      Composite right = column(root, 350);
      notes = new Text(right, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
      GridDataFactory.fillDefaults().grab(true, true).hint(100, 20).applyTo(notes);
      plots = new PlotCanvas(right);
      GridDataFactory.fillDefaults().grab(true, false).hint(100, 240).applyTo(plots);
      alternatives.control().addListener(SWT.Selection, event -> offer());
      runBar.onStopped(
          () ->
              session()
                  .clearResult(
                      "The search was stopped before it chose standard values. Press Search, or go back for a quick one."));
    }

    private static Composite column(Composite root, int width) {
      Composite column = new Composite(root, SWT.NONE);
      GridLayoutFactory.fillDefaults().applyTo(column);
      GridDataFactory.fillDefaults().grab(true, true).hint(width, 100).applyTo(column);
      return column;
    }

    void follow() {
      setPageComplete(session().result().isPresent());
    }

    /** An unchanged specification is not searched again. */
    void appear() {
      if (found.isPresent() && searched.equals(order())) {
        offer();
      } else {
        search();
      }
    }

    void disappear() {
      if (runBar.isBusy()) {
        runBar.cancel();
        session().clearResult("The search was stopped.");
      }
    }

    private Optional<SearchRequest.Order> order() {
      return session().shared(SearchRequest.class, SearchRequest::new).order;
    }

    private void search() {
      searched = order();
      found = Optional.empty();
      alternatives.control().removeAll();
      notes.setText("");
      schematic.showMessage("Searching…");
      plots.showMessage("No circuit yet.");
      session()
          .clearResult(
              "Searching. The circuit shown is the best so far; its values are not standard yet.");
      searched.ifPresent(this::search);
    }

    private void search(SearchRequest.Order order) {
      AtomicReference<Optional<Alternative>> leader = new AtomicReference<>(Optional.empty());
      runBar.onPoll(
          () ->
              leader
                  .getAndSet(Optional.empty())
                  .ifPresent(
                      best -> {
                        list(new Synthesis(List.of(best), List.of()));
                        draw(best);
                      }));
      runBar.run(
          progress ->
              Synthesis.run(
                  order.specification(),
                  order.settings(),
                  progress,
                  circuit ->
                      leader.set(
                          Optional.of(
                              Alternative.of("best so far", order.specification(), circuit)))),
          this::show,
          failure -> session().clearResult(new Finding(Severity.ERROR, failure.reason())));
    }

    private void show(Synthesis synthesis) {
      found = Optional.of(synthesis);
      list(synthesis);
      alternatives.control().setSelection(0);
      offer();
    }

    private void list(Synthesis synthesis) {
      Table table = synthesis.table();
      // The rows' numbers are for the command line; a circuit still being searched has no verdict.
      int[] columns =
          IntStream.range(1, table.headings().size())
              .filter(column -> found.isPresent() || !table.headings().get(column).equals("Goals"))
              .toArray();
      alternatives.show(
          Arrays.stream(columns)
              .mapToObj(table.headings()::get)
              .map(heading -> heading.replace("Noise figure", "NF").replace("Return loss", "RL"))
              .toList(),
          table.rows().size(),
          row ->
              Arrays.stream(columns)
                  .mapToObj(table.rows().get(row)::get)
                  .map(Value::format)
                  .toList());
    }

    private void offer() {
      found.ifPresent(
          synthesis -> {
            if (synthesis.alternatives().isEmpty()) {
              schematic.showMessage("No circuit was found.");
              plots.showMessage("No circuit.");
              session()
                  .clearResult(new Finding(Severity.ERROR, String.join(" ", synthesis.reasons())));
              return;
            }
            Alternative chosen =
                synthesis
                    .alternatives()
                    .get(Math.max(0, alternatives.control().getSelectionIndex()));
            draw(chosen);
            notes.setText(
                Stream.of(
                        synthesis.reasons(),
                        synthesis.warnings(),
                        chosen.amplifier().notes().lines().toList())
                    .flatMap(List::stream)
                    .collect(Collectors.joining("\n")));
            session().setResult(chosen.evaluation(), shortfalls(chosen));
          });
    }

    private static List<String> shortfalls(Alternative chosen) {
      if (!chosen.meetsGoals()) {
        return List.of(chosen.binding().describe());
      }
      return chosen.reachesYield()
          ? List.of()
          : List.of(
              "The yield is missed: "
                  + chosen.yieldShare().percent()
                  + " of boards meet every goal, and "
                  + chosen.stableShare().percent()
                  + " are stable.");
    }

    private void draw(Alternative alternative) {
      schematic.setDrawing(Schematic.of(alternative.amplifier().circuit()));
      plots.setPlots(DesignCharts.plots(alternative.evaluation()));
    }
  }
}
