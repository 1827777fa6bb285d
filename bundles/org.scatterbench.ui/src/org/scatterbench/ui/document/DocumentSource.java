package org.scatterbench.ui.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.network.Network;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Evaluator;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.formats.Archive;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.workspace.Projects;

/**
 * The live state of one file: its latest {@link Document}, the selected frequency and the selected
 * element. An editor makes one and returns it from {@code getAdapter(DocumentSource.class)}; the
 * views then find it through {@link Documents}.
 */
public final class DocumentSource {
  private final ListenerList<Consumer<Change>> listeners = new ListenerList<>();
  private final Evaluator evaluator = new Evaluator(Analyses.installed());
  private final LatestJob job;
  private final Comparisons comparisons = new Comparisons(this, () -> fire(Change.COMPARISONS));
  private final List<Runnable> onceRead = new ArrayList<>();
  private BiFunction<Progress, Document, Document> reader = (progress, known) -> known;
  private String pluginStamp = Analyses.pluginStamp();
  private Path path;
  private Document document;
  private Optional<DataChoice> chosen = Optional.empty();
  private Optional<Document> beforePreview = Optional.empty();
  private Optional<DesignEditing> editing = Optional.empty();
  private double frequencyHz = Double.NaN;
  private double designFrequencyHz = Double.NaN;
  private OptionalInt selectedElement = OptionalInt.empty();

  /** Starts as {@link Document.Loading}; call {@link #load} or {@link #show} next. */
  public DocumentSource(Path path) {
    this.path = path;
    document = new Document.Loading(path);
    job =
        new LatestJob(
                (DesignFiles.isDesign(path) ? "Evaluating " : "Reading ") + path.getFileName())
            .urgent();
    job.onCancelledByUser(
        () ->
            refuse(
                new InputException(
                    "The work on this file was cancelled.", "Open it again to go on.")));
  }

  public Path path() {
    return path;
  }

  /** Follows a rename or a Save As. Call {@link #load} or {@link #show} next. */
  public void setPath(Path newPath) {
    path = newPath;
  }

  /** Shows another block of a data file, or another file of an archive. */
  public void choose(DataChoice other) {
    chosen = Optional.of(other);
    load();
  }

  /** What the user chose of this file, or else the file as a whole. */
  public DataChoice choice() {
    return chosen
        .filter(known -> Archive.onDisk(known.path()).equals(path))
        .orElse(DataChoice.of(path));
  }

  public Document document() {
    return document;
  }

  /** The designs and measurements beside which it is shown. */
  public Comparisons comparisons() {
    return comparisons;
  }

  /** Reads the file from disk in the background, as a design or as data. */
  public void load() {
    Path file = path;
    DataFiles files = Projects.dataFiles();
    if (DesignFiles.isDesign(file)) {
      show(notes -> DesignFiles.load(file, files, OptionalDouble.empty(), notes, read -> {}));
    } else {
      DataChoice wanted = choice();
      read(
          (progress, known) -> {
            DataFile data = wanted.orFirst(files).read(files);
            return new Document.Data(data, files.problems(data));
          });
    }
  }

  /**
   * Gets an amplifier and evaluates it, both in the background, and publishes the outcome. The
   * function is given a place for its notes and warnings. It must not touch a live model: give it a
   * copy. If it throws {@link InputException}, the document becomes {@link Document.Unusable}.
   */
  public void show(Function<Consumer<Problem>, Amplifier> amplifier) {
    Path file = path;
    read(
        (progress, known) -> {
          List<Problem> notes = new ArrayList<>();
          Amplifier next = amplifier.apply(notes::add);
          boolean isKnown =
              known instanceof Document.Design design
                  && design.amplifier().equals(next)
                  && design.notes().equals(notes);
          return isKnown
              ? known
              : new Document.Design(
                  file, evaluator.evaluate(next, progress).withFragility(progress), notes, false);
        });
  }

  /** Looks whether the file, its data or the plug-ins have changed, and publishes only if so. */
  public void recheck() {
    comparisons.refresh();
    if (!pluginStamp.equals(Analyses.pluginStamp()) && beforePreview.isEmpty()) {
      pluginStamp = Analyses.pluginStamp();
      Document forgotten = new Document.Loading(path);
      BiFunction<Progress, Document, Document> anew = reader;
      job.<Document>submit(progress -> anew.apply(progress, forgotten), this::settle, this::refuse);
      return;
    }
    Document known = document;
    BiFunction<Progress, Document, Document> again = reader;
    Consumer<Document> ifChanged =
        next -> {
          if (!next.equals(document)) {
            settle(next);
          }
        };
    if (beforePreview.isEmpty()) {
      job.<Document>submitNext(
          progress -> again.apply(progress, known),
          ifChanged,
          failure -> ifChanged.accept(unusable(failure)));
    }
  }

  /** Runs an action as soon as the file has been read: at once, if it has been. */
  public void whenRead(Runnable action) {
    if (document instanceof Document.Loading) {
      onceRead.add(action);
    } else {
      action.run();
    }
  }

  /** Makes the design editable. For the editor that owns this source. */
  public void setEditing(DesignEditing newEditing) {
    editing = Optional.of(newEditing);
  }

  /** Whether {@link #commit} may be called: the design is open in its editor. */
  public boolean isEditable() {
    return editing.isPresent();
  }

  /** Shows a changed amplifier in every view, without changing the model: one step of a drag. */
  public void preview(Amplifier changed) {
    Path file = path;
    if (beforePreview.isEmpty()) {
      beforePreview = Optional.of(document);
    }
    // A step that cannot be evaluated leaves the last good one on show.
    job.<Document>submitNext(
        progress -> {
          Evaluation step = evaluator.evaluate(changed, progress);
          // The tolerances of a wired circuit take too long for a step, and wait for the drag's
          // end.
          return new Document.Design(
              file,
              changed.circuit().isChain() ? step.withFragility(progress) : step,
              List.of(),
              true);
        },
        this::publish,
        failure -> {});
  }

  /** Goes back to the state before the first {@link #preview}. */
  public void cancelPreview() {
    Optional<Document> before = beforePreview;
    beforePreview = Optional.empty();
    if (before.isPresent()) {
      job.cancel();
      publish(before.get());
    }
  }

  /** Ends any preview, and puts the amplifier into the editor's model as one undoable step. */
  public void commit(String label, Amplifier changed) {
    editing
        .orElseThrow(() -> new IllegalStateException(path + " is not open in an editor"))
        .commit(label, changed);
    // An editor that found nothing to change has not called show.
    cancelPreview();
  }

  /** The selected frequency, which is within the document's band; NaN until it is first read. */
  public double frequencyHz() {
    return frequencyHz;
  }

  /** Moves the selected frequency, as a slider does: it stops at the ends of the data. */
  public void setFrequencyHz(double newHz) {
    double within = withinBand(newHz);
    if (Double.isFinite(within) && within != frequencyHz) {
      frequencyHz = within;
      fire(Change.FREQUENCY);
    }
  }

  /** The selected element of a design, as an index into {@code circuit.elements()}. */
  public OptionalInt selectedElement() {
    return selectedElement;
  }

  public void select(OptionalInt element) {
    if (!element.equals(selectedElement)) {
      selectedElement = element;
      fire(Change.SELECTION);
    }
  }

  /** Tells the listener of each change to this file, until the widget is disposed. */
  public void listen(Widget owner, Consumer<Change> listener) {
    addListener(listener);
    owner.addListener(SWT.Dispose, event -> removeListener(listener));
  }

  /** Stops its work. For the editor that owns this source. */
  public void dispose() {
    job.dispose();
    comparisons.dispose();
    editing = Optional.empty();
  }

  void addListener(Consumer<Change> listener) {
    listeners.add(listener);
  }

  void removeListener(Consumer<Change> listener) {
    listeners.remove(listener);
  }

  private void read(BiFunction<Progress, Document, Document> newReader) {
    Document nothingKnown = new Document.Loading(path);
    reader = newReader;
    beforePreview = Optional.empty();
    job.<Document>submit(
        progress -> newReader.apply(progress, nothingKnown), this::settle, this::refuse);
  }

  private void refuse(InputException failure) {
    settle(unusable(failure));
  }

  private Document unusable(InputException failure) {
    return new Document.Unusable(path, failure.in(path.toString(), 0).problems());
  }

  /** Publishes a state that is no preview, and so is the one that a preview goes back to. */
  private void settle(Document next) {
    beforePreview = beforePreview.map(earlier -> next);
    publish(next);
    comparisons.refresh();
  }

  private void publish(Document next) {
    document = next;
    if (next instanceof Document.Design design) {
      if (design.amplifier().frequencyHz() != designFrequencyHz) {
        designFrequencyHz = design.amplifier().frequencyHz();
        frequencyHz = designFrequencyHz;
      }
      if (selectedElement.orElse(-1) >= design.amplifier().circuit().elements().size()) {
        selectedElement = OptionalInt.empty();
      }
    } else if (next instanceof Document.Data data && Double.isNaN(frequencyHz)) {
      Network network = data.file().network();
      frequencyHz = network.frequencyHz(network.points() / 2);
    }
    frequencyHz = withinBand(frequencyHz);
    fire(Change.DOCUMENT);
    List<Runnable> waiting = List.copyOf(onceRead);
    onceRead.clear();
    waiting.forEach(Runnable::run);
  }

  private double withinBand(double hertz) {
    return document
        .band()
        .map(band -> Math.max(band.lowHz(), Math.min(band.highHz(), hertz)))
        .orElse(hertz);
  }

  private void fire(Change change) {
    for (Consumer<Change> listener : listeners) {
      SafeRunner.run(() -> listener.accept(change));
    }
  }
}
