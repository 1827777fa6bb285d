package org.scatterbench.core.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.algebra.Connections;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.testing.Samples;

/** Slightly active data has noise that is never negative, and the same in both simulators. */
class OvershootNoiseTest {
  private static final double[] HZ = {1e9};
  private static final Complex ACTIVE_OHM = new Complex(-1, 35);
  private static final TwoPort DEVICE = Samples.polar(0.65, -85, 7.25, 115, 0.05, 52, 0.68, -40);

  @Test
  void negativeResistanceHasTheNoiseOfItsSize() {
    DataFile file = series(ACTIVE_OHM);
    Part onePort = Part.inductor(5e-9).withVendorFile(onePort(ACTIVE_OHM));
    for (Element element :
        List.of(
            new Element.Block(file),
            new Element.Series(Branch.series(Part.inductor(5e-9).withVendorFile(file))),
            new Element.Series(Branch.series(onePort)))) {
      assertThat(noiseFactor(List.of(element))).isCloseTo(1 + 1.0 / 50, within(1e-9));
    }
    assertThat(noiseFactor(List.of(new Element.Shunt(Branch.series(onePort)))))
        .isCloseTo(1 - 50 * ACTIVE_OHM.reciprocal().getReal(), within(1e-9));
    // A resistor beside it keeps all of its own noise.
    assertThat(noiseFactor(List.of(new Element.Series(Branch.series(onePort, Part.resistor(3))))))
        .isCloseTo(1 + 4.0 / 50, within(1e-9));
  }

  @Test
  void passiveDataKeepsTheNoiseOfItsLoss() {
    DataFile file = series(new Complex(2, 35));
    assertThat(OvershootNoise.of(file.network()).isEmpty()).isTrue();
    assertThat(noiseFactor(List.of(new Element.Block(file))))
        .isCloseTo(1 + 2.0 / 50, within(1e-12));
  }

  /** ATC's files start with such a row at 0 Hz. */
  @Test
  void openCircuitThatPassesOnlyRoundingIsNotQuiet() {
    Complex nothing = new Complex(0, 1e-50);
    Network open =
        Network.ofTwoPorts(HZ, 50, List.of(TwoPort.of(Complex.ONE, nothing, nothing, Complex.ONE)));
    assertThat(
            Simulator.simulate(Circuit.of(new DataFile(Path.of("open.s2p"), open)), HZ)
                .noiseFactor(0))
        .isGreaterThan(1);
  }

  @Test
  void noMountingTakesADeviceBelowItsLeastNoise() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      DataFile file = overshooting(random, 2);
      Part part =
          Part.inductor(5e-9).withVendorFile(trial % 2 == 0 ? file : overshooting(random, 1));
      Branch branch =
          switch (trial % 3) {
            case 0 -> Branch.series(part);
            case 1 -> Branch.series(part, Part.resistor(2));
            default -> Branch.parallel(part, Part.resistor(900));
          };
      for (Element element :
          List.of(new Element.Block(file), new Element.Series(branch), new Element.Shunt(branch))) {
        assertThat(noiseFactor(List.of(element))).isGreaterThanOrEqualTo(1);
        List<Element> amplifier = List.of(element, Element.Device.of(device()));
        assertThat(noiseFactor(amplifier)).isGreaterThanOrEqualTo(Decibels.toPower(0.95));
      }
      assertThat(
              noiseFactor(
                  List.of(
                      new Element.Device("", device(), Optional.of(branch), Optional.of(branch)))))
          .isGreaterThanOrEqualTo(1);
    }
  }

  /** With S = U·Σ·V and unitary U and V, |I − S·Sᴴ| is U·|I − Σ²|·Uᴴ. */
  @Test
  void anyNumberOfPortsHasTheSizesOfItsEigenvalues() {
    double[] sigma = {1.03, 0.7, 1.01, 0.99};
    for (int ports = 1; ports <= sigma.length; ports++) {
      int size = ports;
      BiFunction<Integer, Integer, Complex> u =
          (i, k) -> Complexes.polarRadians(1 / Math.sqrt(size), 2 * Math.PI * i * k / size + i);
      Network network =
          Network.of(
              HZ,
              Collections.nCopies(ports, new Complex(50)),
              (n, i, j) -> u.apply(i, j).multiply(sigma[j - 1]));
      Correlation sum = new Correlation(1);
      OvershootNoise.of(network)
          .addTo(
              sum,
              port -> ComplexColumn.filled(1, new Complex(port == 0 ? 1 : 0)),
              port -> ComplexColumn.filled(1, new Complex(port == size - 1 ? 1 : 0)));
      Complex expected = Complex.ZERO;
      for (int k = 1; k <= ports; k++) {
        double extra = 2 * Math.max(0, sigma[k - 1] * sigma[k - 1] - 1);
        expected =
            expected.add(u.apply(1, k).multiply(u.apply(ports, k).conjugate()).multiply(extra));
      }
      Samples.assertClose(sum.vi.get(0), expected, 1e-12);
    }
  }

  @Test
  void deembeddingTakesAwayWhatCascadingAdded() {
    Network fixture = series(ACTIVE_OHM).network();
    ChainMatrix whole =
        new Simulator(HZ, NoiseMode.SIGNAL_AND_NOISE)
            .chain(List.of(new Element.Block(series(ACTIVE_OHM))));
    Reversals.invert(whole);
    Network measured = Connections.cascade(List.of(fixture, device().network())).network();
    whole.append(
        new Simulator(HZ, NoiseMode.SIGNAL_AND_NOISE)
            .chain(List.of(new Element.Block(new DataFile(Path.of("measured"), measured)))));
    assertThat(measured.noise().orElseThrow().get(0).nfMinDb()).isGreaterThan(0.95);
    assertThat(whole.noiseParameters(0, 50).orElseThrow().nfMinDb()).isCloseTo(0.95, within(1e-9));
  }

  @Test
  void transistorAtAVeryLowCurrentIsNotTakenForAPassivePart() {
    assertThat(Passivity.holdsFor(Samples.polar(0.995, -2, 0.08, 175, 0.002, 88, 0.998, -1)))
        .isFalse();
    assertThat(Passivity.holdsFor(Samples.polar(0.1, 0, 0.995, 0, 0.03, 0, 0.1, 0))).isTrue();
  }

  /** F by chain matrices, once the nodal simulator has been seen to agree. */
  private static double noiseFactor(List<Element> elements) {
    Circuit circuit = Circuit.of(elements, 50).named();
    double factor = Simulator.simulate(circuit, HZ).noiseFactor(0);
    assertThat(NodalSimulator.simulate(circuit, HZ).noiseFactor(0))
        .isCloseTo(factor, within(1e-8 * factor));
    return factor;
  }

  private static DataFile device() {
    NoiseParameters noise = new NoiseParameters(0.95, Complexes.polarDegrees(0.35, 45), 11, 50);
    return new DataFile(
        Path.of("device.s2p"),
        Network.ofTwoPorts(HZ, 50, List.of(DEVICE)).withNoise(NoiseData.of(HZ, List.of(noise))));
  }

  private static DataFile series(Complex z) {
    Complex s11 = z.divide(z.add(100));
    Complex s21 = Complex.ONE.subtract(s11);
    return new DataFile(
        Path.of("part.s2p"), Network.ofTwoPorts(HZ, 50, List.of(TwoPort.of(s11, s21, s21, s11))));
  }

  private static DataFile onePort(Complex z) {
    return new DataFile(
        Path.of("part.s1p"),
        Network.of(HZ, List.of(new Complex(50)), (n, i, j) -> Reflections.gamma(z, 50)));
  }

  /** Reciprocal, against complex references, with a largest singular value from 1 to 1.04. */
  private static DataFile overshooting(Random random, int ports) {
    List<Complex> z0 = List.of(new Complex(40, 15), new Complex(70, -20)).subList(0, ports);
    List<Complex> s = Stream.generate(() -> Samples.within(random, 1)).limit(3).toList();
    double largest =
        ports == 1
            ? s.get(0).abs()
            : TwoPort.of(s.get(0), s.get(1), s.get(1), s.get(2)).largestSingularValue();
    double scale = (1 + 0.04 * random.nextDouble()) / largest;
    return new DataFile(
        Path.of("part"), Network.of(HZ, z0, (n, i, j) -> s.get(i + j - 2).multiply(scale)));
  }
}
