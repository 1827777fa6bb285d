package org.scatterbench.cli.internal.flowgraph;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.analysis.flowgraph.Detail;
import org.scatterbench.analysis.flowgraph.Diagram;
import org.scatterbench.analysis.flowgraph.Diagrams;
import org.scatterbench.analysis.flowgraph.MasonTables;
import org.scatterbench.analysis.flowgraph.Notation;
import org.scatterbench.analysis.flowgraph.SfgFile;
import org.scatterbench.analysis.flowgraph.Transfer;
import org.scatterbench.chart.drawing.Svg;
import org.scatterbench.chart.flow.FlowPicture;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Converters;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Format;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.formats.Formats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Mason's rule on a flow graph file, a design or a terminated N-port. */
@Command(
    name = "mason",
    description = "Mason's rule between two nodes of a flow graph, a design or a data file.")
public final class MasonCommand implements Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A flow graph (.sfg), a design or a data file.")
  private Path file = Path.of("");

  @Option(
      names = "--from",
      paramLabel = "NODE",
      description = "The input node (default: bs, or a graph's first input).")
  private String from = "";

  @Option(
      names = "--to",
      paramLabel = "NODE",
      description = "The output node (default: the wave into the load, or a graph's first output).")
  private String to = "";

  @Option(
      names = "--at",
      paramLabel = "F",
      converter = Converters.Hertz.class,
      description = "The frequency (default: a design's own; a data file is swept).")
  private double frequencyHz = Double.NaN;

  @Option(names = "--sweep", description = "Give the value at every frequency of the data too.")
  private boolean sweep;

  @Option(
      names = "--detail",
      paramLabel = "devices|networks|elements",
      description = "How much of a design the graph shows (default: devices).")
  private Detail detail = Detail.DEVICES;

  @Option(
      names = "--terminate",
      paramLabel = "PORT=Z",
      description = "The impedance, open or short at a data file's port (default: its reference).")
  private Map<Integer, String> terminations = new LinkedHashMap<>();

  @Option(
      names = "--set",
      paramLabel = "SYMBOL=VALUE",
      description = "A symbol's value, such as GL=0.5@120; G stands for Γ.")
  private Map<String, String> symbols = new LinkedHashMap<>();

  @Option(
      names = "--inject",
      description =
          "Add a signal at the input node, so that the loops through it count, instead of taking the ratio of the two nodes.")
  private boolean inject;

  @Option(names = "--steps", description = "Show the reduction, rule by rule.")
  private boolean steps;

  @Option(names = "--latex", description = "Write expressions as LaTeX.")
  private boolean latex;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "GRAPH.svg",
      description = "Draw the graph.")
  private @Nullable Path output;

  @Mixin private Format.Choice format = new Format.Choice();

  /** The diagram, and the frequency that is taken if the user names none. */
  private record Source(Diagram diagram, double ownFrequencyHz) {}

  @Override
  public Exit run(Console console) {
    Source source = read(console);
    Diagram diagram =
        source.diagram().with(parsed(symbols, text -> Quantities.parseComplex(text, Unit.NONE)));
    Transfer transfer = transfer(diagram);
    double atHz =
        Double.isNaN(frequencyHz) || diagram.sweep().isEmpty()
            ? source.ownFrequencyHz()
            : frequencyHz;
    boolean hasValues = diagram.sweep().isEmpty() || !Double.isNaN(atHz);
    MasonTables working =
        new MasonTables(diagram, transfer, hasValues ? valuesAt(diagram, atHz) : Map.of());
    MasonOutput result = new MasonOutput(working, atHz, latex ? Notation.LATEX : Notation.PLAIN);
    result.addFindings(hasValues ? transfer.findings(working.values()) : transfer.notes());
    if (!inject && !diagram.graph().into(transfer.from()).isEmpty()) {
      result.addInjected(Transfer.injected(diagram.graph(), transfer.from(), transfer.to()));
    }
    if (sweep || !hasValues) {
      diagram.sweep().ifPresent(network -> result.addSweep(network.frequenciesHz()));
    }
    if (steps) {
      result.addReduction();
    }
    Path drawing = output;
    if (drawing != null) {
      draw(diagram, transfer, console.output(drawing));
    }
    result.print(console, format.get());
    return Exit.DONE;
  }

  private Source read(Console console) {
    if (!terminations.isEmpty() && (SfgFile.hasSfgName(file) || DesignFiles.isDesign(file))) {
      throw new InputException(
          "--terminate is for the ports of a data file.",
          "Give a reflection instead, such as --set GL=0.5@120.");
    }
    if (DesignFiles.isDesign(file)) {
      Amplifier amplifier = console.readDesign(file);
      return new Source(Diagrams.of(amplifier.subject(), detail), amplifier.frequencyHz());
    }
    if (SfgFile.hasSfgName(file)
        || !Formats.hasDataName(file)
            && Files.isRegularFile(file)
            && UserFiles.startOf(file).matches("(?s).*(?m:^[^!\\n]*->).*")) {
      SfgFile read = SfgFile.read(console.input(file));
      if (!read.errors().isEmpty()) {
        throw new InputException(read.problems());
      }
      // Symbols without values are reported later, and only if they matter.
      read.problems().stream()
          .filter(problem -> problem.severity() != Severity.NOTE || problem.line() == 0)
          .forEach(console::report);
      if (sweep || !Double.isNaN(frequencyHz)) {
        console.say("note: The values in a flow graph file are the same at every frequency.");
      }
      return new Source(read.diagram(), Double.NaN);
    }
    DataFile data =
        Double.isNaN(frequencyHz) ? console.readData(file) : console.readData(file, frequencyHz);
    Network network = data.network();
    Diagram diagram = Diagrams.of(data.name(), network, parsed(terminations, Converters::loadOhm));
    return new Source(diagram, network.points() == 1 ? network.frequencyHz(0) : Double.NaN);
  }

  private Transfer transfer(Diagram diagram) {
    String input = from.isEmpty() ? diagram.input() : from;
    String end = to.isEmpty() ? diagram.output() : to;
    try {
      return inject
          ? Transfer.injected(diagram.graph(), input, end)
          : Transfer.ratio(diagram.graph(), input, end);
    } catch (InputException e) {
      throw e.in(file.toString(), 0);
    }
  }

  private Map<String, Complex> valuesAt(Diagram diagram, double atHz) {
    try {
      return diagram.valuesAt(atHz);
    } catch (InputException e) {
      throw e.in(file.toString(), 0);
    }
  }

  private void draw(Diagram diagram, Transfer transfer, Path target) {
    FlowPicture picture =
        FlowPicture.of(inject ? transfer.graph() : diagram.graph(), diagram.legend());
    Svg.write(picture.draw(transfer.from(), transfer.to(), Set.of()), target);
  }

  private static <K> Map<K, Complex> parsed(
      Map<K, String> typed, Function<String, Complex> parser) {
    Map<K, Complex> values = new LinkedHashMap<>();
    typed.forEach((key, text) -> values.put(key, parser.apply(text)));
    return values;
  }
}
