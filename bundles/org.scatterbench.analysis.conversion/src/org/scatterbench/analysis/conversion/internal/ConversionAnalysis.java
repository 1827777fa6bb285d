package org.scatterbench.analysis.conversion.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.osgi.service.component.annotations.Component;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.analysis.Arguments;
import org.scatterbench.analysis.Parameter;
import org.scatterbench.analysis.Result;
import org.scatterbench.analysis.Subject;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Trace;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.algebra.Interpolation;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.algebra.ParameterMatrix;
import org.scatterbench.core.algebra.Renormalisation;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** A network as another kind of matrix, or against other references. */
@Component
public final class ConversionAnalysis implements Analysis {
  /** Above this, curves are drawn for the first column only. */
  private static final int MOST_PORTS_PLOTTED = 4;

  private static final Parameter<String> KIND =
      Parameter.choice(
          "to", "Parameters", Stream.of(ParameterKind.values()).map(ParameterKind::id).toList());
  private static final Parameter<String> REFERENCES = Parameter.text("z0", "Reference impedances");

  @Override
  public String id() {
    return "conversion";
  }

  @Override
  public String name() {
    return "Parameters";
  }

  @Override
  public String description() {
    return "The S, Z, Y, H, G, ABCD or T matrix, against any real or complex references.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Parameter.FREQUENCY, KIND, REFERENCES);
  }

  @Override
  public boolean appliesTo(Subject subject) {
    return true;
  }

  @Override
  public Result run(Subject subject, Arguments arguments, Progress progress) {
    ParameterKind kind = ParameterKind.parse(arguments.get(KIND));
    List<Complex> references =
        arguments.find(REFERENCES).stream()
            .flatMap(text -> Stream.of(text.split(",", -1)))
            .map(text -> Quantities.parseComplex(text, Unit.OHM))
            .toList();
    Function<Network, ParameterMatrix> convert =
        network ->
            ParameterMatrix.of(
                references.isEmpty() ? network : Renormalisation.to(network, references), kind);
    Result.Builder result = Result.builder();
    ParameterMatrix matrix = convert.apply(subject.network());
    matrix.gaps().ifPresent(gaps -> result.finding(Severity.WARNING, gaps.cause()));
    addTraces(result, subject.network(), matrix);
    if (matrix.columns().s().stream()
        .anyMatch(entry -> IntStream.range(0, entry.size()).anyMatch(n -> entry.abs2(n) == 0))) {
      result.finding(Severity.NOTE, "An entry that is exactly zero has no level in decibels.");
    }
    arguments
        .find(Parameter.FREQUENCY)
        .ifPresent(
            hertz -> {
              Interpolation.warning(subject.network(), hertz)
                  .ifPresent(step -> result.finding(Severity.WARNING, step.message()));
              result.table(table(convert.apply(subject.network().at(hertz)), hertz));
            });
    return result.build();
  }

  private static void addTraces(Result.Builder result, Network network, ParameterMatrix matrix) {
    int ports = network.ports();
    for (int column = 1; column <= (ports > MOST_PORTS_PLOTTED ? 1 : ports); column++) {
      for (int row = 1; row <= ports; row++) {
        String name = matrix.kind().entryName(row, column, ports);
        String id = name.toLowerCase(Locale.ROOT).replace(',', '-');
        Unit unit = matrix.kind().unit(row, column);
        IntFunction<Complex> entry = matrix.entry(row, column);
        if (unit == Unit.NONE) {
          result.trace(
              Trace.of(
                  id + "-db",
                  "|" + name + "|",
                  Unit.DECIBEL,
                  network,
                  n -> Decibels.fromAmplitude(entry.apply(n).abs())));
          result.trace(
              Trace.of(
                  id + "-deg",
                  "∠" + name,
                  Unit.DEGREE,
                  network,
                  n -> Complexes.degrees(entry.apply(n))));
        } else {
          result.trace(
              Trace.of(id + "-re", "Re " + name, unit, network, n -> entry.apply(n).getReal()));
          result.trace(
              Trace.of(
                  id + "-im", "Im " + name, unit, network, n -> entry.apply(n).getImaginary()));
        }
      }
    }
  }

  private static Table table(ParameterMatrix matrix, double frequencyHz) {
    int ports = matrix.columns().ports();
    Table.Builder table =
        Table.figures(matrix.kind().symbol() + "-parameters at " + Quantities.hertz(frequencyHz));
    for (int row = 1; row <= ports; row++) {
      for (int column = 1; column <= ports; column++) {
        Value value =
            matrix.exists(0)
                ? Value.of(matrix.get(0, row, column), matrix.kind().unit(row, column))
                : new Value.Missing("does not exist");
        table.row(matrix.kind().entryName(row, column, ports), value);
      }
    }
    return table.build();
  }
}
