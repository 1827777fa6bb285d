package org.scatterbench.cli.internal.synthesis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.cli.internal.ChangedDesignOption;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.DesignOutput;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Format;
import org.scatterbench.cli.internal.Json;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.cli.internal.Terminal;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.bias.BiasAnalysis;
import org.scatterbench.synthesis.Optimization;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Moves a design's values towards its goals. */
@Command(
    name = "optimize",
    description =
        "Move a design's values to widen the narrowest margin of its goals, keeping it stable.")
public final class OptimizeCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "DESIGN", description = "A design with goals.")
  private Path file = Path.of("");

  @Option(
      names = "--vary",
      split = ",",
      paramLabel = "NAME",
      description =
          "The values that may change, such as L1,C2,X1.R1. TL1 is a line's length, TL1.W its width and TL1.Z0 its impedance (default: all parts but bypass capacitors, and the lines' lengths).")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--bounds",
      split = ",",
      paramLabel = "NAME=LOW..HIGH",
      description = "Keep a value within bounds, such as L1=2nH..10nH. --vary takes this form too.")
  private List<String> bounds = new ArrayList<>();

  @Option(
      names = {"--centre", "--center"},
      description =
          "Centre the design for yield, rather than for its margin with exact parts. --min-yield implies this.")
  private boolean centres;

  @Mixin private CentringOptions centring = new CentringOptions();

  @Option(
      names = "--series",
      paramLabel = "E12|E24|E96",
      description = "Use standard values (default: any value).")
  private @Nullable ValueSeries series;

  @Mixin private ChangedDesignOption output = new ChangedDesignOption();

  @Mixin private Format.Choice format = new Format.Choice();

  @Override
  public Exit run(Console console) {
    Amplifier amplifier = console.readDesign(file);
    output.check(console);
    Optimization.Request request = request(amplifier);
    Optimization result;
    try {
      result = Optimization.run(amplifier, request, console.analyses(), Progress.NONE);
    } catch (InputException e) {
      throw e.in(file.toString(), 0);
    }
    output.save(result.after().amplifier());
    print(console, result);
    result.after().stabilityFindings().forEach(console::report);
    result.findings().forEach(console::report);
    BiasAnalysis.faults(result.after().amplifier())
        .forEach(fault -> console.report(fault.problem()));
    console.say(result.summary());
    return result.isMet() ? Exit.DONE : Exit.GOAL_MISSED;
  }

  private Optimization.Request request(Amplifier amplifier) {
    Set<String> chosen =
        new HashSet<>(names.isEmpty() ? Optimization.usualChoice(amplifier) : Set.of());
    Map<String, String> limits = new HashMap<>();
    for (String typed : Stream.concat(names.stream(), bounds.stream()).toList()) {
      String[] sides = typed.split("=", 2);
      chosen.add(sides[0]);
      if (sides.length == 2) {
        limits.put(sides[0], sides[1]);
      } else if (bounds.contains(typed)) {
        throw new InputException(
            Excerpts.quote(typed) + " gives no bounds.", "Type them like L1=2nH..10nH.");
      }
    }
    ValueSeries standard = series;
    return new Optimization.Request(
        chosen,
        limits,
        standard == null ? Optional.empty() : Optional.of(standard),
        centring.get(centres || centring.asksForYield()));
  }

  private void print(Console console, Optimization result) {
    switch (format.get()) {
      case JSON ->
          Json.print(
              console.out(),
              json -> {
                json.field("met", result.isMet()).field("changed", result.isChanged());
                CentringOptions.writeShares(json, result.sharesBefore(), result.sharesAfter());
                json.texts("reasons", result.reasons());
                DesignOutput.writeCircuit(json, result.after().amplifier().circuit());
                DesignOutput.writeGoals(json, result.after().outcomes());
              });
      case CSV -> Terminal.printCsv(console.out(), result.changeTable());
      case TABLE -> {
        if (result.isChanged()) {
          Terminal.print(console.out(), result.changeTable());
        }
        Terminal.print(console.out(), result.goalTable());
        Terminal.print(console.out(), result.shareTable());
      }
    }
  }
}
