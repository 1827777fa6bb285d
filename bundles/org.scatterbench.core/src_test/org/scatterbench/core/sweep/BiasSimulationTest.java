package org.scatterbench.core.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.NamedBoard;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.BiasStage;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.DcDevice;
import org.scatterbench.core.circuit.DeviceKind;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.core.twoport.NoiseShare;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.testing.Shared;

/**
 * A chain with its bias circuit: the fast path against the nodal solve, and that against a circuit
 * wired by hand.
 */
class BiasSimulationTest {
  private static final double[] HERTZ = {0.5e9, 0.9e9, 2.4e9, 5.8e9};
  private static final DcDevice DC = new DcDevice(DeviceKind.BIPOLAR, 2, 0.01, 0.8, 100, 200);

  private static DataFile device() {
    return new DataFiles().read(Shared.example("devices/fet.s2p"));
  }

  /** Small bypasses and resistors, so that the bias circuit matters in the band. */
  private static Circuit circuit(BiasStage.Kind kind, Random random, boolean isPlaced) {
    Catalog catalog = Catalog.typical(ChipSize.S0402);
    BiFunction<PartType, Double, Part> part =
        (type, least) -> catalog.nearest(type, least * Math.exp(2 * random.nextDouble()));
    List<Element> elements =
        List.of(
            Element.series(part.apply(PartType.C, 5e-12)),
            new Element.Shunt(
                Branch.series(
                    part.apply(PartType.L, 2e-9), part.apply(PartType.C, 1e-12).named("C20"))),
            Element.series(part.apply(PartType.L, 1e-9)),
            new Element.Device(
                device(),
                Optional.empty(),
                Optional.of(
                        Branch.series(part.apply(PartType.R, 500.0), part.apply(PartType.C, 1e-11)))
                    .filter(any -> random.nextBoolean())),
            Element.series(part.apply(PartType.R, 10.0)),
            new Element.Shunt(
                Branch.series(
                    part.apply(PartType.L, 2e-9),
                    part.apply(PartType.R, 5.0),
                    part.apply(PartType.C, 1e-12).named("C21"))),
            Element.shunt(part.apply(PartType.C, 0.3e-12)),
            Element.series(part.apply(PartType.C, 5e-12)));
    Map<BiasStage.Role, Part> resistors = new EnumMap<>(BiasStage.Role.class);
    kind.roles().forEach(role -> resistors.put(role, part.apply(PartType.R, 30.0)));
    Bias bias =
        new Bias(
            new Bias.Supply(5, part.apply(PartType.C, 1e-12)),
            Optional.of(new Bias.Supply(-3, part.apply(PartType.C, 1e-12)))
                .filter(any -> kind == BiasStage.Kind.NEGATIVE_GATE),
            List.of(
                new BiasStage(
                    "Q1",
                    DC,
                    kind,
                    "C20",
                    "C21",
                    resistors,
                    Stream.generate(() -> part.apply(PartType.R, 5.0))
                        .limit(resistors.isEmpty() ? 0 : random.nextInt(3))
                        .toList())));
    Circuit circuit = Circuit.of(elements, 50).withBias(Optional.of(bias)).named();
    return isPlaced
        ? circuit.on(new Board(NamedBoard.values()[random.nextInt(4)].substrate(), ChipSize.S0402))
        : circuit;
  }

  private static void assertSame(
      TerminatedTwoPort found, int lane, TerminatedTwoPort expected, int point) {
    for (Function<TwoPort, Complex> entry :
        List.<Function<TwoPort, Complex>>of(
            TwoPort::s11, TwoPort::s12, TwoPort::s21, TwoPort::s22)) {
      assertThat(
              entry.apply(found.twoPort(lane)).subtract(entry.apply(expected.twoPort(point))).abs())
          .isLessThan(1e-8);
    }
    assertThat(found.noiseFactor(lane))
        .isCloseTo(expected.noiseFactor(point), withinPercentage(1e-5));
    assertThat(found.loops().gain(lane))
        .isCloseTo(expected.loops().gain(point), withinPercentage(1e-5));
  }

  @Test
  void theFastPathEqualsTheNodalSolveForEveryKind() {
    Random random = new Random(1);
    for (BiasStage.Kind kind : BiasStage.Kind.values()) {
      for (int draw = 0; draw < 4; draw++) {
        Circuit circuit = circuit(kind, random, draw > 0);
        assertThat(BiasSolver.suits(circuit.elements(), circuit.bias())).isTrue();
        Circuit open = circuit.withOpenSupply().orElseThrow();
        Response fast = Simulator.simulate(circuit, HERTZ);
        Response shorted = NodalSimulator.simulate(circuit, HERTZ);
        Response opened = NodalSimulator.simulate(open, HERTZ);
        Simulator simulator = new Simulator(HERTZ, NoiseMode.SIGNAL);
        ComplexColumn determinant = simulator.determinants(open).normalised();
        ComplexColumn wanted = Embedding.determinants(open, simulator.files()).normalised();
        for (int n = 0; n < HERTZ.length; n++) {
          assertSame(fast, n, shorted, n);
          assertSame(fast.withOpenSupply().orElseThrow(), n, opened, n);
          assertThat(
                  fast.planes()
                      .get(0)
                      .gammaS()
                      .get(n)
                      .subtract(shorted.planes().get(0).gammaS().get(n))
                      .abs())
              .isLessThan(1e-8);
          assertThat(fast.mu(n)).isCloseTo(Math.min(shorted.mu(n), opened.mu(n)), within(1e-7));
          assertThat(determinant.get(n).divide(wanted.get(n)).subtract(1).abs()).isLessThan(1e-7);
        }
      }
    }
  }

  @Test
  void bothSolversDrawTheSameBoards() {
    Random random = new Random(2);
    int[] points = {0, 2};
    for (BiasStage.Kind kind : BiasStage.Kind.values()) {
      Circuit circuit = circuit(kind, random, true);
      // A wired through connection sends the circuit to the nodal solver, and adds no variable.
      Element through = new Element.Wired(new Wiring(List.of("a", "a"), List.of()));
      Circuit wired =
          Circuit.of(Stream.concat(circuit.elements().stream(), Stream.of(through)).toList(), 50)
              .withBias(circuit.bias());
      Tolerances tolerances = Tolerances.of(circuit, 0.1);
      assertThat(Tolerances.of(wired).variables()).isEqualTo(tolerances.variables());
      double[][] factors = new double[3][tolerances.count()];
      for (double[] board : factors) {
        Arrays.setAll(board, v -> tolerances.factor(v, 2 * random.nextDouble() - 1));
      }
      BatchResponse fast =
          new BatchSimulator(circuit, HERTZ, NoiseMode.SIGNAL_AND_NOISE)
              .simulate(points, 2, factors, 3);
      BatchResponse nodal =
          new BatchSimulator(wired, HERTZ, NoiseMode.SIGNAL_AND_NOISE)
              .simulate(points, 2, factors, 3);
      for (int lane = 0; lane < 6; lane++) {
        assertSame(fast, lane, nodal, lane);
        assertSame(
            fast.withOpenSupply().orElseThrow(), lane, nodal.withOpenSupply().orElseThrow(), lane);
      }
    }
  }

  @Test
  void aDividerIsTheCircuitOfItsDrawing() {
    Part coil = Part.inductor(5e-9);
    Part bypass = Part.capacitor(2e-12);
    Part decoupling = Part.capacitor(3e-12);
    Map<BiasStage.Role, Part> resistors =
        Map.of(
            BiasStage.Role.INPUT,
            Part.resistor(47),
            BiasStage.Role.LOWER,
            Part.resistor(100),
            BiasStage.Role.UPPER,
            Part.resistor(220),
            BiasStage.Role.OUTPUT,
            Part.resistor(33));
    Circuit biased =
        Circuit.of(
                List.of(
                    new Element.Shunt(Branch.series(coil, bypass.named("C1"))),
                    Element.Device.of(device()),
                    new Element.Shunt(Branch.series(coil, bypass.named("C2")))),
                50)
            .withBias(
                Optional.of(
                    new Bias(
                        new Bias.Supply(5, decoupling),
                        Optional.empty(),
                        List.of(
                            new BiasStage(
                                "Q1", DC, BiasStage.Kind.DIVIDER, "C1", "C2", resistors)))));
    Response found = Simulator.simulate(biased, HERTZ);
    for (String supply : List.of("0", "vcc")) {
      Response wanted =
          Simulator.simulate(
              Circuit.of(
                  List.of(
                      new Element.Wired(
                          new Wiring(
                              List.of("b", "c"),
                              List.of(
                                  new Primitive.Data("Q1", device(), true, List.of("b", "c", "0")),
                                  new Primitive.Lumped(coil.named("L1"), "b", "t1"),
                                  new Primitive.Lumped(bypass.named("C1"), "t1", "0"),
                                  new Primitive.Lumped(coil.named("L2"), "c", "t2"),
                                  new Primitive.Lumped(bypass.named("C2"), "t2", "0"),
                                  new Primitive.Lumped(Part.resistor(47).named("R1"), "t1", "m"),
                                  new Primitive.Lumped(Part.resistor(100).named("R2"), "m", "0"),
                                  new Primitive.Lumped(Part.resistor(220).named("R3"), "m", "t2"),
                                  new Primitive.Lumped(Part.resistor(33).named("R4"), "t2", supply),
                                  new Primitive.Lumped(decoupling.named("C3"), "vcc", "0"))))),
                  50),
              HERTZ);
      for (int n = 0; n < HERTZ.length; n++) {
        assertSame(supply.equals("0") ? found : found.withOpenSupply().orElseThrow(), n, wanted, n);
      }
    }
    assertThat(1 + NoiseBudget.of(biased, 2.4e9).stream().mapToDouble(NoiseShare::excess).sum())
        .isCloseTo(found.noiseFactor(2), within(1e-9));
  }

  @Test
  void aNewPartOfTheChainTakesNoDesignatorOfTheBias() {
    Circuit circuit = circuit(BiasStage.Kind.DIVIDER, new Random(3), false);
    List<Element> longer = new ArrayList<>(circuit.elements());
    longer.add(Element.series(Part.resistor(1)));
    Circuit named = circuit.withSections(List.of(new Section(Section.Role.OTHER, longer))).named();
    assertThat(named.bias()).isEqualTo(circuit.bias());
    assertThat(named.designators()).doesNotHaveDuplicates().hasSameSizeAs(named.parts());
  }
}
