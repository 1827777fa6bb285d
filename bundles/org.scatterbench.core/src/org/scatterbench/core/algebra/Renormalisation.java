package org.scatterbench.core.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.NetworkColumns;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.NoiseParameters;

/** The same network against other references, in power waves. Its noise is unchanged. */
public final class Renormalisation {
  private Renormalisation() {}

  /** Against one real reference at every port. */
  public static Network to(Network network, double referenceOhm) {
    return to(network, List.of(new Complex(referenceOhm)));
  }

  /**
   * Against one reference for all ports, or one for each. Γopt follows port 1's if that is real.
   *
   * @throws InputException for a reference without resistance, or where S would be infinite
   */
  public static Network to(Network network, List<Complex> referencesOhm) {
    List<ComplexColumn> z0 = new ArrayList<>();
    for (Complex reference : Ports.oneForEach(network, referencesOhm, "reference impedances")) {
      Ranges.requirePositive(
          reference.getReal(), Unit.OHM, "The resistance of a reference impedance");
      z0.add(ComplexColumn.filled(1, reference));
    }
    Network result = toColumns(network, z0);
    if (network.noise().isEmpty()) {
      return result;
    }
    NoiseData noise = network.noise().get();
    Complex first = referencesOhm.get(0);
    return result.withNoise(first.getImaginary() == 0 ? referredTo(noise, first.getReal()) : noise);
  }

  /** A network's references in words: "50 Ω", or one for each port. */
  public static String describeReferences(Network network) {
    List<String> each =
        network.columns().z0().stream()
            .map(
                z0 ->
                    Quantities.cartesian(z0.get(0), Unit.OHM)
                        + (z0.size() > 1 ? " at first and varying" : ""))
            .toList();
    return each.stream().distinct().count() == 1 ? each.get(0) : String.join(", ", each);
  }

  /** The same noise with Γopt against another reference. */
  public static NoiseData referredTo(NoiseData noise, double referenceOhm) {
    List<NoiseParameters> points =
        IntStream.range(0, noise.points())
            .mapToObj(i -> noise.get(i).referredTo(referenceOhm))
            .toList();
    return NoiseData.of(noise.frequenciesHz(), points);
  }

  /** The network whose S-parameters are given in other waves, against the references {@code z0}. */
  public static Network fromWaves(
      NetworkColumns given, WaveDefinition definition, List<ComplexColumn> z0) {
    Basis from = new Basis(ParameterKind.S, definition, given.z0());
    List<ComplexColumn> s = from.convert(given.s(), new Basis(ParameterKind.S, z0));
    return ParameterMatrix.checked(new NetworkColumns(given.frequencyHz(), s, z0));
  }

  /** Against references that may vary with frequency, and without noise. */
  static Network toColumns(Network network, List<ComplexColumn> z0) {
    NetworkColumns columns = network.columns();
    boolean same =
        IntStream.range(0, z0.size()).allMatch(i -> z0.get(i).sameValues(columns.z0().get(i)));
    return same ? Network.wrap(columns) : fromWaves(columns, WaveDefinition.POWER, z0);
  }
}
