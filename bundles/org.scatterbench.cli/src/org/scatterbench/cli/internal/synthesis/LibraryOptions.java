package org.scatterbench.cli.internal.synthesis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.chart.drawing.FigureGrid;
import org.scatterbench.chart.drawing.Svg;
import org.scatterbench.chart.standard.TradeCharts;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Json;
import org.scatterbench.cli.internal.Terminal;
import org.scatterbench.core.InputException;
import org.scatterbench.design.bias.BiasSpec;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.formats.Archive;
import org.scatterbench.formats.Formats;
import org.scatterbench.synthesis.Alternative;
import org.scatterbench.synthesis.library.LibraryOrder;
import org.scatterbench.synthesis.library.LibrarySearch;
import org.scatterbench.synthesis.library.Prospect;
import org.scatterbench.synthesis.spec.SynthesisSpec;
import picocli.CommandLine.Option;

/** The options and the output of a search that chooses its device from a library. */
final class LibraryOptions {
  private static final double PLOT_WIDTH = 760;
  private static final double PLOT_HEIGHT = 700;

  @Option(
      names = "--max-current",
      paramLabel = "I",
      description = "With a library: the maximum total current of the devices, such as 6mA.")
  private @Nullable String maxCurrent;

  @Option(
      names = "--plot",
      paramLabel = "OUT.svg",
      description = "With a library: plot noise and gain against current.")
  private @Nullable Path plot;

  /** The library that the arguments name; empty if they are devices. */
  Optional<Path> among(List<Path> files, Console console) {
    Optional<Path> library =
        files.stream().filter(file -> isLibrary(file, files.size() == 1, console)).findFirst();
    if (library.isPresent() && files.size() > 1) {
      throw new InputException(
              "A library stands alone, and every stage gets the same device from it.",
              "Leave out the other files, and give --stages.")
          .in(library.get().toString(), 0);
    }
    if (library.isEmpty() && (plot != null || maxCurrent != null)) {
      throw new InputException(
          "--max-current and --plot are for choosing a device from a library.",
          "Give a folder, a zip archive or a file of several blocks.");
    }
    return library;
  }

  LibraryOrder order(
      Path library,
      SynthesisSpec template,
      Optional<BiasSpec> supply,
      boolean sharesLimit,
      Console console) {
    Path target = plot;
    if (target != null) {
      console.output(target);
    }
    String current = maxCurrent;
    return new LibraryOrder(
        console.input(library),
        console.dataFiles().wholeDefaultSelection(),
        current == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(BiasSpec.parseCurrent(current)),
        template,
        supply,
        sharesLimit);
  }

  /** Writes the plot, and says what became of the files. */
  void report(Console console, LibrarySearch search) {
    Path target = plot;
    if (target != null) {
      Svg.write(
          new FigureGrid("Noise and gain against current", TradeCharts.of(search))
              .draw(PLOT_WIDTH, PLOT_HEIGHT),
          console.output(target));
    }
    console.say(
        search.survey().summary()
            + (search.survey().skipped().isEmpty() ? "" : " --format json names each."));
  }

  static void print(Console console, LibrarySearch search) {
    Stream.of(search.trade(), search.table())
        .filter(table -> !table.rows().isEmpty())
        .forEach(table -> Terminal.print(console.out(), table));
  }

  /** Writes the field "library". */
  static void write(Json json, LibrarySearch search) {
    List<Prospect> front = search.survey().front();
    json.name("library")
        .object(
            () -> {
              json.objects(
                  "tried",
                  search.attempts(),
                  attempt -> {
                    Alternative design = attempt.design();
                    write(json, search, attempt.device());
                    json.field("search", attempt.isFull() ? "full" : "short")
                        .field("met", design.isMet())
                        .field("parts", design.parts())
                        .field("gain_db", design.gainDb())
                        .field("nf_db", design.nfDb())
                        .field("return_loss_db", design.returnLossDb())
                        .field("yield", design.yieldShare().fraction());
                    search.numberOf(attempt).ifPresent(number -> json.field("alternative", number));
                  });
              json.objects(
                  "ranked",
                  search.survey().prospects(),
                  device -> {
                    write(json, search, device);
                    json.field("best_for_its_current", front.contains(device));
                  });
              json.objects(
                  "skipped",
                  search.survey().skipped(),
                  skip ->
                      json.file(skip.device().file(), skip.device().selection())
                          .field(
                              "cause",
                              skip.cause().name().toLowerCase(Locale.ROOT).replace('_', '-'))
                          .field("reason", skip.device().reason()));
            });
  }

  private static void write(Json json, LibrarySearch search, Prospect device) {
    json.file(device.file(), device.selection())
        .field("volts", device.volts())
        .field("amperes", search.amperes(device))
        .field("estimated_gain_db", device.promise().gainDb())
        .field("estimated_nf_db", device.promise().nfDb())
        .texts("warnings", device.doubts());
  }

  /** A file of several blocks is one if it stands alone, and the selection leaves a choice. */
  private static boolean isLibrary(Path path, boolean isAlone, Console console) {
    if (Files.isDirectory(path)
        || Archive.is(path)
        || Archive.around(path).isPresent() && !Formats.mayHoldData(path)) {
      return true;
    }
    if (!isAlone || DesignFiles.isDesign(path)) {
      return false;
    }
    DataContent content = console.dataFiles().content(path);
    return console.dataFiles().defaultSelection(content).matches(content).size() > 1;
  }
}
