package org.scatterbench.touchstone.internal;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.algebra.MixedMode;
import org.scatterbench.core.algebra.Mode;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.algebra.ParameterMatrix;
import org.scatterbench.core.algebra.Renormalisation;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.NetworkColumns;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Quantities;

/**
 * What a file is to hold, settled before a byte of it is written.
 *
 * @param matrix the numbers as they are written: normalised for version 1
 * @param referencesOhm of the single-ended ports; empty where they go into comments instead
 * @param noise with Γopt against the option line's R
 * @param unmeasured the parameters that were not measured, where the numbers alone would mislead a
 *     reader about that
 */
public record FilePlan(
    boolean isVersion2,
    ParameterMatrix matrix,
    List<Double> referencesOhm,
    List<Mode> modes,
    Optional<NoiseData> noise,
    Optional<List<String>> unmeasured) {
  /**
   * Plans a file.
   *
   * @param version 1, 2, or 0 for the oldest that is safe
   * @throws InputException if the file cannot hold the network
   */
  public static FilePlan of(Network network, ParameterKind kind, List<Mode> modes, int version) {
    if (!List.of("S", "Y", "Z", "H", "G").contains(kind.name())) {
      throw new InputException(
          "Touchstone cannot hold " + kind.symbol() + "-parameters.",
          "Write S, Y, Z, H or G, or use CSV or JSON.");
    }
    List<Double> ohms = realReferences(network, modes);
    if (ohms.isEmpty() && (kind != ParameterKind.S || !modes.isEmpty())) {
      throw new InputException(
          "Touchstone cannot hold these references with mixed modes or with other parameters than S.",
          "Renormalize to real references first.");
    }
    boolean unequal = ohms.stream().distinct().count() > 1;
    Optional<String> needs2 = whyVersion2(network, modes, unequal && kind != ParameterKind.S);
    if (version == 1 && needs2.isPresent()) {
      throw new InputException(
          "Touchstone version 1 cannot hold " + needs2.get() + ".", "Write version 2.");
    }
    boolean isVersion2 =
        version == 2
            || version == 0
                && (needs2.isPresent()
                    || unequal
                    || noiseStartsAtTheEnd(network.noise(), network.columns())
                    || kind != ParameterKind.S);
    double optionOhm = ohms.isEmpty() ? Circuit.USUAL_REFERENCE_OHM : ohms.get(0);
    ParameterMatrix matrix = ParameterMatrix.of(network, kind).requireEverywhere();
    requireFinite(matrix);
    Optional<NoiseData> noise =
        network.noise().map(data -> Renormalisation.referredTo(data, optionOhm));
    return new FilePlan(
        isVersion2,
        isVersion2 || kind == ParameterKind.S ? matrix : matrix.scaled(1 / optionOhm),
        ohms,
        modes,
        noise,
        unmeasured(network));
  }

  /**
   * Version 1 allows that, but scikit-rf takes only a lower frequency for the start of the noise.
   */
  private static boolean noiseStartsAtTheEnd(Optional<NoiseData> noise, NetworkColumns columns) {
    double[] hertz = columns.frequencyHz();
    return noise.isPresent() && noise.get().frequencyHz(0) == hertz[hertz.length - 1];
  }

  private static Optional<List<String>> unmeasured(Network network) {
    boolean isPlain =
        network.unmeasured().isEmpty() && Network.wrap(network.columns()).unmeasured().isEmpty();
    return isPlain ? Optional.empty() : Optional.of(network.unmeasured());
  }

  /** What the user should know about the file. */
  public List<Problem> warnings() {
    if (!isVersion2 && referencesOhm.stream().distinct().count() > 1) {
      return List.of(
          Problem.warning(
              "Version 1.1 gives each port its own R on the option line, but many tools, scikit-rf among them, take the first for all ports.",
              "Write version 2 for a file that they read right."));
    }
    if (!isVersion2 && noiseStartsAtTheEnd(noise, matrix.columns())) {
      return List.of(
          Problem.warning(
              "The noise starts at the network's last frequency, which version 1 allows but scikit-rf cannot read.",
              "Write version 2 for a file that it reads."));
    }
    if (!referencesOhm.isEmpty()) {
      return List.of();
    }
    return List.of(
        Problem.warning(
            "Touchstone has no place for complex or varying references, so they are in Port Impedance comments, which many tools ignore.",
            "Renormalize to a real reference for a file that every tool reads alike."));
  }

  private static List<Double> realReferences(Network network, List<Mode> modes) {
    List<ComplexColumn> own = network.columns().z0();
    List<ComplexColumn> z0 =
        modes.isEmpty() ? own : MixedMode.singleEndedReferences(network, modes);
    for (int i = 0; i < modes.size(); i++) {
      if (!modes.get(i).reference(z0).sameValues(own.get(i))) {
        throw new InputException(
            "Touchstone needs a pair's differential reference to be four times its common one, and that of "
                + modes.get(i)
                + " is not.",
            "Renormalize the single-ended ports instead.");
      }
    }
    boolean fixed =
        z0.stream()
            .allMatch(z -> z.sameValues(ComplexColumn.filled(z.size(), new Complex(z.re()[0]))));
    return fixed ? z0.stream().map(z -> z.re()[0]).toList() : List.of();
  }

  private static Optional<String> whyVersion2(
      Network network, List<Mode> modes, boolean unequalNormalised) {
    if (!modes.isEmpty()) {
      return Optional.of("mixed-mode ports");
    }
    if (network.noise().isPresent()
        && network.noise().get().frequencyHz(0) > network.band().highHz()) {
      return Optional.of("noise data that starts above the network's last frequency");
    }
    return unequalNormalised
        ? Optional.of("other parameters than S with unequal references")
        : Optional.empty();
  }

  private static void requireFinite(ParameterMatrix matrix) {
    for (ComplexColumn entry : matrix.columns().s()) {
      for (int point = 0; point < entry.size(); point++) {
        if (!Double.isFinite(entry.abs2(point))) {
          throw new InputException(
              "The network has no finite value at "
                  + Quantities.hertz(matrix.columns().frequencyHz()[point])
                  + ".",
              "Leave out that frequency.");
        }
      }
    }
  }
}
