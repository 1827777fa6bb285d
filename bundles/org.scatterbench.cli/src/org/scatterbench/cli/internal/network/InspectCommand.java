package org.scatterbench.cli.internal.network;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.analysis.DataContent;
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
import org.scatterbench.design.diagnosis.DataDiagnosis;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.formats.Archive;
import org.scatterbench.formats.Listings;
import org.scatterbench.formats.LoadedFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What a file holds, whether it is physical, and what its ports present. */
@Command(
    name = "inspect",
    description =
        "What a data file or a zip archive holds: its blocks, reciprocity, loss, passivity, bias, what is doubtful, and at one frequency its ports and group delay.")
public final class InspectCommand implements Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A data file with any number of ports, or a zip archive.")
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
    Optional<Table> list = Double.isNaN(frequencyHz) ? list(console) : Optional.empty();
    if (list.isPresent()) {
      ResultOutput.print(console, format.get(), Result.builder().table(list.get()).build());
      return Exit.DONE;
    }
    DataFile data = console.readData(file);
    DataDiagnosis diagnosis = new DataDiagnosis(console.dataFiles().block(data));
    Subject subject = Subjects.of(data);
    Map<String, String> typed = tolerance.isEmpty() ? Map.of() : Map.of("tolerance", tolerance);
    Result.Builder result = Result.builder().table(summary(data, console.dataFiles()));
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
    ResultOutput.print(
        console,
        format.get(),
        result.table(diagnosis.table()).build(),
        json ->
            DiagnosisJson.write(
                json, data.network(), diagnosis, console.dataFiles().problems(data)));
    return Exit.DONE;
  }

  /** The files of an archive, or the blocks of a file unless one is meant. */
  private Optional<Table> list(Console console) {
    if (DesignFiles.isDesign(file)) {
      return Optional.empty();
    }
    if (Archive.is(file)) {
      return Optional.of(Listings.ofArchive(file));
    }
    DataContent content = console.readContent(file);
    List<Integer> selected = console.dataFiles().defaultSelection(content).matches(content);
    if (selected.size() < 2) {
      return Optional.empty();
    }
    console.say(
        "note: --select takes one of these, as in --select \""
            + console.dataFiles().selections(file).get(selected.get(0))
            + "\".");
    return Optional.of(Listings.ofBlocks(String.valueOf(file.getFileName()), content, selected));
  }

  private static Table summary(DataFile data, DataFiles dataFiles) {
    Network network = data.network();
    LoadedFile loaded = dataFiles.loaded(data.path());
    DataBlock block = dataFiles.block(data);
    Table.Builder table =
        Table.figures(data.name()).row("Format", Value.of(loaded.content().format()));
    if (!block.variables().isEmpty()) {
      table.row("Variables", Value.of(Listings.variables(block)));
    }
    return table
        .row("Ports", Value.of(String.join("; ", loaded.portNames(block))))
        .row("References", Value.of(Renormalisation.describeReferences(network)))
        .row("Frequencies", Value.of(network.points() + ", " + network.band()))
        .row("Noise", Value.of(Listings.noise(network)))
        .build();
  }
}
