package org.scatterbench.cli.internal.design;

import java.util.Optional;
import org.scatterbench.cli.internal.Converters;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.matching.ComponentLosses;
import picocli.CommandLine.Option;

/** The options that give parts their loss. */
final class LossOptions {
  @Option(
      names = "--inductor-q",
      paramLabel = "Q",
      converter = Converters.Plain.class,
      description = "The inductors' Q at F (default: no loss).")
  private double inductorQ = Double.POSITIVE_INFINITY;

  @Option(
      names = "--capacitor-q",
      paramLabel = "Q",
      converter = Converters.Plain.class,
      description = "The capacitors' Q at F (default: no loss).")
  private double capacitorQ = Double.POSITIVE_INFINITY;

  ComponentLosses on(Optional<Substrate> substrate) {
    return new ComponentLosses(inductorQ, capacitorQ, substrate);
  }
}
