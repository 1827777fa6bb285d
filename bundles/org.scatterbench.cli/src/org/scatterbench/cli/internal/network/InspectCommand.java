package org.scatterbench.cli.internal.network;

import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import org.scatterbench.analysis.Result;
import org.scatterbench.analysis.Subject;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.analysis.host.Subjects;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Converters;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Format;
import org.scatterbench.cli.internal.ResultOutput;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.algebra.Renormalisation;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.network.Network;
import org.scatterbench.touchstone.Header;
import org.scatterbench.touchstone.TouchstoneFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What a file holds, whether it is physical, and what its ports present. */
@Command(
    name = "inspect",
    description =
        "What a Touchstone file holds: reciprocity, loss, passivity, and at one frequency its ports and group delay.")
public final class InspectCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "A Touchstone file with any number of ports.")
  private Path file = Path.of("");

  @Option(
      names = "--at",
      paramLabel = "F",
      converter = Converters.Hertz.class,
      description =
          "Add each port's Γ, Z, Y, VSWR, return and mismatch loss, and the group delay, at this frequency.")
  private double frequencyHz = Double.NaN;

  @Option(
      names = "--tolerance",
      paramLabel = "X",
      description = "The largest violation with which a property still holds (default: 0.001).")
  private String tolerance = "";

  @Mixin private Format.Choice format = new Format.Choice();

  @Override
  public Exit run(Console console) {
    TouchstoneFile read = console.readTouchstone(file);
    Subject subject = Subjects.of(new DataFile(file, read.network()));
    Map<String, String> typed = tolerance.isEmpty() ? Map.of() : Map.of("tolerance", tolerance);
    Result.Builder result = Result.builder().table(summary(read));
    try {
      console
          .analyses()
          .run("properties", subject, OptionalDouble.empty(), typed, Progress.NONE)
          .tables()
          .forEach(result::table);
      if (!Double.isNaN(frequencyHz)) {
        Result ports =
            console
                .analyses()
                .run("ports", subject, OptionalDouble.of(frequencyHz), Map.of(), Progress.NONE);
        ports.tables().forEach(result::table);
        ports.findings().forEach(finding -> result.finding(finding.severity(), finding.text()));
      }
    } catch (InputException e) {
      throw e.in(file.toString(), 0);
    }
    ResultOutput.print(console, format.get(), result.build());
    return Exit.DONE;
  }

  private Table summary(TouchstoneFile read) {
    Network network = read.network();
    Header header = read.header();
    return Table.figures(String.valueOf(file.getFileName()))
        .row(
            "Format",
            Value.of(
                "Touchstone "
                    + header.version()
                    + ", "
                    + header.parameter()
                    + "-parameters as "
                    + header.format().description()))
        .row("Ports", Value.of(String.join("; ", read.portNames())))
        .row("References", Value.of(Renormalisation.describeReferences(network)))
        .row("Frequencies", Value.of(network.points() + ", " + network.band()))
        .row(
            "Noise",
            Value.of(
                network.noise().map(noise -> noise.points() + ", " + noise.band()).orElse("none")))
        .build();
  }
}
