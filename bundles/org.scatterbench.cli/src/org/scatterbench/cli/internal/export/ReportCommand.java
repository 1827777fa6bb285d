package org.scatterbench.cli.internal.export;

import java.nio.file.Path;
import java.util.List;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Progress;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.Measurements;
import org.scatterbench.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a design's report. */
@Command(name = "report", description = "Write one self-contained HTML page on a design.")
public final class ReportCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "DESIGN", description = "A design.")
  private Path file = Path.of("");

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.html",
      description = "The page to write.")
  private Path output = Path.of("");

  @Override
  public Exit run(Console console) {
    Amplifier amplifier = console.readDesign(file);
    List<DataChoice> measurements = Measurements.of(file);
    measurements.forEach(measurement -> console.input(measurement.path()));
    Path target = console.output(output);
    Evaluation evaluation = Evaluation.of(amplifier, console.analyses());
    AtomicFiles.writeString(
        target,
        Report.html(evaluation, measurements, console.analyses(), new DataFiles(), Progress.NONE));
    evaluation.outcomes().stream()
        .filter(outcome -> !outcome.isMet())
        .forEach(outcome -> console.report(Problem.warning(outcome.describe(), "")));
    console.say("Wrote " + target + ".");
    return Exit.DONE;
  }
}
