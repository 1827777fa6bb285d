package org.scatterbench.analysis;

import java.util.ArrayList;
import java.util.List;
import org.scatterbench.core.Severity;

/**
 * What an analysis found. Immutable. Every front shows any result, knowing nothing of its maker.
 */
public final class Result {
  private final List<Finding> findings;
  private final List<Table> tables;
  private final List<Trace> traces;
  private final List<Overlay> overlays;

  private Result(Builder builder) {
    findings = List.copyOf(builder.findings);
    tables = List.copyOf(builder.tables);
    traces = List.copyOf(builder.traces);
    overlays = List.copyOf(builder.overlays);
  }

  /** Starts an empty result. */
  public static Builder builder() {
    return new Builder();
  }

  /** The conclusions, which are shown first. */
  public List<Finding> findings() {
    return findings;
  }

  /** The tables. */
  public List<Table> tables() {
    return tables;
  }

  /** The quantities over frequency. */
  public List<Trace> traces() {
    return traces;
  }

  /** The shapes for a Smith chart. */
  public List<Overlay> overlays() {
    return overlays;
  }

  /** Collects the parts of a result in the order in which they are shown. */
  public static final class Builder {
    private final List<Finding> findings = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Trace> traces = new ArrayList<>();
    private final List<Overlay> overlays = new ArrayList<>();

    private Builder() {}

    /** Adds a conclusion. */
    public Builder finding(Severity severity, String text) {
      findings.add(new Finding(severity, text));
      return this;
    }

    /** Adds a table. */
    public Builder table(Table table) {
      tables.add(table);
      return this;
    }

    /** Adds a quantity over frequency. */
    public Builder trace(Trace trace) {
      traces.add(trace);
      return this;
    }

    /** Adds a shape for the Smith chart. */
    public Builder overlay(Overlay overlay) {
      overlays.add(overlay);
      return this;
    }

    /** The result. */
    public Result build() {
      return new Result(this);
    }
  }
}
