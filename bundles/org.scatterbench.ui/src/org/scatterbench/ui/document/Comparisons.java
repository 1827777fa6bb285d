package org.scatterbench.ui.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.design.compare.Compared;
import org.scatterbench.design.compare.Comparison;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.design.store.Measurements;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.workspace.Projects;

/**
 * The designs and measurements that one file is compared with: those that a design keeps, and
 * others for as long as the file is open. Use it on the UI thread.
 */
public final class Comparisons {
  private final DocumentSource source;
  private final Runnable onChange;
  private final LatestJob job = new LatestJob("Reading what is compared");
  private final LatestJob offers = new LatestJob("Reading the files to compare");
  private final List<DataChoice> passing = new ArrayList<>();
  private Optional<Keeper> keeper = Optional.empty();
  private Consumer<Boolean> page = diagnoses -> {};
  private List<Other> others = List.of();

  /** The editor of a design that can keep measurements. */
  public interface Keeper {
    /** Those that the design names now. */
    List<DataChoice> kept();

    /** Adds one as an undoable step, and says whether this design can keep any. */
    boolean keep(DataChoice measurement);

    /** Removes one as an undoable step. */
    void forget(DataChoice measurement);
  }

  /**
   * One design or file that it is compared with.
   *
   * @param side judged by the first's goals; empty if it cannot be compared
   * @param problems why not, or else the reader's warnings
   */
  public record Other(DataChoice choice, Optional<Compared> side, List<Problem> problems) {
    public String name() {
      return side.map(Compared::name).orElse(String.valueOf(choice.path().getFileName()));
    }
  }

  Comparisons(DocumentSource source, Runnable onChange) {
    this.source = source;
    this.onChange = onChange;
  }

  /**
   * A document as the first side of a comparison; empty if it has no figures. This simulates a data
   * file, so call it in a job.
   */
  public static Optional<Compared> sideOf(Document document) {
    if (document instanceof Document.Design design) {
      return Optional.of(Compared.of(design.evaluation()).named(design.name()));
    }
    return document instanceof Document.Data data
        ? Optional.of(Compared.of(data.file(), Analyses.installed()))
        : Optional.empty();
  }

  /** For the editor that owns the source. */
  public void setKeeper(Keeper newKeeper) {
    keeper = Optional.of(newKeeper);
  }

  /**
   * For the editor that owns the source: how to turn to its Compare page, and whether to start the
   * diagnosis there.
   */
  public void setPage(Consumer<Boolean> turnToPage) {
    page = turnToPage;
  }

  /** Turns the editor to its Compare page. */
  public void showPage() {
    page.accept(false);
  }

  /** The same, and asks there why the board differs. */
  public void showDiagnosis() {
    page.accept(true);
  }

  /** As they were last read. */
  public List<Other> others() {
    return others;
  }

  /** Those of them that can be compared. */
  public List<Compared> sides() {
    return others.stream().flatMap(other -> other.side().stream()).toList();
  }

  /** The measurements that the design keeps, with its unsaved edits. */
  public List<DataChoice> kept() {
    try {
      return keeper.isPresent() ? keeper.get().kept() : Measurements.of(source.path());
    } catch (InputException e) {
      ErrorDialogs.show("Cannot read the design's measurements", e);
      return List.of();
    }
  }

  private void add(DataChoice choice) {
    boolean isKept =
        !DesignFiles.isDesign(choice.path()) && keeper.filter(own -> own.keep(choice)).isPresent();
    if (!isKept && !passing.contains(choice)) {
      passing.add(choice);
    }
    refresh();
  }

  /**
   * Reads designs and data files in the background, and adds those that can be compared with this
   * file. A design keeps the data files.
   *
   * @param onRefused gets the reasons for the rest
   */
  public void offer(List<DataChoice> choices, Consumer<InputException> onRefused) {
    source.whenRead(
        () -> {
          Document document = source.document();
          offers.submitNext(
              progress -> read(document, choices),
              found -> {
                found.stream()
                    .filter(other -> other.side().isPresent())
                    .forEach(other -> add(other.choice()));
                List<Problem> problems =
                    found.stream()
                        .filter(other -> other.side().isEmpty())
                        .flatMap(other -> other.problems().stream())
                        .toList();
                if (!problems.isEmpty()) {
                  onRefused.accept(new InputException(problems));
                }
              },
              onRefused);
        });
  }

  public void remove(DataChoice choice) {
    if (!passing.remove(choice)) {
      keeper.ifPresent(own -> own.forget(choice));
    }
    refresh();
  }

  /** Reads them all again, and judges them by the present goals. */
  void refresh() {
    Document document = source.document();
    List<DataChoice> choices =
        Stream.concat(keeper.stream().flatMap(own -> own.kept().stream()), passing.stream())
            .distinct()
            .toList();
    if (choices.isEmpty()) {
      job.cancel();
      publish(List.of());
    } else if (!(document instanceof Document.Loading)) {
      job.submit(
          progress -> read(document, choices),
          this::publish,
          failure ->
              publish(
                  choices.stream()
                      .map(choice -> new Other(choice, Optional.empty(), failure.problems()))
                      .toList()));
    }
  }

  void dispose() {
    job.dispose();
    offers.dispose();
  }

  private void publish(List<Other> read) {
    if (!read.equals(others)) {
      others = read;
      onChange.run();
    }
  }

  private static List<Other> read(Document document, List<DataChoice> choices) {
    Compared first =
        sideOf(document)
            .orElseThrow(
                () ->
                    new InputException(
                        document.name() + " has no figures to compare.",
                        "Mend its problem first."));
    List<Other> read = choices.stream().map(choice -> read(first, choice)).toList();
    List<Other> usable = read.stream().filter(other -> other.side().isPresent()).toList();
    List<Compared> named =
        Compared.toldApart(
            Stream.concat(
                    Stream.of(first), usable.stream().map(other -> other.side().orElseThrow()))
                .toList(),
            Stream.concat(
                    Stream.of(document.path()), usable.stream().map(other -> other.choice().path()))
                .toList());
    return read.stream()
        .map(
            other ->
                other.side().isEmpty()
                    ? other
                    : new Other(
                        other.choice(),
                        Optional.of(named.get(1 + usable.indexOf(other))),
                        other.problems()))
        .toList();
  }

  private static Other read(Compared first, DataChoice choice) {
    DataFiles files = Projects.dataFiles();
    try {
      Compared side;
      List<Problem> warnings = List.of();
      if (DesignFiles.isDesign(choice.path())) {
        side =
            Compared.of(
                    DesignFiles.load(choice.path(), files), first.amplifier(), Analyses.installed())
                .named(String.valueOf(choice.path().getFileName()));
      } else {
        DataFile data = choice.read(files);
        side = Compared.of(data, first.amplifier(), Analyses.installed());
        warnings =
            files.problems(data).stream()
                .filter(problem -> problem.severity() != Severity.NOTE)
                .toList();
      }
      // This refuses two that share no frequency.
      Comparison.of(first, side);
      return new Other(choice, Optional.of(side), warnings);
    } catch (InputException e) {
      return new Other(choice, Optional.empty(), e.in(choice.path().toString(), 0).problems());
    }
  }
}
