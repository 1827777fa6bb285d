package org.scatterbench.core.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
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
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.testing.NodalSolver;

class BatchSimulatorTest {
  private static final double[] HERTZ = {0.5e9, 1e9, 2.4e9, 4e9, 5.5e9};

  /** A made-up transistor with noise, turning with frequency. */
  private static DataFile device() {
    List<TwoPort> points = new ArrayList<>();
    List<NoiseParameters> noise = new ArrayList<>();
    for (double hertz : HERTZ) {
      double turn = hertz / 3e9;
      points.add(
          TwoPort.of(
              Complexes.polarRadians(0.8, -turn),
              Complexes.polarRadians(5, 3 - turn),
              Complexes.polarRadians(0.05 * turn, 1.2),
              Complexes.polarRadians(0.5, -turn / 2)));
      noise.add(new NoiseParameters(0.6, Complexes.polarRadians(0.5, turn), 12, 50));
    }
    return new DataFile(
        Path.of("made-up.s2p"),
        Network.ofTwoPorts(HERTZ, 50, points).withNoise(NoiseData.of(HERTZ, noise)));
  }

  private static Circuit twoStages() {
    DataFile device = device();
    Part coil = Part.inductor(4e-9).withQ(40, 2e9);
    Part capacitor = Part.capacitor(2e-12).withQ(150, 2e9);
    List<Element> elements =
        List.of(
            Element.series(capacitor),
            new Element.Shunt(Branch.series(coil, Part.resistor(20))),
            new Element.Device(
                device,
                Optional.of(Branch.series(Part.inductor(0.3e-9))),
                Optional.of(Branch.series(Part.resistor(900), capacitor))),
            new Element.Line(Element.Line.Form.THROUGH, new TransmissionLine.Ideal(70, 40e-12)),
            new Element.Series(Branch.parallel(Part.resistor(60), coil)),
            Element.Device.of(device),
            new Element.Shunt(Branch.parallel(Part.resistor(200), capacitor)));
    return new Circuit(
        new Termination.Fixed(new Complex(30, 12)),
        List.of(new Section(Section.Role.OTHER, elements)),
        Termination.ohms(75),
        50);
  }

  @Test
  void everyLaneAgreesWithTheNodalSolveOfItsOwnCircuit() {
    Circuit circuit = twoStages();
    BatchSimulator variants = new BatchSimulator(circuit, HERTZ, NoiseMode.SIGNAL_AND_NOISE);
    SplittableRandom random = new SplittableRandom(3);
    int stable = 0;
    for (int[] points : new int[][] {{0, 1, 2, 3, 4}, {4, 0, 2}, {1, 3, 2}, {3}}) {
      double[][] factors = new double[7][];
      Arrays.setAll(
          factors,
          v ->
              random
                  .doubles(circuit.parts().size(), -2, 2)
                  .map(x -> x > 0.5 ? 1 : Math.exp(x))
                  .toArray());
      BatchResponse lanes = variants.simulate(points, points.length, factors, factors.length);
      PlaneReflections loops = lanes.loops();
      double[] gains = new double[points.length * factors.length];
      lanes.gains(gains, gains.length);
      for (int lane = 0; lane < points.length * factors.length; lane++) {
        Iterator<Double> factor = Arrays.stream(factors[lane / points.length]).iterator();
        Circuit built = circuit.mapParts(part -> part.scaled(factor.next()));
        double hertz = HERTZ[points[lane % points.length]];
        NodalSolver.Point expected = NodalSolver.solve(built, hertz);
        double loopGain =
            NodalSolver.planes(built, hertz).stream()
                .mapToDouble(NodalSolver.Planes::loopGain)
                .max()
                .orElseThrow();
        assertThat(lanes.twoPort(lane).s21().subtract(expected.s().s21()).abs()).isLessThan(1e-9);
        assertThat(lanes.twoPort(lane).s22().subtract(expected.s().s22()).abs()).isLessThan(1e-9);
        assertThat(10 * Math.log10(lanes.noiseFactor(lane)))
            .isCloseTo(expected.nfDb(), within(1e-9));
        assertThat(10 * Math.log10(gains[lane])).isCloseTo(expected.gainDb(), within(1e-9));
        assertThat(loops.gain(lane)).isCloseTo(loopGain, within(1e-9));
        assertThat(loops.margin(lane) > 0).isEqualTo(loopGain < 1);
        assertThat(lanes.stabilityMargin(lane) > 0).isEqualTo(expected.mu() > 1);
        stable += expected.mu() > 1 ? 1 : 0;
      }
    }
    assertThat(stable).isPositive();
  }

  @Test
  void theStabilityMarginHasTheSignOfMuLessOneEvenWhereKMisleads() {
    SplittableRandom random = new SplittableRandom(5);
    Function<Double, Complex> any =
        most -> Complexes.polarRadians(random.nextDouble(most), random.nextDouble(2 * Math.PI));
    List<TwoPort> points =
        IntStream.range(0, 2000)
            .mapToObj(
                n -> TwoPort.of(any.apply(2.0), any.apply(4.0), any.apply(0.2), any.apply(2.0)))
            .toList();
    double[] hertz = IntStream.rangeClosed(1, points.size()).asDoubleStream().toArray();
    Circuit circuit =
        Circuit.of(
            List.of(
                Element.Device.of(
                    new DataFile(Path.of("random.s2p"), Network.ofTwoPorts(hertz, 50, points)))),
            50);
    BatchResponse lanes =
        new BatchSimulator(circuit, hertz, NoiseMode.SIGNAL)
            .simulate(
                IntStream.range(0, hertz.length).toArray(), hertz.length, new double[1][0], 1);
    assertThat(points).anyMatch(s -> s.k() > 1 && s.mu() < 1);
    for (int n = 0; n < hertz.length; n++) {
      TwoPort s = points.get(n);
      assertThat(lanes.stabilityMargin(n) > 0).isEqualTo(s.mu() > 1);
      if (s.mu() > 1) {
        assertThat(lanes.stabilityMargin(n)).isCloseTo((s.k() - 1) / (s.k() + 3), within(1e-9));
      }
    }
  }
}
