package org.scatterbench.ui.synthesis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.analysis.Finding;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.synthesis.Alternative;
import org.scatterbench.synthesis.StageAdvice;
import org.scatterbench.synthesis.Synthesis;
import org.scatterbench.synthesis.library.LibrarySearch;
import org.scatterbench.synthesis.library.Prospect;
import org.scatterbench.synthesis.spec.SynthesisSpec;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.wizards.Step;
import org.scatterbench.workspace.Projects;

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
    private final Button moreStages;
    private final CTabFolder tabs;
    private final LibraryPane devices;
    private final AlternativesPane designs;
    private Optional<SearchRequest.Order> searched = Optional.empty();
    private Optional<Synthesis> found = Optional.empty();
    private Optional<LibrarySearch> library = Optional.empty();

    Pane(Composite parent) {
      Composite page = new Composite(parent, SWT.NONE);
      GridLayoutFactory.fillDefaults().applyTo(page);
      Composite top = Fields.row(page, 2);
      runBar = new RunBar(top, "S&earch", "Searching for an amplifier", this::search);
      moreStages = Commands.button(top, "", this::addStages);
      tabs = new CTabFolder(page, SWT.TOP | SWT.FLAT);
      GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(tabs);
      designs = new AlternativesPane(tabs, this::offer);
      devices = new LibraryPane(tabs, this::select);
      runBar.onStopped(
          () ->
              session()
                  .clearResult(
                      "The search was discarded. Press Search, or go back for a quick one."));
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
      library = Optional.empty();
      devices.clear();
      Fields.show(moreStages, false);
      Arrays.stream(tabs.getItems()).forEach(CTabItem::dispose);
      designs.start(tabs, searched.map(order -> order.specification().stages()).orElse(1));
      devices.control().setVisible(false);
      if (session().library().isPresent()) {
        Fields.tab(tabs, "Noise, gain and current", devices.control());
      }
      tabs.setSelection(0);
      tabs.setTabHeight(tabs.getItemCount() > 1 ? SWT.DEFAULT : 0);
      session()
          .clearResult(
              "Searching. The circuit shown is the best so far; Stop gives it standard values and keeps it.");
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
                        designs.list(new Synthesis(List.of(best), List.of()), List.of(), false);
                        designs.draw(best);
                      }));
      BiConsumer<SynthesisSpec, Circuit> bestSoFar =
          (spec, circuit) -> leader.set(Optional.of(Alternative.of("best so far", spec, circuit)));
      Consumer<InputException> refused =
          failure -> {
            designs.showMessage("No circuit was found.");
            session()
                .clearResult(
                    new Finding(Severity.ERROR, SupplyForm.withoutOptions(failure.reason())));
          };
      order
          .library()
          .ifPresentOrElse(
              wanted ->
                  runBar.runUntilStopped(
                      (progress, stop) ->
                          LibrarySearch.run(
                              wanted,
                              Projects.dataFiles(),
                              order.settings(),
                              progress,
                              bestSoFar,
                              stop),
                      search -> {
                        library = Optional.of(search);
                        devices.show(search);
                        show(search.synthesis());
                      },
                      refused),
              () ->
                  runBar.runUntilStopped(
                      (progress, stop) ->
                          Synthesis.run(
                              order.specification(),
                              order.settings(),
                              progress,
                              circuit -> bestSoFar.accept(order.specification(), circuit),
                              stop),
                      this::show,
                      refused));
    }

    private void show(Synthesis synthesis) {
      found = Optional.of(synthesis);
      // The same search would find the same again.
      runBar.offerNoRepeat();
      designs.list(
          synthesis,
          library
              .map(
                  search ->
                      synthesis.alternatives().stream()
                          .map(search::deviceOf)
                          .map(Prospect::describe)
                          .toList())
              .orElse(List.of()),
          true);
      advisedStages()
          .ifPresent(
              stages -> {
                moreStages.setText("Search with " + stages + " S&tages");
                Fields.show(moreStages, true);
              });
      select(0);
    }

    private void select(int place) {
      designs.select(place);
      offer();
    }

    /** How many stages would give the gain that the search missed, if that many can be searched. */
    private OptionalInt advisedStages() {
      return found
          .filter(synthesis -> !synthesis.isMet() && synthesis.best().isPresent())
          .filter(synthesis -> !synthesis.wasStopped())
          .stream()
          .flatMapToInt(synthesis -> StageAdvice.needed(synthesis.alternatives()).stream())
          .filter(stages -> stages <= SynthesisSpec.MOST_STAGES)
          .findAny();
    }

    private void addStages() {
      advisedStages().ifPresent(session().shared(SearchRequest.class, SearchRequest::new).stages);
      // With more stages the form may need more parts or current, and has then said so.
      if (order().isPresent()) {
        search();
      }
    }

    /** What the user should know of the search, and of the data of a device that it chose. */
    private Stream<String> remarks(Synthesis synthesis, Optional<Alternative> chosen) {
      Stream<String> onDevice =
          library.stream()
              .flatMap(
                  search ->
                      chosen.stream()
                          .flatMap(
                              design ->
                                  Stream.concat(
                                      Stream.of(
                                          "The device is " + search.deviceOf(design).name() + "."),
                                      search.deviceOf(design).doubts().stream())));
      return Stream.of(
              synthesis.reasons().stream(),
              synthesis.warnings().stream(),
              chosen.stream()
                  .flatMap(design -> design.amplifier().biasWarnings().stream())
                  .map(fault -> fault.problem().message()),
              onDevice,
              chosen.stream()
                  .flatMap(design -> design.specification().supply().stream())
                  .flatMap(designer -> designer.notes().stream()),
              library.stream().map(search -> search.survey().summary()),
              chosen.stream().flatMap(design -> design.amplifier().notes().lines()))
          .flatMap(each -> each)
          .map(SupplyForm::withoutOptions);
    }

    private void offer() {
      found.ifPresent(
          synthesis -> {
            Optional<Alternative> chosen =
                synthesis.alternatives().stream().skip(designs.selected()).findFirst();
            designs.setNotes(remarks(synthesis, chosen));
            if (chosen.isPresent()) {
              designs.draw(chosen.get());
              session().setResult(chosen.get().evaluation(), shortfalls(chosen.get()));
            } else {
              designs.showMessage("No circuit was found.");
              session()
                  .clearResult(new Finding(Severity.ERROR, String.join(" ", synthesis.reasons())));
            }
          });
    }

    private static List<String> shortfalls(Alternative chosen) {
      if (!chosen.meetsGoals()) {
        return List.of(chosen.binding().describe());
      }
      return chosen.reachesYield()
          ? chosen.amplifier().biasWarnings().stream()
              .limit(1)
              .map(fault -> fault.problem().cause())
              .toList()
          : List.of(
              "The yield is missed: "
                  + chosen.yieldShare().percent()
                  + " of boards meet every goal, and "
                  + chosen.stableShare().percent()
                  + " are stable.");
    }
  }
}
