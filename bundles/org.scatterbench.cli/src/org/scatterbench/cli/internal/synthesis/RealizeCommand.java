package org.scatterbench.cli.internal.synthesis;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.cli.internal.BiasOutput;
import org.scatterbench.cli.internal.ChangedDesignOption;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.DesignOutput;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Format;
import org.scatterbench.cli.internal.Json;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.cli.internal.Terminal;
import org.scatterbench.cli.internal.design.BoardOptions;
import org.scatterbench.cli.internal.design.PackageOptions;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.design.bias.BiasDesigner;
import org.scatterbench.synthesis.Realization;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Turns a design into real parts on a board. */
@Command(
    name = "realize",
    sortOptions = false,
    description =
        "Give a design real parts, DC blocks, feeds and a board's copper, and retune it for yield.")
public final class RealizeCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "DESIGN", description = "A design or a SPICE circuit.")
  private Path file = Path.of("");

  @Mixin private BoardOptions board = new BoardOptions();
  @Mixin private CatalogOptions catalog = new CatalogOptions();

  @Option(
      names = "--series",
      paramLabel = "E12|E24|E96",
      description = "The values of typical parts (default: E24).")
  private ValueSeries series = ValueSeries.E24;

  @Option(
      names = "--common-leads",
      paramLabel = "1|2",
      description =
          "Each device's emitter or source leads (default: those that it has on a board, or 2).")
  private @Nullable Integer commonLeads;

  @Mixin private PackageOptions packages = new PackageOptions();

  @Mixin private SupplyOptions supply = new SupplyOptions();
  @Mixin private CentringOptions centring = new CentringOptions();

  @Option(names = "--rf-only", description = "Add no DC blocks or feeds.")
  private boolean rfOnly;

  @Mixin private ChangedDesignOption output = new ChangedDesignOption();

  @Mixin private Format.Choice format = new Format.Choice();

  @Override
  public Exit run(Console console) {
    Integer leads = commonLeads;
    Substrate substrate = board.required();
    Catalog parts = catalog.get(console, series);
    Amplifier design = console.readDesign(file);
    Realization.Request request =
        new Realization.Request(
            substrate,
            parts,
            leads == null ? OptionalInt.empty() : OptionalInt.of(leads),
            rfOnly,
            centring.get(true),
            supply
                .get(design.circuit())
                .map(
                    wanted ->
                        new BiasDesigner(wanted, Optional.of(parts), console.dataFiles()::block)),
            packages.pinouts(leads));

    output.check(console);
    Realization result;
    try {
      result = Realization.run(design, request, console.analyses(), Progress.NONE);
    } catch (InputException e) {
      throw e.in(file.toString(), 0);
    }
    Amplifier built = result.after().amplifier();
    output.save(built);
    switch (format.get()) {
      case JSON -> Json.print(console.out(), json -> write(json, result));
      case CSV -> Terminal.printCsv(console.out(), result.changeTable());
      case TABLE ->
          List.of(
                  DesignOutput.circuitTable(built.circuit()),
                  result.changeTable(),
                  result.goalTable(),
                  result.figureTable())
              .forEach(table -> Terminal.print(console.out(), table));
    }
    if (format.get() == Format.TABLE) {
      BiasOutput.print(console, built);
    }
    request.supply().ifPresent(designer -> BiasOutput.reportNotes(console, designer));
    built.continuationNote().ifPresent(console::report);
    PackageOptions.review(console, built);
    result.after().stabilityFindings().forEach(console::report);
    result.findings().forEach(console::report);
    console.say(result.summary());
    return result.isMet() ? Exit.DONE : Exit.GOAL_MISSED;
  }

  private static void write(Json json, Realization result) {
    Evaluation after = result.after();
    json.field("met", result.isMet())
        .field("gain_db", worst(after, Metric.GAIN))
        .field("nf_db", worst(after, Metric.NOISE_FIGURE))
        .field("parts", result.parts());
    CentringOptions.writeShares(json, result.sharesBefore(), result.sharesAfter());
    json.objects(
        "changes",
        result.changes(),
        change ->
            json.field("name", change.name())
                .field("before", change.before())
                .field("after", change.after())
                .field("remark", change.remark()));
    json.field("notes", String.join("\n", result.notes())).texts("reasons", result.reasons());
    DesignOutput.writeCircuit(json, after.amplifier().circuit());
    BiasOutput.write(json, after.amplifier());
    DesignOutput.writeGoals(json, after.outcomes());
    DesignOutput.writeStability(json, after);
  }

  /**
   * The worst value in the band of the first goal that has one, or else that at the design
   * frequency.
   */
  private static double worst(Evaluation evaluation, Metric metric) {
    Amplifier amplifier = evaluation.amplifier();
    Band band =
        amplifier.goals().stream()
            .filter(goal -> !goal.isStability())
            .sorted(Comparator.comparing(goal -> !goal.quantity().equals(metric.id())))
            .flatMap(goal -> goal.band().stream())
            .findFirst()
            .orElse(Band.at(amplifier.frequencyHz()));
    Response sweep = evaluation.sweep();
    double[] values =
        IntStream.range(0, sweep.points())
            .filter(n -> band.contains(sweep.frequencyHz(n)))
            .mapToDouble(n -> metric.at(sweep, n))
            .toArray();
    return Goal.of(metric, 0, band).worst(values, 0, values.length, value -> value);
  }
}
