package org.scatterbench.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.NoiseShare;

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

  /** A noise budget: what each part adds, the noise figure up to it, and its share of F − 1. */
  public static Table ofNoiseBudget(List<NoiseShare> budget) {
    double total = budget.stream().mapToDouble(NoiseShare::excess).sum();
    Builder table =
        builder("Noise budget, from source to load", "Part", "Adds", "NF so far", "Share");
    double soFarDb = 0;
    for (NoiseShare share : budget) {
      soFarDb += share.addedDb();
      double percent = total > 1e-12 ? Math.round(1000 * share.excess() / total) / 10.0 : 0;
      table.row(
          share.source(),
          Value.of(share.addedDb(), Unit.DECIBEL),
          Value.of(soFarDb, Unit.DECIBEL),
          Value.of(percent, Unit.PERCENT));
    }
    return table.build();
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
