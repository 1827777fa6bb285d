package org.scatterbench.core.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.ChokeEnd;
import org.scatterbench.core.board.DevicePackage;
import org.scatterbench.core.board.NamedBoard;
import org.scatterbench.core.board.Pinout;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.Choke;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Component;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Subcircuit;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.circuit.Variables;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.core.parts.TypicalFamily;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.testing.Shared;

/** Real parts on copper: the fast path against the nodal solve, and both against definitions. */
class BoardSimulationTest {
  private static final double[] HERTZ = {0.5e9, 0.9e9, 2.4e9, 4e9, 5.8e9};
  private static final Board BOARD = new Board(NamedBoard.FR4_4LAYER.substrate(), ChipSize.S0402);

  private static DataFile device() {
    return new DataFiles().read(Shared.example("devices/fet.s2p"));
  }

  private static Branch branch(Random random, Catalog catalog) {
    List<Part> parts = new ArrayList<>();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      PartType type = PartType.values()[random.nextInt(3)];
      parts.add(
          catalog.nearest(
              type,
              (type == PartType.R ? 10 : type == PartType.L ? 1e-9 : 1e-12)
                  * Math.exp(3 * random.nextDouble())));
    }
    return new Branch(Branch.Join.values()[random.nextInt(2)], parts);
  }

  /** Every other one has a package, with its pins in any order. */
  private static Mount mount(Random random, Board board) {
    Mount mount =
        new Mount(
            board,
            1 + random.nextInt(2),
            0.3e-3,
            1e-3 + 2e-3 * random.nextDouble(),
            1 + random.nextInt(4));
    DevicePackage housing = DevicePackage.values()[random.nextInt(DevicePackage.values().length)];
    List<String> pins = new ArrayList<>(List.of("G", "D", "S", "S").subList(0, housing.pins()));
    Collections.shuffle(pins, random);
    return random.nextBoolean() ? mount : mount.in(new Pinout(housing, String.join("", pins)));
  }

  private static List<Element> chain(Random random) {
    Board board =
        new Board(
            NamedBoard.values()[random.nextInt(4)].substrate(),
            ChipSize.values()[random.nextInt(2)]);
    Catalog catalog = Catalog.typical(board.size());
    List<Element> elements = new ArrayList<>();
    for (int e = 0; e < 7; e++) {
      elements.add(
          switch (e == 3 ? 0 : random.nextInt(11)) {
            case 0 ->
                new Element.Device(
                        device(),
                        random.nextInt(3) == 0
                            ? Optional.of(branch(random, catalog))
                            : Optional.empty(),
                        random.nextInt(3) == 0
                            ? Optional.of(branch(random, catalog))
                            : Optional.empty())
                    .mounted(mount(random, board));
            case 1 ->
                new Element.Line(
                    Element.Line.Form.values()[random.nextInt(3)],
                    new TransmissionLine.Strip(board.substrate(), 0.5e-3, 4e-3));
            case 2, 3, 4 -> new Element.Series(branch(random, catalog)).on(board);
            case 5, 6 ->
                new Element.Line(
                    Element.Line.Form.values()[random.nextInt(3)],
                    board,
                    board.traceWidthM() * (0.5 + 2 * random.nextDouble()),
                    2e-3 + 8e-3 * random.nextDouble());
            case 7 ->
                new Element.Shunt(
                    new Branch(Branch.Join.SERIES, branch(random, catalog).parts()),
                    Optional.of(board),
                    Optional.of(
                        Choke.usual(board, 4e9, ChokeEnd.Shape.values()[random.nextInt(2)])));
            default -> new Element.Shunt(branch(random, catalog)).on(board);
          });
    }
    return elements;
  }

  private static void assertSame(
      TerminatedTwoPort found, int lane, TerminatedTwoPort expected, int point) {
    for (Function<TwoPort, Complex> entry :
        List.<Function<TwoPort, Complex>>of(
            TwoPort::s11, TwoPort::s12, TwoPort::s21, TwoPort::s22)) {
      Complex wanted = entry.apply(expected.twoPort(point));
      assertThat(entry.apply(found.twoPort(lane)).subtract(wanted).abs())
          .isLessThan(1e-8 * (1 + wanted.abs()));
    }
    assertThat(found.noiseFactor(lane))
        .isCloseTo(expected.noiseFactor(point), withinPercentage(1e-5));
    assertThat(found.loopGain(lane)).isCloseTo(expected.loopGain(point), withinPercentage(1e-5));
  }

  @Test
  void theFastPathEqualsTheNodalSolve() {
    for (int seed = 0; seed < 100; seed++) {
      Circuit circuit = Circuit.of(chain(new Random(seed)), 50);
      Response fast = Simulator.simulate(circuit, HERTZ);
      Response nodal = NodalSimulator.simulate(circuit, HERTZ);
      IntStream.range(0, HERTZ.length).forEach(n -> assertSame(fast, n, nodal, n));
    }
  }

  @Test
  void bothSolversDrawTheSameBoards() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      List<Element> elements = chain(random);
      Subcircuit inside = new Subcircuit.Chain("all", Circuit.of(elements, 50).sections());
      Element wired =
          new Element.Wired(
              new Wiring(
                  List.of("a", "b"),
                  List.of(new Component.Instance("X1", inside, List.of("a", "b")))));
      Tolerances tolerances = Tolerances.of(elements, 0.1);
      assertThat(Variables.of(List.of(wired))).isEqualTo(tolerances.variables());
      double[][] factors = new double[3][tolerances.count()];
      for (double[] board : factors) {
        Arrays.setAll(board, v -> tolerances.factor(v, 2 * random.nextDouble() - 1));
        for (int strip = 0; strip < tolerances.variables().strips(); strip++) {
          board[tolerances.variables().stripLength(strip)] = 1 + random.nextInt(2) / 2.0;
        }
      }
      int[] points = {0, 2, 4};
      BatchResponse fast =
          new BatchSimulator(Circuit.of(elements, 50), HERTZ, NoiseMode.SIGNAL_AND_NOISE)
              .simulate(points, 3, factors, 3);
      BatchResponse nodal =
          new BatchSimulator(Circuit.of(List.of(wired), 50), HERTZ, NoiseMode.SIGNAL_AND_NOISE)
              .simulate(points, 3, factors, 3);
      for (int lane = 0; lane < 9; lane++) {
        assertThat(fast.gain(lane)).isCloseTo(nodal.gain(lane), withinPercentage(1e-5));
        assertThat(fast.inputReflectance(lane))
            .isCloseTo(nodal.inputReflectance(lane), withinPercentage(1e-5));
        assertThat(fast.noiseFactor(lane))
            .isCloseTo(nodal.noiseFactor(lane), withinPercentage(1e-5));
      }
    }
  }

  @Test
  void aVariantOfTheCommonLeadIsALongerTrace() {
    Mount mount = Mount.shortest(BOARD);
    Element.Device device = Element.Device.of(device());
    BatchResponse batch =
        new BatchSimulator(
                Circuit.of(List.of(device.mounted(mount)), 50), HERTZ, NoiseMode.SIGNAL_AND_NOISE)
            .simulate(
                new int[] {2, 3},
                2,
                new Variants(new double[][] {{1}, {1.5}}, 2, new double[][] {{2}, {1}}));
    assertSame(
        batch,
        2,
        NodalSimulator.simulate(
            Circuit.of(List.of(device.mounted(mount.withLength(3 * Mount.SHORTEST_M))), 50), HERTZ),
        2);
    assertSame(
        batch,
        1,
        NodalSimulator.simulate(Circuit.of(List.of(device.mounted(mount)), 50), HERTZ),
        3);
  }

  @Test
  void aDevicesSpreadScalesItsAdmittances() {
    Circuit circuit = Circuit.of(List.of(Element.Device.of(device())), 50);
    Complex[] own = admittances(Simulator.simulate(circuit, HERTZ).twoPort(2));
    Complex[] spread =
        admittances(
            new BatchSimulator(circuit, HERTZ, NoiseMode.SIGNAL)
                .simulate(new int[] {2}, 1, new double[][] {{1, 1, 1.2, 0.9}}, 1)
                .twoPort(0));
    double[] ratios = {0.9, 0.9, 0.9 * 1.2, 0.9};
    for (int i = 0; i < 4; i++) {
      assertThat(spread[i].divide(own[i]).subtract(ratios[i]).abs()).isLessThan(1e-9);
    }
  }

  /** y11, y12, y21 and y22, times the reference. */
  private static Complex[] admittances(TwoPort s) {
    Complex loop = s.s12().multiply(s.s21());
    Complex below = s.s11().add(1).multiply(s.s22().add(1)).subtract(loop);
    return new Complex[] {
      s.s11().negate().add(1).multiply(s.s22().add(1)).add(loop).divide(below),
          s.s12().multiply(-2).divide(below),
      s.s21().multiply(-2).divide(below),
          s.s11().add(1).multiply(s.s22().negate().add(1)).add(loop).divide(below)
    };
  }

  @Test
  void typicalPartsFollowTheirLaws() {
    Chip coil = TypicalFamily.WIREWOUND_0402.withValue(10e-9).orElseThrow();
    Complex winding = coil.seriesImpedanceOhm(2.4e9);
    assertThat(winding.getImaginary() / winding.getReal())
        .isCloseTo(63 * Math.pow(10, -0.03) * Math.sqrt(2.4), within(1e-6));
    assertThat(coil.equivalent().parasitics().parallelFarads())
        .isCloseTo(0.0955e-12, withinPercentage(0.1));
    // At 2.4 GHz a real 10 pF acts as nearly three times that, and a real 68 nH is a capacitor.
    double reactance =
        TypicalFamily.CAPACITOR_0402
            .withValue(10e-12)
            .orElseThrow()
            .impedanceOhm(2.4e9)
            .getImaginary();
    assertThat(Part.ofReactance(reactance, 2.4e9).value()).isCloseTo(29.4e-12, withinPercentage(1));
    assertThat(
            TypicalFamily.WIREWOUND_0402
                .withValue(68e-9)
                .orElseThrow()
                .impedanceOhm(2.4e9)
                .getImaginary())
        .isNegative();
  }

  @Test
  void aRealPartHasItsChipsImpedance() {
    for (PartType type : PartType.values()) {
      Part part =
          Catalog.typical(ChipSize.S0603)
              .nearest(type, type == PartType.R ? 47 : type == PartType.L ? 8.2e-9 : 2.2e-12);
      Complex z = part.stocked().orElseThrow().chip().impedanceOhm(2.4e9);
      Complex s21 =
          Simulator.simulate(Circuit.of(List.of(Element.series(part)), 50), 2.4e9).twoPort(0).s21();
      assertThat(s21.subtract(new Complex(100).divide(z.add(100))).abs()).isLessThan(1e-12);
    }
  }

  @Test
  void smallValuesHaveAFloorUnlessTheyAreCopperOrTightened() {
    List<Element> elements =
        List.of(
            Element.series(Part.capacitor(0.5e-12)),
            Element.shunt(Part.inductor(10e-9)),
            Element.series(Part.capacitor(0.5e-12).withTolerance(0.02)),
            new Element.Device(
                device(), Optional.of(Branch.series(Part.inductor(0.3e-9))), Optional.empty()),
            Element.series(Part.inductor(1e-9)));
    Tolerances tolerances = Tolerances.of(elements, 0);
    assertThat(IntStream.range(0, 5).mapToDouble(tolerances::spread).toArray())
        .containsExactly(new double[] {0.2, 0.05, 0.02, 0.05, 0.1}, within(1e-12));
    assertThat(tolerances.count()).isEqualTo(5);
  }
}
