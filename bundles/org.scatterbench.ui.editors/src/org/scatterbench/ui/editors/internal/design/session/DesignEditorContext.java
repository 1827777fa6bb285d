package org.scatterbench.ui.editors.internal.design.session;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PartInitException;
import org.scatterbench.chart.schematic.SchematicSheet;
import org.scatterbench.core.Problem;
import org.scatterbench.core.parts.PartLibrary;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.design.Metric;
import org.scatterbench.design.store.ModelReader;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredElement;
import org.scatterbench.model.design.StoredGoal;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.board.UserLibraries;
import org.scatterbench.ui.document.Change;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.DocumentSource;
import org.scatterbench.ui.editors.internal.design.model.DesignModel;
import org.scatterbench.ui.editors.internal.design.model.SchematicIndex;
import org.scatterbench.ui.editors.internal.design.model.SheetIndex;
import org.scatterbench.ui.editors.internal.design.model.Sheets;
import org.scatterbench.ui.editors.internal.design.store.DiskCopy;
import org.scatterbench.workspace.Projects;

/**
 * One open design as its pages share it: the model, its evaluation, the sheet on show and the
 * selected object.
 */
public final class DesignEditorContext {
  private final DesignModel model;
  private final DocumentSource source;
  private final SchematicIndex places;
  private final DiskCopy disk;
  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final LatestJob libraryJob;
  private EObject selected;
  private EObject sheet;

  /** Lets the views change the model, and follows their selection until the widget is disposed. */
  public DesignEditorContext(DiskCopy disk, DocumentSource source, Widget owner) {
    this.disk = disk;
    model = disk.model();
    sheet = Sheets.home(model.design());
    this.source = source;
    places = new SchematicIndex(model.design());
    selected = model.design();
    libraryJob = new LatestJob("Reading part libraries", owner);
    source.setEditing(
        (label, changed) ->
            ErrorDialogs.attempt("Cannot change the design", () -> model.commit(label, changed)));
    source.listen(
        owner,
        change -> {
          if (change == Change.DOCUMENT && !source.document().isPreview()) {
            readLibraries();
          }
          OptionalInt element = source.selectedElement();
          List<StoredElement> components = places.components();
          if (change == Change.SELECTION
              && !element.equals(selectedElement())
              && element.orElse(-1) < components.size()) {
            select(element.isPresent() ? components.get(element.getAsInt()) : model.design());
          }
        });
  }

  public DesignModel model() {
    return model;
  }

  public DocumentSource source() {
    return source;
  }

  /** The chain or the wiring that the Circuit page shows. */
  public EObject sheet() {
    return sheet;
  }

  /** The places on that sheet. */
  public SheetIndex places() {
    return Sheets.indexOf(sheet);
  }

  /** Turns to another sheet, with nothing selected. */
  public void showSheet(EObject next) {
    sheet = next;
    selected = model.design();
    announce();
  }

  /** The drawable form of the sheet on show, in the design or in a preview of it. */
  public Optional<SchematicSheet> sheetIn(Amplifier amplifier) {
    return SchematicSheet.find(amplifier.circuit(), Sheets.idOf(sheet));
  }

  /** The latest evaluation, which may be a step of a drag; empty while there is none. */
  public Optional<Evaluation> evaluation() {
    return source.document() instanceof Document.Design design
        ? Optional.of(design.evaluation())
        : Optional.empty();
  }

  /** Why there is no evaluation, for an empty page to say. */
  public String whyNoEvaluation() {
    return source.document() instanceof Document.Loading
        ? "Simulating…"
        : "The design cannot be simulated until the problem above is fixed.";
  }

  /** How a goal fares; empty while its evaluation is still to come. */
  public Optional<GoalOutcome> outcomeOf(StoredGoal goal) {
    var read = ModelReader.goal(goal);
    return evaluation()
        .flatMap(
            done ->
                done.outcomes().stream()
                    .filter(outcome -> outcome.goal().equals(read))
                    .findFirst());
  }

  /** The unit of a goal's limit, which for an analysis is known only once it has run. */
  public Unit unitOf(StoredGoal goal) {
    String quantity = Objects.toString(goal.getQuantity(), "");
    return Metric.withId(quantity)
        .map(Metric::unit)
        .orElseGet(
            () ->
                evaluation().stream()
                    .flatMap(done -> done.outcomes().stream())
                    .filter(outcome -> outcome.goal().quantity().equals(quantity))
                    .map(GoalOutcome::unit)
                    .findFirst()
                    .orElse(Unit.NONE));
  }

  /** The selected object; the design itself when nothing is selected. */
  public EObject selected() {
    return selected;
  }

  /**
   * Selects an object and turns to its sheet, or selects nothing if it is no longer in the design.
   */
  public void select(EObject object) {
    EObject next =
        EcoreUtil.isAncestor(model.design(), object)
            ? SchematicIndex.selectable(object)
            : model.design();
    if (next != selected) {
      selected = next;
      keepSelectionOnShow();
      announce();
    }
  }

  /**
   * Tells the listener of each change to the model or the selection, until the widget is disposed.
   */
  public void listen(Widget owner, Runnable listener) {
    listeners.add(listener);
    owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
  }

  /**
   * Evaluates in the background and tells the listeners, after the model or a data file has
   * changed.
   */
  public void refresh() {
    // The model as it was read knows its lines, so its problems can name them.
    StoredDesign stored = disk.asRead().orElseGet(model::stored);
    List<Problem> notes = disk.notes();
    Path file = model.file();
    source.setPath(file);
    source.show(
        warnings -> {
          notes.forEach(warnings);
          return new ModelReader(file, Projects.dataFiles()).checkedAmplifier(stored, warnings);
        });
    keepSelectionOnShow();
    announce();
  }

  /**
   * Reads the design's libraries and the user's in the background, and tells the listeners if they
   * have changed.
   */
  public void readLibraries() {
    List<Path> paths =
        Stream.concat(model.libraryPaths().stream(), UserLibraries.paths().stream())
            .distinct()
            .toList();
    if (paths.isEmpty() && model.libraries().isEmpty()) {
      return;
    }
    // The evaluation says what is wrong with a library of the design.
    libraryJob.submitNext(
        progress -> UserLibraries.read(paths),
        readings -> {
          Map<Path, PartLibrary> read = new HashMap<>();
          readings.forEach(
              reading -> reading.library().ifPresent(library -> read.put(reading.path(), library)));
          if (!read.equals(model.libraries())) {
            model.setLibraries(read);
            announce();
          }
        },
        failure -> ErrorDialogs.status(failure.reason()));
  }

  /** Brings the Properties view forward, with the focus in its first field. */
  public void showProperties() {
    try {
      Editors.page().showView(Editors.PROPERTIES_ID);
    } catch (PartInitException e) {
      ErrorDialogs.show("Cannot show the properties", Projects.failure(e));
    }
  }

  /** A sheet that is gone, or is of a subcircuit that nothing uses any more, cannot be shown. */
  private void keepSelectionOnShow() {
    if (!EcoreUtil.isAncestor(model.design(), selected)) {
      selected = model.design();
    }
    sheet = Sheets.showing(selected).orElse(sheet);
    if (sheet != model.design()
        && (!EcoreUtil.isAncestor(model.design(), sheet) || sheetIn(model.outline()).isEmpty())) {
      sheet = Sheets.home(model.design());
      selected = model.design();
    }
  }

  private void announce() {
    source.select(selectedElement());
    for (Runnable listener : listeners) {
      SafeRunner.run(listener::run);
    }
  }

  /** The element of the design's own chain that is or holds the selection. */
  private OptionalInt selectedElement() {
    List<StoredElement> elements = places.components();
    return IntStream.range(0, elements.size())
        .filter(index -> EcoreUtil.isAncestor(elements.get(index), selected))
        .findFirst();
  }
}
