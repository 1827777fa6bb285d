package org.scatterbench.design.bias;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.Copper;
import org.scatterbench.core.board.NamedBoard;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.BiasStage;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.DcDevice;
import org.scatterbench.core.circuit.DeviceKind;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.testing.Ngspice;
import org.scatterbench.testing.Shared;

/** Bias circuits against ngspice with transistor models of our own, and against Ohm's law. */
class BiasDesignerTest {
  private static final double HERTZ = 2.4e9;
  private static final Catalog CATALOG = Catalog.typical(ChipSize.S0402);
  private static final Board BOARD = new Board(NamedBoard.FR4_4LAYER.substrate(), ChipSize.S0402);
  private static final DataFiles FILES = new DataFiles();
  private static final String BIPOLAR = "VCE = 3 V, IC = 8 mA";
  private static final String FET = "Vds=2V Id=15mA";

  /** The saturation current that gives 8 mA at 0.8 V and 25 °C. */
  private static final double SATURATION_AMPERES = 8e-3 / Math.exp(0.8 / 0.0256926);

  @TempDir private Path folder = Path.of("");

  private static DataFile device(String name) {
    return FILES.read(Shared.example("devices/" + name));
  }

  private static Element feed(Part... ahead) {
    return new Element.Shunt(
        new Branch(
            Branch.Join.SERIES,
            Stream.concat(
                    Stream.of(ahead),
                    Stream.of(
                        CATALOG.nearest(PartType.L, 10e-9), CATALOG.nearest(PartType.C, 1e-9)))
                .toList()));
  }

  /**
   * A DC block, the feeds and a device, with resistors in the way of its input's and its output's
   * currents.
   */
  private static List<Element> stage(DataFile file, double outputOhm) {
    return List.of(
        Element.series(CATALOG.nearest(PartType.C, 10e-12)),
        feed(CATALOG.nearest(PartType.R, 470)),
        Element.Device.of(file),
        Element.series(CATALOG.nearest(PartType.R, outputOhm)),
        feed(),
        Element.series(CATALOG.nearest(PartType.C, 10e-12)));
  }

  private static Amplifier design(List<Element> elements) {
    return new Amplifier("test", HERTZ, Circuit.of(elements, 50).on(BOARD), List.of(), "");
  }

  private static BiasSpec spec(double volts, double gateVolts, double low, double high) {
    Optional<Span> span = Optional.of(new Span(low, high));
    return new BiasSpec(
        volts,
        DoubleStream.of(gateVolts).filter(gate -> gate < 0).findFirst(),
        Optional.empty(),
        Optional.empty(),
        span,
        span,
        OptionalDouble.empty());
  }

  private static BiasDesigner designer(BiasSpec spec, String comment) {
    return new BiasDesigner(
        spec,
        Optional.of(CATALOG),
        file -> new DataBlock(Map.of(), file.network(), List.of(comment)));
  }

  private static Amplifier bipolar(BiasSpec spec, String comment) {
    return designer(spec, comment).addTo(design(stage(device("bjt.s2p"), 22)));
  }

  /** Each device's output voltage and current, and then the supply's current. */
  private double[] ngspice(Amplifier amplifier, String model, double supplyFactor, double celsius) {
    Netlist netlist = amplifier.circuit().netlist();
    List<String> cards =
        new ArrayList<>(
            List.of(".model own " + model, ".options tnom=25 reltol=1e-6 temp=" + celsius));
    List<String> vectors = new ArrayList<>();
    for (Primitive each : netlist.primitives()) {
      List<String> nodes = each.nodes();
      int id = cards.size();
      if (each instanceof Primitive.Data) {
        String pins = "d" + id + " " + nodes.get(0) + " " + nodes.get(2);
        cards.add("V" + id + " " + nodes.get(1) + " d" + id + " 0");
        cards.add(
            model.startsWith("npn")
                ? "Q" + id + " " + pins + " own"
                : "M" + id + " " + pins + " " + nodes.get(2) + " own");
        vectors.add("v(d" + id + "," + nodes.get(2) + ") i(v" + id + ")");
      } else {
        double ohms =
            each instanceof Primitive.Lumped lumped
                ? lumped.part().type() == PartType.R
                    ? lumped.part().value()
                    : lumped.part().type() == PartType.L ? 1e-4 : 1e12
                : ((Primitive.Printed) each).copper() instanceof Copper.Pad ? 1e12 : 1e-4;
        cards.add("R" + id + " " + nodes.get(0) + " " + nodes.get(1) + " " + ohms);
      }
    }
    netlist
        .supplies()
        .forEach(
            supply ->
                cards.add(
                    "V"
                        + supply.node()
                        + " "
                        + supply.node()
                        + " 0 "
                        + supply.volts() * (supply.volts() > 0 ? supplyFactor : 1)));
    cards.add("Rin in 0 50\nRout out 0 50");
    double[] row =
        Ngspice.run(folder, String.join("\n", cards), "op", String.join(" ", vectors) + " i(vvcc)")
            .get(0);
    row[row.length - 1] *= -1;
    return Arrays.copyOfRange(row, 1, row.length);
  }

  private static String npn(double hfe, double vbeShift) {
    return "npn eg=1.19 xti=0 bf="
        + hfe
        + " is="
        + SATURATION_AMPERES * Math.exp(-vbeShift / 0.0256926);
  }

  private static void assertSpan(Span found, double low, double high, double percent) {
    assertThat(found.low()).isCloseTo(low, withinPercentage(percent));
    assertThat(found.high()).isCloseTo(high, withinPercentage(percent));
  }

  private static Span amperes(BiasAnalysis analysis, BiasAnalysis.Cause cause) {
    return analysis.stages().get(0).drifts().get(cause.ordinal()).amperes();
  }

  @Test
  void bipolarCircuitsAgreeWithNgspiceOverHfeSupplyAndTemperature() {
    Map<BiasStage.Kind, BiasSpec> cases =
        Map.of(
            BiasStage.Kind.COLLECTOR_FEEDBACK,
            spec(5, 0, 100, 169),
            BiasStage.Kind.DIVIDER,
            spec(9, 0, 32.5, 520));
    cases.forEach(
        (kind, spec) -> {
          Amplifier amplifier = bipolar(spec, BIPOLAR);
          BiasAnalysis analysis = BiasAnalysis.of(amplifier);
          BiasAnalysis.Stage stage = analysis.stages().get(0);
          assertThat(stage.circuit().kind()).isEqualTo(kind);
          double[] typical = ngspice(amplifier, npn(130, 0), 1, 25);
          assertThat(typical[0])
              .isCloseTo(3, withinPercentage(4))
              .isCloseTo(stage.volts(), withinPercentage(0.02));
          assertThat(typical[1])
              .isCloseTo(8e-3, withinPercentage(3))
              .isCloseTo(stage.amperes(), withinPercentage(0.02));
          assertThat(analysis.supplyAmperes()).isCloseTo(typical[2], withinPercentage(0.02));
          Span hfe = spec.hfe().orElseThrow();
          DoubleSummaryStatistics overTemperature =
              Stream.of(" xtb=1", " xtb=-2")
                  .flatMapToDouble(
                      law ->
                          DoubleStream.of(-40, 85)
                              .map(celsius -> ngspice(amplifier, npn(130, 0) + law, 1, celsius)[1]))
                  .summaryStatistics();
          assertSpan(
              amperes(analysis, BiasAnalysis.Cause.DEVICE),
              ngspice(amplifier, npn(hfe.low(), 0.05), 1, 25)[1],
              ngspice(amplifier, npn(hfe.high(), -0.05), 1, 25)[1],
              0.05);
          assertSpan(
              amperes(analysis, BiasAnalysis.Cause.SUPPLY),
              ngspice(amplifier, npn(130, 0), 0.95, 25)[1],
              ngspice(amplifier, npn(130, 0), 1.05, 25)[1],
              0.05);
          assertSpan(
              amperes(analysis, BiasAnalysis.Cause.TEMPERATURE),
              overTemperature.getMin(),
              overTemperature.getMax(),
              0.05);

          // A fuller model, with the Early effect, resistances and its own laws of temperature,
          // stays within the range.
          String fuller =
              "npn bf=135 vaf=40 ikf=0.1 rb=8 re=0.8 rc=4 xtb=0.9 is=" + 1.4 * SATURATION_AMPERES;
          assertThat(ngspice(amplifier, fuller, 1, 25)[1]).isCloseTo(8e-3, withinPercentage(4));
          assertThat(ngspice(amplifier, fuller, 1.05, 85)[1])
              .isBetween(stage.amperes(), stage.worst().amperes().high());
          assertThat(ngspice(amplifier, fuller, 0.95, -40)[1])
              .isBetween(stage.worst().amperes().low(), stage.amperes());
        });
  }

  @Test
  void fetCircuitsAgreeWithNgspiceOverTheirThresholds() {
    // The last spread is so wide that the strongest FET leaves its active region.
    List<BiasSpec> specs =
        List.of(
            spec(5, 0, 0.25, 0.45),
            spec(5, -3.3, -1, -0.6),
            spec(5, 0, -1, -0.6),
            spec(3.3, 0, -1.5, -0.3));
    List<BiasStage.Kind> kinds = new ArrayList<>();
    List<Boolean> active = new ArrayList<>();
    for (BiasSpec spec : specs) {
      Amplifier amplifier = designer(spec, FET).addTo(design(stage(device("fet.s2p"), 10)));
      BiasAnalysis analysis = BiasAnalysis.of(amplifier);
      BiasAnalysis.Stage stage = analysis.stages().get(0);
      kinds.add(stage.circuit().kind());
      active.add(stage.staysActive());
      DcDevice dc = stage.circuit().dc();
      double overdrive = dc.inputVolts() - (dc.low() + dc.high()) / 2;
      // The file's model has 75 mS behind 0.6 Ω.
      assertThat(2 * 0.015 / overdrive).isCloseTo(0.075 / (1 + 0.075 * 0.6), withinPercentage(3));
      DoubleFunction<double[]> at =
          threshold ->
              ngspice(
                  amplifier,
                  "nmos level=1 vto=" + threshold + " kp=" + 2 * 0.015 / (overdrive * overdrive),
                  1,
                  25);
      double[] typical = at.apply((dc.low() + dc.high()) / 2);
      assertThat(typical[0])
          .isCloseTo(2, withinPercentage(10))
          .isCloseTo(stage.volts(), withinPercentage(0.02));
      assertThat(typical[1])
          .isCloseTo(0.015, withinPercentage(4))
          .isCloseTo(stage.amperes(), withinPercentage(0.02));
      assertSpan(
          amperes(analysis, BiasAnalysis.Cause.DEVICE),
          at.apply(dc.high())[1],
          at.apply(dc.low())[1],
          0.05);
    }
    assertThat(kinds)
        .containsExactly(
            BiasStage.Kind.DIVIDER,
            BiasStage.Kind.NEGATIVE_GATE,
            BiasStage.Kind.SELF_BIAS,
            BiasStage.Kind.SELF_BIAS);
    assertThat(active).containsExactly(true, true, true, false);
  }

  @Test
  void thePartsThatASearchSetsAsideAreThoseOfTheFinishedCircuit() {
    DataFile file = device("fet.s2p");
    List<Element> elements = new ArrayList<>(stage(file, 10));
    elements.addAll(stage(file, 10));
    BiasDesigner designer = designer(spec(5, -3.3, -1, -0.6), FET);
    Circuit biased = designer.addTo(design(elements)).circuit();
    assertThat(biased.bias().orElseThrow().supplies()).hasSize(2);
    assertThat(designer.partCount(List.of(file, file))).isEqualTo(biased.biasParts().size());
  }

  @Test
  void twoStagesShareOneSupplyAndAFeedbackResistorCounts() {
    DataFile file = device("bjt.s2p");
    List<Element> elements = new ArrayList<>(stage(file, 10));
    elements.addAll(stage(file, 47));
    elements.set(
        8,
        new Element.Device(
            file,
            Optional.of(Branch.series(CATALOG.nearest(PartType.R, 6.8))),
            Optional.of(Branch.series(CATALOG.nearest(PartType.R, 100e3)))));
    Amplifier amplifier = designer(spec(5, 0, 100, 169), BIPOLAR).addTo(design(elements));
    double[] found = ngspice(amplifier, npn(130, 0), 1, 25);
    for (int stage = 0; stage < 2; stage++) {
      assertThat(found[2 * stage]).isCloseTo(3, withinPercentage(4));
      assertThat(found[2 * stage + 1]).isCloseTo(8e-3, withinPercentage(3));
    }
    assertThat(BiasAnalysis.of(amplifier).supplyAmperes())
        .isCloseTo(found[4], withinPercentage(0.02));
    assertThat(amplifier.circuit().netlist().supplies()).hasSize(1);
    assertThat(amplifier.dcWarnings()).isEmpty();
  }

  private static Amplifier gainBlock(double volts) {
    TwoPort flat =
        TwoPort.of(new Complex(0.1), new Complex(-6), new Complex(0.1), new Complex(0.1));
    DataFile file =
        new DataFile(
            Path.of("block.s2p"),
            Network.ofTwoPorts(new double[] {0.1e9, 3e9}, 50, List.of(flat, flat)));
    Element block = Element.series(CATALOG.nearest(PartType.C, 100e-12));
    return designer(BiasSpec.of(volts), "Bias: 3.5 V, 35 mA")
        .addTo(design(List.of(block, Element.Device.of(file), feed(), block)));
  }

  @Test
  void aGainBlockGetsTheResistorOfOhmsLawInAsManyPartsAsItsPowerNeeds() {
    BiasAnalysis analysis = BiasAnalysis.of(gainBlock(6));
    List<Part> row = analysis.stages().get(0).circuit().toSupply();
    assertThat(row.stream().mapToDouble(Part::value).sum())
        .isCloseTo((6 - 3.5) / 0.035, withinPercentage(5));
    assertThat(row).hasSize(3);
    assertThat(analysis.resistors().stream().mapToDouble(BiasAnalysis.Load::watts).sum())
        .isCloseTo(2.5 * 0.035, withinPercentage(5));
    assertThat(analysis.faults()).isEmpty();
    assertThat(BiasAnalysis.of(gainBlock(12)).faults())
        .hasSize(4)
        .first()
        .asString()
        .contains("rated for 63 mW");
    assertThat(BiasAnalysis.of(gainBlock(3.5)).stages().get(0).circuit().kind())
        .isEqualTo(BiasStage.Kind.DIRECT);
    assertThatThrownBy(() -> gainBlock(3)).hasMessageContaining("Give at least 3.5 V");
  }

  @Test
  void theVoltageThatARefusalNamesIsTheLowestThatDoes() {
    for (double ohms : new double[] {1, 47, 150}) {
      DoubleFunction<Amplifier> on =
          volts ->
              designer(BiasSpec.of(volts), BIPOLAR).addTo(design(stage(device("bjt.s2p"), ohms)));
      Matcher named =
          Pattern.compile("Give at least ([\\d.]+) V")
              .matcher(String.valueOf(catchThrowable(() -> on.apply(3)).getMessage()));
      assertThat(named.find()).isTrue();
      double enough = Double.parseDouble(named.group(1));
      assertThat(BiasAnalysis.faults(on.apply(enough))).isEmpty();
      assertThatThrownBy(() -> on.apply(enough - 0.1)).hasMessageContaining("too low");
    }
  }

  @Test
  void whatAFileDoesNotShowIsAskedFor() {
    BiasSpec five = BiasSpec.of(5);
    assertThatThrownBy(() -> bipolar(five, ""))
        .hasMessageContaining("does not state the operating point");
    assertThatThrownBy(() -> bipolar(five, "VCE = 3 V")).hasMessageContaining("states only 3 V");
    assertThatThrownBy(() -> bipolar(five, "Bias: 3 V, 8 mA"))
        .hasMessageContaining("--device-kind");
    assertThatThrownBy(() -> bipolar(five, BIPOLAR + ", PNP")).hasMessageContaining("PNP");
    assertThatThrownBy(() -> bipolar(five, FET)).hasMessageContaining("--threshold");
    assertThatThrownBy(() -> bipolar(spec(5, 0, -0.3, 0.4), FET)).hasMessageContaining("threshold");
    assertThatThrownBy(() -> bipolar(spec(5, -0.5, -1, -0.6), FET))
        .hasMessageContaining("cannot turn down");
    assertThatThrownBy(() -> BiasSpec.parsePoint("3,10")).hasMessageContaining("no unit");
  }

  @Test
  void hfeComesFromTheBaseCurrentOrElseFromTheData() {
    DataFile file = device("bjt.s2p");
    Function<List<String>, DeviceEstimate> with =
        comments ->
            DeviceEstimate.of(
                file, new DataBlock(Map.of(), file.network(), comments), BiasSpec.of(5));
    // The file's model has a β of 120.
    DeviceEstimate fromData = with.apply(List.of(BIPOLAR));
    assertThat(fromData.dc().typical()).isCloseTo(120, withinPercentage(3));
    assertThat(String.join(" ", fromData.notes()))
        .contains("bipolar transistor", "h21", "VBE is assumed");
    DcDevice stated =
        with.apply(List.of("VAR V_out= 2.0", "VAR I_out= 5.0", "VAR V_in= 0.83", "VAR I_in= 0.025"))
            .dc();
    assertThat(stated.typical()).isCloseTo(200, withinPercentage(1));
    assertThat(stated.inputVolts()).isEqualTo(0.83);
  }

  @Test
  void aChainWithoutABlockOrAFeedIsRefused() {
    for (int removed : new int[] {0, 1, 4, 5}) {
      List<Element> elements = new ArrayList<>(stage(device("bjt.s2p"), 22));
      elements.remove(removed);
      assertThatThrownBy(() -> designer(BiasSpec.of(5), BIPOLAR).addTo(design(elements)))
          .hasMessageContaining(removed % 5 == 0 ? "no DC block" : "has no feed");
    }
  }

  @Test
  void anEditThatSpoilsTheBiasIsWarnedOfAndCanStillBeSimulated() {
    Amplifier amplifier = bipolar(BiasSpec.of(5), BIPOLAR);
    Circuit circuit = amplifier.circuit();
    for (int removed = 0; removed < circuit.elements().size(); removed++) {
      List<Element> elements = new ArrayList<>(circuit.elements());
      elements.remove(removed);
      Amplifier edited =
          amplifier.withCircuit(
              circuit.withSections(List.of(new Section(Section.Role.OTHER, elements))));
      // The collector's 22 Ω hardly moves the operating point.
      assertThat(BiasAnalysis.faults(edited)).hasSize(removed == 3 ? 0 : 1);
      assertThat(Simulator.simulate(edited.circuit(), HERTZ).gainDb(0)).isFinite();
    }
    Amplifier retuned =
        amplifier.withCircuit(
            circuit.mapParts(part -> part.value() == 22 ? part.tunedTo(150) : part));
    assertThat(BiasAnalysis.faults(retuned))
        .singleElement()
        .asString()
        .contains("its data holds at 3 V and 8 mA");
    assertThat(
            BiasAnalysis.faults(BiasDesigner.again(retuned.circuit()).orElseThrow().addTo(retuned)))
        .isEmpty();
  }

  @Test
  void aSavedBiasIsReadAsItWas() {
    for (Amplifier amplifier :
        List.of(
            bipolar(BiasSpec.of(12), BIPOLAR),
            designer(spec(5, -3.3, -1, -0.6), FET).addTo(design(stage(device("fet.s2p"), 10))))) {
      Path file = folder.resolve("biased.amp");
      DesignFiles.save(amplifier, file);
      assertThat(
              DesignFiles.load(file, FILES, OptionalDouble.empty(), problem -> {}, read -> {})
                  .circuit()
                  .bias())
          .isEqualTo(amplifier.circuit().bias());
    }
  }

  @Test
  void anAmplifierThatOnlyAnOpenSupplyUpsetsIsNotStable() {
    // This FET is stable while a resistor loads its drain, which only a shorted supply does.
    Part block = Part.capacitor(1e-9);
    Element tap =
        new Element.Shunt(Branch.series(Part.resistor(1), Part.capacitor(1e-15).named("C9")));
    BiasStage stage =
        new BiasStage(
            "Q1",
            new DcDevice(DeviceKind.GAIN_BLOCK, 3, 0.02, 0, 3, 3),
            BiasStage.Kind.DROPPING_RESISTOR,
            "",
            "C9",
            Map.of(BiasStage.Role.OUTPUT, Part.resistor(10)));
    Circuit circuit =
        Circuit.of(
            List.of(
                Element.series(block),
                Element.shunt(Part.resistor(1000)),
                Element.Device.of(device("fet.s2p")),
                tap,
                Element.series(block)),
            50);
    for (double farads : new double[] {100e-9, 1e-15}) {
      Circuit biased =
          circuit.withBias(
              Optional.of(
                  new Bias(
                      new Bias.Supply(3.2, Part.capacitor(farads)),
                      Optional.empty(),
                      List.of(stage))));
      Evaluation evaluation =
          Evaluation.of(
              new Amplifier("", HERTZ, biased, List.of(Goal.everywhere(Metric.MU, 1)), ""),
              Analyses.of(List.of()));
      assertThat(IntStream.range(0, evaluation.sweep().points()))
          .allMatch(n -> evaluation.sweep().twoPort(n).mu() > 1);
      assertThat(evaluation.stability().isUnconditional()).isEqualTo(farads > 1e-9);
      assertThat(evaluation.meetsGoals()).isEqualTo(farads > 1e-9);
    }
  }
}
