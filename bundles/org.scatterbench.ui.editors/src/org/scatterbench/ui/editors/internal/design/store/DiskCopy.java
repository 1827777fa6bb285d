package org.scatterbench.ui.editors.internal.design.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.design.spice.CircuitFile;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.design.store.SourceLine;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.ui.draft.Draft;
import org.scatterbench.ui.editors.internal.design.model.DesignModel;
import org.scatterbench.ui.editors.internal.design.model.FileReference;
import org.scatterbench.workspace.FileStamp;
import org.scatterbench.workspace.Projects;

/**
 * An open design's file: what it held when last read or written, and what has become of it since. A
 * SPICE circuit is only ever read.
 */
public final class DiskCopy {
  /** How the file stands to what the editor knows of it. */
  public enum State {
    KNOWN,
    /** It has changed, and so has the editor's model. */
    CONFLICT,
    /** It cannot be read as a design, and is never written over. */
    UNREADABLE,
    DELETED
  }

  private final DesignModel model;

  private StoredDesign known;
  private Optional<StoredDesign> expected = Optional.empty();
  private MarkerAnchors landmarks;
  private Found read;
  private State state = State.KNOWN;
  private List<Problem> problems = List.of();

  /**
   * Starts a model from a file's bytes. A SPICE circuit is read from the disk, with what it
   * includes.
   *
   * @throws InputException with the line and cause, if they are no valid design
   */
  public DiskCopy(Path file, byte[] bytes) {
    read = Found.of(file, bytes.clone());
    DesignModel.outlineOf(read.design(), file);
    model = new DesignModel(EcoreUtil.copy(read.design()), file);
    known = model.stored();
    landmarks = MarkerAnchors.of(read.design(), model.design());
  }

  public DesignModel model() {
    return model;
  }

  public State state() {
    return state;
  }

  /** Why the file is {@link State#UNREADABLE}. */
  public List<Problem> problems() {
    return problems;
  }

  /** Where the saved file's lines and goals are in the live model. */
  public MarkerAnchors landmarks() {
    return landmarks;
  }

  /** Whether the model differs from the file as it was last read or written. */
  public boolean isEdited() {
    return !EcoreUtil.equals(model.stored(), known);
  }

  /** The model as the file has it, with its lines, unless it has been edited. Never change it. */
  public Optional<StoredDesign> asRead() {
    return isEdited() ? Optional.empty() : Optional.of(read.design());
  }

  /** What the reader of a SPICE circuit assumed or doubted. */
  public List<Problem> notes() {
    return read.notes();
  }

  /** The files that a SPICE circuit includes, and those that keep it from being read. */
  public List<Path> includedFiles() {
    return Stream.concat(read.included().keySet().stream(), filesOf(problems).stream()).toList();
  }

  /** The files that problems name. */
  public static List<Path> filesOf(List<Problem> problems) {
    return problems.stream()
        .map(Problem::file)
        .filter(name -> !name.isEmpty())
        .map(name -> Path.of(name))
        .toList();
  }

  public boolean isSpice() {
    return DesignFiles.hasCircuitName(model.file());
  }

  /** The design that the edits of a file are recovered as after a crash: x.cir.amp for x.cir. */
  public static Path draftedAs(Path file) {
    return DesignFiles.hasCircuitName(file)
        ? file.resolveSibling(file.getFileName() + "." + DesignFiles.EXTENSION)
        : file;
  }

  /** What must survive a crash; empty if nothing is unsaved. */
  public Optional<Draft> draft() {
    return isEdited()
        ? Optional.of(
            new Draft(
                draftedAs(model.file()),
                isSpice() ? DesignFiles.bytes(known) : read.bytes(),
                DesignFiles.bytes(model.stored())))
        : Optional.empty();
  }

  /** Looks at the file. A change is taken over, as an undo step, unless that would lose edits. */
  public void check() {
    look(
        found -> {
          if (!isEdited() || EcoreUtil.equals(found.design(), model.stored())) {
            load(found);
          } else if (EcoreUtil.equals(found.design(), known)
              || expected.filter(next -> EcoreUtil.equals(found.design(), next)).isPresent()) {
            acknowledge(found);
          } else {
            state = State.CONFLICT;
          }
        });
  }

  /** Ends a conflict in favour of the file. Undo brings the edits back. */
  public void takeTheirs() {
    look(this::load);
  }

  /** Ends a conflict in favour of the edits, so that the next save replaces the file. */
  public void keepMine() {
    look(this::acknowledge);
  }

  /** Goes back to the file as it was last read or written. Undo brings the edits back. */
  public void revert() {
    model.replace("Discard Edits", known);
  }

  /**
   * Writes the model to its file, or to another that is its file from then on.
   *
   * @throws InputException if it cannot be written; nothing has changed then
   */
  public void saveTo(Path file) {
    if (DesignFiles.hasCircuitName(file)) {
      throw new InputException(
          "A SPICE file is never written over.", "Save the design under a name that ends in .amp.");
    }
    StoredDesign stored = model.storedAt(file);
    DesignFiles.saveModel(stored, file);
    model.moveTo(file, path -> path);
    byte[] bytes = DesignFiles.bytes(stored);
    settle(Found.of(file, bytes));
  }

  /** Follows files that were renamed or moved, the design's own among them. */
  public void follow(Path newFile, UnaryOperator<Path> moves) {
    // The workspace rewrites the saved file in the same way, which is no conflict.
    expected =
        Optional.of(FileReference.rebased(expected.orElse(known), model.file(), newFile, moves));
    model.moveTo(newFile, moves);
  }

  private record Found(
      byte[] bytes, StoredDesign design, List<Problem> notes, Map<Path, FileStamp> included) {
    static Found of(Path file, byte[] bytes) {
      List<Problem> notes = new ArrayList<>();
      StoredDesign design =
          DesignFiles.hasCircuitName(file)
              ? CircuitFile.read(file, Projects.dataFiles(), OptionalDouble.empty(), notes::add)
              : DesignFiles.parse(bytes, file.toString());
      return new Found(
          bytes,
          design,
          notes,
          SourceLine.includedFiles(design).stream()
              .collect(Collectors.toMap(path -> path, FileStamp::of)));
    }

    boolean isOutdatedBy(byte[] present) {
      return !Arrays.equals(bytes, present)
          || included.entrySet().stream()
              .anyMatch(file -> !file.getValue().equals(FileStamp.of(file.getKey())));
    }
  }

  private void look(Consumer<Found> ifChanged) {
    Path file = model.file();
    state = Files.exists(file) ? State.KNOWN : State.DELETED;
    problems = List.of();
    if (state == State.DELETED) {
      return;
    }
    try {
      byte[] bytes = UserFiles.readSmall(file);
      if (read.isOutdatedBy(bytes)) {
        Found found = Found.of(file, bytes);
        DesignModel.outlineOf(found.design(), file);
        ifChanged.accept(found);
      }
    } catch (InputException e) {
      state = State.UNREADABLE;
      problems = e.problems();
    }
  }

  private void load(Found found) {
    model.replace("Reload", found.design());
    settle(found);
  }

  /** Notes that the model and the file are now the same. */
  private void settle(Found found) {
    acknowledge(found);
    known = model.stored();
    landmarks = MarkerAnchors.of(found.design(), model.design());
  }

  private void acknowledge(Found found) {
    read = found;
    known = found.design();
    expected = Optional.empty();
    state = State.KNOWN;
  }
}
