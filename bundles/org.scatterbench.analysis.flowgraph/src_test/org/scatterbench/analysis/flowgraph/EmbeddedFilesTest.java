package org.scatterbench.analysis.flowgraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.scatterbench.testing.Samples.assertClose;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scatterbench.analysis.Subject;
import org.scatterbench.analysis.host.Subjects;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Component;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.sweep.DeterminantFunction;
import org.scatterbench.core.sweep.NodalSimulator;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.NoiseShare;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.procedure.BalancedAmplifier;
import org.scatterbench.testing.Shared;
import org.scatterbench.touchstone.Touchstone;

class EmbeddedFilesTest {
  private static final double[] SWEEP_HZ = {1e9, 2.4e9, 5e9};
  private static final DataFile FET = fet();

  private static DataFile fet() {
    Path path = Shared.example("devices/fet.s2p");
    return new DataFile(path, Touchstone.read(path).network());
  }

  private static DataFile withComplexReferences() {
    Network fet = FET.network();
    return new DataFile(
        FET.path(),
        Network.of(
            fet.frequenciesHz(), List.of(new Complex(35, 20), new Complex(70, -15)), fet::s));
  }

  private static Circuit between(Element element) {
    return new Circuit(
        new Termination.Fixed(new Complex(30, 12)),
        List.of(new Section(Section.Role.OTHER, List.of(element))),
        new Termination.Fixed(new Complex(80, -25)),
        50);
  }

  private static Circuit balanced(Element.Device device) {
    Circuit single =
        between(device)
            .withSections(
                List.of(
                    new Section(
                        Section.Role.STAGE, List.of(Element.series(Part.inductor(4e-9)), device))));
    return BalancedAmplifier.of(new Amplifier("a", 2.4e9, single, List.of(), "")).circuit();
  }

  private static Circuit parallel(DataFile file, int devices, boolean isDevice) {
    List<Component> components = new ArrayList<>();
    for (int n = 1; n <= devices; n++) {
      components.add(new Primitive.Lumped(Part.inductor(n * 1e-9).named("LG" + n), "in", "g" + n));
      components.add(new Primitive.Data("Q" + n, file, isDevice, List.of("g" + n, "d" + n, "0")));
      components.add(new Primitive.Lumped(Part.inductor(2e-9).named("LD" + n), "d" + n, "out"));
    }
    return between(new Element.Wired(new Wiring(List.of("in", "out"), components)));
  }

  private static Diagram diagram(Circuit circuit, Detail detail) {
    return Diagrams.of(Subjects.of("test", circuit, SWEEP_HZ), detail);
  }

  private static Transfer forward(Diagram diagram) {
    return Transfer.ratio(diagram.graph(), diagram.input(), diagram.output());
  }

  static Stream<Circuit> circuits() {
    return Stream.of(
        balanced(Element.Device.of(FET)),
        balanced(
            new Element.Device(
                FET,
                Optional.of(Branch.series(Part.inductor(3e-10))),
                Optional.of(Branch.series(Part.resistor(900))))),
        parallel(FET, 1, true),
        parallel(FET, 2, true),
        parallel(FET, 2, false),
        parallel(withComplexReferences(), 2, true),
        parallel(FET, 5, true));
  }

  @ParameterizedTest
  @MethodSource("circuits")
  void transferIsTheNodalSolveAndTheDeterminantIsTheNdf(Circuit circuit) {
    Diagram diagram = diagram(circuit, Detail.DEVICES);
    Transfer transfer = forward(diagram);
    for (double hertz : new double[] {2.4e9, 3.37e9}) {
      Map<String, Complex> values = diagram.valuesAt(hertz);
      TwoPort nodal = NodalSimulator.simulate(circuit, hertz).twoPort(0);
      assertClose(transfer.value(values).orElseThrow(), nodal.s21(), 1e-10);
      assertClose(
          Transfer.ratio(diagram.graph(), "a1", "b1").value(values).orElseThrow(),
          nodal.s11(),
          1e-10);
      assertClose(
          Transfer.ratio(diagram.graph(), "a2", "b2").value(values).orElseThrow(),
          nodal.s22(),
          1e-10);
      Complex ndf =
          DeterminantFunction.of(circuit, new Simulator(new double[] {hertz}, NoiseMode.SIGNAL))
              .orElseThrow()
              .values()
              .get(0);
      assertClose(transfer.determinant(values).orElseThrow(), ndf, 1e-10);
      Mason.expressions(transfer.terms(), MasonTerm.Kind.DETERMINANT)
          .forEach(written -> assertClose(written.value(values), ndf, 1e-10));
    }
  }

  @ParameterizedTest
  @MethodSource("circuits")
  void everyDetailHasTheDesignsGain(Circuit circuit) {
    for (Detail detail : Detail.values()) {
      Diagram diagram = diagram(circuit, detail);
      assertThat(
              10
                  * Math.log10(
                      diagram
                          .transducerGain(forward(diagram), diagram.valuesAt(2e9))
                          .orElseThrow()))
          .isCloseTo(NodalSimulator.simulate(circuit, 2e9).gainDb(0), within(1e-9));
    }
  }

  @Test
  void whatNoWaveCrossesHasNoBranchSoThatTheExpressionIsWritten() {
    for (Circuit circuit : List.of(parallel(FET, 2, true), balanced(Element.Device.of(FET)))) {
      Diagram diagram = diagram(circuit, Detail.DEVICES);
      assertThat(diagram.graph().symbols())
          .contains("E31", "E53", "E64", "A21", "B12")
          .doesNotContain("E21", "E43", "E63");
      assertThat(forward(diagram).expression()).isPresent();
    }
  }

  @Test
  void pastTheLimitsTheValueAndTheDeterminantAreStillGiven() {
    Diagram diagram = diagram(parallel(FET, 5, true), Detail.DEVICES);
    Transfer transfer = forward(diagram);
    assertThat(transfer.notes().toString()).contains("more than the limit of 200");
    MasonTables tables = new MasonTables(diagram, transfer, diagram.valuesAt(2e9));
    assertThat(tables.answer("", Notation.PLAIN).rows())
        .extracting(row -> row.get(0).format())
        .contains("Value", "Determinant D");
    assertThat(tables.symbols().rows().toString())
        .contains("E11_1", "from the source to port 1 of Q5 (fet.s2p)");
    assertThatThrownBy(() -> diagram(parallel(FET, 32, true), Detail.DEVICES))
        .hasMessageContaining("at most 64 ports");
  }

  @Test
  void passiveWiringIsATwoPortBetweenItsSourceAndLoad() {
    Wiring bridged =
        new Wiring(
            List.of("in", "out"),
            List.of(
                new Primitive.Lumped(Part.resistor(40).named("R1"), "in", "out"),
                new Primitive.Line("TL1", new TransmissionLine.Ideal(70, 1e-10), "in", "out")));
    Circuit circuit = between(new Element.Wired(bridged));
    Diagram diagram = diagram(circuit, Detail.DEVICES);
    assertThat(diagram.graph().symbols())
        .containsExactlyInAnyOrder("Γs", "ΓL", "S11", "S21", "S12", "S22");
    assertThat(
            10
                * Math.log10(
                    diagram.transducerGain(forward(diagram), diagram.valuesAt(2e9)).orElseThrow()))
        .isCloseTo(NodalSimulator.simulate(circuit, 2e9).gainDb(0), within(1e-9));
    assertThat(Subjects.of("test", circuit, SWEEP_HZ).parts())
        .singleElement()
        .matches(part -> part.isWired() && !part.isDevice());
  }

  @Test
  void toAPlugInThatKnowsOnlyPartsAWiredAmplifierIsOneDeviceWithABudgetThatAddsUp() {
    Subject subject = Subjects.of("test", parallel(FET, 2, true), SWEEP_HZ);
    assertThat(subject.parts()).singleElement().matches(Subject::isDevice);
    assertThat(subject.noiseBudget(2.4e9))
        .extracting(NoiseShare::source)
        .containsExactly("Q1, device fet.s2p", "Q2, device fet.s2p");
    assertThat(subject.noiseBudget(2.4e9).stream().mapToDouble(NoiseShare::addedDb).sum())
        .isCloseTo(subject.noiseFiguresDb()[1], within(1e-9));
  }
}
