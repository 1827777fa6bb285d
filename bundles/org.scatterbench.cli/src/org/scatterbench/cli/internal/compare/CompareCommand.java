package org.scatterbench.cli.internal.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.chart.drawing.Svg;
import org.scatterbench.chart.plot.PlotSheet;
import org.scatterbench.chart.standard.ComparisonCharts;
import org.scatterbench.chart.standard.ResponsePlot;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Converters;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Format;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.compare.Compared;
import org.scatterbench.design.compare.Comparison;
import org.scatterbench.design.faults.BoardDiagnosis;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.design.store.Measurements;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sets a design beside measurements or other designs. */
@Command(
    name = "compare",
    description =
        "Compare a design with measured files or other designs, and find why a board differs.")
public final class CompareCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "DESIGN", description = "A design, or a data file.")
  private Path file = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "OTHER",
      description =
          "Measured files or other designs (default: the measurements that the design keeps).")
  private List<Path> others = new ArrayList<>();

  @Option(
      names = "--fit",
      description =
          "Find the faults that explain each difference, and the part swaps that fix them.")
  private boolean fit;

  @Option(
      names = "--band",
      paramLabel = "F..F",
      converter = Converters.Range.class,
      description =
          "The frequencies to fit (default: from a tenth of the goals' band to 2.5 times it).")
  private @Nullable Band band;

  @Option(
      names = "--keep",
      description = "Keep the measured files in the design, for `check` and `report`.")
  private boolean keep;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PLOTS.svg",
      description = "Also draw the curves on shared axes.")
  private @Nullable Path output;

  @Mixin private Format.Choice format = new Format.Choice();

  @Override
  public Exit run(Console console) {
    Band typed = band;
    Optional<Band> fitted = typed == null ? Optional.empty() : Optional.of(typed);
    if (fitted.isPresent() && !fit) {
      throw new InputException(
          "--band chooses the frequencies of a fit.", "Add --fit, or leave it out.");
    }
    Compared first =
        DesignFiles.isDesign(file)
            ? Compared.of(Evaluation.of(console.readDesign(file), console.analyses()))
            : Compared.of(console.readData(file), console.analyses());
    List<DataChoice> choices =
        others.isEmpty() ? Measurements.of(file) : others.stream().map(DataChoice::of).toList();
    if (choices.isEmpty()) {
      throw new InputException(
              "There is nothing to compare it with.",
              "Name a measured file or another design after it.")
          .in(file.toString(), 0);
    }
    List<Compared> sides =
        Compared.toldApart(
            Stream.concat(
                    Stream.of(first), choices.stream().map(choice -> read(console, choice, first)))
                .toList(),
            Stream.concat(Stream.of(file), choices.stream().map(DataChoice::path)).toList());
    Path target = output;
    Optional<Path> picture =
        target == null ? Optional.empty() : Optional.of(console.output(target));
    if (picture.filter(path -> !UserFiles.extension(path).equals("svg")).isPresent()) {
      throw new InputException(
          "The plots are written as SVG.", "Give -o a name that ends in .svg.");
    }
    List<CompareOutput.Entry> entries = new ArrayList<>();
    for (int i = 0; i < choices.size(); i++) {
      Path path = choices.get(i).path();
      try {
        Comparison comparison = Comparison.of(sides.get(0), sides.get(i + 1));
        entries.add(
            new CompareOutput.Entry(
                path,
                comparison,
                fit
                    ? Optional.of(BoardDiagnosis.of(comparison, fitted, Progress.NONE))
                    : Optional.empty()));
      } catch (InputException e) {
        throw e.in(path.toString(), 0);
      }
    }
    if (keep) {
      keep(console, sides.subList(1, sides.size()));
    }
    picture.ifPresent(
        path -> {
          PlotSheet plots =
              ComparisonCharts.sheet(
                  sides.get(0),
                  entries.stream().map(CompareOutput.Entry::comparison).toList(),
                  ResponsePlot.FOR_FILES);
          AtomicFiles.writeString(path, Svg.of(plots.draw(1100, 900)));
          console.say("Wrote " + path + ".");
        });
    CompareOutput.print(console, format.get(), entries);
    return entries.stream().anyMatch(entry -> entry.comparison().missesGoal())
        ? Exit.GOAL_MISSED
        : Exit.DONE;
  }

  private static Compared read(Console console, DataChoice choice, Compared first) {
    if (DesignFiles.isDesign(choice.path())) {
      return Compared.of(console.readDesign(choice.path()), first.amplifier(), console.analyses());
    }
    return Compared.of(
        console.use(choice.read(console.dataFiles())), first.amplifier(), console.analyses());
  }

  private void keep(Console console, List<Compared> sides) {
    List<DataChoice> measured =
        sides.stream().flatMap(side -> side.file().stream()).map(DataChoice::of).toList();
    if (measured.isEmpty()) {
      throw new InputException(
          "A design keeps measured files, but not other designs.", "Leave out --keep.");
    }
    console.say(
        Measurements.keep(file, measured) ? "Wrote " + file + "." : file + " keeps them already.");
  }
}
