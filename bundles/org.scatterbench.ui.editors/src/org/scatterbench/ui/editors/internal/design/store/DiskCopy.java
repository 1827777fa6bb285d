package org.scatterbench.ui.editors.internal.design.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.ui.draft.Draft;
import org.scatterbench.ui.editors.internal.design.model.DesignModel;
import org.scatterbench.ui.editors.internal.design.model.FileReference;

/**
 * An open design's file: what it held when last read or written, and what has become of it since.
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
  private byte[] knownBytes;
  private StoredDesign known;
  private Optional<StoredDesign> expected = Optional.empty();
  private MarkerAnchors landmarks;
  private State state = State.KNOWN;
  private List<Problem> problems = List.of();

  /**
   * Starts a model from a file's bytes.
   *
   * @throws InputException with the line and cause, if they are no valid design
   */
  public DiskCopy(Path file, byte[] bytes) {
    model = new DesignModel(DesignFiles.parse(bytes, file.toString()), file);
    knownBytes = bytes.clone();
    known = model.stored();
    landmarks = MarkerAnchors.of(model.design(), model.design());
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

  /** Where the saved file's lines, goals and elements are in the live model. */
  public MarkerAnchors landmarks() {
    return landmarks;
  }

  /** Whether the model differs from the file as it was last read or written. */
  public boolean isEdited() {
    return !EcoreUtil.equals(model.stored(), known);
  }

  /** What must survive a crash; empty if nothing is unsaved. */
  public Optional<Draft> draft() {
    return isEdited()
        ? Optional.of(new Draft(model.file(), knownBytes, DesignFiles.bytes(model.stored())))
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
    StoredDesign stored = model.storedAt(file);
    DesignFiles.saveModel(stored, file);
    model.moveTo(file, path -> path);
    byte[] bytes = DesignFiles.bytes(stored);
    settle(new Found(bytes, DesignFiles.parse(bytes, file.toString())));
  }

  /** Follows files that were renamed or moved, the design's own among them. */
  public void follow(Path newFile, UnaryOperator<Path> moves) {
    // The workspace rewrites the saved file in the same way, which is no conflict.
    expected =
        Optional.of(FileReference.rebased(expected.orElse(known), model.file(), newFile, moves));
    model.moveTo(newFile, moves);
  }

  private record Found(byte[] bytes, StoredDesign design) {}

  private void look(Consumer<Found> ifChanged) {
    Path file = model.file();
    state = Files.exists(file) ? State.KNOWN : State.DELETED;
    try {
      byte[] bytes = state == State.DELETED ? knownBytes : UserFiles.readSmall(file);
      if (!Arrays.equals(bytes, knownBytes)) {
        StoredDesign design = DesignFiles.parse(bytes, file.toString());
        DesignModel.outlineOf(design, file);
        ifChanged.accept(new Found(bytes, design));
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
    knownBytes = found.bytes();
    known = found.design();
    expected = Optional.empty();
    state = State.KNOWN;
  }
}
