package org.scatterbench.cli.internal.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.core.InputException;
import org.scatterbench.core.algebra.MixedMode;
import org.scatterbench.core.algebra.Mode;
import org.scatterbench.core.algebra.Outcome;
import org.scatterbench.core.algebra.PlaneShift;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.formats.LoadedFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Conversions and every operation on one network. */
@Command(
    name = "convert",
    sortOptions = false,
    description = {
      "Convert, renormalize, shift, reduce, reorder or interpolate a data file.",
      "A design or a SPICE circuit is simulated first, or with -o OUT.amp saved as a design.",
      "The options act in the order in which they are listed here."
    })
public final class ConvertCommand implements Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A data file with any number of ports, a design or a SPICE circuit.")
  private Path file = Path.of("");

  @Mixin private FrequencyOptions frequencies = new FrequencyOptions();

  @Option(names = "--single-ended", description = "Turn a mixed-mode file's modes back into ports.")
  private boolean singleEnded;

  @Option(
      names = "--shift",
      split = ",",
      paramLabel = "LENGTH",
      description =
          "Move the reference planes outwards, or if negative inwards: 25ps, 30deg or 30deg@2GHz. One for all ports, or one each.")
  private List<String> shifts = new ArrayList<>();

  @Option(
      names = "--join",
      paramLabel = "PORT,PORT",
      description = "Wire two of the file's ports together.")
  private List<String> joins = new ArrayList<>();

  @Option(
      names = "--terminate",
      paramLabel = "PORT=LOAD",
      description = "End one of the file's ports in an impedance, open, short or a one-port file.")
  private List<String> terminations = new ArrayList<>();

  @Option(
      names = "--ports",
      split = ",",
      paramLabel = "PORT",
      description =
          "Keep these of the file's ports, in this order; the rest end in their references.")
  private List<Integer> kept = new ArrayList<>();

  @Mixin private NetworkOutput output = new NetworkOutput();

  @Spec private @Nullable CommandSpec spec;

  /** A network as it was read or simulated, with what its file says about it. */
  private record Input(Network network, NetworkOutput.Labels labels) {}

  @Override
  public Exit run(Console console) {
    Optional<Path> design =
        output
            .target()
            .filter(target -> DesignFiles.isDesign(file) && DesignFiles.hasAmpName(target));
    if (design.isPresent()) {
      requireOnlyFrequency();
      console.convertDesign(file, frequencies.single(), design.get());
      console.say("Wrote " + design.get() + ".");
      return Exit.DONE;
    }
    Input read = DesignFiles.isDesign(file) ? simulate(console) : read(console);
    Network network = read.network();
    List<Mode> modes = read.labels().modes();
    try {
      if (singleEnded && modes.isEmpty()) {
        throw new InputException(
            "The file has no [Mixed-Mode Order], so its ports are single-ended already.",
            "Leave out --single-ended.");
      }
      PortEdits edits = new PortEdits(console, network.ports());
      Outcome outcome =
          frequencies
              .select(network)
              .then(n -> singleEnded ? MixedMode.toSingleEnded(n, modes) : Outcome.of(n))
              .then(
                  n ->
                      shifts.isEmpty()
                          ? Outcome.of(n)
                          : PlaneShift.apply(n, shifts.stream().map(PlaneShift::parse).toList()))
              .then(n -> edits.apply(n, joins, terminations, kept));
      List<String> names = singleEnded ? List.of() : edits.names(read.labels().portNames());
      boolean stillModes = !singleEnded && edits.keptAll();
      List<Mode> left =
          stillModes && !modes.isEmpty()
              ? edits.origins().stream().map(port -> modes.get(port - 1)).toList()
              : List.of();
      output.deliver(
          console, outcome, new NetworkOutput.Labels(read.labels().comments(), names, left));
    } catch (InputException e) {
      throw e.in(file.toString(), 0);
    }
    return Exit.DONE;
  }

  private Input read(Console console) {
    DataBlock block = console.dataFiles().block(console.readData(file));
    LoadedFile loaded = console.dataFiles().loaded(file);
    String order =
        loaded.touchstone().map(read -> String.join(" ", read.header().modeOrder())).orElse("");
    List<Mode> modes =
        order.isEmpty() ? List.of() : Mode.parseOrder(order, block.network().ports());
    return new Input(
        block.network(), new NetworkOutput.Labels(comments(block), loaded.portNames(block), modes));
  }

  /**
   * The S-parameters of a design against its own source and load. The chosen frequencies are
   * simulated, not interpolated.
   */
  private Input simulate(Console console) {
    Amplifier amplifier = console.readDesign(file, frequencies.any());
    try {
      Network network =
          Simulator.simulate(amplifier.circuit(), frequencies.ofCircuit(amplifier)).network();
      return new Input(
          network,
          new NetworkOutput.Labels(
              List.of("Simulated by Scatterbench from " + file.getFileName()),
              List.of("", ""),
              List.of()));
    } catch (InputException e) {
      throw e.in(file.toString(), 0);
    }
  }

  private void requireOnlyFrequency() {
    for (OptionSpec given :
        Objects.requireNonNull(spec).commandLine().getParseResult().matchedOptions()) {
      if (!List.of("--output", "--at", "--select", "--debug").contains(given.longestName())) {
        throw new InputException(
            given.longestName() + " acts on S-parameters, but a design holds a circuit.",
            "Leave it out, or write a Touchstone file.");
      }
    }
  }

  /** The block's variables and comments, but for column headings, which would no longer be true. */
  private List<String> comments(DataBlock block) {
    Pattern headings =
        Pattern.compile(
            "(?i)^\\W*(?:f|freq\\w*|[kmg]?hz)\\b.*(?:11|\\bang|\\bdeg|\\bmag)|11.{0,99}[12]{2}.{0,99}22");
    Stream<String> own =
        Stream.concat(
            block.variables().entrySet().stream()
                .map(variable -> variable.getKey() + " = " + variable.getValue()),
            block.comments().stream().filter(comment -> !headings.matcher(comment).find()));
    return Stream.concat(Stream.of("Converted by Scatterbench from " + file.getFileName()), own)
        .toList();
  }
}
