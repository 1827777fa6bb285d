package org.scatterbench.cli.internal.export;

import java.nio.file.Path;
import org.scatterbench.analysis.Exporter;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.design.Amplifier;
import org.scatterbench.report.Exports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a design for another program. */
@Command(
    name = "export",
    description = "Write a design as SPICE subcircuits, a Touchstone file or a parts list (BOM).")
public final class ExportCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "DESIGN", description = "A design.")
  private Path file = Path.of("");

  @Option(
      names = "--as",
      required = true,
      paramLabel = "spice|touchstone|bom",
      description =
          "All but the data files, the whole two-port with its noise, or the parts as CSV. Plug-ins add others.")
  private String format = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file to write.")
  private Path output = Path.of("");

  @Override
  public Exit run(Console console) {
    Exporter exporter = Exports.get(format);
    Amplifier amplifier = console.readDesign(file);
    Exports.write(exporter, amplifier, console.output(output)).forEach(console::report);
    console.say("Wrote " + output + ".");
    return Exit.DONE;
  }
}
