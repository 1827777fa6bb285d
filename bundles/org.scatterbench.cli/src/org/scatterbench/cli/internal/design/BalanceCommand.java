package org.scatterbench.cli.internal.design;

import java.nio.file.Path;
import java.util.stream.Stream;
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
import org.scatterbench.design.procedure.BalancedAmplifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Makes the balanced form of a design. */
@Command(
    name = "balance",
    description = "Put two copies of a design between 90° hybrids, which match both ports.")
public final class BalanceCommand implements Subcommand {
  @Parameters(paramLabel = "DESIGN", description = "The design of one arm.")
  private Path file = Path.of("");

  @Mixin private ChangedDesignOption output = new ChangedDesignOption();

  @Mixin private Format.Choice format = new Format.Choice();

  @Override
  public Exit run(Console console) {
    Amplifier single = console.readDesign(file);
    output.check(console);
    Evaluation balanced;
    try {
      balanced = Evaluation.of(BalancedAmplifier.of(single), console.analyses());
    } catch (InputException e) {
      throw e.in(file.toString(), 0);
    }
    output.save(balanced.amplifier());
    switch (format.get()) {
      case JSON ->
          Json.print(
              console.out(),
              json -> {
                json.field("met", balanced.meetsGoals());
                DesignOutput.writeGoals(json, balanced.outcomes());
                DesignOutput.writeStability(json, balanced);
                DesignOutput.writeCircuit(json, balanced.amplifier().circuit());
              });
      case CSV -> Terminal.printCsv(console.out(), balanced.goalTable());
      case TABLE ->
          Stream.of(
                  DesignOutput.circuitTable(balanced.amplifier().circuit()),
                  balanced.figures(),
                  balanced.goalTable())
              .filter(table -> !table.rows().isEmpty())
              .forEach(table -> Terminal.print(console.out(), table));
    }
    BalancedAmplifier.omissions(single).forEach(omission -> console.say("warning: " + omission));
    balanced.stabilityFindings().forEach(console::report);
    return balanced.meetsGoals() ? Exit.DONE : Exit.GOAL_MISSED;
  }
}
