package org.scatterbench.ui.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.scatterbench.analysis.Subject;
import org.scatterbench.analysis.host.Subjects;
import org.scatterbench.core.Problem;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;

/** One state of a file, as the views see it. Immutable, so it may be handed to a background job. */
public sealed interface Document {
  /** The file on disk. */
  Path path();

  /** The file's name without its folder. */
  default String name() {
    return String.valueOf(path().getFileName());
  }

  /** Whether it is a design at a step of a drag. */
  default boolean isPreview() {
    return false;
  }

  /** A file that is still being read. */
  record Loading(Path path) implements Document {}

  /** A file that cannot be read or evaluated, and why. */
  record Unusable(Path path, List<Problem> problems) implements Document {}

  /** A data file with any number of ports, and the reader's notes and warnings on it. */
  record Data(DataFile file, List<Problem> problems) implements Document {
    @Override
    public Path path() {
      return file.path();
    }

    /** With its block, where the file has several. */
    @Override
    public String name() {
      return file.name();
    }
  }

  /**
   * A design with its unsaved edits.
   *
   * @param notes what is doubtful in its wiring, and what the reader of a SPICE circuit assumed
   * @param isPreview whether it is a step of a drag, which is not yet in the editor's model
   */
  record Design(Path path, Evaluation evaluation, List<Problem> notes, boolean isPreview)
      implements Document {
    public Amplifier amplifier() {
      return evaluation.amplifier();
    }
  }

  /** The frequencies that it covers; empty while it is loading or unusable. */
  default Optional<Band> band() {
    if (this instanceof Data data) {
      return Optional.of(data.file().network().band());
    }
    return this instanceof Design design
        ? Optional.of(design.evaluation().stability().checked())
        : Optional.empty();
  }

  /** What analyses see of it. This simulates a design, so call it in a job. */
  default Optional<Subject> subject() {
    if (this instanceof Data data) {
      return Optional.of(Subjects.of(data.file()));
    }
    return this instanceof Design design
        ? Optional.of(design.amplifier().subject())
        : Optional.empty();
  }
}
