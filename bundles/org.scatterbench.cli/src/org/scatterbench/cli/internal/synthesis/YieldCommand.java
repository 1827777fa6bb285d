package org.scatterbench.cli.internal.synthesis;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Converters;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Format;
import org.scatterbench.cli.internal.Json;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.cli.internal.Terminal;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.synthesis.tolerance.Distribution;
import org.scatterbench.synthesis.tolerance.Proportion;
import org.scatterbench.synthesis.tolerance.Spread;
import org.scatterbench.synthesis.tolerance.Trials;
import org.scatterbench.synthesis.tolerance.Yield;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Monte Carlo over part tolerances. */
@Command(
    name = "yield",
    description =
        "Find by Monte Carlo how many boards meet a design's goals, given its parts' tolerances.")
public final class YieldCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "DESIGN", description = "A design with goals.")
  private Path file = Path.of("");

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "The number of boards (default: 10000).")
  private int count = Trials.USUAL.count();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Another seed is another batch of parts (default: 1).")
  private long seed = Trials.USUAL.seed();

  @Option(
      names = "--distribution",
      paramLabel = "uniform|normal",
      description = "Within the tolerance; normal takes it as 3σ (default: uniform).")
  private Distribution distribution = Trials.USUAL.distribution();

  @Option(
      names = "--tolerance",
      paramLabel = "PERCENT",
      converter = Converters.Percent.class,
      description = "For every part, in place of its own.")
  private double tolerancePercent = Double.NaN;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Changes the time, never the answer (default: one for each processor).")
  private int threads;

  @Option(
      names = "--spread",
      description = "Add to JSON the 5th and 95th percentiles of each curve.")
  private boolean withSpread;

  @Mixin private DeviceSpreadOption deviceSpread = new DeviceSpreadOption();

  @Mixin private Format.Choice format = new Format.Choice();

  @Override
  public Exit run(Console console) {
    Trials trials = new Trials(count, seed, distribution, threads, deviceSpread.fraction());
    Amplifier amplifier = console.readDesign(file);
    if (!Double.isNaN(tolerancePercent)) {
      amplifier =
          amplifier.withCircuit(
              amplifier.circuit().mapParts(part -> part.withTolerance(tolerancePercent / 100)));
    }
    try {
      Evaluation nominal = Evaluation.of(amplifier, console.analyses());
      Yield result = Yield.of(nominal, trials, console.analyses(), Progress.NONE);
      print(console, result, withSpread ? Spread.of(nominal, trials, Progress.NONE) : List.of());
      result.notes().forEach(note -> console.say("note: " + note));
    } catch (InputException e) {
      throw e.in(file.toString(), 0);
    }
    return Exit.DONE;
  }

  private void print(Console console, Yield result, List<Spread> spreads) {
    switch (format.get()) {
      case JSON -> Json.print(console.out(), json -> write(json, result, spreads));
      case CSV -> {
        Table.Builder table = Table.builder("", "goal", "yield", "yield_low", "yield_high");
        table.row("all", cells(result.passed()));
        result
            .goals()
            .forEach(goal -> table.row(goal.nominal().requirement(), cells(goal.passed())));
        Terminal.printCsv(console.out(), table.build());
      }
      case TABLE -> {
        console.out().println(result.summary());
        console.out().println();
        Terminal.print(console.out(), result.goalTable());
        if (!result.parts().isEmpty() || !result.others().isEmpty()) {
          Terminal.print(console.out(), result.partTable());
        }
      }
    }
  }

  private static Value[] cells(Proportion passed) {
    return DoubleStream.of(passed.fraction(), passed.low(), passed.high())
        .mapToObj(value -> Value.of(value, Unit.NONE))
        .toArray(Value[]::new);
  }

  private void write(Json json, Yield result, List<Spread> spreads) {
    write(json.field("trials", count).field("seed", seed), result.passed());
    json.field("stable", result.stable().map(Proportion::fraction).orElse(Double.NaN));
    json.objects(
        "others",
        result.others(),
        cause ->
            json.field("name", cause.name())
                .field("share", cause.share())
                .field("quantity", cause.goal().quantity()));
    json.objects(
        "goals",
        result.goals(),
        goal ->
            write(
                json.field("quantity", goal.nominal().goal().quantity())
                    .field("text", goal.nominal().requirement())
                    .field("nominal", goal.nominal().worst())
                    .field("worst", goal.worst()),
                goal.passed()));
    json.objects(
        "parts",
        result.parts(),
        part ->
            json.field("name", part.designator())
                .field("value", part.part().value())
                .field("tolerance", part.tolerance())
                .field("share", part.share())
                .field("quantity", part.goal().quantity()));
    if (withSpread) {
      json.objects(
          "spread",
          spreads,
          spread -> {
            json.field("quantity", spread.metric().id());
            json.name("f_hz")
                .array(() -> Arrays.stream(spread.frequenciesHz()).forEach(json::value));
            json.name("low").array(() -> Arrays.stream(spread.low()).forEach(json::value));
            json.name("high").array(() -> Arrays.stream(spread.high()).forEach(json::value));
          });
    }
  }

  private static void write(Json json, Proportion passed) {
    json.field("yield", passed.fraction())
        .field("yield_low", passed.low())
        .field("yield_high", passed.high());
  }
}
