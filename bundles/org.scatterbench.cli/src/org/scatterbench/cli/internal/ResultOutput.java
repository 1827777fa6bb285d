package org.scatterbench.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.analysis.Result;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Trace;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.Circle;
import org.scatterbench.core.twoport.Locus;
import org.scatterbench.core.twoport.StraightLine;

/** Prints the result of any analysis. */
public final class ResultOutput {
  private ResultOutput() {}

  public static void print(Console console, Format format, Result result) {
    print(console, format, result, json -> {});
  }

  /** The same with further fields in the JSON. */
  public static void print(Console console, Format format, Result result, Consumer<Json> further) {
    PrintWriter out = console.out();
    if (format == Format.JSON) {
      Json.print(
          out,
          json -> {
            write(json, result);
            further.accept(json);
          });
    } else if (format == Format.CSV) {
      List<Table> tables = new ArrayList<>(result.tables());
      grids(result)
          .forEach(
              traces ->
                  tables.add(table(traces, IntStream.range(0, traces.get(0).points()).toArray())));
      for (int i = 0; i < tables.size(); i++) {
        out.print(i > 0 ? System.lineSeparator() : "");
        Terminal.printCsv(out, tables.get(i));
      }
    } else {
      for (List<Trace> traces : grids(result)) {
        Terminal.print(out, table(traces, Terminal.shownPoints(traces.get(0).points())));
        Terminal.noteHiddenPoints(console, traces.get(0).points());
      }
      result.tables().forEach(table -> Terminal.print(out, table));
      if (!result.overlays().isEmpty()) {
        Terminal.print(out, overlayTable(result.overlays()));
      }
    }
    result.findings().forEach(console::report);
  }

  /** The traces, with those on the same frequencies together. */
  private static List<List<Trace>> grids(Result result) {
    List<List<Trace>> grids = new ArrayList<>();
    for (Trace trace : result.traces()) {
      grids.stream()
          .filter(grid -> Arrays.equals(grid.get(0).frequenciesHz(), trace.frequenciesHz()))
          .findFirst()
          .ifPresentOrElse(
              grid -> grid.add(trace), () -> grids.add(new ArrayList<>(List.of(trace))));
    }
    return grids;
  }

  private static Table table(List<Trace> traces, int[] points) {
    List<String> headings =
        Stream.concat(Stream.of("Frequency"), traces.stream().map(Trace::label)).toList();
    List<List<Value>> rows = new ArrayList<>();
    for (int point : points) {
      List<Value> row =
          new ArrayList<>(List.of(Value.of(traces.get(0).frequencyHz(point), Unit.HERTZ)));
      traces.forEach(trace -> row.add(Value.of(trace.value(point), trace.unit())));
      rows.add(row);
    }
    return new Table("", headings, rows);
  }

  private static Table overlayTable(List<Overlay> overlays) {
    Table.Builder table = Table.builder("On the Smith chart", "Shape", "Plane", "Place");
    for (Overlay overlay : overlays) {
      String place = "no boundary";
      Optional<Locus> locus = locus(overlay);
      if (locus.isPresent() && locus.get() instanceof Circle circle) {
        place =
            Quantities.polar(circle.center())
                + (circle.radius() > 0
                    ? ", radius " + Quantities.format(circle.radius(), Unit.NONE)
                    : "");
      } else if (locus.isPresent()) {
        place =
            "a straight line, nearest at " + Quantities.polar(locus.get().nearestTo(Complex.ZERO));
      }
      table.row(overlay.label(), Value.of(plane(overlay)), Value.of(place));
    }
    return table.build();
  }

  private static void write(Json json, Result result) {
    json.objects(
        "findings",
        result.findings(),
        finding ->
            json.field("severity", finding.severity().label()).field("text", finding.text()));
    json.objects(
        "tables",
        result.tables(),
        table ->
            json.field("title", table.title())
                .texts("headings", table.headings())
                .name("rows")
                .array(
                    () ->
                        table
                            .rows()
                            .forEach(
                                row -> json.array(() -> row.forEach(cell -> json.value(cell))))));
    json.objects(
        "traces",
        result.traces(),
        trace -> {
          json.field("id", trace.id())
              .field("label", trace.label())
              .field("unit", trace.unit().symbol());
          json.name("f_hz")
              .array(
                  () -> Arrays.stream(trace.frequenciesHz()).forEach(hertz -> json.value(hertz)));
          json.name("values")
              .array(() -> Arrays.stream(trace.values()).forEach(value -> json.value(value)));
        });
    json.objects(
        "overlays",
        result.overlays(),
        overlay -> {
          json.field("label", overlay.label()).field("plane", plane(overlay));
          locus(overlay).ifPresent(locus -> writeLocus(json, locus));
          if (overlay instanceof Overlay.Shade shade) {
            json.field("shaded_inside", shade.region().isInside());
          }
        });
  }

  private static void writeLocus(Json json, Locus locus) {
    if (locus instanceof Circle circle) {
      json.field("center", circle.center()).field("radius", circle.radius());
    } else if (locus instanceof StraightLine line) {
      json.field("point", line.point()).field("normal", line.normal());
    }
  }

  private static Optional<Locus> locus(Overlay overlay) {
    if (overlay instanceof Overlay.Point point) {
      return Optional.of(new Circle(point.gamma(), 0));
    }
    return overlay instanceof Overlay.Curve curve
        ? Optional.of(curve.locus())
        : ((Overlay.Shade) overlay).region().boundary();
  }

  private static String plane(Overlay overlay) {
    return overlay.plane().name().toLowerCase(Locale.ROOT);
  }
}
