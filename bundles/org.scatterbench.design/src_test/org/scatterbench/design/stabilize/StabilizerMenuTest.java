package org.scatterbench.design.stabilize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.Boards;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.matching.ComponentLosses;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Shared;

class StabilizerMenuTest {
  private static StabilizerMenu menu(DataFile device, double hertz) {
    return StabilizerMenu.of(
        device, hertz, ComponentLosses.IDEAL, StabilizerMenu.USUAL_MU, Progress.NONE);
  }

  /** At the file's points, or about that many of them, and half way to the next. */
  private static void assertStable(Stabilizer option, Network network, int points) {
    Circuit circuit = Circuit.of(option.elements(), 50);
    for (int n = 0; n < network.points(); n += 1 + network.points() / points) {
      for (double hertz :
          new double[] {
            network.frequencyHz(n),
            (network.frequencyHz(n) + network.frequencyHz(Math.max(0, n - 1))) / 2
          }) {
        if (hertz > 0) {
          assertThat(NodalSolver.solve(circuit, hertz).mu())
              .as("%s at %s", option.description(), hertz)
              .isGreaterThan(1);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"fet", "bjt", "negative-input"})
  void everyOptionIsStableAndCostsWhatItSays(String name) {
    DataFile device = new DataFiles().read(Shared.example("devices/" + name + ".s2p"));
    StabilizerMenu menu = menu(device, 2.4e9);
    assertThat(menu.options()).isNotEmpty().extracting(Stabilizer::priceDb).isSorted();
    for (Stabilizer option : menu.options()) {
      assertStable(option, device.network(), 30);
      assertThat(option.stableShare()).isEqualTo(1);
      assertThat(NodalSolver.solve(Circuit.of(option.elements(), 50), 2.4e9).s().maxGain().db())
          .isCloseTo(option.maxGainDb(), within(1e-6));
      Simulator.operatingPoint(option.elements(), 2.4e9, 50)
          .noise()
          .ifPresent(
              noise ->
                  assertThat(
                          NodalSolver.solve(
                                  option.elements(),
                                  Reflections.impedance(noise.gammaOpt(), 50),
                                  new Complex(50),
                                  2.4e9)
                              .nfDb())
                      .isCloseTo(option.nfMinDb(), within(1e-6)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"fet", "bjt"})
  void everyOptionStaysStableOverItsPartsTolerances(String name) {
    DataFile device = new DataFiles().read(Shared.example("devices/" + name + ".s2p"));
    for (Stabilizer option : menu(device, 2.4e9).options()) {
      assertThat(
              Boards.stableShare(
                  Circuit.of(option.elements(), 50), device.network().frequenciesHz(), 20))
          .as(option.description())
          .isEqualTo(1);
    }
  }

  @Test
  void aLoneResistorIsNoLargerThanItMustBe() {
    TwoPort pozar =
        TwoPort.of(
            Complexes.polarDegrees(0.869, -159),
            Complexes.polarDegrees(4.25, 61),
            Complexes.polarDegrees(0.031, -9),
            Complexes.polarDegrees(0.507, -117));
    DataFile device =
        new DataFile(
            Path.of("typed.s2p"), Network.ofTwoPorts(new double[] {1.9e9}, 50, List.of(pozar)));
    Stabilizer option =
        menu(device, 1.9e9).options().stream()
            .filter(each -> each.name().equals("input series R"))
            .findFirst()
            .orElseThrow();
    Circuit smaller =
        Circuit.of(option.elements(), 50).mapParts(part -> part.withValue(0.7 * part.value()));
    assertStable(option, device.network(), 1);
    assertThat(NodalSolver.solve(smaller, 1.9e9).mu()).isLessThan(1);
    assertThat(option.nfMinDb()).isNaN();
  }

  @Test
  void aStableDeviceNeedsNothing() {
    TwoPort stable =
        TwoPort.of(new Complex(0.1), new Complex(3), new Complex(0.01), new Complex(0.1));
    assertThat(
            menu(
                    new DataFile(
                        Path.of("block.s2p"),
                        Network.ofTwoPorts(new double[] {1e9}, 50, List.of(stable))),
                    1e9)
                .isNeedless())
        .isTrue();
  }

  @Test
  void everyActiveCorpusFileHasAnAnswer() {
    for (Path path : Shared.corpusOfKind("active")) {
      DataFile device = new DataFiles().read(path);
      StabilizerMenu menu =
          menu(device, device.network().frequencyHz(device.network().points() / 3));
      assertThat(menu.options()).as("%s", path).isNotEmpty();
      assertStable(menu.options().get(0), device.network(), 60);
    }
  }
}
