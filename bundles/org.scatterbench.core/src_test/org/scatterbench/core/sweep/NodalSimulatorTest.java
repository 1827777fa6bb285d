package org.scatterbench.core.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scatterbench.testing.Samples.assertClose;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Component;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Subcircuit;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.NoiseShare;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Samples;

class NodalSimulatorTest {
  private static final double[] HERTZ = new Band(1e9, 3e9).linear(41);

  @Property(tries = 150, seed = "13")
  void theFastPathEqualsTheNodalSolve(@ForAll long seed) {
    Circuit circuit = new RandomChains(seed).circuit();
    Response fast = Simulator.simulate(circuit, HERTZ);
    Response nodal = NodalSimulator.simulate(circuit, HERTZ);
    Simulator simulator = new Simulator(HERTZ, NoiseMode.SIGNAL);
    ComplexColumn fastNdf = simulator.determinants(circuit).normalised();
    ComplexColumn nodalNdf = Embedding.determinants(circuit, simulator.files()).normalised();
    for (int n = 0; n < HERTZ.length; n++) {
      assertClose(fast.twoPort(n), nodal.twoPort(n), 1e-9);
      assertThat(fast.noiseFactor(n))
          .isCloseTo(nodal.noiseFactor(n), within(1e-8 * nodal.noiseFactor(n)));
      assertThat(fast.loopGain(n))
          .isCloseTo(nodal.loopGain(n), within(1e-8 * (1 + nodal.loopGain(n))));
      assertClose(fastNdf.get(n), nodalNdf.get(n), 1e-9);
      for (int device = 0; device < fast.planes().size(); device++) {
        assertClose(
            fast.planes().get(device).gammaS().get(n),
            nodal.planes().get(device).gammaS().get(n),
            1e-8);
        assertClose(
            fast.planes().get(device).gammaOut().get(n),
            nodal.planes().get(device).gammaOut().get(n),
            1e-8);
      }
    }
  }

  @Property(tries = 40, seed = "14")
  void aChainInsideASubcircuitIsTheSameCircuitInEveryVariant(@ForAll long seed) {
    Circuit chain = new RandomChains(seed).circuit();
    Circuit wrapped =
        wired(
            chain,
            new Component.Instance(
                "X1", new Subcircuit.Chain("inner", chain.sections()), List.of("a", "b")));
    Random random = new Random(seed);
    double[][] factors = new double[9][];
    Arrays.setAll(factors, variant -> random.doubles(chain.parts().size(), 0.5, 2).toArray());
    int[] points = IntStream.range(0, HERTZ.length).toArray();
    BatchResponse fast =
        new BatchSimulator(chain, HERTZ, NoiseMode.SIGNAL_AND_NOISE)
            .simulate(points, points.length, factors, factors.length);
    BatchResponse nodal =
        new BatchSimulator(wrapped, HERTZ, NoiseMode.SIGNAL_AND_NOISE)
            .simulate(points, points.length, factors, factors.length);
    for (int lane = 0; lane < points.length * factors.length; lane++) {
      assertClose(nodal.twoPort(lane), fast.twoPort(lane), 1e-9);
      assertThat(nodal.noiseFactor(lane))
          .isCloseTo(fast.noiseFactor(lane), within(1e-8 * fast.noiseFactor(lane)));
      assertThat(nodal.loopGain(lane))
          .isCloseTo(fast.loopGain(lane), within(1e-7 * (1 + fast.loopGain(lane))));
    }
  }

  @Test
  void blocksAndChokesThatReflectAllButRoundingDoNotPassForInstability() {
    double[] hertz =
        IntStream.rangeClosed(0, 700).mapToDouble(n -> 1e3 * Math.pow(10, n / 100.0)).toArray();
    TwoPort s = Samples.POZAR_12_3;
    Element device =
        Element.Device.of(
            new DataFile(
                Path.of("flat.s2p"),
                Network.ofTwoPorts(new double[] {0, 1e10}, 50, List.of(s, s))));
    Element block = Element.series(Part.capacitor(1e-12));
    Element choke = Element.shunt(Part.inductor(2e-9));
    Response response =
        NodalSimulator.simulate(
            Circuit.of(List.of(block, choke, block, device, block, choke, block), 50), hertz);
    for (int n = 0; n < hertz.length; n++) {
      assertThat(response.mu(n)).as("μ at %s Hz", hertz[n]).isGreaterThan(1 - 1e-9);
      assertThat(response.loopGain(n)).isLessThan(1);
    }
  }

  @Test
  void theNoiseParametersAreThoseOfTheFastPath() {
    Circuit circuit =
        Circuit.of(List.of(Element.series(Part.resistor(7)), new RandomChains(3).device()), 50);
    NoiseParameters fast =
        Simulator.simulate(circuit, 2e9).network(50).noise().orElseThrow().get(0);
    NoiseParameters nodal =
        NodalSimulator.simulate(circuit, 2e9).network(50).noise().orElseThrow().get(0);
    assertThat(nodal.nfMinDb()).isCloseTo(fast.nfMinDb(), within(1e-10));
    assertThat(nodal.rnOhm()).isCloseTo(fast.rnOhm(), within(1e-8));
    assertClose(nodal.gammaOpt(), fast.gammaOpt(), 1e-10);
  }

  @Test
  void twoDevicesInParallelAreOneAtHalfTheImpedance() {
    DataFile file = new RandomChains(5).device().file();
    Circuit pair =
        wired(
            new Circuit(Termination.ohms(25), List.of(), Termination.ohms(35), 50),
            new Primitive.Data("Q1", file, true, List.of("a", "b", "0")),
            new Primitive.Data("Q2", file, true, List.of("a", "b", "0")));
    NodalSolver.Point one =
        NodalSolver.solve(List.of(Element.Device.of(file)), new Complex(50), new Complex(70), 2e9);
    Response response = Simulator.simulate(pair, 2e9);
    assertClose(response.twoPort(0), one.s(), 1e-11);
    assertThat(response.nfDb(0)).isCloseTo(one.nfDb(), within(1e-10));
    assertThat(NoiseBudget.of(pair, 2e9))
        .extracting(NoiseShare::source)
        .containsExactly("Q1, device device.s2p", "Q2, device device.s2p");
  }

  @Test
  void theLoopGainOfAWiredDeviceIsWhatACirculatorInItsPlaneMeasures() {
    DataFile file = new RandomChains(8).device().file();
    Network circulator =
        Network.of(
            HERTZ,
            Collections.nCopies(3, new Complex(50)),
            (point, row, column) -> row == column % 3 + 1 ? Complex.ONE : Complex.ZERO);
    Circuit ends = Circuit.of(List.of(), 50);
    Component feedback = new Primitive.Lumped(Part.resistor(200).named("R1"), "a", "b");
    double expected = 0;
    for (String plane : List.of("a", "b")) {
      for (List<String> way : List.of(List.of(plane, "inner"), List.of("inner", plane))) {
        // The amplifier's ends become resistors, and the circulator's third port is the one that is
        // measured.
        Wiring bench =
            new Wiring(
                List.of("probe", "spare"),
                List.of(
                    feedback,
                    new Primitive.Data(
                        "Q1",
                        file,
                        true,
                        plane.equals("a")
                            ? List.of("inner", "b", "0")
                            : List.of("a", "inner", "0")),
                    new Primitive.Lumped(Part.resistor(50).named("Rs"), "a", "0"),
                    new Primitive.Lumped(Part.resistor(50).named("Rl"), "b", "0"),
                    new Primitive.Data(
                        "X1",
                        new DataFile(Path.of("circulator.s3p"), circulator),
                        false,
                        List.of("probe", way.get(0), way.get(1), "0"))));
        expected =
            Math.max(
                expected,
                Simulator.simulate(Circuit.of(List.of(new Element.Wired(bench)), 50), 2e9)
                    .twoPort(0)
                    .s11()
                    .abs());
      }
    }
    assertThat(
            Simulator.simulate(
                    wired(
                        ends,
                        feedback,
                        new Primitive.Data("Q1", file, true, List.of("a", "b", "0"))),
                    2e9)
                .loopGain(0))
        .isCloseTo(expected, within(1e-10));
  }

  @Test
  void aPassiveFileOfThreePortsHasTheSignalAndNoiseOfItsResistors() {
    // A star of three 50/3 Ω resistors is matched, and passes half of each wave to each other port.
    Network star =
        Network.of(
            HERTZ,
            Collections.nCopies(3, new Complex(50)),
            (point, row, column) -> new Complex(row == column ? 0 : 0.5));
    Circuit ends =
        new Circuit(
            new Termination.Fixed(new Complex(20, 30)), List.of(), Termination.ohms(80), 50);
    Component coil = new Primitive.Lumped(Part.inductor(5e-9).named("L1"), "c", "0");
    Response asFile =
        Simulator.simulate(
            wired(
                ends,
                new Primitive.Data(
                    "X1",
                    new DataFile(Path.of("star.s3p"), star),
                    false,
                    List.of("a", "b", "c", "0")),
                coil),
            2e9);
    Part arm = Part.resistor(50.0 / 3);
    NodalSolver.Point asParts =
        NodalSolver.solve(
            List.of(
                Element.series(arm),
                new Element.Shunt(Branch.series(arm, Part.inductor(5e-9))),
                Element.series(arm)),
            new Complex(20, 30),
            new Complex(80),
            2e9);
    assertClose(asFile.twoPort(0), asParts.s(), 1e-12);
    assertThat(asFile.nfDb(0)).isCloseTo(asParts.nfDb(), within(1e-10));
  }

  @Test
  void directCurrentAndLosslessResonancesNeedNoSpecialCase() {
    Element block = Element.series(Part.capacitor(1e-12));
    Element choke = Element.shunt(Part.inductor(1e-9));
    TwoPort atDc =
        NodalSimulator.simulate(Circuit.of(List.of(block, block, choke, choke), 50), 0, 1e9)
            .twoPort(0);
    assertClose(atDc, TwoPort.of(Complex.ONE, Complex.ZERO, Complex.ZERO, new Complex(-1)), 1e-11);
    // A current can circle in two half-wave lines side by side without showing at their ends.
    TransmissionLine halfWave = new TransmissionLine.Ideal(70, 0.5e-9);
    Circuit ring =
        wired(
            Circuit.of(List.of(), 50),
            new Primitive.Line("T1", halfWave, "a", "b"),
            new Primitive.Line("T2", halfWave, "a", "b"));
    assertClose(
        Simulator.simulate(ring, 1e9).twoPort(0),
        TwoPort.of(Complex.ZERO, new Complex(-1), new Complex(-1), Complex.ZERO),
        1e-12);
    assertThat(NodalSimulator.singularity(ring, 1e9)).isEmpty();
  }

  @Test
  void aParasiticPartResonatesWhereItsModelSays() {
    double resonanceHz = 1 / (2 * Math.PI * Math.sqrt(10e-9 * 0.1e-12));
    Part coil = Part.inductor(10e-9).withModel(new PartModel.Parasitic(1, 0.5, 0, 0.1e-12));
    Complex winding = new Complex(Math.sqrt(resonanceHz / 1e9), 2 * Math.PI * resonanceHz * 10e-9);
    Complex z =
        winding.reciprocal().add(new Complex(0, 2 * Math.PI * resonanceHz * 0.1e-12)).reciprocal();
    TwoPort s =
        NodalSimulator.simulate(Circuit.of(List.of(Element.series(coil)), 50), resonanceHz)
            .twoPort(0);
    assertClose(s.s21(), z.add(100).reciprocal().multiply(100), 1e-12);
    assertThat(s.s21().abs()).isLessThan(0.01);
    assertThat(coil.scaled(2).q(3e9)).isCloseTo(coil.q(3e9), within(1e-9));
  }

  private static Circuit wired(Circuit ends, Component... components) {
    return ends.withSections(
        List.of(
            new Section(
                Section.Role.OTHER,
                List.of(new Element.Wired(new Wiring(List.of("a", "b"), List.of(components)))))));
  }
}
