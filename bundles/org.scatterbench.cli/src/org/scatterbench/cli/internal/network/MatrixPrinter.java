package org.scatterbench.cli.internal.network;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Format;
import org.scatterbench.cli.internal.Json;
import org.scatterbench.cli.internal.Terminal;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.algebra.ParameterMatrix;
import org.scatterbench.core.algebra.Renormalisation;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.column.GridPosition;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.core.io.Csv;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.NoiseParameters;

/** A network's matrix and noise as a table, as CSV or as JSON. */
record MatrixPrinter(Network network, ParameterMatrix matrix, List<String> portNames) {
  private static final List<String> NOISE_KEYS =
      List.of("nf_min_db", "gamma_opt_mag", "gamma_opt_deg", "rn_ohm", "gamma_opt_reference_ohm");

  void print(Console console, Format format) {
    if (format == Format.TABLE) {
      printTables(console);
    } else {
      printData(console.out(), format);
    }
  }

  /** Writes CSV or JSON to a file. */
  void write(Path file, Format format) {
    AtomicFiles.write(
        file,
        bytes -> {
          PrintWriter out =
              new PrintWriter(
                  new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8)));
          printData(out, format);
          if (out.checkError()) {
            throw new IOException("the disk is full or has failed");
          }
        });
  }

  private void printData(PrintWriter out, Format format) {
    if (format == Format.JSON) {
      Json.print(out, this::writeJson);
    } else {
      printCsv(out);
    }
  }

  private void writeJson(Json json) {
    json.field("ports", network.ports()).field("parameter", matrix.kind().id());
    json.texts("port_names", ports().mapToObj(this::portName).toList());
    json.name("points")
        .array(
            () ->
                IntStream.range(0, network.points())
                    .forEach(
                        point ->
                            json.object(
                                () -> {
                                  json.field("f_hz", network.frequencyHz(point));
                                  json.name("z0")
                                      .array(
                                          () ->
                                              ports()
                                                  .forEach(
                                                      port -> json.value(network.z0(point, port))));
                                  json.name("matrix");
                                  if (matrix.exists(point)) {
                                    json.array(
                                        () ->
                                            ports()
                                                .forEach(
                                                    row ->
                                                        json.array(
                                                            () ->
                                                                ports()
                                                                    .forEach(
                                                                        column ->
                                                                            json.value(
                                                                                matrix.get(
                                                                                    point, row,
                                                                                    column))))));
                                  } else {
                                    json.nothing();
                                  }
                                })));
    json.name("noise")
        .array(
            () ->
                network
                    .noise()
                    .ifPresent(
                        noise ->
                            IntStream.range(0, noise.points())
                                .forEach(
                                    point ->
                                        json.object(
                                            () -> {
                                              json.field("f_hz", noise.frequencyHz(point));
                                              double[] values = noiseValues(noise.get(point));
                                              IntStream.range(0, values.length)
                                                  .forEach(
                                                      i ->
                                                          json.field(NOISE_KEYS.get(i), values[i]));
                                            }))));
  }

  /** One table: noise frequencies that the network lacks get rows with noise alone. */
  private void printCsv(PrintWriter out) {
    List<String> names = new ArrayList<>();
    ports()
        .forEach(
            row ->
                ports()
                    .forEach(
                        column ->
                            names.add(
                                entryName(row, column)
                                    .toLowerCase(Locale.ROOT)
                                    .replace(',', '_'))));
    ports().forEach(port -> names.add("z0_" + port));
    List<String> headings = new ArrayList<>(List.of("f_hz"));
    names.forEach(name -> headings.addAll(List.of(name + "_re", name + "_im")));
    network.noise().ifPresent(noise -> headings.addAll(NOISE_KEYS));
    if (matrix.kind() == ParameterKind.T_ALTERNATE) {
      // This empty column tells a reader which of the two conventions the T-parameters follow.
      headings.add("t_alternate");
    }
    out.println(Csv.textRow(headings));
    double[] ownHz = network.frequenciesHz();
    double[] noiseHz = network.noise().map(NoiseData::frequenciesHz).orElse(new double[0]);
    for (double frequencyHz : Frequencies.union(List.of(ownHz, noiseHz))) {
      double[] cells = new double[headings.size()];
      Arrays.fill(cells, Double.NaN);
      cells[0] = frequencyHz;
      pointAt(ownHz, frequencyHz).ifPresent(point -> fillMatrix(cells, point));
      pointAt(noiseHz, frequencyHz)
          .ifPresent(
              point ->
                  System.arraycopy(
                      noiseValues(network.noise().orElseThrow().get(point)),
                      0,
                      cells,
                      1 + 2 * names.size(),
                      NOISE_KEYS.size()));
      out.println(Arrays.stream(cells).mapToObj(Csv::number).collect(Collectors.joining(",")));
    }
  }

  private static Optional<Integer> pointAt(double[] gridHz, double frequencyHz) {
    return GridPosition.find(gridHz, frequencyHz)
        .filter(position -> position.fraction() == 0)
        .map(GridPosition::index);
  }

  private void fillMatrix(double[] cells, int point) {
    List<Complex> values = new ArrayList<>();
    ports().forEach(row -> ports().forEach(column -> values.add(matrix.get(point, row, column))));
    ports().forEach(port -> values.add(network.z0(point, port)));
    for (int i = 0; i < values.size(); i++) {
      cells[2 * i + 1] = values.get(i).getReal();
      cells[2 * i + 2] = values.get(i).getImaginary();
    }
  }

  private void printTables(Console console) {
    int last = network.points() - 1;
    if (network.ports() <= 2) {
      Terminal.print(console.out(), sweepTable());
      Terminal.noteHiddenPoints(console, network.points());
    } else {
      IntStream.of(0, last / 2, last)
          .distinct()
          .forEach(point -> Terminal.print(console.out(), pointTable(point)));
      if (last > 2) {
        console.say(
            "note: 3 of "
                + network.points()
                + " frequencies are shown; choose one with --at, or get all with --format csv.");
      }
    }
    network.noise().ifPresent(noise -> Terminal.print(console.out(), noiseTable(noise)));
  }

  private Table sweepTable() {
    List<String> headings = new ArrayList<>(List.of("Frequency"));
    ports().forEach(row -> ports().forEach(column -> headings.add(entryName(row, column))));
    List<List<Value>> rows = new ArrayList<>();
    for (int point : Terminal.shownPoints(network.points())) {
      List<Value> cells =
          new ArrayList<>(List.of(Value.of(network.frequencyHz(point), Unit.HERTZ)));
      ports().forEach(row -> ports().forEach(column -> cells.add(cell(point, row, column))));
      rows.add(cells);
    }
    return new Table(title(), headings, rows);
  }

  private Table pointTable(int point) {
    List<String> headings =
        Stream.concat(Stream.of("To \\ from"), ports().mapToObj(this::portName)).toList();
    List<List<Value>> rows =
        ports()
            .mapToObj(
                row ->
                    Stream.concat(
                            Stream.of(Value.of(portName(row))),
                            ports().mapToObj(column -> cell(point, row, column)))
                        .toList())
            .toList();
    return new Table(
        title() + " at " + Quantities.hertz(network.frequencyHz(point)), headings, rows);
  }

  private static Table noiseTable(NoiseData noise) {
    Table.Builder table =
        Table.builder(
            "Noise, with Γopt against " + Quantities.format(noise.get(0).referenceOhm(), Unit.OHM),
            "Frequency",
            "NFmin",
            "Γopt",
            "Rn");
    for (int point : Terminal.shownPoints(noise.points())) {
      NoiseParameters p = noise.get(point);
      table.row(
          Value.of(noise.frequencyHz(point), Unit.HERTZ),
          Value.of(p.nfMinDb(), Unit.DECIBEL),
          Value.of(p.gammaOpt(), Unit.NONE),
          Value.of(p.rnOhm(), Unit.OHM));
    }
    return table.build();
  }

  private String title() {
    String title = matrix.kind().symbol() + "-parameters";
    return matrix.kind().relatesWaves()
        ? title + " against " + Renormalisation.describeReferences(network)
        : title;
  }

  private Value cell(int point, int row, int column) {
    return matrix.exists(point)
        ? Value.of(matrix.get(point, row, column), matrix.kind().unit(row, column))
        : new Value.Missing("none");
  }

  private static double[] noiseValues(NoiseParameters p) {
    return new double[] {
      p.nfMinDb(), p.gammaOpt().abs(), Complexes.degrees(p.gammaOpt()), p.rnOhm(), p.referenceOhm()
    };
  }

  private String entryName(int row, int column) {
    return matrix.kind().entryName(row, column, network.ports());
  }

  private String portName(int port) {
    return portNames.isEmpty() ? Integer.toString(port) : portNames.get(port - 1);
  }

  private IntStream ports() {
    return IntStream.rangeClosed(1, network.ports());
  }
}
