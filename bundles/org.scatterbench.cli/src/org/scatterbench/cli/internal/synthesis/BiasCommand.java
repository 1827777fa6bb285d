package org.scatterbench.cli.internal.synthesis;

import java.nio.file.Path;
import java.util.Optional;
import org.scatterbench.cli.internal.BiasOutput;
import org.scatterbench.cli.internal.ChangedDesignOption;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.DesignOutput;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Format;
import org.scatterbench.cli.internal.Json;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.cli.internal.Terminal;
import org.scatterbench.core.InputException;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.bias.BiasAnalysis;
import org.scatterbench.design.bias.BiasDesigner;
import org.scatterbench.design.bias.BiasSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Adds a bias circuit to a design. */
@Command(
    name = "bias",
    sortOptions = false,
    description =
        "Design the bias circuit of a design that has DC blocks and feeds. Without --supply, design again the one that it has.")
public final class BiasCommand implements Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "DESIGN",
      description = "A design, as `synthesize` or `realize` makes it.")
  private Path file = Path.of("");

  @Mixin private SupplyOptions supply = new SupplyOptions();

  @Mixin private ChangedDesignOption output = new ChangedDesignOption();

  @Mixin private Format.Choice format = new Format.Choice();

  @Override
  public Exit run(Console console) {
    Amplifier before = console.readDesign(file);
    Optional<BiasSpec> spec = supply.get(before.circuit());
    output.check(console);
    BiasDesigner designer =
        spec.map(
                wanted ->
                    BiasDesigner.forDesign(before.circuit(), wanted, console.dataFiles()::block))
            .or(() -> BiasDesigner.again(before.circuit()))
            .orElseThrow(
                () ->
                    new InputException(
                        "A bias circuit needs a supply.", "Give one, such as --supply 5V."));
    Evaluation evaluation;
    try {
      evaluation = Evaluation.of(designer.addTo(before), console.analyses());
    } catch (InputException e) {
      throw e.in(file.toString(), 0);
    }
    Amplifier after = evaluation.amplifier();
    output.save(after);
    boolean isMet =
        evaluation.meetsGoals()
            && BiasAnalysis.faults(after).isEmpty()
            && (evaluation.stability().isUnconditional()
                || !Evaluation.of(before, console.analyses()).stability().isUnconditional());
    print(console, evaluation, isMet);
    BiasOutput.reportNotes(console, designer);
    evaluation.stabilityFindings().forEach(console::report);
    after.dcWarnings().forEach(fault -> console.report(fault.problem()));
    if (!evaluation.meetsGoals()) {
      console.say(
          "With its bias the design misses a goal. `optimize` retunes it with the bias in place.");
    }
    return isMet ? Exit.DONE : Exit.GOAL_MISSED;
  }

  private void print(Console console, Evaluation evaluation, boolean isMet) {
    Amplifier amplifier = evaluation.amplifier();
    switch (format.get()) {
      case JSON ->
          Json.print(
              console.out(),
              json -> {
                json.field("met", isMet);
                BiasOutput.write(json, amplifier);
                DesignOutput.writeGoals(json, evaluation.outcomes());
                DesignOutput.writeStability(json, evaluation);
                DesignOutput.writeCircuit(json, amplifier.circuit());
              });
      case CSV -> Terminal.printCsv(console.out(), BiasAnalysis.of(amplifier).tables().get(0));
      case TABLE -> {
        Terminal.print(console.out(), DesignOutput.circuitTable(amplifier.circuit()));
        BiasOutput.print(console, amplifier);
        if (!evaluation.outcomes().isEmpty()) {
          Terminal.print(console.out(), evaluation.goalTable());
        }
      }
    }
  }
}
