package org.scatterbench.analysis.host;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.analysis.ExportedDesign;
import org.scatterbench.analysis.Exporter;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;

/** A plug-in's exporter. What it says of itself is asked once; exporting is guarded. */
record GuardedExporter(String id, String name, String extension, Exporter inner, Guard guard)
    implements Exporter {
  /**
   * @throws InputException if it fails to answer, or its id or extension is malformed
   */
  static GuardedExporter of(Exporter inner, Guard guard) {
    return guard.call(
        "describing its exporter",
        Progress.NONE,
        () ->
            new GuardedExporter(
                GuardedAnalysis.checkId(inner.id()),
                Objects.requireNonNull(inner.name(), "name() returned null"),
                GuardedReader.checkExtension(inner.extension()),
                inner,
                guard));
  }

  /** The notes are passed on only after the call, so that one which was given up adds none. */
  @Override
  public byte[] export(ExportedDesign design, String fileName, Consumer<Problem> notes) {
    List<Problem> given = new CopyOnWriteArrayList<>();
    byte[] content =
        guard.call(
            "exporting as \"" + id + "\"",
            Progress.NONE,
            () ->
                Objects.requireNonNull(
                    inner.export(design, fileName, note -> given.add(whole(note))),
                    "export() returned null"));
    if (given.stream().anyMatch(note -> note.severity() == Severity.ERROR)) {
      throw new InputException(given);
    }
    given.forEach(notes);
    return content;
  }

  /** Refuses a problem that holds a null. */
  static Problem whole(Problem problem) {
    List<@Nullable Object> parts = new ArrayList<>();
    Collections.addAll(
        parts, problem.severity(), problem.file(), problem.cause(), problem.remedy());
    if (parts.contains(null)) {
      throw new IllegalArgumentException("one of its problems holds a null");
    }
    return problem;
  }
}
