package org.scatterbench.core.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.ChokeEnd;
import org.scatterbench.core.board.NamedBoard;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Choke;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DeviceKind;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.circuit.Variables;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.core.twoport.NoiseShare;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.bias.BiasDesigner;
import org.scatterbench.design.bias.BiasSpec;
import org.scatterbench.design.bias.Span;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.testing.Shared;

/** Printed lines, stubs and chokes: their variables against circuits that are drawn so. */
class PrintedSimulationTest {
  private static final double[] HERTZ = {1e9, 2.4e9, 5.8e9};
  private static final int[] POINTS = {0, 1, 2};
  private static final Board BOARD = new Board(NamedBoard.RO4350_20MIL.substrate(), ChipSize.S0402);
  private static final Catalog CATALOG = Catalog.typical(ChipSize.S0402);

  private static Element feed(ChokeEnd.Shape shape, double frequencyHz) {
    return new Element.Shunt(
        Branch.series(CATALOG.nearest(PartType.R, 47), CATALOG.nearest(PartType.C, 100e-12)),
        Optional.of(BOARD),
        Optional.of(Choke.usual(BOARD, frequencyHz, shape)));
  }

  private static List<Element> amplifier() {
    Element block = Element.series(CATALOG.nearest(PartType.C, 10e-12)).on(BOARD);
    return List.of(
        block,
        new Element.Line(Element.Line.Form.OPEN_STUB, BOARD, 1.1e-3, 3e-3),
        feed(ChokeEnd.Shape.RADIAL, 5.8e9),
        new Element.Line(Element.Line.Form.THROUGH, BOARD, 2e-3, 4e-3),
        Element.Device.of(new DataFiles().read(Shared.example("devices/fet.s2p"))).on(BOARD),
        feed(ChokeEnd.Shape.STRAIGHT, 5.8e9),
        block,
        new Element.Line(Element.Line.Form.SHORT_STUB, BOARD, 0.3e-3, 5e-3));
  }

  private static double[] ones(Variables variables) {
    return DoubleStream.generate(() -> 1).limit(variables.count()).toArray();
  }

  @Test
  void aVariantOfEachStripIsALongerOne() {
    List<Element> elements = amplifier();
    Variables variables = Variables.of(elements);
    assertThat(variables.strips()).isEqualTo(5);
    BatchSimulator simulator =
        new BatchSimulator(Circuit.of(elements, 50), HERTZ, NoiseMode.SIGNAL_AND_NOISE);
    int strip = 0;
    for (int e = 0; e < elements.size(); e++) {
      Element element = elements.get(e);
      if (element.strip().isPresent()) {
        double[][] factors = {ones(variables), ones(variables)};
        factors[1][variables.stripLength(strip++)] = 1.3;
        List<Element> longer = new ArrayList<>(elements);
        longer.set(e, element.withStripLength(1.3 * element.strip().get().lengthM()));
        BatchResponse batch = simulator.simulate(POINTS, 3, factors, 2);
        Response drawn = NodalSimulator.simulate(Circuit.of(longer, 50), HERTZ);
        for (int n = 0; n < 3; n++) {
          assertThat(batch.twoPort(3 + n).s21().subtract(drawn.twoPort(n).s21()).abs())
              .isLessThan(1e-8);
          assertThat(batch.noiseFactor(3 + n))
              .isCloseTo(drawn.noiseFactor(n), withinPercentage(1e-5));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0.2, 25, 1", "0.2, -25, 1", "2.5, 25, 1", "0.2, 0, 1.05", "2.5, 0, 0.95"})
  void etchingAndPermittivityAreThoseOfAnotherStrip(double widthMm, double widerUm, double denser) {
    Element.Line line = new Element.Line(Element.Line.Form.THROUGH, BOARD, widthMm / 1e3, 20e-3);
    Variables variables = Variables.of(List.of(line));
    double[] factors = ones(variables);
    factors[variables.etching()] = 1 + widerUm / 1e6 / Variables.ETCHED_WIDTH_M;
    factors[variables.permittivity()] = denser;
    Lanes lanes = new Lanes(new FileMatrices(new double[] {1e9}, NoiseMode.SIGNAL), 1);
    lanes.variables = variables;
    lanes.arrange(POINTS, 1, new Variants(new double[][] {factors}, 1));
    ChainMatrix found =
        new StripInLanes(lanes, NoiseMode.SIGNAL)
            .of(BOARD, line.printed().orElseThrow().trace(), 0);
    Substrate own = BOARD.substrate();
    TransmissionLine other =
        new TransmissionLine.Strip(
            new Substrate(
                own.permittivity() * denser,
                own.heightM(),
                own.thicknessM(),
                own.lossTangent(),
                own.resistivityOhmM(),
                0),
            widthMm / 1e3 + widerUm / 1e6,
            20e-3);
    double ohms = found.b.get(0).divide(found.c.get(0)).sqrt().getReal();
    double radians = Math.acos(found.a.re()[0]);
    // Each change is right to within a tenth of itself.
    assertThat(ohms - line.line().z0Ohm(1e9))
        .isCloseTo(other.z0Ohm(1e9) - line.line().z0Ohm(1e9), withinPercentage(10));
    double nominal = line.line().propagation(1e9).getImaginary();
    assertThat(radians - nominal)
        .isCloseTo(other.propagation(1e9).getImaginary() - nominal, withinPercentage(10));
  }

  @Test
  void onlyCircuitsWithStripsDrawEtchingAndPermittivity() {
    Tolerances printed = Tolerances.of(amplifier(), 0);
    assertThat(printed.spread(printed.variables().etching()) * Variables.ETCHED_WIDTH_M)
        .isCloseTo(25e-6, within(1e-12));
    assertThat(printed.spread(printed.variables().permittivity())).isEqualTo(0.015);
    assertThat(printed.spread(printed.variables().stripLength(4))).isZero();
    Variables lumped = Variables.of(amplifier().subList(0, 1));
    assertThat(lumped.viaInductance(0)).isEqualTo(lumped.lineImpedance() + 1);
  }

  @ParameterizedTest
  @CsvSource({"RADIAL, 2.4e9", "RADIAL, 10.4e9", "STRAIGHT, 2.4e9", "STRAIGHT, 10.4e9"})
  void theUsualChokeHidesItsParts(ChokeEnd.Shape shape, double frequencyHz) {
    Response response =
        Simulator.simulate(
            Circuit.of(List.of(feed(shape, frequencyHz)), 50), frequencyHz / 10, frequencyHz);
    assertThat(response.gain(0)).isLessThan(0.6);
    TwoPort s = response.twoPort(1);
    assertThat(Math.pow(s.s11().abs(), 2) + Math.pow(s.s21().abs(), 2)).isGreaterThan(0.99);
    assertThat(s.s11().abs()).isLessThan(0.12);
  }

  @Test
  void aBiasBehindChokesIsTheSameInBothSolvers() {
    Circuit chain = Circuit.of(amplifier(), 50);
    BiasSpec spec =
        new BiasSpec(
            5,
            OptionalDouble.of(-5),
            Optional.of(DeviceKind.DEPLETION_FET),
            Optional.of(BiasSpec.parsePoint("2V,10mA")),
            Optional.empty(),
            Optional.of(new Span(-1.2, -0.8)),
            OptionalDouble.empty());
    Circuit biased =
        BiasDesigner.forDesign(chain, spec, file -> new DataFiles().block(file)).add(chain, 5.8e9);
    assertThat(BiasSolver.suits(biased.elements(), biased.bias())).isTrue();
    for (Circuit circuit : List.of(biased, biased.withOpenSupply().orElseThrow())) {
      Response fast = Simulator.simulate(circuit, HERTZ);
      Response nodal = NodalSimulator.simulate(circuit, HERTZ);
      for (int n = 0; n < HERTZ.length; n++) {
        assertThat(fast.twoPort(n).s21().subtract(nodal.twoPort(n).s21()).abs()).isLessThan(1e-8);
        assertThat(fast.twoPort(n).s12().subtract(nodal.twoPort(n).s12()).abs()).isLessThan(1e-8);
        assertThat(fast.noiseFactor(n)).isCloseTo(nodal.noiseFactor(n), withinPercentage(1e-5));
      }
    }
  }

  @Test
  void theNoiseOfEveryStripIsInTheBudget() {
    Circuit circuit = Circuit.of(amplifier(), 50);
    List<NoiseShare> shares = NoiseBudget.of(circuit, 2.4e9);
    assertThat(shares).hasSize(8);
  }

  @Test
  void whatCannotBePrintedIsRefused() {
    assertThatThrownBy(() -> new Element.Line(Element.Line.Form.THROUGH, BOARD, 0.1e-3, 3e-3))
        .hasMessageContaining("too narrow to etch");
    assertThatThrownBy(() -> new Element.Line(Element.Line.Form.OPEN_STUB, BOARD, 8e-3, 3e-3))
        .hasMessageContaining("outside the model of their junction");
    assertThatThrownBy(() -> new Element.Line(Element.Line.Form.SHORT_STUB, BOARD, 0.3e-3, 0.3e-3))
        .hasMessageContaining("cannot be as short as");
    assertThatThrownBy(() -> feed(ChokeEnd.Shape.RADIAL, 5.8e9).withStripLength(1e-3))
        .hasMessageContaining("A choke's line cannot be as short as");
    assertThatThrownBy(() -> feed(ChokeEnd.Shape.RADIAL, 0.1e9))
        .hasMessageContaining("No radial stub");
  }
}
