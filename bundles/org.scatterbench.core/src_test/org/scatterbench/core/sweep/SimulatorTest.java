package org.scatterbench.core.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scatterbench.testing.Samples.assertClose;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.NoiseShare;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Samples;

class SimulatorTest {
  private static final double[] HERTZ = {1e9, 1.37e9, 2.4e9, 3e9};

  private final RandomChains chains = new RandomChains(2);

  @Test
  void randomAmplifiersAgreeWithTheNodalSolveInSignalNoiseAndPlanes() {
    for (int trial = 0; trial < 40; trial++) {
      Circuit circuit =
          chains.circuit(
              List.of(
                  chains.passive(),
                  chains.passive(),
                  chains.device(),
                  chains.passive(),
                  chains.device(),
                  chains.passive()));
      Response response = Simulator.simulate(circuit, HERTZ);
      for (int n = 0; n < HERTZ.length; n++) {
        NodalSolver.Point expected = NodalSolver.solve(circuit, HERTZ[n]);
        assertClose(response.twoPort(n), expected.s(), 1e-8);
        assertThat(response.nfDb(n)).isCloseTo(expected.nfDb(), within(1e-7));
      }
      List<NodalSolver.Planes> planes = NodalSolver.planes(circuit, HERTZ[1]);
      for (int device = 0; device < 2; device++) {
        DevicePlanes actual = response.planes().get(device);
        assertClose(actual.gammaS().get(1), planes.get(device).gammaS(), 1e-8);
        assertClose(actual.gammaIn().get(1), planes.get(device).gammaIn(), 1e-8);
        assertClose(actual.gammaOut().get(1), planes.get(device).gammaOut(), 1e-8);
        assertClose(actual.gammaL().get(1), planes.get(device).gammaL(), 1e-8);
      }
    }
  }

  @Test
  void theNoiseOfAPassiveNetworkIsItsAvailableLossAlsoAsAFile() {
    for (int trial = 0; trial < 60; trial++) {
      Circuit circuit =
          chains.circuit(
              List.of(chains.passive(), chains.passive(), chains.passive(), chains.passive()));
      Response response = Simulator.simulate(circuit, HERTZ);
      DataFile file =
          new DataFile(Path.of("passive.s2p"), Network.wrap(response.network().columns()));
      Response fromFile =
          Simulator.simulate(
              circuit.withSections(Circuit.of(List.of(new Element.Block(file)), 50).sections()),
              HERTZ);
      for (int n = 0; n < HERTZ.length; n++) {
        double lossDb = -Decibels.fromPower(response.twoPort(n).availableGain(Complex.ZERO));
        assertThat(response.nfDb(n)).isCloseTo(lossDb, within(1e-6));
        assertThat(fromFile.nfDb(n)).isCloseTo(lossDb, within(1e-5));
        assertClose(fromFile.twoPort(n), response.twoPort(n), 1e-9);
      }
    }
  }

  @Test
  void aMatchedThreeDecibelPadHasThatNoiseFigure() {
    double through = Decibels.toAmplitude(-3);
    DataFile pad = Samples.flatFile(Samples.polar(0, 0, through, 0, through, 0, 0, 0));
    assertThat(Simulator.simulate(Circuit.of(pad), 2e9).nfDb(0)).isCloseTo(3, within(1e-12));
  }

  @Test
  void anActiveFileWithoutNoiseDataHasUnknownNoise() {
    Circuit circuit = Circuit.of(Samples.flatFile(Samples.POZAR_12_3));
    assertThat(Simulator.simulate(circuit, 2e9).nfDb(0)).isNaN();
    assertThat(Simulator.simulate(circuit, 2e9).network().noise()).isEmpty();
    assertThat(NoiseBudget.of(circuit, 2e9)).isEmpty();
    assertThat(Simulator.whyNoiseIsUnknown(circuit, 2e9))
        .contains("flat.s2p is active and has no noise data.");
  }

  @Test
  void theNoiseParametersOfAChainPredictItsNoiseWithAnySource() {
    for (int trial = 0; trial < 40; trial++) {
      List<Element> elements = List.of(chains.passive(), chains.device(), chains.passive());
      Complex source = chains.impedance();
      NoiseParameters noise = Simulator.operatingPoint(elements, 2e9, 75).noise().get();
      assertThat(noise.noiseFigureDb(Reflections.gamma(source, 75)))
          .isCloseTo(
              NodalSolver.solve(elements, source, new Complex(50), 2e9).nfDb(), within(1e-6));
    }
  }

  @Test
  void theBudgetAddsUpToTheNoiseFigureAndFollowsFriis() {
    for (int trial = 0; trial < 20; trial++) {
      Circuit circuit =
          chains.circuit(
              List.of(chains.passive(), chains.device(), chains.passive(), chains.device()));
      List<NoiseShare> shares = NoiseBudget.of(circuit, 2e9);
      assertThat(shares).allMatch(share -> share.excess() > -1e-9);
      assertThat(shares.stream().mapToDouble(NoiseShare::addedDb).sum())
          .isCloseTo(NodalSolver.solve(circuit, 2e9).nfDb(), within(1e-7));
    }
    Element half =
        new Element.Block(
            Samples.flatFile(Samples.polar(0, 0, Math.sqrt(0.5), 0, Math.sqrt(0.5), 0, 0, 0)));
    List<NoiseShare> pads = NoiseBudget.of(Circuit.of(List.of(half, half), 50), 2e9);
    assertThat(pads.get(0).excess()).isCloseTo(1, within(1e-12));
    assertThat(pads.get(1).excess()).isCloseTo(2, within(1e-12));
  }

  @Test
  void theBudgetForASchematicsReaderNamesTheParts() {
    Circuit circuit =
        Circuit.of(
            List.of(
                Element.series(Part.resistor(50)),
                new Element.Shunt(Branch.series(Part.resistor(100), Part.capacitor(1e-9)))),
            50);
    List<NoiseShare> named = NoiseBudget.withDesignators(circuit, 2e9);
    assertThat(named)
        .extracting(NoiseShare::source)
        .containsExactly("R1, series 50 Ω", "R2 C1, shunt 100 Ω + 1 nF");
    // A series resistor as large as the source's doubles the noise.
    assertThat(named.get(0).excess()).isCloseTo(1, within(1e-12));
    assertThat(NoiseBudget.of(circuit, 2e9).get(0).source()).isEqualTo("series 50 Ω");
  }

  @Test
  void aVendorFileOfAPartActsAsThatPartInEveryPlace() {
    Part real = Part.inductor(4e-9).withQ(30, 2e9);
    Network measured =
        Network.wrap(
            Simulator.simulate(Circuit.of(List.of(Element.series(real)), 50), HERTZ)
                .network()
                .columns());
    Part stand = Part.inductor(1e-6).withVendorFile(new DataFile(Path.of("l.s2p"), measured));
    Element.Device device =
        new Element.Device(
            chains.device().file(),
            Optional.of(Branch.series(real)),
            Optional.of(Branch.series(Part.resistor(300), real)));
    Circuit circuit = chains.circuit(List.of(Element.series(real), Element.shunt(real), device));
    Response actual =
        Simulator.simulate(circuit.mapParts(part -> part.equals(real) ? stand : part), HERTZ);
    for (int n = 0; n < HERTZ.length; n++) {
      assertClose(actual.twoPort(n), NodalSolver.solve(circuit, HERTZ[n]).s(), 1e-9);
      assertThat(actual.nfDb(n))
          .isCloseTo(NodalSolver.solve(circuit, HERTZ[n]).nfDb(), within(1e-8));
    }
  }

  @Test
  void directCurrentMeetsOpensAndShorts() {
    Element block = Element.series(Part.capacitor(1e-12));
    Element choke = Element.shunt(Part.inductor(1e-9));
    TwoPort s =
        Simulator.simulate(Circuit.of(List.of(block, block, choke, choke), 50), 0).twoPort(0);
    assertClose(s, TwoPort.of(Complex.ONE, Complex.ZERO, Complex.ZERO, new Complex(-1)), 1e-11);
  }

  @Test
  void aTwoPortWithoutForwardTransmissionStillCascades() {
    Circuit circuit =
        chains.circuit(
            List.of(
                chains.passive(),
                new Element.Block(Samples.flatFile(Samples.polar(0.3, 10, 0, 0, 0.5, 20, 0.2, 30))),
                chains.passive()));
    assertClose(
        Simulator.simulate(circuit, 2e9).twoPort(0), NodalSolver.solve(circuit, 2e9).s(), 1e-10);
  }
}
