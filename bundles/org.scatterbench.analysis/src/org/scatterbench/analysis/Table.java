package org.scatterbench.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A titled table of modest size. Data over a whole sweep belongs in a {@link Trace}. */
public record Table(String title, List<String> headings, List<List<Value>> rows) {
  /** Copies the lists and checks that every row fits the headings. */
  public Table {
    headings = List.copyOf(headings);
    rows = rows.stream().map(row -> List.copyOf(row)).toList();
    for (List<Value> row : rows) {
      if (row.size() != headings.size()) {
        throw new IllegalArgumentException(
            row.size() + " cells under " + headings.size() + " headings in " + title);
      }
    }
  }

  /** Starts a table. */
  public static Builder builder(String title, String... headings) {
    return new Builder(title, List.of(headings));
  }

  /** Starts a table of named values, under the headings Quantity and Value. */
  public static Builder figures(String title) {
    return builder(title, "Quantity", "Value");
  }

  /** Collects rows. */
  public static final class Builder {
    private final String title;
    private final List<String> headings;
    private final List<List<Value>> rows = new ArrayList<>();

    private Builder(String title, List<String> headings) {
      this.title = title;
      this.headings = headings;
    }

    /** Adds a row. */
    public Builder row(Value... cells) {
      rows.add(List.of(cells));
      return this;
    }

    /** Adds a row whose first cell is a label. */
    public Builder row(String label, Value... cells) {
      rows.add(Stream.concat(Stream.of(Value.of(label)), Stream.of(cells)).toList());
      return this;
    }

    /** The table. */
    public Table build() {
      return new Table(title, headings, rows);
    }
  }
}
