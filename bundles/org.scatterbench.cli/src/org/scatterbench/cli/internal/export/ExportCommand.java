package org.scatterbench.cli.internal.export;

import java.nio.file.Path;
import java.util.List;
import org.scatterbench.analysis.Exporter;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.cli.internal.design.PackageOptions;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.design.Amplifier;
import org.scatterbench.report.Exports;
import org.scatterbench.report.kicad.KicadProject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a design for another program. */
@Command(
    name = "export",
    description =
        "Write a design as SPICE subcircuits, a Touchstone file, a parts list (BOM) or a KiCad project.")
public final class ExportCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "DESIGN", description = "A design.")
  private Path file = Path.of("");

  @Option(
      names = "--as",
      required = true,
      paramLabel = "spice|touchstone|bom|kicad",
      description =
          "All but the data files, the whole two-port with its noise, the parts as CSV, or the schematic and the routed board. Plug-ins add others.")
  private String format = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file to write, or the folder for a KiCad project.")
  private Path output = Path.of("");

  @Option(
      names = "--force",
      description =
          "Replace the files of a KiCad project that you have changed, and keep a copy of each.")
  private boolean force;

  @Override
  public Exit run(Console console) {
    if (format.equalsIgnoreCase(KicadProject.ID)) {
      return writeProject(console);
    }
    Exporter exporter = Exports.get(format);
    Amplifier amplifier = console.readDesign(file);
    Exports.write(exporter, amplifier, console.output(output)).forEach(console::report);
    console.say("Wrote " + output + ".");
    return Exit.DONE;
  }

  private Exit writeProject(Console console) {
    Amplifier amplifier = console.readDesign(file);
    KicadProject project;
    try {
      project = new KicadProject(amplifier, file);
    } catch (InputException e) {
      throw e.in(file.toString(), 0);
    }
    List<Problem> notes = project.write(output, force);
    PackageOptions.show(console, amplifier.circuit());
    notes.forEach(console::report);
    console.say(project.layout().describeStack());
    console.say("Wrote " + project.projectFile(output) + ": " + project.layout().describe() + ".");
    return Exit.DONE;
  }
}
