package org.scatterbench.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.analysis.Result;
import org.scatterbench.analysis.Subject;
import org.scatterbench.analysis.host.Subjects;
import org.scatterbench.chart.drawing.Svg;
import org.scatterbench.chart.standard.NyquistChart;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.DeterminantFunction;
import org.scatterbench.core.sweep.Passivity;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Stability;
import org.scatterbench.design.store.DesignFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Stability, gains and noise of a data file or a design. */
@Command(name = "analyze", description = "Stability, gains and noise of a data file or a design.")
final class AnalyzeCommand implements Subcommand {
  private static final int CHART_SIZE = 560;

  @Parameters(
      paramLabel = "FILE",
      description = "A two-port data file, a design or a SPICE circuit.")
  private Path file = Path.of("");

  @Option(
      names = "--at",
      paramLabel = "F",
      converter = Converters.Hertz.class,
      description = "One frequency in detail, instead of the sweep.")
  private double frequencyHz = Double.NaN;

  @Option(
      names = "--nyquist",
      paramLabel = "CHART.svg",
      description = "Draw the Nyquist plot of a design's normalized determinant function.")
  private @Nullable Path nyquistFile;

  @Mixin private Format.Choice format = new Format.Choice();

  @Override
  public Exit run(Console console) {
    try {
      if (DesignFiles.isDesign(file)) {
        analyzeDesign(
            console,
            console.readDesign(
                file, DoubleStream.of(frequencyHz).filter(hertz -> hertz > 0).findFirst()));
      } else {
        analyzeData(console, console.readData(file, frequencyHz));
      }
    } catch (InputException e) {
      throw e.in(file.toString(), 0);
    }
    return Exit.DONE;
  }

  private void drawNyquist(Console console, Stability stability) {
    Path target = nyquistFile;
    if (target != null) {
      DeterminantFunction function =
          stability
              .determinant()
              .orElseThrow(
                  () ->
                      new InputException(
                          "There is no Nyquist plot. " + stability.nyquistVerdict(), ""));
      Svg.write(new NyquistChart(function).draw(CHART_SIZE, CHART_SIZE), console.output(target));
    }
  }

  private void analyzeData(Console console, DataFile whole) {
    if (nyquistFile != null) {
      throw new InputException(
          "--nyquist needs a design or a circuit, but this is a data file.", "Leave it out.");
    }
    if (whole.network().ports() != 2) {
      throw new InputException(
          "Stability and gain are figures of a two-port, but this is a "
              + whole.network().ports()
              + "-port.",
          "Use `convert` to look at it, or to reduce it to two ports.");
    }
    if (whole.network().commonReferenceOhm().isEmpty()) {
      console.say(
          isSweep() || format.get() != Format.TABLE
              ? "note: Δ, μ and the gain are against the file's own references, which are unequal, complex or varying."
              : "note: Renormalized from the file's own references to "
                  + Quantities.format(Circuit.USUAL_REFERENCE_OHM, Unit.OHM)
                  + ".");
    }
    Network network = isSweep() ? whole.network() : whole.at(frequencyHz);
    SweepColumns columns = new SweepColumns(network);
    IntFunction<Optional<NoiseParameters>> noise =
        n -> network.noise().flatMap(data -> data.at(network.frequencyHz(n)));
    columns.add(
        "nf_min_db",
        "NFmin",
        Unit.DECIBEL,
        n -> noise.apply(n).map(NoiseParameters::nfMinDb).orElse(Double.NaN));
    if (format.get() == Format.JSON) {
      Json.print(
          console.out(),
          json -> {
            columns.writePoints(json);
            FileStability.of(whole.network(), network).write(json);
          });
    } else if (format.get() == Format.CSV) {
      columns.printCsv(console.out());
    } else if (isSweep()) {
      columns.printTable(console, whole.name());
      console.out().println(FileStability.of(network, network).text());
      Stream.of(network.band().lowHz(), network.band().highHz())
          .flatMap(hertz -> Simulator.whyNoiseIsUnknown(whole, hertz).stream())
          .findFirst()
          .ifPresent(reason -> console.out().println(Terminal.safe(reason)));
    } else {
      printDetail(console, Subjects.of(whole.with(neighbourhood(whole))));
    }
  }

  /**
   * The one point that the detail needs, unless its noise or its being passive depends on all of
   * the file.
   */
  private Network neighbourhood(DataFile whole) {
    boolean active = Simulator.whyNoiseIsUnknown(whole, frequencyHz).isPresent();
    DataFile point = whole.with(whole.at(frequencyHz));
    return active == Simulator.whyNoiseIsUnknown(point, frequencyHz).isPresent()
            && (Passivity.verdict(point.network()).isEmpty()
                || Passivity.verdict(whole.network()).isPresent())
        ? point.network()
        : whole.network();
  }

  private void analyzeDesign(Console console, Amplifier amplifier) {
    if (frequencyHz != amplifier.frequencyHz()) {
      amplifier.circuit().files().forEach(data -> console.use(data, frequencyHz));
    }
    Evaluation evaluation = Evaluation.of(amplifier, console.analyses());
    drawNyquist(console, evaluation.stability());
    double[] frequenciesHz = isSweep() ? amplifier.dataFrequenciesHz() : new double[] {frequencyHz};
    Response response = Simulator.simulate(amplifier.circuit(), frequenciesHz);
    List<Band> hidden = Band.runs(frequenciesHz, n -> Response.hidesK(response.twoPort(n)));
    if (!hidden.isEmpty()) {
      console.say(
          "note: K and the maximum gain are unknown at "
              + Band.describe(hidden)
              + ", where the circuit reflects all but rounding.");
    }
    SweepColumns columns = new SweepColumns(response);
    columns.add("nf_db", "NF", Unit.DECIBEL, response::nfDb);
    columns.add("input_return_loss_db", "RL in", Unit.DECIBEL, response::inputReturnLossDb);
    columns.add("output_return_loss_db", "RL out", Unit.DECIBEL, response::outputReturnLossDb);
    columns.add("loop_gain", "Loop gain", Unit.NONE, response::loopGain);
    if (format.get() == Format.JSON) {
      Json.print(
          console.out(),
          json -> {
            columns.writePoints(json);
            DesignOutput.writeGoals(json, evaluation.outcomes());
            DesignOutput.writeStability(json, evaluation);
            DesignOutput.writeCircuit(json, amplifier.circuit());
            BiasOutput.write(json, amplifier);
          });
    } else if (format.get() == Format.CSV) {
      columns.printCsv(console.out());
    } else {
      Terminal.print(console.out(), DesignOutput.circuitTable(amplifier.circuit()));
      if (isSweep()) {
        columns.printTable(console, amplifier.name());
        Terminal.print(console.out(), evaluation.figures());
      } else {
        printDetail(console, Subjects.of(amplifier.name(), amplifier.circuit(), frequenciesHz));
      }
      BiasOutput.print(console, amplifier);
      if (!evaluation.outcomes().isEmpty()) {
        Terminal.print(console.out(), evaluation.goalTable());
      }
      if (evaluation
          .stability()
          .determinant()
          .filter(function -> function.verdict() == DeterminantFunction.Verdict.STABLE)
          .isPresent()) {
        console.out().println(evaluation.stability().nyquistVerdict());
      }
    }
    evaluation.stabilityFindings().forEach(console::report);
    amplifier.dcWarnings().forEach(fault -> console.report(fault.problem()));
  }

  private void printDetail(Console console, Subject subject) {
    for (String id : List.of("stability", "gain", "noise")) {
      Result result =
          console
              .analyses()
              .run(id, subject, OptionalDouble.of(frequencyHz), Map.of(), Progress.NONE);
      result.tables().forEach(table -> Terminal.print(console.out(), table));
    }
  }

  private boolean isSweep() {
    return Double.isNaN(frequencyHz);
  }
}
