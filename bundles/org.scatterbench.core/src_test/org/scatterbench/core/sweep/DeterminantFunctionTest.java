package org.scatterbench.core.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Component;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.column.ComplexMatrix;
import org.scatterbench.core.column.Eigenvalues;
import org.scatterbench.core.column.StabilityFrequencies;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.testing.ReferenceEquations;

/**
 * The verdict from S-parameters is compared with the poles of the lumped circuit that they came
 * from.
 */
class DeterminantFunctionTest {
  private static final double[] HERTZ =
      IntStream.rangeClosed(0, 900).mapToDouble(n -> 1e6 * Math.pow(10, n / 150.0)).toArray();

  /**
   * A FET of gate resistance, three capacitances, drain conductance and transconductance, for its
   * poles and for its file.
   */
  private record Fet(
      double gateOhm, double cgs, double cgd, double cds, double drainOhm, double gm) {
    void addTo(Lumped circuit, String gate, String drain, String source) {
      String inner = gate + "'" + circuit.parts.size();
      circuit.stamp(PartType.R, gateOhm, gate, inner);
      circuit.stamp(PartType.C, cgs, inner, source);
      circuit.stamp(PartType.C, cgd, inner, drain);
      circuit.stamp(PartType.C, cds, drain, source);
      circuit.stamp(PartType.R, drainOhm, drain, source);
      circuit.add(
          circuit.g,
          circuit.index(drain),
          circuit.index(source),
          circuit.index(inner),
          circuit.index(source),
          gm);
    }

    DataFile file() {
      List<TwoPort> points = new ArrayList<>();
      for (double hertz : HERTZ) {
        ReferenceEquations equations = new ReferenceEquations();
        int gate = equations.node();
        int inner = equations.node();
        int drain = equations.node();
        DoubleFunction<Complex> capacitor =
            farads -> new Complex(0, -1 / (2 * Math.PI * hertz * farads));
        equations.impedance(gate, inner, new Complex(gateOhm));
        equations.impedance(inner, 0, capacitor.apply(cgs));
        equations.impedance(inner, drain, capacitor.apply(cgd));
        equations.impedance(drain, 0, capacitor.apply(cds));
        equations.impedance(drain, 0, new Complex(drainOhm));
        equations.transconductance(drain, 0, inner, 0, new Complex(gm));
        points.add(equations.solve(gate, drain, new Complex(50), new Complex(50)).s());
      }
      return new DataFile(Path.of("fet.s2p"), Network.ofTwoPorts(HERTZ, 50, points));
    }
  }

  private static final Fet FET = new Fet(1, 0.8e-12, 0.08e-12, 0.2e-12, 300, 0.08);
  private static final DataFile FILE = FET.file();

  /**
   * A circuit from "in" to "out" twice over: as components, and as the matrices of (G + s·C)·x = 0.
   */
  private static final class Lumped {
    private static final int MOST_UNKNOWNS = 40;

    final List<Component> parts = new ArrayList<>();
    final RealMatrix g = MatrixUtils.createRealMatrix(MOST_UNKNOWNS, MOST_UNKNOWNS);
    final RealMatrix c = MatrixUtils.createRealMatrix(MOST_UNKNOWNS, MOST_UNKNOWNS);
    private final List<String> unknowns = new ArrayList<>(List.of("0"));

    Lumped() {
      stamp(PartType.R, 50, "in", "0");
      stamp(PartType.R, 50, "out", "0");
    }

    Lumped part(PartType type, double value, String from, String to) {
      parts.add(
          new Primitive.Lumped(Part.of(type, value).named(type.name() + parts.size()), from, to));
      stamp(type, value, from, to);
      return this;
    }

    Lumped fet(String gate, String drain, String source) {
      parts.add(new Primitive.Data("Q" + parts.size(), FILE, true, List.of(gate, drain, source)));
      FET.addTo(this, gate, drain, source);
      return this;
    }

    void stamp(PartType type, double value, String from, String to) {
      int a = index(from);
      int b = index(to);
      if (type == PartType.L) {
        int current = index("current " + unknowns.size());
        add(g, a, b, current, 0, 1);
        add(g, current, 0, a, b, -1);
        c.addToEntry(current, current, value);
      } else {
        add(type == PartType.R ? g : c, a, b, a, b, type == PartType.R ? 1 / value : value);
      }
    }

    void add(RealMatrix matrix, int from, int to, int plus, int minus, double value) {
      matrix.addToEntry(from, plus, value);
      matrix.addToEntry(from, minus, -value);
      matrix.addToEntry(to, plus, -value);
      matrix.addToEntry(to, minus, value);
    }

    int index(String name) {
      if (!unknowns.contains(name)) {
        unknowns.add(name);
      }
      return unknowns.indexOf(name);
    }

    /**
     * The poles of positive frequency or on the real axis, in units of 2π Hz. With s = σ·(1 − 1/λ),
     * λ are the eigenvalues of (G + σC)⁻¹·σC.
     */
    List<Complex> poles() {
      double shift = 7e9;
      int last = unknowns.size() - 1;
      RealMatrix scaled = c.getSubMatrix(1, last, 1, last).scalarMultiply(shift);
      RealMatrix product =
          MatrixUtils.inverse(g.getSubMatrix(1, last, 1, last).add(scaled)).multiply(scaled);
      ComplexMatrix matrix = new ComplexMatrix(last);
      IntStream.range(0, last * last)
          .forEach(n -> matrix.set(n / last, n % last, product.getEntry(n / last, n % last), 0));
      return Eigenvalues.of(matrix).stream()
          .map(
              value -> Math.abs(value.getImaginary()) < 1e-9 ? new Complex(value.getReal()) : value)
          .filter(value -> value.abs() > 1e-4 && value.getImaginary() >= 0)
          .map(value -> Complex.ONE.subtract(value.reciprocal()).multiply(shift / (2 * Math.PI)))
          .toList();
    }

    List<Complex> growingPoles() {
      return poles().stream().filter(pole -> pole.getReal() > 0).toList();
    }

    Circuit circuit() {
      return Circuit.of(List.of(new Element.Wired(new Wiring(List.of("in", "out"), parts))), 50);
    }

    DeterminantFunction function() {
      return DeterminantFunction.of(
              circuit(), new Simulator(StabilityFrequencies.of(HERTZ), NoiseMode.SIGNAL))
          .orElseThrow();
    }
  }

  /** The resistors at the common nodes carry no current in the odd mode. */
  private static Lumped parallelPair() {
    Lumped pair =
        new Lumped()
            .part(PartType.R, 60, "in", "g")
            .part(PartType.R, 30, "g", "0")
            .part(PartType.R, 30, "d", "0")
            .part(PartType.R, 40, "d", "out");
    for (String side : List.of("a", "b")) {
      pair.part(PartType.L, 1.5e-9, "g", "g" + side)
          .part(PartType.L, 1.5e-9, "d", "d" + side)
          .fet("g" + side, "d" + side, "0");
    }
    return pair;
  }

  @Test
  void twoDevicesInParallelOscillateInTheOddModeWhileMuIsAboveOne() {
    Lumped pair = parallelPair();
    Response outside = Simulator.simulate(pair.circuit(), HERTZ);
    assertThat(IntStream.range(0, HERTZ.length).mapToDouble(outside::mu).min().orElseThrow())
        .isGreaterThan(1);
    Complex pole = pair.growingPoles().get(0);
    DeterminantFunction function = pair.function();
    assertThat(function.verdict()).isEqualTo(DeterminantFunction.Verdict.OSCILLATES);
    assertThat(function.turns()).isEqualTo(pair.growingPoles().size()).isEqualTo(1);
    assertThat(function.oscillationsHz())
        .singleElement()
        .satisfies(
            hertz ->
                assertThat(hertz)
                    .isCloseTo(pole.getImaginary(), within(0.2 * pole.getImaginary())));
    assertThat(IntStream.range(0, HERTZ.length).mapToDouble(outside::loopGain).max().orElseThrow())
        .isGreaterThan(1);
  }

  @Test
  void aResistorBetweenTheGatesCuresTheOddMode() {
    Lumped cured = parallelPair().part(PartType.R, 20, "ga", "gb");
    assertThat(cured.growingPoles()).isEmpty();
    assertThat(cured.function().verdict()).isEqualTo(DeterminantFunction.Verdict.STABLE);
  }

  @Test
  void theTurnsAreThePairsOfPolesInTheRightHalfPlane() {
    Random random = new Random(7);
    int[] seen = new int[4];
    for (int trial = 0; trial < 150; trial++) {
      Lumped circuit = randomCircuit(random);
      List<Complex> growing = circuit.growingPoles();
      DeterminantFunction function = circuit.function();
      if (growing.stream().anyMatch(pole -> pole.getImaginary() == 0)) {
        // A pole on the real axis is a latch, or one of a pair that has split. It is never called
        // stable.
        assertThat(function.verdict())
            .as("trial %d", trial)
            .isNotEqualTo(DeterminantFunction.Verdict.STABLE);
      } else {
        assertThat(function.turns())
            .as("trial %d with the poles %s", trial, growing)
            .isEqualTo(growing.size());
        assertThat(function.verdict())
            .as("trial %d", trial)
            .isEqualTo(
                growing.isEmpty()
                    ? DeterminantFunction.Verdict.STABLE
                    : DeterminantFunction.Verdict.OSCILLATES);
        seen[growing.size()]++;
      }
    }
    assertThat(Arrays.copyOf(seen, 3)).doesNotContain(0);
  }

  @Test
  void aSharpResonanceBetweenTwoPointsIsFound() {
    // A resonator with a Q of 100,000 lies in the feedback path, like a crystal.
    Lumped crystal =
        new Lumped()
            .part(PartType.R, 3000, "in", "g")
            .part(PartType.C, 10e-12, "g", "0")
            .fet("g", "d", "0")
            .part(PartType.C, 10e-12, "d", "0")
            .part(PartType.R, 3000, "d", "out")
            .part(PartType.L, 1e-3, "d", "m")
            .part(PartType.C, 1e-16, "m", "n")
            .part(PartType.R, 30, "n", "g");
    assertThat(crystal.growingPoles()).hasSize(1);
    assertThat(crystal.function().oscillationsHz())
        .singleElement()
        .satisfies(
            hertz ->
                assertThat(hertz)
                    .isCloseTo(crystal.growingPoles().get(0).getImaginary(), within(1e5)));
  }

  @Test
  void dataThatEndsInsideAnOscillationIsNeverCalledStable() {
    Lumped pair = parallelPair();
    double poleHz = pair.growingPoles().get(0).getImaginary();
    for (Band band : List.of(new Band(1e8, 0.99 * poleHz), new Band(1.01 * poleHz, 5e10))) {
      DeterminantFunction function =
          DeterminantFunction.of(pair.circuit(), new Simulator(band.linear(500), NoiseMode.SIGNAL))
              .orElseThrow();
      assertThat(function.verdict()).isNotEqualTo(DeterminantFunction.Verdict.STABLE);
    }
  }

  @Test
  void itIsMasonsDeterminantOfATerminatedTwoPort() {
    Complex source = new Complex(20, 60);
    Complex load = new Complex(100, -30);
    Circuit circuit =
        new Circuit(
            new Termination.Fixed(source),
            Circuit.of(FILE).sections(),
            new Termination.Fixed(load),
            50);
    TwoPort s = FILE.network().twoPort(500);
    Complex gammaS = source.subtract(50).divide(source.add(50));
    Complex gammaL = load.subtract(50).divide(load.add(50));
    Complex mason =
        Complex.ONE
            .subtract(s.s11().multiply(gammaS))
            .multiply(Complex.ONE.subtract(s.s22().multiply(gammaL)))
            .subtract(s.s12().multiply(s.s21()).multiply(gammaS).multiply(gammaL));
    org.scatterbench.testing.Samples.assertClose(
        DeterminantFunction.of(circuit, new Simulator(new double[] {HERTZ[500]}, NoiseMode.SIGNAL))
            .orElseThrow()
            .values()
            .get(0),
        mason,
        1e-12);
  }

  /** Up to three FETs, each with leads to nodes that they share, and a few more parts anywhere. */
  private static Lumped randomCircuit(Random random) {
    Lumped circuit = new Lumped();
    List<String> nodes = new ArrayList<>(List.of("in", "out", "0"));
    for (int fet = random.nextInt(3); fet >= 0; fet--) {
      List<String> pins = List.of("g" + fet, "d" + fet, "s" + fet);
      circuit.fet(pins.get(0), pins.get(1), pins.get(2));
      for (int pin = 0; pin < 3; pin++) {
        String to =
            random.nextInt(4) == 0 ? nodes.get(random.nextInt(nodes.size())) : nodes.get(pin);
        circuit
            .part(
                PartType.L,
                (pin == 2 ? 0.1e-9 : 2e-9) * Math.exp(random.nextGaussian()),
                pins.get(pin),
                to + pin + fet)
            .part(PartType.R, 0.5, to + pin + fet, to);
        circuit.part(PartType.R, 2000, pins.get(pin), "0");
      }
      nodes.addAll(pins);
    }
    for (int extra = random.nextInt(4); extra > 0; extra--) {
      Collections.shuffle(nodes, random);
      boolean isResistor = random.nextBoolean();
      circuit.part(
          isResistor ? PartType.R : PartType.C,
          (isResistor ? 100 : 0.5e-12) * Math.exp(random.nextGaussian()),
          nodes.get(0),
          nodes.get(1));
    }
    return circuit;
  }
}
