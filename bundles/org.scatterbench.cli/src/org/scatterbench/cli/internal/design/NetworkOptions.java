package org.scatterbench.cli.internal.design;

import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Converters;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.matching.ComponentLosses;
import org.scatterbench.matching.MatchKind;
import org.scatterbench.matching.MatchStyle;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what matching networks lie between and are made of. */
final class NetworkOptions {
  /** Reads a kind of network. */
  static final class Kind implements ITypeConverter<MatchKind> {
    @Override
    public MatchKind convert(@Nullable String text) {
      return MatchKind.parse(String.valueOf(text));
    }
  }

  @Option(
      names = "--source",
      paramLabel = "Z|FILE",
      description = "The source: an impedance such as 25+j10, or a one-port file.")
  private String source = "";

  @Option(
      names = "--load",
      paramLabel = "Z|FILE",
      description = "The load: an impedance or a one-port file.")
  private String load = "";

  @Option(
      names = "--q",
      paramLabel = "Q",
      converter = Converters.Plain.class,
      description = "The highest node Q of a pi or tee (default: a little above the least).")
  private double q = Double.NaN;

  @Option(
      names = "--line-z0",
      paramLabel = "Z",
      converter = Converters.Ohms.class,
      description = "The impedance of lines and stubs (default: the reference, usually 50).")
  private double lineOhm = Double.NaN;

  @Mixin private LossOptions loss = new LossOptions();
  @Mixin private BoardOptions board = new BoardOptions();

  Termination source(Console console, Termination otherwise) {
    return source.isEmpty() ? otherwise : console.readTermination(source);
  }

  Termination load(Console console, Termination otherwise) {
    return load.isEmpty() ? otherwise : console.readTermination(load);
  }

  boolean hasTermination() {
    return !source.isEmpty() || !load.isEmpty();
  }

  ComponentLosses losses() {
    return loss.on(board.substrate());
  }

  MatchStyle style(MatchKind kind, double referenceOhm) {
    return new MatchStyle(
        kind, Converters.given(q), Converters.given(lineOhm).orElse(referenceOhm), losses());
  }

  /** Refuses options that a kind of network would silently ignore. */
  void requireUseBy(MatchKind kind) {
    if (!Double.isNaN(q) && !kind.takesQ()) {
      throw new InputException(
          "Only a pi or a tee has a Q to choose.",
          "Add --matching pi or --matching tee, or leave out --q.");
    }
    if (!kind.isDistributed() && (board.substrate().isPresent() || !Double.isNaN(lineOhm))) {
      throw new InputException(
          "A board or a line impedance needs a network of lines.",
          "Add --matching stub or --matching quarter-wave.");
    }
  }
}
