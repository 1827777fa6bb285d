package org.scatterbench.analysis.flowgraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scatterbench.testing.Samples.assertClose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.scatterbench.analysis.host.Subjects;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Samples;

class DiagramsTest {
  private static final double HERTZ = 2.1e9;
  private static final Complex SOURCE_OHM = new Complex(30, 12);
  private static final Complex LOAD_OHM = new Complex(80, -25);

  private static Circuit circuit(List<Element> elements) {
    return new Circuit(
        new Termination.Fixed(SOURCE_OHM),
        List.of(new Section(Section.Role.OTHER, elements)),
        new Termination.Fixed(LOAD_OHM),
        50);
  }

  private static Diagram diagram(Circuit circuit, Detail detail) {
    return Diagrams.of(Subjects.of("test", circuit, new double[] {1e9, HERTZ, 3e9}), detail);
  }

  private static List<Element> stages(int count) {
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      elements.addAll(
          List.of(
              Element.shunt(Part.capacitor(1e-12)),
              Element.series(Part.inductor(2e-9)),
              Element.Device.of(Samples.flatFile(Samples.POZAR_12_3))));
    }
    elements.add(Element.series(Part.inductor(3e-9)));
    return elements;
  }

  private static double gainDb(Diagram diagram, double hertz) {
    Transfer transfer = Transfer.ratio(diagram.graph(), diagram.input(), diagram.output());
    return 10 * Math.log10(diagram.transducerGain(transfer, diagram.valuesAt(hertz)).orElseThrow());
  }

  @Test
  void terminatedTwoPortHasTheTextbookPathsLoopsAndNumbers() {
    Network network =
        Samples.flatFile(Samples.polar(0.38, -158, 3.5, 80, 0.11, 54, 0.4, -43)).network();
    Diagram diagram =
        Diagrams.of("Pozar 12.1", network, Map.of(1, new Complex(25), 2, new Complex(40)));
    assertThat(diagram.graph().nodes()).containsExactlyInAnyOrder("bs", "a1", "b1", "a2", "b2");
    List<MasonTerm> forward = Transfer.ratio(diagram.graph(), "bs", "b2").terms();
    assertThat(forward)
        .extracting(MasonTerm::name)
        .containsExactly("P1", "L1", "L2", "L3", "L1·L2", "D", "D1");
    assertThat(Transfer.ratio(diagram.graph(), "bs", "b1").terms())
        .filteredOn(term -> term.kind() == MasonTerm.Kind.PATH)
        .hasSize(2);
    assertClose(
        Transfer.ratio(diagram.graph(), "a1", "b1").value(diagram.valuesAt(HERTZ)).orElseThrow(),
        Complexes.polarDegrees(0.3653, -152.04),
        1e-4);
    assertThat(gainDb(diagram, HERTZ)).isCloseTo(10 * Math.log10(12.604), within(1e-3));
  }

  @Test
  void designGivesTheClosedFormsOfGammaInAndGain() {
    Circuit circuit = circuit(stages(1));
    Diagram diagram = diagram(circuit, Detail.DEVICES);
    NodalSolver.Planes planes = NodalSolver.planes(circuit, HERTZ).get(0);
    Map<String, Complex> values = diagram.valuesAt(HERTZ);
    assertClose(values.get("Γs"), planes.gammaS(), 1e-10);
    assertClose(values.get("ΓL"), planes.gammaL(), 1e-10);
    assertClose(
        Transfer.ratio(diagram.graph(), "a1", "b1").value(values).orElseThrow(),
        Samples.POZAR_12_3.gammaIn(planes.gammaL()),
        1e-10);
    assertThat(gainDb(diagram, HERTZ))
        .isCloseTo(
            10 * Math.log10(Samples.POZAR_12_3.transducerGain(planes.gammaS(), planes.gammaL())),
            within(1e-9));
  }

  @ParameterizedTest
  @EnumSource(Detail.class)
  void everyDetailHasTheGainOfANodalSolveAtAndBetweenItsPoints(Detail detail) {
    for (int stages : new int[] {0, 1, 2, 10}) {
      Circuit circuit = circuit(stages(stages));
      for (double hertz : new double[] {HERTZ, 1.37e9}) {
        assertThat(gainDb(diagram(circuit, detail), hertz))
            .isCloseTo(NodalSolver.solve(circuit, hertz).gainDb(), within(1e-8));
      }
    }
  }

  @Test
  void lossOutsideTheDevicesCountsOnceTheNetworksAreShown() {
    List<Element> elements = new ArrayList<>(stages(1));
    elements.add(0, Element.series(Part.resistor(20)));
    Circuit circuit = circuit(elements);
    double trueGainDb = NodalSolver.solve(circuit, HERTZ).gainDb();
    assertThat(gainDb(diagram(circuit, Detail.NETWORKS), HERTZ))
        .isCloseTo(trueGainDb, within(1e-9));
    assertThat(gainDb(diagram(circuit, Detail.DEVICES), HERTZ))
        .isCloseTo(trueGainDb + 10 * Math.log10(50.0 / 30), within(1e-9));
  }

  @Test
  void tenStagesArePastTheLimitOfTermsButStillReduce() {
    Diagram diagram =
        diagram(
            circuit(
                Collections.nCopies(10, Element.Device.of(Samples.flatFile(Samples.POZAR_12_3)))),
            Detail.DEVICES);
    Transfer transfer = Transfer.ratio(diagram.graph(), "bs", "b11");
    assertThat(transfer.notes().toString()).contains("66 loops", "2000 terms");
    Reduction reduction = Reduction.of(transfer, diagram.valuesAt(HERTZ));
    assertClose(
        reduction.result().orElseThrow().value(reduction.values()),
        transfer.value(diagram.valuesAt(HERTZ)).orElseThrow(),
        1e-10);
  }

  /** A three-way junction of wires, against complex references, with two loads in parallel. */
  @Test
  void terminatedThreePortReflectsAsItsLoadsInParallel() {
    List<Complex> references = List.of(new Complex(50), new Complex(20, 15), new Complex(70, -30));
    Complex admittance =
        references.stream().map(Complex::reciprocal).reduce(Complex.ZERO, Complex::add);
    Network junction =
        Network.of(
            new double[] {HERTZ},
            references,
            (point, row, column) -> {
              Complex own = references.get(row - 1);
              Complex other = references.get(column - 1);
              Complex s =
                  new Complex(2 * Math.sqrt(own.getReal() * other.getReal()))
                      .divide(own.multiply(other).multiply(admittance));
              return row == column ? s.subtract(own.conjugate().divide(own)) : s;
            });
    Diagram diagram = Diagrams.of("junction", junction, Map.of(2, SOURCE_OHM, 3, LOAD_OHM));
    Complex parallel = SOURCE_OHM.reciprocal().add(LOAD_OHM.reciprocal()).reciprocal();
    assertClose(
        Transfer.ratio(diagram.graph(), "a1", "b1").value(diagram.valuesAt(HERTZ)).orElseThrow(),
        Reflections.gamma(parallel, 50),
        1e-12);
  }
}
