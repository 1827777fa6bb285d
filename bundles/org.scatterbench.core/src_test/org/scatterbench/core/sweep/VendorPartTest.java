package org.scatterbench.core.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Reflections;

class VendorPartTest {
  private static final double[] HERTZ = new Band(1e8, 10e9).linear(100);

  /** A chip part measured in series, with its loss and its self-resonance. */
  private static DataFile measured(PartType type, double value, double... hertz) {
    Part chip =
        Part.of(type, value)
            .withModel(
                new PartModel.Parasitic(
                    type == PartType.R ? 0 : type == PartType.L ? value * 1e8 : 0.2,
                    0.5,
                    type == PartType.L ? 0 : 0.3e-9,
                    type == PartType.C ? 0 : 0.1e-12));
    return new DataFile(
        Path.of("chip.s2p"),
        Network.wrap(
            Simulator.simulate(Circuit.of(List.of(Element.series(chip)), 50), hertz)
                .network()
                .columns()));
  }

  @ParameterizedTest
  @CsvSource({
    "L, 1e-8",
    "L, 1e-9",
    "L, 4.7e-7",
    "C, 2e-13",
    "C, 1e-11",
    "C, 1e-9",
    "R, 10",
    "R, 4700"
  })
  void theValueIsThatOfTheFileAndNotOfThePartThatItReplaces(PartType type, double value) {
    VendorPart found = VendorPart.of(Part.of(type, 0.2964 * value), measured(type, value, HERTZ));
    assertThat(found.part().value()).isEqualTo(value);
    assertThat(found.doubt()).isEmpty();
  }

  @Test
  void aCoilIsToldFromItsWiresResistance() {
    Network coil =
        Network.of(
            new double[] {1e3, 1e5, 1e7, 1e8},
            List.of(new Complex(50)),
            (point, row, column) ->
                Reflections.gamma(
                    new Complex(
                        3, 2 * Math.PI * Math.pow(10, new int[] {3, 5, 7, 8}[point]) * 1e-7),
                    50));
    assertThat(
            VendorPart.of(Part.inductor(1e-9), new DataFile(Path.of("coil.s1p"), coil))
                .part()
                .value())
        .isEqualTo(1e-7);
  }

  @Test
  void aFileOfAnotherTypeIsListedAsWhatItIsWithAWarning() {
    VendorPart found =
        VendorPart.of(Part.inductor(3e-9).named("L1"), measured(PartType.C, 2.2e-12, HERTZ));
    assertThat(found.part().describe()).isEqualTo("2.2 pF (chip.s2p)");
    assertThat(found.doubt().orElseThrow().cause())
        .contains("L1 was an inductor", "a capacitor of 2.2 pF");
  }

  @Test
  void aCapacitorWhoseDataStartsAboveItsResonanceKeepsItsStatedValueWithAWarning() {
    VendorPart found =
        VendorPart.of(Part.capacitor(1e-7).named("C1"), measured(PartType.C, 1e-7, 1e9, 2e9));
    assertThat(found.part().value()).isEqualTo(1e-7);
    assertThat(found.doubt().orElseThrow().cause()).contains("shows no value");
  }
}
