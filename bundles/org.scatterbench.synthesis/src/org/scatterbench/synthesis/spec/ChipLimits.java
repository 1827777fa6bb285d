package org.scatterbench.synthesis.spec;

import java.util.Optional;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** Where chip parts stop being what their values say. */
public final class ChipLimits {
  /**
   * A smaller inductor is no more than its own pads, and is made no closer than a tenth of this.
   */
  public static final double LEAST_HENRIES = 1e-9;

  /** A capacitor whose body has more reactance bypasses nothing. */
  private static final double MOST_BYPASS_OHM = 15;

  /** More reactance in its common lead leaves a microwave transistor little gain. */
  private static final double MOST_COMMON_OHM = 10;

  private ChipLimits() {}

  /** Whether no capacitor of a size is a short circuit at a frequency. */
  public static boolean bypassFails(ChipSize size, double frequencyHz) {
    return bodyOhm(size, frequencyHz) > MOST_BYPASS_OHM;
  }

  /**
   * Why chip parts alone will not do for a specification that has nothing else; empty if they will.
   */
  public static Optional<String> warning(SynthesisSpec spec) {
    ChipSize size = spec.build().map(build -> build.board().size()).orElse(ChipSize.S0402);
    double hertz = spec.band().highHz();
    if (!bypassFails(size, hertz) || spec.offersStrips()) {
      return Optional.empty();
    }
    String cause =
        "At "
            + Quantities.hertz(hertz)
            + " a "
            + size.id()
            + " capacitor has "
            + Quantities.format(bodyOhm(size, hertz), Unit.OHM, 2)
            + " of its own inductance and bypasses nothing, and chip inductors are near their self-resonance. ";
    return Optional.of(
        cause
            + (spec.build().isPresent()
                ? "Their models are doubtful there, so let the search use microstrip (--matching auto)."
                : "This circuit of ideal parts cannot be built as it is. Give a board (--board ro4350-20mil), and the search uses microstrip."));
  }

  /** What may keep a search with strips from its goals: too much between a device and ground. */
  public static Optional<String> obstacle(SynthesisSpec spec) {
    double hertz = spec.band().highHz();
    if (!spec.offersStrips() || !bypassFails(spec.build().orElseThrow().board().size(), hertz)) {
      return Optional.empty();
    }
    Build build = spec.build().orElseThrow();
    if (spec.supply()
        .filter(
            designer ->
                spec.devices().stream().anyMatch(device -> designer.selfBias(device).isPresent()))
        .isPresent()) {
      return Optional.of(
          "A depletion FET biases itself with a bypassed resistor in its source, but at "
              + Quantities.hertz(hertz)
              + " that bypass has "
              + Quantities.format(bodyOhm(build.board().size(), hertz), Unit.OHM, 2)
              + " before its pads and vias. Give a negative gate supply (--gate-supply), so that the source can be grounded.");
    }
    double ohms =
        build.mounts().stream()
            .mapToDouble(
                mount ->
                    PartType.L.reactanceOhm(
                        mount.widened(Mount.MOST_WIDENINGS).leadHenries() / mount.leads(),
                        2 * Math.PI * hertz))
            .max()
            .orElseThrow();
    return ohms <= MOST_COMMON_OHM
        ? Optional.empty()
        : Optional.of(
            "Even the shortest way from the device to ground has "
                + Quantities.format(ohms, Unit.OHM, 2)
                + " at "
                + Quantities.hertz(hertz)
                + ", which costs gain and stability. Choose a thinner board, or a package with shorter lands, such as micro-X-short.");
  }

  private static double bodyOhm(ChipSize size, double frequencyHz) {
    return PartType.L.reactanceOhm(size.bodyHenries(), 2 * Math.PI * frequencyHz);
  }
}
