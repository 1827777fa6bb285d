package org.scatterbench.chart.standard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.chart.Pictures;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.FigureGrid;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.plot.PlotItem;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.chart.smith.SmithFrame;
import org.scatterbench.chart.smith.SmithItem;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.NamedBoard;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.sweep.NodalSimulator;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.design.procedure.StageSplit;
import org.scatterbench.design.procedure.TerminationWhatIf;
import org.scatterbench.testing.Shared;
import org.scatterbench.touchstone.Touchstone;

class DesignChartsTest {
  private static final double HERTZ = 2.4e9;
  private static final Path FET = Shared.example("devices/fet.s2p");
  private static final Element DEVICE =
      Element.Device.of(new DataFile(FET, Touchstone.read(FET).network()));
  private static final List<Element> OUTPUT =
      List.of(Element.series(Part.inductor(2e-9)), Element.shunt(Part.capacitor(0.3e-12)));

  private static Amplifier amplifier(List<Element> input, List<Element> output, Goal... goals) {
    Section stage =
        new Section(Section.Role.STAGE, List.of(DEVICE, Element.shunt(Part.resistor(40))));
    Circuit circuit =
        Circuit.of(List.of(), 50)
            .withSections(
                List.of(
                    new Section(Section.Role.INPUT_MATCH, input),
                    stage,
                    new Section(Section.Role.OUTPUT_MATCH, output)));
    return new Amplifier("test", HERTZ, circuit, List.of(goals), "");
  }

  private static List<Element> network(Random random, double q) {
    return List.of(
        Element.shunt(
            Part.ofReactance(20 / Math.tan(Math.PI * random.nextDouble()) * 3, HERTZ)
                .withQ(q, HERTZ)),
        Element.series(Part.ofReactance(300 * random.nextDouble() - 100, HERTZ).withQ(q, HERTZ)));
  }

  private static StageSplit cut(Amplifier amplifier) {
    return StageSplit.of(amplifier.circuit()).get(0);
  }

  private static Goal goal(Metric metric, double limit) {
    return Goal.of(metric, limit, Band.at(HERTZ));
  }

  private static String text(Amplifier amplifier) {
    return String.join(" ", Pictures.words(DesignCharts.smith(amplifier).drawBelow(600)));
  }

  @ParameterizedTest
  @CsvSource({"SOURCE", "LOAD"})
  void aProspectIsWhatAnotherLosslessNetworkGives(Overlay.Plane plane) {
    Random random = new Random(1);
    List<Element> fixed = network(random, Double.POSITIVE_INFINITY);
    TerminationWhatIf whatIf = new TerminationWhatIf(cut(amplifier(fixed, OUTPUT)), HERTZ);
    for (int i = 0; i < 20; i++) {
      List<Element> other = network(random, Double.POSITIVE_INFINITY);
      Amplifier changed =
          plane == Overlay.Plane.SOURCE ? amplifier(other, OUTPUT) : amplifier(fixed, other);
      assertAgrees(whatIf, plane, changed);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.1, false", "6, true"})
  void theGainFitsTheCorridorOfARippleGoalThatIsMet(double limitDb, boolean met) {
    Band band = new Band(2e9, 3e9);
    Evaluation evaluation =
        Evaluation.of(
            amplifier(List.of(), OUTPUT, Goal.of(Metric.FLATNESS, limitDb, band)),
            Analyses.of(List.of()));
    assertThat(evaluation.meetsGoals()).isEqualTo(met);
    double[] levels =
        DesignCharts.plots(evaluation).get(0).items().stream()
            .filter(PlotItem.Limit.class::isInstance)
            .mapToDouble(item -> ((PlotItem.Limit) item).level())
            .toArray();
    assertThat(levels[1] - levels[0]).isCloseTo(limitDb, within(1e-9));
    Response sweep = evaluation.sweep();
    assertThat(
            IntStream.range(0, sweep.points())
                .filter(n -> band.contains(sweep.frequencyHz(n)))
                .allMatch(n -> sweep.gainDb(n) >= levels[0] && sweep.gainDb(n) <= levels[1]))
        .isEqualTo(met);
  }

  @Test
  void aProspectIsExactAtThePresentTerminationsWithLoss() {
    Random random = new Random(2);
    for (Overlay.Plane plane : Overlay.Plane.values()) {
      Amplifier lossy = amplifier(network(random, 10), network(random, 10));
      assertAgrees(new TerminationWhatIf(cut(lossy), HERTZ), plane, lossy);
    }
  }

  private static void assertAgrees(TerminationWhatIf whatIf, Overlay.Plane plane, Amplifier built) {
    Response response = Simulator.simulate(built.circuit(), HERTZ);
    for (Metric metric :
        List.of(
            Metric.GAIN,
            Metric.NOISE_FIGURE,
            Metric.INPUT_RETURN_LOSS,
            Metric.OUTPUT_RETURN_LOSS,
            Metric.LOOP_GAIN)) {
      assertThat(whatIf.value(metric, plane, cut(built).termination(plane, HERTZ)))
          .as(metric.name())
          .isCloseTo(metric.at(response, 0), within(1e-7));
    }
  }

  @Test
  void builtNetworksMeetTheGoalsExactlyWhereTheChartIsShaded() {
    Random random = new Random(3);
    Goal[] goals = {goal(Metric.GAIN, 9), goal(Metric.NOISE_FIGURE, 1.5)};
    SmithChart chart = DesignCharts.smith(amplifier(List.of(), OUTPUT, goals));
    Drawing drawing = chart.draw(900, 900);
    SmithFrame frame = chart.frame(new Box(0, 0, 900, 900));
    Set<Boolean> seen = new HashSet<>();
    for (int i = 0; i < 200; i++) {
      Amplifier built = amplifier(network(random, Double.POSITIVE_INFINITY), OUTPUT);
      Response response = Simulator.simulate(built.circuit(), HERTZ);
      Complex gamma = cut(built).termination(Overlay.Plane.SOURCE, HERTZ);
      double margin = Math.min(response.gainDb(0) - 9, 1.5 - response.nfDb(0));
      if (Math.abs(margin) > 0.02 && gamma.abs() < 0.9) {
        boolean holds = margin > 0 && response.outputReturnLossDb(0) > 0;
        assertThat(Pictures.isShaded(drawing, Ink.GREEN, frame.x(gamma), frame.y(gamma)))
            .as("%s", gamma)
            .isEqualTo(holds);
        seen.add(holds);
      }
    }
    assertThat(seen).hasSize(2);
  }

  @Test
  void namesOnlyTheGoalsThatConflict() {
    double nfMinDb =
        cut(amplifier(List.of(), OUTPUT)).middle(HERTZ).noise().orElseThrow().nfMinDb();
    Goal quiet = goal(Metric.NOISE_FIGURE, nfMinDb + 0.001);
    assertThat(text(amplifier(List.of(), OUTPUT, quiet, goal(Metric.GAIN, 0))))
        .contains("Γs meeting the goals")
        .doesNotContain("conflict");
    assertThat(
            text(
                amplifier(
                    List.of(),
                    OUTPUT,
                    quiet,
                    goal(Metric.GAIN, 0),
                    goal(Metric.INPUT_RETURN_LOSS, 30))))
        .contains("Noise figure ≤", "Input return loss ≥ 30 dB", "conflict")
        .doesNotContain("Gain ≥", "meeting the goals");
    assertThat(text(amplifier(List.of(), OUTPUT, goal(Metric.NOISE_FIGURE, nfMinDb - 0.001))))
        .contains("no Γs gives Noise figure");
  }

  @Test
  void saysWhatNoMatchCanMendAndWhatTheShadingLeavesOut() {
    Amplifier loaded = amplifier(List.of(), OUTPUT, goal(Metric.GAIN, 0), goal(Metric.FLATNESS, 1));
    assertThat(text(loaded)).contains("meeting the goals", "leaves out: Gain ripple");
    Amplifier everywhere =
        loaded.withGoals(List.of(goal(Metric.GAIN, 0), Goal.everywhere(Metric.LOOP_GAIN, 1)));
    assertThat(DesignCharts.smith(everywhere, 6e9).items())
        .noneMatch(SmithItem.Zone.class::isInstance);
    Amplifier bare =
        loaded
            .withCircuit(Circuit.of(List.of(DEVICE), 50))
            .withGoals(List.of(goal(Metric.GAIN, 0), Goal.everywhere(Metric.MU, 1)));
    assertThat(text(bare)).contains("no Γs gives Stability μ ≥ 1 at 2.4 GHz.");
  }

  @Test
  void thePathPassesThroughWhatSmallerPartsWouldGive() {
    DoubleFunction<List<Element>> kinds =
        size ->
            List.of(
                Element.series(Part.inductor(size * 4e-9)),
                Element.shunt(Part.capacitor(size * 2e-12)),
                new Element.Line(
                    Element.Line.Form.THROUGH, new TransmissionLine.Ideal(75, size * 150e-12)),
                new Element.Line(
                    Element.Line.Form.OPEN_STUB, new TransmissionLine.Ideal(50, size * 40e-12)));
    List<SmithItem.Route> routes =
        MatchingPath.of(
            cut(amplifier(kinds.apply(1), OUTPUT)),
            Overlay.Plane.SOURCE,
            HERTZ,
            OptionalInt.empty());
    assertThat(routes)
        .extracting(SmithItem.Route::caption)
        .containsExactly("L1", "C1", "TL1", "TL2");
    for (int i = 0; i < routes.size(); i++) {
      for (double size : new double[] {0.3, 0.7, 1}) {
        List<Element> partial = new ArrayList<>(kinds.apply(1).subList(0, i));
        partial.add(kinds.apply(size).get(i));
        Complex gamma = cut(amplifier(partial, OUTPUT)).termination(Overlay.Plane.SOURCE, HERTZ);
        assertThat(routes.get(i).points()).anyMatch(point -> point.subtract(gamma).abs() < 0.006);
      }
    }
  }

  @Test
  void onABoardThePathEndsAtWhatThePartsAndTheirCopperPresent() {
    Board board = new Board(NamedBoard.FR4_1_6MM.substrate(), ChipSize.S0402);
    Catalog catalog = Catalog.typical(board.size());
    List<Element> input =
        List.of(
            Element.series(catalog.nearest(PartType.L, 3.9e-9)).on(board),
            Element.shunt(catalog.nearest(PartType.C, 2e-12)).on(board));
    List<SmithItem.Route> routes =
        MatchingPath.of(
            cut(amplifier(input, OUTPUT)), Overlay.Plane.SOURCE, HERTZ, OptionalInt.empty());
    for (int i = 0; i < input.size(); i++) {
      Complex wanted =
          NodalSimulator.simulate(Circuit.of(input.subList(0, i + 1), 50), new double[] {HERTZ})
              .twoPort(0)
              .s22();
      List<Complex> points = routes.get(i).points();
      assertThat(points.get(points.size() - 1).subtract(wanted).abs()).isLessThan(1e-9);
    }
  }

  @Test
  void aQCircleHasThatRatioOfReactanceToResistance() {
    assertThat(
            CircleLayers.constantQ(3).stream()
                .filter(gamma -> gamma.abs() < 0.999)
                .map(gamma -> Reflections.impedance(gamma, 1)))
        .isNotEmpty()
        .allSatisfy(
            z -> assertThat(Math.abs(z.getImaginary()) / z.getReal()).isCloseTo(3, within(1e-9)));
  }

  @Test
  void theReadOutKeepsTheSignOfANegativeResistance() {
    SmithScene scene = SmithScene.of(DEVICE.files().get(0), HERTZ);
    assertThat(scene.identify(Reflections.gamma(new Complex(-20, -20), 50)))
        .contains("Z -20 - j20 Ω", "Y -25 + j25 mS");
    assertThat(scene.identify(Complex.ONE)).contains("Z open");
  }

  @Test
  void everyLayerAndPlotIsTidyForAnyCircuit() {
    Amplifier usual =
        amplifier(OUTPUT, OUTPUT, goal(Metric.GAIN, 9), Goal.everywhere(Metric.MU, 1));
    List<Section> twice =
        Stream.concat(usual.circuit().sections().stream(), usual.circuit().sections().stream())
            .toList();
    for (Circuit circuit :
        List.of(
            usual.circuit(),
            Circuit.of(OUTPUT, 50),
            Circuit.of(List.of(), 75),
            usual.circuit().withSections(twice))) {
      Amplifier amplifier = usual.withCircuit(circuit);
      for (int cut = 0; cut < 3; cut++) {
        Pictures.assertTidy(
            SmithScene.of(amplifier, HERTZ, cut)
                .chart(SmithOptions.of(Layer.values()))
                .draw(450, 450));
      }
      Pictures.assertTidy(
          new FigureGrid("", DesignCharts.plots(Evaluation.of(amplifier, Analyses.of(List.of()))))
              .draw(600, 300));
    }
  }
}
