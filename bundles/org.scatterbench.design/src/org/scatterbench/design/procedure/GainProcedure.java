package org.scatterbench.design.procedure;

import java.util.Optional;
import java.util.OptionalDouble;

/** A way of choosing Γs and ΓL for a gain. */
sealed interface GainProcedure
    permits BilateralProcedure, UnilateralProcedure, ActivePortProcedure {
  /** The two-port as this procedure sees it, and its rule of stability. */
  Margins margins();

  /** Terminations with that gain; empty if it finds none that keep its rule. */
  Optional<SourceLoadGammas> forGain(double gainDb);

  /** The gain to design for when none is given; empty if no gain keeps its rule. */
  OptionalDouble usualGainDb();

  /** The gain beyond which "the most gain" is not sought. */
  double ceilingDb();
}
