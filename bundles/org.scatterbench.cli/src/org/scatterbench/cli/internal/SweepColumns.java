package org.scatterbench.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.io.Csv;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.twoport.TwoPort;

/** The rows that {@code analyze} prints, worked out point by point as they are written. */
final class SweepColumns {
  private record Column(String key, String heading, IntFunction<Value> valueAt) {}

  private final int points;
  private final List<Column> columns = new ArrayList<>();

  /** The figures that every two-port has, from a file's own numbers. */
  SweepColumns(Network network) {
    this(network, TwoPort::mu, n -> false);
  }

  /** The same for a simulated circuit, without those that rounding has swamped. */
  SweepColumns(Response response) {
    this(response.network(), Response::muOf, n -> Response.hidesK(response.twoPort(n)));
  }

  private SweepColumns(Network network, ToDoubleFunction<TwoPort> mu, IntPredicate isSwamped) {
    points = network.points();
    boolean isKnown = network.unmeasured().isEmpty();
    IntPredicate hidden = isKnown ? isSwamped : n -> true;
    add("f_hz", "Frequency", Unit.HERTZ, network::frequencyHz);
    add("k", "K", Unit.NONE, n -> hidden.test(n) ? Double.NaN : network.twoPort(n).k());
    add(
        "delta_mag",
        "|Δ|",
        Unit.NONE,
        n -> isKnown ? network.twoPort(n).delta().abs() : Double.NaN);
    add("mu", "μ", Unit.NONE, n -> isKnown ? mu.applyAsDouble(network.twoPort(n)) : Double.NaN);
    add(
        "mu_prime",
        "μ′",
        Unit.NONE,
        n -> isKnown ? mu.applyAsDouble(network.twoPort(n).reversed()) : Double.NaN);
    add(
        "max_gain_db",
        "Max gain",
        Unit.DECIBEL,
        n -> hidden.test(n) ? Double.NaN : network.twoPort(n).maxGain().db());
    columns.add(
        new Column(
            "max_gain_kind",
            "Kind",
            n ->
                hidden.test(n)
                    ? Value.of(Double.NaN, Unit.NONE)
                    : Value.of(network.twoPort(n).maxGain().kind().name())));
    add("gain_db", "Gain", Unit.DECIBEL, n -> Decibels.fromAmplitude(network.s(n, 2, 1).abs()));
  }

  void add(String key, String heading, Unit unit, IntToDoubleFunction valueAt) {
    columns.add(new Column(key, heading, n -> Value.of(valueAt.applyAsDouble(n), unit)));
  }

  void printTable(Console console, String title) {
    int[] shown = Terminal.shownPoints(points);
    List<Column> known =
        columns.stream()
            .filter(
                column ->
                    Arrays.stream(shown)
                        .anyMatch(
                            n ->
                                !(column.valueAt().apply(n) instanceof Value.Real real
                                    && Double.isNaN(real.value()))))
            .toList();
    List<List<Value>> rows = new ArrayList<>();
    for (int point : shown) {
      rows.add(known.stream().map(column -> column.valueAt().apply(point)).toList());
    }
    Terminal.print(
        console.out(), new Table(title, known.stream().map(Column::heading).toList(), rows));
    Terminal.noteHiddenPoints(console, points);
    if (rows.stream()
        .flatMap(List::stream)
        .anyMatch(cell -> cell instanceof Value.Real real && Double.isInfinite(real.value()))) {
      console.say("note: ∞ stands where S12, S21 or a reflection is exactly zero.");
    }
  }

  void printCsv(PrintWriter out) {
    out.println(Csv.textRow(columns.stream().map(Column::key).toList()));
    for (int point = 0; point < points; point++) {
      StringJoiner row = new StringJoiner(",");
      for (Column column : columns) {
        row.add(Terminal.csvCell(column.valueAt().apply(point)));
      }
      out.println(row);
    }
  }

  void writePoints(Json json) {
    json.name("points")
        .array(
            () ->
                IntStream.range(0, points)
                    .forEach(
                        point ->
                            json.object(
                                () ->
                                    columns.forEach(
                                        column ->
                                            json.name(column.key())
                                                .value(column.valueAt().apply(point))))));
  }
}
