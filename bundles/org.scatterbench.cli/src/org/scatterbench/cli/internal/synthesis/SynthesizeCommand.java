package org.scatterbench.cli.internal.synthesis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.cli.internal.BiasOutput;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Converters;
import org.scatterbench.cli.internal.DesignOutput;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Format;
import org.scatterbench.cli.internal.Json;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.cli.internal.Terminal;
import org.scatterbench.cli.internal.design.BoardOptions;
import org.scatterbench.cli.internal.design.PackageOptions;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.Pinout;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.circuit.Packaging;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.design.bias.BiasAnalysis;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.synthesis.Alternative;
import org.scatterbench.synthesis.FeasibilityBounds;
import org.scatterbench.synthesis.Synthesis;
import org.scatterbench.synthesis.library.LibraryOrder;
import org.scatterbench.synthesis.library.LibrarySearch;
import org.scatterbench.synthesis.spec.Build;
import org.scatterbench.synthesis.spec.Medium;
import org.scatterbench.synthesis.spec.Requirements;
import org.scatterbench.synthesis.spec.SearchSettings;
import org.scatterbench.synthesis.spec.SynthesisSpec;
import org.scatterbench.synthesis.spec.YieldTarget;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Searches for a buildable amplifier. */
@Command(
    name = "synthesize",
    sortOptions = false,
    description = "Find a buildable, unconditionally stable amplifier for a specification.")
public final class SynthesizeCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "The device's data file; one for each stage, from the input on. Or a library to choose from: a folder, a zip archive or a file of several blocks.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--stages",
      paramLabel = "N",
      description = "Up to 3. The last FILE serves the further ones (default: one for each FILE).")
  private @Nullable Integer stages;

  @Mixin private LibraryOptions library = new LibraryOptions();

  @Mixin private RequirementOptions requirements = new RequirementOptions();

  @Option(
      names = "--min-k",
      paramLabel = "K",
      converter = Converters.Plain.class,
      description = "The minimum Rollett stability factor K over the whole file (default: 1.002).")
  private double minK = SynthesisSpec.USUAL_K;

  @Option(
      names = "--max-parts",
      paramLabel = "N",
      description =
          "The most parts, not counting printed lines (default: 14, 24 or 34 by the stages, and those of the bias circuit; with --rf-only 10, 16 or 22).")
  private @Nullable Integer maxParts;

  @Option(names = "--rf-only", description = "Leave out the DC blocks and bias feeds.")
  private boolean rfOnly;

  @Option(
      names = "--min-yield",
      paramLabel = "PERCENT",
      converter = Converters.Percent.class,
      description =
          "The share of boards that must meet every goal (default: 90; without --board it is then aimed at, but not required).")
  private double minYieldPercent = Double.NaN;

  @Mixin private DeviceSpreadOption deviceSpread = new DeviceSpreadOption();

  @Mixin private BoardOptions board = new BoardOptions();

  @Mixin private CatalogOptions catalog = new CatalogOptions();

  @Option(
      names = "--common-leads",
      paramLabel = "1|2",
      description = "On a board: the device's emitter or source pins (default: 2).")
  private @Nullable Integer commonLeads;

  @Option(
      names = "--matching",
      paramLabel = "auto|lumped|microstrip",
      description =
          "On a board: chip parts alone, or printed lines, stubs and chokes in place of inductors (default: auto, both where a quarter wave is 12 mm or less).")
  private String matching = Medium.AUTO.id();

  @Mixin private SupplyOptions supply = new SupplyOptions();
  @Mixin private PackageOptions packages = new PackageOptions();

  @Mixin private StockOptions stock = new StockOptions();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Another seed is another search (default: 1).")
  private long seed = SearchSettings.USUAL.seed();

  @Option(
      names = "--effort",
      paramLabel = "X",
      converter = Converters.Plain.class,
      description = "Multiplies the amount of searching (default: 1).")
  private double effort = SearchSettings.USUAL.effort();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Changes the time, never the answer (default: one for each processor).")
  private int threads;

  @Option(
      names = "--alternative",
      paramLabel = "N",
      description = "The one to show and save (default: 1, the best).")
  private int number = 1;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.amp",
      description = "Save the design with its goals.")
  private @Nullable Path output;

  @Option(
      names = "--progress",
      description =
          "Show progress even without a terminal. Ctrl-C stops the search and keeps the best design so far.")
  private boolean progress;

  @Mixin private Format.Choice format = new Format.Choice();

  @Override
  public Exit run(Console console) {
    Optional<Path> folder = library.among(files, console);
    if (folder.isPresent()) {
      return searchLibrary(console, folder.get());
    }
    SynthesisSpec unpowered =
        onBoard(specification(devices(console::readData), requirements.get(console)), console);
    SynthesisSpec specification =
        supply
            .get(unpowered.devices())
            .map(
                wanted ->
                    unpowered.withSupply(wanted, console.dataFiles()::block, maxParts != null))
            .orElse(unpowered);
    checkOutput(console);
    reportData(console, specification);
    try (SearchMonitor monitor = new SearchMonitor(console, progress)) {
      return present(
          console,
          Synthesis.run(
              specification,
              new SearchSettings(seed, effort, threads),
              monitor,
              circuit -> monitor.leads(specification, circuit),
              monitor::isStopped),
          Optional.empty());
    }
  }

  private Exit searchLibrary(Console console, Path folder) {
    LibraryOrder order =
        library.order(
            folder,
            onBoard(
                specification(devices(any -> LibraryOrder.standIn()), requirements.get(console)),
                console),
            supply.get(List.of()),
            maxParts != null,
            console);
    checkOutput(console);
    try (SearchMonitor monitor = new SearchMonitor(console, progress)) {
      LibrarySearch search =
          LibrarySearch.run(
              order,
              console.dataFiles(),
              new SearchSettings(seed, effort, threads),
              monitor,
              monitor::leads,
              monitor::isStopped);
      library.report(console, search);
      choose(search.synthesis().alternatives())
          .ifPresent(chosen -> reportData(console, chosen.specification()));
      return present(console, search.synthesis(), Optional.of(search));
    }
  }

  private void checkOutput(Console console) {
    Path target = output;
    if (target != null) {
      console.checkDesignOutput(target);
    }
  }

  /** What was assumed of the devices, and what is doubtful in their data. */
  private static void reportData(Console console, SynthesisSpec specification) {
    specification.supply().ifPresent(designer -> BiasOutput.reportNotes(console, designer));
    if (FeasibilityBounds.missingData(specification).isEmpty()) {
      double[] bandsHz =
          Frequencies.union(
              specification.requirements().bands().stream().map(band -> band.linear(21)).toList());
      specification.devices().stream().distinct().forEach(device -> console.use(device, bandsHz));
    }
  }

  /** Saves and prints the chosen alternative. */
  private Exit present(Console console, Synthesis synthesis, Optional<LibrarySearch> search) {
    Path target = output;
    Optional<Alternative> chosen = choose(synthesis.alternatives());
    if (target != null && chosen.isPresent()) {
      DesignFiles.save(chosen.get().amplifier(), target);
    }
    switch (format.get()) {
      case JSON ->
          Json.print(
              console.out(),
              json -> {
                write(json, synthesis, chosen);
                search.ifPresent(own -> LibraryOptions.write(json, own));
              });
      case CSV ->
          Terminal.printCsv(
              console.out(), search.map(LibrarySearch::table).orElseGet(synthesis::table));
      case TABLE -> {
        search.ifPresent(own -> LibraryOptions.print(console, own));
        chosen.ifPresent(alternative -> print(console, synthesis, alternative));
      }
    }
    chosen
        .flatMap(alternative -> alternative.amplifier().continuationNote())
        .ifPresent(console::report);
    chosen.ifPresent(alternative -> PackageOptions.review(console, alternative.amplifier()));
    chosen.ifPresent(
        alternative -> alternative.evaluation().stabilityFindings().forEach(console::report));
    chosen
        .flatMap(alternative -> BiasAnalysis.ifSolvable(alternative.amplifier()))
        .ifPresent(analysis -> analysis.doubts().forEach(fault -> console.report(fault.problem())));
    synthesis.warnings().forEach(text -> console.report(Problem.warning(text, "")));
    synthesis.reasons().forEach(console::say);
    return synthesis.isMet() ? Exit.DONE : Exit.GOAL_MISSED;
  }

  private List<DataFile> devices(Function<Path, DataFile> reader) {
    Integer asked = stages;
    int count = SynthesisSpec.requireStages(asked == null ? files.size() : asked);
    if (count < files.size()) {
      throw new InputException(
          "There are " + files.size() + " files, but --stages is " + count + ".",
          "Give one file for each stage.");
    }
    Map<Path, DataFile> read = new HashMap<>();
    return IntStream.range(0, count)
        .mapToObj(
            stage -> read.computeIfAbsent(files.get(Math.min(stage, files.size() - 1)), reader))
        .toList();
  }

  private SynthesisSpec specification(List<DataFile> devices, Requirements asked) {
    if (number < 1) {
      throw new InputException("There is no alternative " + number + ".", "They count from 1.");
    }
    SynthesisSpec.Bias bias = rfOnly ? SynthesisSpec.Bias.RF_ONLY : SynthesisSpec.Bias.INCLUDED;
    Integer limit = maxParts;
    return new SynthesisSpec(
            devices,
            asked,
            minK,
            limit == null ? bias.usualParts(devices.size()) : limit,
            bias,
            stock.get())
        .withYield(
            new YieldTarget(
                Double.isNaN(minYieldPercent) ? YieldTarget.USUAL.least() : minYieldPercent / 100,
                deviceSpread.fraction(),
                !Double.isNaN(minYieldPercent)));
  }

  private SynthesisSpec onBoard(SynthesisSpec ideal, Console console) {
    Optional<Substrate> substrate = board.substrate();
    Integer leads = commonLeads;
    List<Pinout> pinouts = packages.pinouts(leads);
    Packaging.requireCount(pinouts, ideal.stages());
    Medium medium = Medium.parse(matching);
    if (substrate.isEmpty()) {
      if (medium == Medium.MICROSTRIP) {
        throw new InputException(
            "Microstrip needs a board.", "Add one, such as --board ro4350-20mil.");
      }
      if (catalog.isGiven() || leads != null || !pinouts.isEmpty()) {
        throw new InputException(
            "Real parts and a device's package and leads are simulated only on a board.",
            "Add one, such as --board fr4-4layer.");
      }
      return ideal;
    }
    if (stock.hasOwnQ()) {
      throw new InputException(
          "On a board each part has the loss of its family or library, so a Q cannot be given.",
          "Leave out --inductor-q and --capacitor-q, and choose with --inductor-kind or --parts.");
    }
    Catalog parts = catalog.get(console, ideal.stock().series());
    Build build =
        new Build(
                new Board(substrate.get(), parts.size()),
                parts,
                leads == null ? Mount.USUAL_LEADS : leads)
            .with(medium);
    return ideal.onBoard(pinouts.isEmpty() ? build : build.in(pinouts));
  }

  private Optional<Alternative> choose(List<Alternative> alternatives) {
    if (!alternatives.isEmpty() && number > alternatives.size()) {
      throw new InputException(
          "There is no alternative " + number + ".",
          "This search found " + alternatives.size() + ".");
    }
    return alternatives.stream().skip(number - 1).findFirst();
  }

  private void print(Console console, Synthesis synthesis, Alternative chosen) {
    Terminal.print(console.out(), DesignOutput.circuitTable(chosen.amplifier().circuit()));
    BiasOutput.print(console, chosen.amplifier());
    Terminal.print(console.out(), chosen.evaluation().goalTable());
    Terminal.print(console.out(), synthesis.table());
    console
        .out()
        .println(
            "Shown: No. "
                + number
                + (synthesis.alternatives().size() > 1
                    ? "; --alternative N shows and saves another."
                    : "."));
    chosen.amplifier().notes().lines().forEach(console.out()::println);
  }

  private static void write(Json json, Synthesis synthesis, Optional<Alternative> chosen) {
    chosen.ifPresentOrElse(
        alternative -> write(json, alternative),
        () -> {
          json.field("met", false).field("gain_db", Double.NaN).field("nf_db", Double.NaN);
          DesignOutput.writeChain(json, List.of());
        });
    json.texts("reasons", synthesis.reasons());
    json.texts("warnings", synthesis.warnings());
    json.objects("alternatives", synthesis.alternatives(), alternative -> write(json, alternative));
  }

  private static void write(Json json, Alternative alternative) {
    json.field("met", alternative.isMet())
        .field("gain_db", alternative.gainDb())
        .field("nf_db", alternative.nfDb())
        .field("return_loss_db", alternative.returnLossDb())
        .field("ripple_db", alternative.rippleDb())
        .field("parts", alternative.parts())
        .field("strips", alternative.strips())
        .field("yield", alternative.yieldShare().fraction())
        .field("stable", alternative.stableShare().fraction())
        .field("trials", Alternative.TRIALS)
        .field("best_for", alternative.bestFor())
        // The same under its released name.
        .field("virtue", alternative.bestFor())
        .field("binding_goal", alternative.binding().goal().quantity())
        .field("notes", alternative.amplifier().notes());
    DesignOutput.writeCircuit(json, alternative.amplifier().circuit());
    BiasOutput.write(json, alternative.amplifier());
    DesignOutput.writeGoals(json, alternative.evaluation().outcomes());
  }
}
