package org.scatterbench.design.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.Progress;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.NamedBoard;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.design.stabilize.Restabilization;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Shared;

class RematchTest {
  private static final double HZ = 2.4e9;
  private static final Analyses NONE = Analyses.of(List.of());
  private static final DataFile FET = new DataFiles().read(Shared.example("devices/fet.s2p"));
  private static final DataFile BJT = new DataFiles().read(Shared.example("devices/bjt.s2p"));
  private static final Element LOSS = Element.shunt(Part.resistor(68));

  private static Amplifier amplifier(List<Goal> goals, Section... sections) {
    return new Amplifier(
        "test", HZ, Circuit.of(List.of(), 50).withSections(List.of(sections)), goals, "");
  }

  private static Section section(Section.Role role, Element... elements) {
    return new Section(role, List.of(elements));
  }

  private static Rework rematched(Amplifier design) {
    return Rematch.of(
        design, Rematch.targetOf(design), Rematch.kindOf(design), NONE, Progress.NONE);
  }

  private static Amplifier example(String name) {
    return DesignFiles.load(Shared.example(name), new DataFiles());
  }

  @Test
  void aChangedStageIsMatchedAgainUnderTheOldNames() {
    Amplifier designed = example("bilateral.amp");
    Amplifier changed = designed.withCircuit(designed.circuit().mapParts(part -> part.scaled(0.8)));
    Amplifier matched = rematched(changed).after().amplifier();
    TwoPort stage = StagePlanes.of(matched, 0).point().twoPort();
    assertThat(StagePlanes.of(matched, 0).gammas().gainDb(stage))
        .isCloseTo(stage.maxGain().db(), within(0.01));
    assertThat(matched.circuit().elements())
        .flatMap(Element::designators)
        .containsExactlyInAnyOrderElementsOf(
            designed.circuit().elements().stream()
                .flatMap(element -> element.designators().stream())
                .toList());
    assertThat(matched.circuit().netlist().substrate())
        .isEqualTo(designed.circuit().netlist().substrate());
    assertThat(matched.goals()).isEqualTo(designed.goals());
  }

  @Test
  void partsOutsideTheMatchingSectionsStayAndAreAllowedFor() {
    Element ahead = Element.series(Part.capacitor(1e-12).named("C7"));
    Element behind = Element.shunt(Part.inductor(5e-9).named("L7"));
    List<Element> stage = example("bilateral.amp").circuit().sections().get(1).elements();
    Amplifier matched =
        rematched(
                amplifier(
                    List.of(),
                    section(Section.Role.OTHER, ahead),
                    new Section(Section.Role.STAGE, stage),
                    section(Section.Role.OTHER, behind)))
            .after()
            .amplifier();
    assertThat(matched.circuit().elements())
        .startsWith(ahead)
        .endsWith(behind)
        .containsSequence(stage);
    assertThat(NodalSolver.solve(matched.circuit(), HZ).gainDb())
        .isCloseTo(Simulator.operatingPoint(stage, HZ, 50).twoPort().maxGain().db(), within(1e-6));
  }

  @Test
  void aNoiseGoalIsMetOverItsWholeBand() {
    Goal noise = Goal.of(Metric.NOISE_FIGURE, 0.9, new Band(2.3e9, 2.5e9));
    Rework rework = rematched(example("low-noise.amp").withGoals(List.of(noise)));
    assertThat(
            DoubleStream.of(2.3e9, 2.4e9, 2.5e9)
                .map(hertz -> NodalSolver.solve(rework.after().amplifier().circuit(), hertz).nfDb())
                .max()
                .orElseThrow())
        .isBetween(0.87, 0.9);
  }

  @Test
  void aBarePairBecomesStableAndGetsAnInterstage() {
    Amplifier pair =
        amplifier(
            List.of(), section(Section.Role.OTHER, Element.Device.of(BJT), Element.Device.of(BJT)));
    Rework first =
        new Restabilization(pair, NONE)
            .options(new Restabilization.Request("", false, true), Progress.NONE)
            .get(0);
    Circuit circuit = first.after().amplifier().circuit();
    assertThat(first.description()).startsWith("Q1, Q2: ");
    assertThat(circuit.sections())
        .allMatch(section -> !section.elements().isEmpty())
        .extracting(Section::role)
        .containsExactly(
            Section.Role.INPUT_MATCH,
            Section.Role.STAGE,
            Section.Role.INTERSTAGE,
            Section.Role.STAGE,
            Section.Role.OUTPUT_MATCH);
    assertThat(first.after().isStableOnBoards()).isTrue();
    double stageDb = StagePlanes.of(first.after().amplifier(), 0).point().twoPort().maxGain().db();
    assertThat(NodalSolver.solve(circuit, HZ).gainDb()).isCloseTo(2 * stageDb, within(1e-3));
    assertThatThrownBy(
            () ->
                new Restabilization(first.after().amplifier(), NONE)
                    .options(new Restabilization.Request("", false, true), Progress.NONE))
        .hasMessageContaining("stable by itself");
  }

  @Test
  void aDesignOnABoardKeepsItsPartsAndGetsRealOnes() {
    Board board = new Board(NamedBoard.values()[0].substrate(), ChipSize.S0402);
    Amplifier bare =
        amplifier(List.of(), section(Section.Role.STAGE, Element.Device.of(FET).on(board)));
    Rework first =
        new Restabilization(bare, NONE)
            .options(new Restabilization.Request("", false, true), Progress.NONE)
            .get(0);
    Circuit circuit = first.after().amplifier().circuit();
    assertThat(first.after().stability().isUnconditional()).isTrue();
    assertThat(circuit.parts()).allMatch(part -> part.stocked().isPresent());
    assertThat(circuit.elements()).allMatch(element -> element.board().isPresent());
    assertThat(circuit.devices()).isEqualTo(bare.circuit().devices());
    assertThat(first.after().atDesignFrequency(Metric.INPUT_RETURN_LOSS)).isGreaterThan(10);
    assertThat(first.after().atDesignFrequency(Metric.OUTPUT_RETURN_LOSS)).isGreaterThan(10);
  }

  @Test
  void aDesignWithoutAStageIsRefused() {
    assertThatThrownBy(() -> rematched(amplifier(List.of(), section(Section.Role.OTHER, LOSS))))
        .hasMessageContaining("no device");
    assertThatThrownBy(() -> rematched(example("balanced.amp")))
        .hasMessageContaining("wired circuit");
  }
}
