package org.scatterbench.core.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scatterbench.testing.Samples.assertClose;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.NoiseShare;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Samples;

class SimulatorTest {
  private static final double[] HERTZ = {1e9, 1.37e9, 2.4e9, 3e9};
  private static final Substrate BOARD =
      new Substrate(4.4, 0.8e-3, 35e-6, 0.02, Substrate.COPPER_OHM_M, 1e-6);

  private final Random random = new Random(2);

  @Test
  void randomAmplifiersAgreeWithTheNodalSolveInSignalNoiseAndPlanes() {
    for (int trial = 0; trial < 40; trial++) {
      Circuit circuit =
          circuit(List.of(passive(), passive(), device(), passive(), device(), passive()));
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
      Circuit circuit = circuit(List.of(passive(), passive(), passive(), passive()));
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
      List<Element> elements = List.of(passive(), device(), passive());
      Complex source = impedance();
      NoiseParameters noise = Simulator.operatingPoint(elements, 2e9, 75).noise().get();
      assertThat(noise.noiseFigureDb(Reflections.gamma(source, 75)))
          .isCloseTo(
              NodalSolver.solve(elements, source, new Complex(50), 2e9).nfDb(), within(1e-6));
    }
  }

  @Test
  void theBudgetAddsUpToTheNoiseFigureAndFollowsFriis() {
    for (int trial = 0; trial < 20; trial++) {
      Circuit circuit = circuit(List.of(passive(), device(), passive(), device()));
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
            device().file(),
            Optional.of(Branch.series(real)),
            Optional.of(Branch.series(Part.resistor(300), real)));
    Circuit circuit = circuit(List.of(Element.series(real), Element.shunt(real), device));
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
        circuit(
            List.of(
                passive(),
                new Element.Block(Samples.flatFile(Samples.polar(0.3, 10, 0, 0, 0.5, 20, 0.2, 30))),
                passive()));
    assertClose(
        Simulator.simulate(circuit, 2e9).twoPort(0), NodalSolver.solve(circuit, 2e9).s(), 1e-10);
  }

  private Circuit circuit(List<Element> elements) {
    return new Circuit(
        new Termination.Fixed(impedance()),
        List.of(new Section(Section.Role.OTHER, elements)),
        new Termination.Fixed(impedance()),
        50);
  }

  private Complex impedance() {
    return new Complex(10 + 90 * random.nextDouble(), 80 * random.nextDouble() - 40);
  }

  private Element.Device device() {
    double[] hertz = {1e9, 2e9, 3e9};
    List<TwoPort> points = Stream.generate(() -> Samples.transistor(random)).limit(3).toList();
    List<NoiseParameters> noise =
        Stream.generate(
                () ->
                    new NoiseParameters(
                        0.3 + 0.4 * random.nextDouble(),
                        Samples.within(random, 0.5),
                        15 + 10 * random.nextDouble(),
                        50))
            .limit(3)
            .toList();
    Network network =
        Network.ofTwoPorts(hertz, random.nextBoolean() ? 50 : 75, points)
            .withNoise(NoiseData.of(hertz, noise));
    return new Element.Device(
        new DataFile(Path.of("device.s2p"), network), maybeBranch(), maybeBranch());
  }

  private Optional<Branch> maybeBranch() {
    return random.nextInt(3) == 0 ? Optional.empty() : Optional.of(branch());
  }

  private Element passive() {
    Element.Line.Form form = Element.Line.Form.values()[random.nextInt(3)];
    return switch (random.nextInt(6)) {
      case 0, 1 -> new Element.Series(branch());
      case 2, 3 -> new Element.Shunt(branch());
      case 4 ->
          new Element.Line(
              form,
              new TransmissionLine.Ideal(
                  20 + 80 * random.nextDouble(), 1e-11 + 2e-10 * random.nextDouble()));
      default ->
          new Element.Line(
              form, new TransmissionLine.Strip(BOARD, 1e-3, 1e-3 + 0.03 * random.nextDouble()));
    };
  }

  private Branch branch() {
    List<Part> parts = Stream.generate(this::part).limit(1 + random.nextInt(3)).toList();
    return new Branch(random.nextBoolean() ? Branch.Join.SERIES : Branch.Join.PARALLEL, parts);
  }

  private Part part() {
    double ohms = 10 + 200 * random.nextDouble();
    return random.nextInt(3) == 0
        ? Part.resistor(ohms)
        : Part.ofReactance(random.nextBoolean() ? ohms : -ohms, 2e9).withQ(40, 2e9);
  }
}
