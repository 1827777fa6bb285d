package org.scatterbench.cli.internal.synthesis;

import java.nio.file.Path;
import java.util.List;
import org.scatterbench.analysis.Table;
import org.scatterbench.cli.internal.ChangedDesignOption;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.DesignOutput;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Format;
import org.scatterbench.cli.internal.Json;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.cli.internal.Terminal;
import org.scatterbench.cli.internal.design.PackageOptions;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.Pinout;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.synthesis.Repackaging;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Gives the devices of a placed design their packages. */
@Command(
    name = "package",
    sortOptions = false,
    description =
        "Give a design on a board its devices' packages and the lines to its connectors, and simulate it again.")
public final class PackageCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "DESIGN", description = "A design on a board.")
  private Path file = Path.of("");

  @Mixin private PackageOptions packages = new PackageOptions();

  @Mixin private ChangedDesignOption output = new ChangedDesignOption();

  @Mixin private Format.Choice format = new Format.Choice();

  @Override
  public Exit run(Console console) {
    List<Pinout> pinouts = packages.pinouts();
    Amplifier design = console.readDesign(file);
    output.check(console);
    Repackaging result;
    try {
      result = Repackaging.of(design, pinouts, console.analyses());
    } catch (InputException e) {
      throw e.in(file.toString(), 0);
    }
    Evaluation after = result.after();
    output.save(after.amplifier());
    List<Table> tables = result.tables();
    switch (format.get()) {
      case JSON ->
          Json.print(
              console.out(),
              json -> {
                json.field("met", result.isMet());
                DesignOutput.writeCircuit(json, after.amplifier().circuit());
                DesignOutput.writeGoals(json, after.outcomes());
                DesignOutput.writeStability(json, after);
              });
      case CSV -> Terminal.printCsv(console.out(), tables.get(tables.size() - 1));
      case TABLE -> tables.forEach(table -> Terminal.print(console.out(), table));
    }
    PackageOptions.review(console, after.amplifier());
    after.stabilityFindings().forEach(console::report);
    console.say(
        result.isMet()
            ? "No value of a part was changed. `yield` shows what margin is left."
            : "On this copper the design falls short. `optimize` retunes it.");
    console.say(
        output
            .file()
            .map(target -> "Wrote " + target + ".")
            .orElse("Nothing was saved; -o saves it."));
    return result.isMet() ? Exit.DONE : Exit.GOAL_MISSED;
  }
}
