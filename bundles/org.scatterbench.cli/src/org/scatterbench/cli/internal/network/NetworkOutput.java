package org.scatterbench.cli.internal.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Converters;
import org.scatterbench.cli.internal.Format;
import org.scatterbench.core.InputException;
import org.scatterbench.core.algebra.MixedMode;
import org.scatterbench.core.algebra.Mode;
import org.scatterbench.core.algebra.Outcome;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.algebra.ParameterMatrix;
import org.scatterbench.core.algebra.Renormalisation;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.network.Network;
import org.scatterbench.touchstone.PairFormat;
import org.scatterbench.touchstone.Touchstone;
import org.scatterbench.touchstone.TouchstoneWriter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how a resulting network is expressed, and where it goes. */
final class NetworkOutput {
  /** What a Touchstone file says about a network besides its numbers. Each list may be empty. */
  record Labels(List<String> comments, List<String> portNames, List<Mode> modes) {
    static Labels of(String comment) {
      return new Labels(List.of(comment), List.of(), List.of());
    }
  }

  @Option(
      names = "--z0",
      split = ",",
      paramLabel = "Z",
      converter = Converters.Impedance.class,
      description =
          "Renormalize to this real or complex reference: one for all ports, or one each.")
  private List<Complex> references = new ArrayList<>();

  @Option(
      names = "--mixed-mode",
      paramLabel = "ORDER",
      description = "Turn ports into these modes, such as \"D1,2 D3,4 C1,2 C3,4\".")
  private String modeOrder = "";

  @Option(
      names = "--to",
      paramLabel = "s|z|y|h|g|abcd|t",
      description =
          "The kind of matrix (default: s). t has T11 = 1/S21, and t-alternate T22 = 1/S21.")
  private String kindName = "s";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write a Touchstone file, or by its name a .csv or .json file.")
  private @Nullable Path target;

  @Option(
      names = "--touchstone",
      paramLabel = "1|2",
      description = "The version to write (default: 1 where that is safe, else 2).")
  private int version;

  @Option(
      names = "--pairs",
      paramLabel = "ri|ma|db",
      description = "How the Touchstone file spells complex numbers (default: ri).")
  private PairFormat pairs = PairFormat.RI;

  @Mixin private Format.Choice format = new Format.Choice();

  /** Applies the options to a result, reports its problems, and prints or writes it. */
  void deliver(Console console, Outcome result, Labels given) {
    ParameterKind kind = ParameterKind.parse(kindName);
    Labels labels = withModes(given, result.network().ports());
    Outcome outcome =
        result
            .then(
                network ->
                    Outcome.of(
                        references.isEmpty() ? network : Renormalisation.to(network, references)))
            .then(
                network ->
                    modeOrder.isEmpty()
                        ? Outcome.of(network)
                        : MixedMode.fromSingleEnded(network, labels.modes()));
    outcome.problems().forEach(console::report);
    Network network = withDoubt(outcome.network(), console.unmeasured());
    Path file = target;
    if (file == null) {
      printer(console, network, kind, labels).print(console, format.get());
      return;
    }
    Format fileFormat = formatOf(console.output(file));
    if (fileFormat == Format.TABLE) {
      writer(network, kind, labels).write(file).forEach(console::report);
    } else {
      printer(console, network, kind, labels).write(file, fileFormat);
    }
    if (fileFormat == Format.TABLE && format.get() != Format.TABLE) {
      printer(console, network, kind, labels).print(console, format.get());
    }
    console.say(
        "Wrote "
            + file
            + ": a "
            + network.ports()
            + "-port at "
            + network.band()
            + (network.noise().isPresent() ? ", with noise." : "."));
  }

  /**
   * A result's numbers need not show that it rests on placeholders, and its own zeros are meant.
   */
  private static Network withDoubt(Network result, List<String> ofInput) {
    if (ofInput.isEmpty() || result.ports() < 2) {
      return result.withUnmeasured(List.of());
    }
    return result.unmeasured().isEmpty() ? result.withUnmeasured(ofInput) : result;
  }

  private Labels withModes(Labels given, int ports) {
    if (modeOrder.isEmpty()) {
      return given;
    }
    if (!given.modes().isEmpty()) {
      throw new InputException(
          "The file's ports are modes already.", "Add --single-ended to pair them again.");
    }
    List<Mode> modes = Mode.parseOrder(modeOrder, ports);
    return new Labels(given.comments(), modes.stream().map(Mode::toString).toList(), modes);
  }

  /** {@link Format#TABLE} stands for Touchstone. */
  private Format formatOf(Path file) {
    return switch (UserFiles.extension(file)) {
      case "csv" -> Format.CSV;
      case "json" -> Format.JSON;
      default -> Touchstone.hasTouchstoneName(file) ? Format.TABLE : format.get();
    };
  }

  private static MatrixPrinter printer(
      Console console, Network network, ParameterKind kind, Labels labels) {
    ParameterMatrix matrix = ParameterMatrix.of(network, kind);
    if (IntStream.range(0, network.points()).noneMatch(matrix::exists)) {
      matrix.requireEverywhere();
    }
    matrix.gaps().ifPresent(console::report);
    return new MatrixPrinter(network, matrix, labels.portNames());
  }

  private TouchstoneWriter writer(Network network, ParameterKind kind, Labels labels) {
    TouchstoneWriter writer = TouchstoneWriter.of(network).parameter(kind).format(pairs);
    writer.comments(labels.comments()).portNames(labels.portNames()).modes(labels.modes());
    return switch (version) {
      case 0 -> writer;
      case 1 -> writer.version1();
      case 2 -> writer.version2();
      default ->
          throw new InputException("Touchstone has no version " + version + ".", "Give 1 or 2.");
    };
  }

  /** The file to write; empty for standard output. */
  Optional<Path> target() {
    Path file = target;
    return file == null ? Optional.empty() : Optional.of(file);
  }
}
