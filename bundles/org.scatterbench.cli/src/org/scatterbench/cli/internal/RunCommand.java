package org.scatterbench.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.scatterbench.analysis.Subject;
import org.scatterbench.analysis.host.Subjects;
import org.scatterbench.core.Progress;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.store.DesignFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs any installed analysis. */
@Command(
    name = "run",
    description = "Run any analysis, built in or from a plug-in; `plugins` lists them.")
final class RunCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "ID", description = "The analysis.")
  private String id = "";

  @Parameters(index = "1", paramLabel = "FILE", description = "A data file or a design.")
  private Path file = Path.of("");

  @Option(
      names = "--at",
      paramLabel = "F",
      converter = Converters.Hertz.class,
      description = "The frequency, if the analysis takes one (default: a design's own).")
  private double frequencyHz = Double.NaN;

  @Option(
      names = {"-p", "--set"},
      paramLabel = "NAME=VALUE",
      description = "A parameter of the analysis.")
  private Map<String, String> typed = new LinkedHashMap<>();

  @Mixin private Format.Choice format = new Format.Choice();

  @Override
  public Exit run(Console console) {
    OptionalDouble at =
        Double.isNaN(frequencyHz) ? OptionalDouble.empty() : OptionalDouble.of(frequencyHz);
    Subject subject;
    if (DesignFiles.isDesign(file)) {
      Amplifier amplifier = console.readDesign(file);
      subject = amplifier.subject();
      at = OptionalDouble.of(at.orElse(amplifier.frequencyHz()));
    } else {
      subject = Subjects.of(console.readData(file, frequencyHz));
    }
    ResultOutput.print(
        console, format.get(), console.analyses().run(id, subject, at, typed, Progress.NONE));
    return Exit.DONE;
  }
}
