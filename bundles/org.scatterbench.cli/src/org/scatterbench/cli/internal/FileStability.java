package org.scatterbench.cli.internal;

import java.util.List;
import java.util.Optional;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.sweep.Passivity;
import org.scatterbench.design.Stability;

/** The verdict that {@code analyze} gives a two-port file. */
record FileStability(Stability.Verdict verdict, String text) {
  /** For the frequencies of {@code shown}, which are all of the file's or one between them. */
  static FileStability of(Network whole, Network shown) {
    Optional<String> unmeasured = Unmeasured.in(whole);
    if (unmeasured.isPresent()) {
      return new FileStability(Stability.Verdict.UNKNOWN, Unmeasured.verdict(unmeasured.get()));
    }
    Optional<String> passive = Passivity.verdict(shown).flatMap(text -> Passivity.verdict(whole));
    if (passive.isPresent()) {
      return new FileStability(Stability.Verdict.PASSIVE, passive.get());
    }
    List<Band> unstable =
        Band.runs(shown.frequenciesHz(), n -> !shown.twoPort(n).isUnconditionallyStable());
    if (!unstable.isEmpty()) {
      return new FileStability(
          Stability.Verdict.POTENTIALLY_UNSTABLE,
          "Potentially unstable (μ ≤ 1) at "
              + Band.describe(unstable)
              + ". `stabilize` prices the cures.");
    }
    return new FileStability(
        Stability.Verdict.UNCONDITIONAL,
        "Unconditionally stable (μ > 1) "
            + (shown == whole
                ? "over " + whole.band() + ", where the data ends."
                : "at " + shown.band() + "."));
  }

  void write(Json json) {
    json.name("stability")
        .object(() -> json.field("verdict", DesignOutput.name(verdict)).field("text", text));
  }
}
