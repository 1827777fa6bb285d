package org.scatterbench.analysis.host;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.analysis.Arguments;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.analysis.Parameter;
import org.scatterbench.analysis.Result;
import org.scatterbench.analysis.Subject;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Trace;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;

/** A plug-in's analysis. What it says of itself is asked once; every other call is guarded. */
record GuardedAnalysis(
    String id,
    String name,
    String description,
    List<Parameter<?>> parameters,
    Analysis inner,
    Guard guard)
    implements Analysis {
  /**
   * Asks the analysis about itself.
   *
   * @throws InputException if it fails to answer, or its id is malformed
   */
  static GuardedAnalysis of(Analysis inner, Guard guard) {
    return guard.call("describing its analysis", Progress.NONE, () -> describe(inner, guard));
  }

  static String checkId(@Nullable String given) {
    String id = String.valueOf(given);
    if (!id.matches("[A-Za-z0-9][A-Za-z0-9.-]*")) {
      throw new IllegalArgumentException(
          "the id \"" + id + "\" may hold only letters, digits, dots and hyphens");
    }
    return id;
  }

  private static GuardedAnalysis describe(Analysis inner, Guard guard) {
    return new GuardedAnalysis(
        checkId(inner.id()),
        Objects.requireNonNull(inner.name(), "name() returned null"),
        Objects.requireNonNull(inner.description(), "description() returned null"),
        List.copyOf(inner.parameters()),
        inner,
        guard);
  }

  /** A plug-in that cannot say is offered, so that running it shows the user what is wrong. */
  @Override
  public boolean appliesTo(Subject subject) {
    try {
      return askWhetherItAppliesTo(subject, Progress.NONE);
    } catch (InputException e) {
      return true;
    }
  }

  @Override
  public Result run(Subject subject, Arguments arguments, Progress progress) {
    askWhetherItAppliesTo(subject, progress);
    return guard.call(
        "running \"" + id + "\"", progress, () -> whole(inner.run(subject, arguments, progress)));
  }

  private boolean askWhetherItAppliesTo(Subject subject, Progress progress) {
    return guard.call("looking at " + subject.name(), progress, () -> inner.appliesTo(subject));
  }

  /** The fronts trust a result to hold no null. */
  private static Result whole(Result result) {
    Objects.requireNonNull(result, "run() returned null");
    List<@Nullable Object> parts = new ArrayList<>();
    for (Finding finding : result.findings()) {
      Collections.addAll(parts, finding.severity(), finding.text());
    }
    for (Trace trace : result.traces()) {
      Collections.addAll(parts, trace.id(), trace.label(), trace.unit());
    }
    for (Overlay overlay : result.overlays()) {
      Collections.addAll(parts, overlay.label(), overlay.plane());
    }
    for (Table table : result.tables()) {
      parts.add(table.title());
      table.rows().forEach(row -> row.forEach(cell -> parts.add(cell.format())));
    }
    if (parts.contains(null)) {
      throw new IllegalArgumentException("its result holds a null");
    }
    return result;
  }
}
