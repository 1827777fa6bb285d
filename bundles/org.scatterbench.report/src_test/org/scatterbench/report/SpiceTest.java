package org.scatterbench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scatterbench.testing.Samples.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.core.Severity;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.ChokeEnd;
import org.scatterbench.core.board.NamedBoard;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.BiasStage;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Choke;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.DcDevice;
import org.scatterbench.core.circuit.DeviceKind;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.microstrip.MicrostripModel;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.bias.BiasAnalysis;
import org.scatterbench.design.bias.BiasDesigner;
import org.scatterbench.design.bias.BiasSpec;
import org.scatterbench.design.bias.Span;
import org.scatterbench.design.procedure.BalancedAmplifier;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.testing.Ngspice;
import org.scatterbench.testing.Samples;
import org.scatterbench.testing.Shared;

/** Runs ngspice on what is exported. Without ngspice these tests fail; they are never skipped. */
class SpiceTest {
  private static final String TRANSCONDUCTOR =
      "\nR1 port1 common 200\nR2 port2 common 150\nG1 port2 common port1 common 0.05\n.ends\n";

  private static final double TOLERANCE = 1e-6;
  private static final double[] SWEEP_HZ = new Band(0.4e9, 6.4e9).linear(7);

  @TempDir Path folder;

  @Test
  void everySubcircuitHasOurScatteringParameters() throws Exception {
    Amplifier amplifier = Designs.full("LNA 2.4");
    assertThat(Exports.write(ExportFormat.SPICE, amplifier, folder.resolve("export.cir")))
        .isEmpty();
    assertAgrees("lna_2_4_input", Designs.INPUT, SWEEP_HZ);
    assertAgrees("lna_2_4_output", Designs.OUTPUT, SWEEP_HZ);
    assertAgrees("lna_2_4_q1_common", List.of(new Element.Series(Designs.COMMON)), SWEEP_HZ);
    assertAgrees("lna_2_4_q1_feedback", List.of(new Element.Series(Designs.FEEDBACK)), SWEEP_HZ);
  }

  @Test
  void wiringInTheCommentsBuildsTheWholeAmplifier() throws Exception {
    DataFile model = transconductor();
    List<Element> elements = new ArrayList<>(Designs.INPUT);
    elements.add(
        new Element.Device(model, Optional.of(Designs.COMMON), Optional.of(Designs.FEEDBACK)));
    elements.addAll(Designs.OUTPUT);
    elements.add(Element.Device.of(model));
    String text = new Spice(Designs.of("two", elements)).text();
    String wiring =
        text.lines()
            .filter(line -> line.startsWith("*   X"))
            .map(line -> line.substring(4).replaceAll("\\(.*", "model"))
            .collect(Collectors.joining("\n"));
    Files.writeString(
        folder.resolve("export.cir"),
        text
            + ".subckt model g d s\nR1 g s 200\nR2 d s 150\nG1 d s g s 0.05\n.ends\n.subckt whole p1 p5\n"
            + wiring
            + "\n.ends\n");
    assertAgrees("whole", elements, new Band(1e9, 3e9).linear(3));
  }

  @Test
  void nodesThatFloatAndLoopsThatShortAtDcNeedNoExtraParts() throws Exception {
    List<Element> elements =
        List.of(
            Element.series(Part.capacitor(2e-12)),
            Element.shunt(Part.capacitor(1e-12)),
            Element.series(Part.capacitor(3e-12)),
            Element.shunt(Part.inductor(5e-9)),
            Element.series(Part.inductor(2e-9)),
            Element.shunt(Part.inductor(8e-9)));
    Exports.write(ExportFormat.SPICE, Designs.of("dc", elements), folder.resolve("export.cir"));
    assertAgrees("dc_network", elements, SWEEP_HZ);
  }

  @Test
  void microstripOfARealImpedanceIsExactAtTheDesignFrequencyAndSaysSo() throws Exception {
    Substrate board =
        new Substrate(
            4.4,
            1.6e-3,
            35e-6,
            0.02,
            Substrate.COPPER_OHM_M,
            1e-6,
            MicrostripModel.HAMMERSTAD_JENSEN);
    List<Element> strips =
        Arrays.stream(Element.Line.Form.values())
            .<Element>map(
                form -> new Element.Line(form, new TransmissionLine.Strip(board, 2e-3, 11e-3)))
            .toList();
    assertThat(
            Exports.write(
                ExportFormat.SPICE, Designs.of("board", strips), folder.resolve("export.cir")))
        .hasSize(3)
        .allSatisfy(
            problem ->
                assertThat(problem.cause()).contains("microstrip", "2.4 GHz", "approximate"));
    assertAgrees("board_network", strips, new double[] {Designs.HERTZ});
  }

  @ParameterizedTest
  @CsvSource({"0.02, 1.72e-8", "0, 1.72e-8", "0.02, 0", "0, 0"})
  void microstripInPiecesIsCloseAtTheDesignFrequency(double lossTangent, double resistivity)
      throws Exception {
    Substrate board = new Substrate(4.4, 1.6e-3, 35e-6, lossTangent, resistivity, 1e-6);
    List<Element> strips =
        Arrays.stream(Element.Line.Form.values())
            .<Element>map(
                form -> new Element.Line(form, new TransmissionLine.Strip(board, 0.5e-3, 11e-3)))
            .toList();
    Exports.write(ExportFormat.SPICE, Designs.of("board", strips), folder.resolve("export.cir"));
    assertClose(
        simulate("board_network", new double[] {Designs.HERTZ}).get(0),
        Simulator.simulate(Circuit.of(strips, 50), Designs.HERTZ).twoPort(0),
        1e-4);
  }

  @Test
  void printedStripsHaveTheirJunctionsAndStubs() throws Exception {
    Board board = new Board(NamedBoard.RO4350_20MIL.substrate(), ChipSize.S0402);
    List<Element> elements = new ArrayList<>();
    for (Element.Line.Form form : Element.Line.Form.values()) {
      elements.add(new Element.Line(form, board, 1.5e-3, 9e-3));
    }
    elements.add(
        new Element.Shunt(
            Branch.series(Part.resistor(47), Part.capacitor(1e-10)),
            Optional.of(board),
            Optional.of(Choke.usual(board, 2 * Designs.HERTZ, ChokeEnd.Shape.RADIAL))));
    Exports.write(ExportFormat.SPICE, Designs.of("board", elements), folder.resolve("export.cir"));
    assertClose(
        simulate("board_circuit", new double[] {Designs.HERTZ}).get(0),
        Simulator.simulate(Circuit.of(elements, 50), Designs.HERTZ).twoPort(0),
        1e-4);
  }

  @Test
  void vendorPartIsItsNominalValueWithAWarning() {
    Part part =
        Part.inductor(3.9e-9)
            .withVendorFile(
                new DataFile(Path.of("coil.s2p"), Samples.flatFile(Samples.POZAR_12_3).network()));
    Spice spice = new Spice(Designs.of("v", List.of(Element.series(part))));
    assertThat(spice.warnings()).singleElement().asString().contains("L1", "coil.s2p", "nominal");
    assertThat(spice.text()).contains("* L1 is written with its nominal value", "L1 in out 3.9E-9");
  }

  @Test
  void usersNamesStayInComments() throws Exception {
    Exports.write(ExportFormat.SPICE, Designs.full(Designs.AWKWARD), folder.resolve("export.cir"));
    assertThat(Files.readAllLines(folder.resolve("export.cir")))
        .allMatch(line -> line.matches("|\\* [^\\\\]*|\\.(subckt|ends) [\\w ]+|[RLCTV][\\w .=-]+"));
    assertAgrees("b_x_end_mhz_z_quit_output", Designs.OUTPUT, SWEEP_HZ);
  }

  @Test
  void balancedAmplifierRunsOnceItsModelIsDefined() throws Exception {
    List<Element> arm = new ArrayList<>(Designs.INPUT);
    arm.add(
        new Element.Device(
            transconductor(), Optional.of(Designs.COMMON), Optional.of(Designs.FEEDBACK)));
    arm.addAll(Designs.OUTPUT);
    Amplifier balanced = BalancedAmplifier.of(Designs.of("pair", arm));
    Spice spice = new Spice(balanced);
    assertThat(spice.warnings()).singleElement().asString().contains("gm.s2p", "pair_gm");
    assertThat(spice.text())
        .contains("\nLX2_L1 ", "\nRLX3_L1 ", "\nTX4_TL2 ", "\nR1 in_load 0 50.0");
    exportWithModels(spice);
    assertAgrees("pair_circuit", balanced.circuit().elements(), new Band(1e9, 3e9).linear(5));
  }

  @Test
  void everyPrimitiveUnderAnyNameIsWhatIsSimulated() throws Exception {
    List<Element> elements = Designs.wired(transconductor());
    Spice spice = new Spice(Designs.of(Designs.AWKWARD, elements));
    assertThat(spice.text().lines())
        .allMatch(
            line -> line.matches("|\\* [^\\\\]*|\\.(subckt|ends) [\\w ]+|(?i)[RLCTKX][\\w .=-]+"));
    assertThat(spice.text()).contains("\nRL1 gnd_2 ", "\nRL1_2 ", "* The card r_ is r;*.");
    exportWithModels(spice);
    assertAgrees("b_x_end_mhz_z_quit_circuit", elements, new Band(1e9, 3e9).linear(5));
  }

  @Test
  void parasiticPartsAreExactUnlessTheirLossChangesWithFrequency() throws Exception {
    for (double exponent : new double[] {0, 0.5}) {
      PartModel model = new PartModel.Parasitic(0.7, exponent, 0.4e-9, 0.15e-12);
      List<Element> elements =
          List.of(
              Element.series(Part.inductor(4e-9).withModel(model)),
              Element.shunt(Part.capacitor(1e-12).withModel(model)),
              Element.series(
                  Part.resistor(30).withModel(new PartModel.Parasitic(0, exponent, 0.3e-9, 0))));
      assertThat(
              Exports.write(
                  ExportFormat.SPICE, Designs.of("chips", elements), folder.resolve("export.cir")))
          .hasSize(exponent == 0 ? 0 : 2);
      assertAgrees(
          "chips_network", elements, exponent == 0 ? SWEEP_HZ : new double[] {Designs.HERTZ});
    }
  }

  @Test
  void aBoardHasItsCopperItsParasiticsAndItsBiasWithOneWarning() throws Exception {
    Catalog catalog = Catalog.typical(ChipSize.S0402);
    Part bypass = catalog.nearest(PartType.C, 5e-12);
    Part coil = catalog.nearest(PartType.L, 6.8e-9);
    List<Element> elements =
        List.of(
            Element.series(bypass),
            new Element.Shunt(Branch.series(coil, bypass.named("C8"))),
            new Element.Device(
                transconductor(),
                Optional.empty(),
                Optional.of(Branch.series(catalog.nearest(PartType.R, 470), bypass))),
            new Element.Shunt(Branch.series(coil, bypass.named("C9"))),
            new Element.Series(new Branch(Branch.Join.PARALLEL, List.of(bypass, bypass))));
    Map<BiasStage.Role, Part> resistors =
        Map.of(
            BiasStage.Role.INPUT, catalog.nearest(PartType.R, 47),
            BiasStage.Role.UPPER, catalog.nearest(PartType.R, 10e3),
            BiasStage.Role.OUTPUT, catalog.nearest(PartType.R, 100));
    Bias bias =
        new Bias(
            new Bias.Supply(5, bypass),
            Optional.empty(),
            List.of(
                new BiasStage(
                    "Q1",
                    new DcDevice(DeviceKind.BIPOLAR, 2, 0.01, 0.8, 100, 200),
                    BiasStage.Kind.COLLECTOR_FEEDBACK,
                    "C8",
                    "C9",
                    resistors)));
    Amplifier plain = Designs.of("board", elements);
    Amplifier amplifier =
        plain.withCircuit(
            plain
                .circuit()
                .withBias(Optional.of(bias))
                .on(new Board(NamedBoard.FR4_0_8MM.substrate(), ChipSize.S0402)));

    Spice spice = new Spice(amplifier);
    assertThat(spice.warnings())
        .filteredOn(
            problem ->
                problem.severity() == Severity.WARNING && !problem.cause().contains("test bench"))
        .singleElement()
        .asString()
        .contains("2.4 GHz");
    assertThat(spice.text())
        .contains("fr4-0.8mm with 0402 parts", "* L1: 6.8 nH, typical 0402 wirewound");
    String library = spice.text().substring(0, spice.text().indexOf("* The test bench. Delete"));
    Files.writeString(
        folder.resolve("export.cir"),
        library + ".subckt board_gm port1 port2 common" + TRANSCONDUCTOR);
    double[] hertz = {1.8e9, Designs.HERTZ, 3e9};
    List<TwoPort> theirs = simulate("board_circuit", hertz);
    Response ours = Simulator.simulate(amplifier.circuit(), hertz);
    for (int n = 0; n < hertz.length; n++) {
      assertClose(theirs.get(n), ours.twoPort(n), n == 1 ? 1e-4 : 0.01);
    }

    // With the device left open, only the copper's loss could draw a current from the supply.
    Files.writeString(
        folder.resolve("export.cir"), library + ".subckt board_gm a b c\nC1 a b 1f\n.ends\n");
    double[] row =
        Ngspice.run(
                folder,
                ".include export.cir\nX1 a b board_circuit\nR1 a 0 50\nR2 b 0 50",
                "op",
                "v(x1.vcc) i(v.x1.vvcc)")
            .get(0);
    assertThat(row[1]).isCloseTo(5, within(1e-9));
    assertThat(row[2]).isCloseTo(0, within(1e-8));
    assertThat(new PartsList(amplifier).csv()).contains("bias of Q1", "across the 5 V supply");
    Amplifier balanced = BalancedAmplifier.of(amplifier);
    assertThat(balanced.circuit().bias()).isEmpty();
    assertThat(balanced.notes()).contains("bias circuit is left out");
  }

  /** A transconductance with a resistor at each port, which SPICE can hold too. */
  private static DataFile transconductor() {
    TwoPort s =
        TwoPort.of(
            new Complex(0.6),
            new Complex(-0.05 * 50 * 1.6 * 1.5 / 2),
            Complex.ZERO,
            new Complex(0.5));
    return new DataFile(Path.of("gm.s2p"), Samples.flatFile(s).network());
  }

  /** Defines each subcircuit that the comments ask for as the transconductor. */
  private void exportWithModels(Spice spice) throws IOException {
    String models =
        spice
            .text()
            .lines()
            .filter(line -> line.startsWith("*   .subckt"))
            .map(line -> line.substring(4).replaceAll("\\(.*", "") + TRANSCONDUCTOR)
            .collect(Collectors.joining());
    Files.writeString(folder.resolve("export.cir"), spice.text() + models);
  }

  private void assertAgrees(String subcircuit, List<Element> elements, double[] frequenciesHz)
      throws IOException {
    List<TwoPort> theirs = simulate(subcircuit, frequenciesHz);
    Response ours = Simulator.simulate(Circuit.of(elements, 50), frequenciesHz);
    assertThat(theirs).hasSize(frequenciesHz.length);
    for (int n = 0; n < frequenciesHz.length; n++) {
      assertClose(theirs.get(n), ours.twoPort(n), TOLERANCE);
    }
  }

  private List<TwoPort> simulate(String subcircuit, double[] frequenciesHz) {
    String bench =
        """
        .include export.cir
        V1 one 0 dc 0 ac 1 portnum 1 z0 50
        V2 two 0 dc 0 ac 1 portnum 2 z0 50
        X1 one two %s
        """
            .formatted(subcircuit);
    return Ngspice.twoPorts(folder, bench, frequenciesHz);
  }

  @Test
  void theTestBenchRunsAsItIsAndGivesTheOperatingPointAndTheGain() throws Exception {
    Element block = Element.series(Part.capacitor(10e-12));
    Element feed = new Element.Shunt(Branch.series(Part.inductor(6.8e-9), Part.capacitor(100e-12)));
    Amplifier plain =
        Designs.of(
            "bench",
            List.of(
                block,
                feed,
                Element.Device.of(new DataFiles().read(Shared.example("devices/fet.s2p"))),
                feed,
                block));
    for (DeviceKind kind : DeviceKind.values()) {
      Optional<Span> range =
          Optional.of(
              kind == DeviceKind.BIPOLAR
                  ? new Span(80, 200)
                  : kind == DeviceKind.DEPLETION_FET ? new Span(-1, -0.6) : new Span(0.3, 0.5));
      BiasSpec spec =
          new BiasSpec(
              5,
              OptionalDouble.empty(),
              Optional.of(kind),
              Optional.of(BiasSpec.parsePoint("2V,15mA")),
              range,
              range,
              OptionalDouble.empty());
      Amplifier amplifier =
          BiasDesigner.forDesign(plain.circuit(), spec, new DataFiles()::block).addTo(plain);
      String text = new Spice(amplifier).text();
      String cards = text.substring(0, text.indexOf(".control"));
      List<String> commands = text.substring(cards.length()).lines().toList();
      String printed =
          commands.stream()
              .limit(4)
              .filter(line -> line.startsWith("print "))
              .map(line -> line.substring(6))
              .collect(Collectors.joining(" "));
      double[] dc = Ngspice.run(folder, cards, "op", printed).get(0);
      BiasAnalysis analysis = BiasAnalysis.of(amplifier);
      assertThat(Arrays.copyOfRange(dc, 1, 4))
          .containsExactly(
              new double[] {
                analysis.supplyAmperes(),
                analysis.stages().get(0).volts(),
                analysis.stages().get(0).amperes()
              },
              within(1e-4));

      double[] s =
          Ngspice.run(
                  folder,
                  cards,
                  commands.stream()
                      .filter(line -> line.startsWith("sp "))
                      .findFirst()
                      .orElseThrow(),
                  "S_1_1 S_2_1 S_1_2 S_2_2")
              .get(1);
      assertClose(
          new TwoPort(s[1], s[2], s[3], s[4], s[5], s[6], s[7], s[8]),
          Simulator.simulate(amplifier.circuit(), Designs.HERTZ).twoPort(0),
          1e-5);
    }
  }
}
