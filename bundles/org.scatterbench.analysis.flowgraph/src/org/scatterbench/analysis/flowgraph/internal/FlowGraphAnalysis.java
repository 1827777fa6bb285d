package org.scatterbench.analysis.flowgraph.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.osgi.service.component.annotations.Component;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.analysis.Arguments;
import org.scatterbench.analysis.Parameter;
import org.scatterbench.analysis.Result;
import org.scatterbench.analysis.Subject;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Trace;
import org.scatterbench.analysis.flowgraph.Detail;
import org.scatterbench.analysis.flowgraph.Diagram;
import org.scatterbench.analysis.flowgraph.Diagrams;
import org.scatterbench.analysis.flowgraph.MasonTables;
import org.scatterbench.analysis.flowgraph.Notation;
import org.scatterbench.analysis.flowgraph.Transfer;
import org.scatterbench.core.Progress;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** Mason's rule on the flow graph of a design or a terminated network. */
@Component
public final class FlowGraphAnalysis implements Analysis {
  private static final Parameter<String> FROM =
      Parameter.text("from", "From node").withDefault("bs");
  private static final Parameter<String> TO =
      Parameter.text("to", "To node (default: the wave into the load)");
  private static final Parameter<String> DETAIL =
      Parameter.choice(
          "detail", "Detail", Arrays.stream(Detail.values()).map(Detail::label).toList());

  @Override
  public String id() {
    return "flowgraph";
  }

  @Override
  public String name() {
    return "Flow graph";
  }

  @Override
  public String description() {
    return "The ratio of two waves by Mason's rule, with its paths and loops.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Parameter.FREQUENCY, FROM, TO, DETAIL);
  }

  @Override
  public boolean appliesTo(Subject subject) {
    return subject.network().ports() <= Diagrams.PORT_LIMIT;
  }

  @Override
  public Result run(Subject subject, Arguments arguments, Progress progress) {
    Diagram diagram =
        Diagrams.of(subject, Detail.valueOf(arguments.get(DETAIL).toUpperCase(Locale.ROOT)));
    Transfer transfer =
        Transfer.ratio(
            diagram.graph(),
            arguments.get(FROM).strip(),
            arguments.find(TO).orElse(diagram.output()).strip());
    Result.Builder result = Result.builder();
    Optional<Double> at = arguments.find(Parameter.FREQUENCY);
    Map<String, Complex> values = at.isPresent() ? diagram.valuesAt(at.get()) : Map.of();
    (at.isPresent() ? transfer.findings(values) : transfer.notes())
        .forEach(finding -> result.finding(finding.severity(), finding.text()));
    MasonTables tables = new MasonTables(diagram, transfer, values);
    String title = "Mason's rule" + at.map(hertz -> " at " + Quantities.hertz(hertz)).orElse("");
    for (Table table :
        List.of(
            tables.answer(title, Notation.READABLE),
            tables.terms(Notation.READABLE),
            tables.symbols())) {
      if (!table.rows().isEmpty()) {
        result.table(table);
      }
    }
    double[] frequenciesHz = subject.network().frequenciesHz();
    List<Complex> swept = diagram.sweep(transfer, frequenciesHz, progress);
    result.trace(
        Trace.of(
            "level",
            "|" + transfer.name() + "|",
            Unit.DECIBEL,
            frequenciesHz,
            n -> Decibels.fromAmplitude(swept.get(n).abs())));
    result.trace(
        Trace.of(
            "phase",
            "∠" + transfer.name(),
            Unit.DEGREE,
            frequenciesHz,
            n -> Complexes.degrees(swept.get(n))));
    Diagram.gaps(frequenciesHz, swept)
        .ifPresent(finding -> result.finding(finding.severity(), finding.text()));
    return result.build();
  }
}
