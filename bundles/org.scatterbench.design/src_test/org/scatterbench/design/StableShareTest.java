package org.scatterbench.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.column.StabilityFrequencies;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.testing.Shared;

class StableShareTest {
  /**
   * At 2 GHz, S11 = −1.5 is −10 Ω, which a resistor in series must outweigh. Elsewhere it is
   * matched.
   */
  private static final DataFile DEVICE =
      new DataFile(
          Path.of("negative.s2p"),
          Network.ofTwoPorts(
              new double[] {1e9, 2e9, 3e9},
              50,
              DoubleStream.of(-0.01, -1.5, -0.01)
                  .mapToObj(
                      s11 ->
                          TwoPort.of(
                              new Complex(s11),
                              new Complex(3),
                              new Complex(1e-9),
                              new Complex(0.1)))
                  .toList()));

  /** R is uniform over ±10 %, and the input is passive where it is above 10 Ω. */
  @ParameterizedTest
  @ValueSource(doubles = {10.2, 10.8, 11.05, 11.1, 12})
  void theShareIsThatOfTheResistorsThatAreLargeEnough(double ohms) {
    double expected = Math.min(1, (1.1 * ohms - 10) / (0.2 * ohms));
    Circuit chain = damped(ohms);
    Netlist flat = chain.netlist();
    Circuit wired =
        Circuit.of(
            List.of(new Element.Wired(new Wiring(flat.ports(), List.copyOf(flat.primitives())))),
            50);
    for (Circuit circuit : List.of(chain, wired)) {
      StableShare share =
          StableShare.of(
              circuit, StabilityFrequencies.of(circuit.dataFrequenciesHz()), Progress.NONE);
      assertThat(share.fraction()).isCloseTo(expected, within(0.003));
      assertThat(share.weakestHz())
          .isEqualTo(expected < 1 ? OptionalDouble.of(2e9) : OptionalDouble.empty());
    }
  }

  @Test
  void itAgreesWithTheReferenceSolverOnAMatchedAmplifier() {
    DataFile fet = new DataFiles().read(Shared.example("devices/fet.s2p"));
    Circuit circuit =
        Circuit.of(
            List.of(
                Element.shunt(Part.capacitor(1.3e-12)),
                Element.series(Part.inductor(6.5e-9)),
                new Element.Device(
                    fet,
                    Optional.empty(),
                    Optional.of(Branch.series(Part.resistor(10e3), Part.capacitor(0.2e-12)))),
                new Element.Shunt(Branch.series(Part.resistor(5.6), Part.inductor(1.8e-9))),
                Element.series(Part.capacitor(1.2e-12))),
            50);
    double[] hertz = fet.network().frequenciesHz();
    double share = StableShare.of(circuit, hertz, Progress.NONE).fraction();
    assertThat(share)
        .isBetween(0.3, 0.9)
        .isCloseTo(Boards.stableShare(circuit, hertz, 200), within(0.07));
    assertThat(StableShare.of(circuit, hertz, Progress.NONE).fraction()).isEqualTo(share);
  }

  @Test
  void onlyThoseWhoAskPayForItAndTheNominalVerdictStays() {
    Evaluation fragile =
        Evaluation.of(new Amplifier("", 1e9, damped(10.8), List.of(), ""), Analyses.of(List.of()));
    assertThat(fragile.knowsFragility()).isFalse();
    assertThat(fragile.stability().verdict()).isEqualTo(Stability.Verdict.UNCONDITIONAL);
    assertThat(fragile.isStableOnBoards()).isFalse();
    assertThat(fragile.knowsFragility()).isTrue();
    assertThat(fragile.stabilityFindings().get(0).severity()).isEqualTo(Severity.WARNING);
    assertThat(fragile.stabilityWarnings())
        .singleElement()
        .extracting(Stability.Warning::text)
        .asString()
        .contains("only with exact parts", "87 %", "2 GHz");

    Evaluation sound =
        Evaluation.of(new Amplifier("", 1e9, damped(12), List.of(), ""), Analyses.of(List.of()));
    assertThat(sound.isStableOnBoards()).isTrue();
    assertThat(sound.stabilityFindings()).isEqualTo(sound.stability().findings());
  }

  @Test
  void tooFewBoardsNeverReadAsEnough() {
    assertThat(StableShare.percent(0.98975)).isEqualTo("98.9 %");
    assertThat(StableShare.percent(1)).isEqualTo("100 %");
  }

  private static Circuit damped(double ohms) {
    return Circuit.of(
        List.of(Element.series(Part.resistor(ohms).withTolerance(0.1)), Element.Device.of(DEVICE)),
        50);
  }
}
