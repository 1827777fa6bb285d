package org.scatterbench.report.kicad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Progress;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.ChokeEnd;
import org.scatterbench.core.board.DevicePackage;
import org.scatterbench.core.board.NamedBoard;
import org.scatterbench.core.circuit.BiasStage;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Choke;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.circuit.Packaging;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Rewrite;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.circuit.Tunable;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.layout.CopperSensitivity;
import org.scatterbench.design.layout.Layout;
import org.scatterbench.report.PartsList;
import org.scatterbench.testing.JsonTree;

class KicadProjectTest {
  private static final Path NAME = Path.of("lna.amp");

  @TempDir Path folder;

  private static SampleBoards thin() {
    return new SampleBoards(NamedBoard.FR4_4LAYER, ChipSize.S0402);
  }

  private static SampleBoards plain() {
    return thin().series("C").stage("SOT343 BECE", "", "", BiasStage.Kind.COLLECTOR_FEEDBACK);
  }

  static List<Amplifier> samples() {
    return List.of(
        plain()
            .named(
                "A \"name\" with ${X}, ~{bars}, a \\ and\na (second line that is much too long for the board"),
        new SampleBoards(NamedBoard.FR4_1_6MM, ChipSize.S0603)
            .shunt("C")
            .series("C")
            .stage("SOT143 CEBE", "", "RC", BiasStage.Kind.DIVIDER)
            .shunt("|LC")
            .named("Thick"),
        new SampleBoards(NamedBoard.FR4_0_8MM, ChipSize.S0402)
            .series("C")
            .stage("SOT23 BEC", "R", "", null)
            .series("|RLC")
            .named("No bias"),
        thin()
            .series("C")
            .stage("SOT89 IGO", "", "", BiasStage.Kind.DIRECT)
            .stage("SOT89 BCE", "", "", BiasStage.Kind.DIVIDER)
            .named("Tabs"),
        thin()
            .series("C")
            .stage("TSFP-4 BECE", "", "RLC", BiasStage.Kind.COLLECTOR_FEEDBACK)
            .stage("SOT23 BEC", "", "", BiasStage.Kind.DIVIDER)
            .stage("micro-X IGOG", "", "", BiasStage.Kind.DROPPING_RESISTOR)
            .named("Three stages"),
        new SampleBoards(NamedBoard.RO4350_20MIL, ChipSize.S0402)
            .line(Element.Line.Form.OPEN_STUB, 1.1e-3, 6e-3)
            .line(Element.Line.Form.THROUGH, 0.6e-3, 5e-3)
            .series("C")
            .stage("micro-X-short GSDS", "", "", BiasStage.Kind.NEGATIVE_GATE)
            .stage("SOT343R SGSD", "", "", BiasStage.Kind.NEGATIVE_GATE)
            .line(Element.Line.Form.SHORT_STUB, 1.8e-3, 7e-3)
            .named("Stubs"),
        new SampleBoards(NamedBoard.FR4_4LAYER, ChipSize.S0603)
            .series("C")
            .stage("SOT143R DGSS", "|RC", "", BiasStage.Kind.SELF_BIAS)
            .named("Self-bias"),
        new SampleBoards(NamedBoard.RO4350_20MIL, ChipSize.S0402)
            .chokes(10.4e9, ChokeEnd.Shape.RADIAL)
            .printed(Element.Line.Form.SHORT_STUB, 1.6e-3, 3e-3)
            .series("C")
            .printed(Element.Line.Form.OPEN_STUB, 1.1e-3, 2.5e-3)
            .printed(Element.Line.Form.THROUGH, 0.25e-3, 2e-3)
            .stage("micro-X GSDS", "", "", BiasStage.Kind.NEGATIVE_GATE)
            .printed(Element.Line.Form.THROUGH, 2e-3, 3e-3)
            .named("Radial stubs"),
        new SampleBoards(NamedBoard.FR4_0_8MM, ChipSize.S0603)
            .chokes(5.8e9, ChokeEnd.Shape.STRAIGHT)
            .series("C")
            .printed(Element.Line.Form.OPEN_STUB, 0.5e-3, 4e-3)
            .stage("SOT343 BECE", "", "", BiasStage.Kind.DIVIDER)
            .printed(Element.Line.Form.SHORT_STUB, 0.3e-3, 5e-3)
            .named("Straight stubs"),
        new SampleBoards(NamedBoard.RO4350_20MIL, ChipSize.S0402)
            .chokes(5.8e9, ChokeEnd.Shape.RADIAL)
            .series("C")
            .stage("micro-X GSDS", "", "", BiasStage.Kind.DIVIDER)
            .stage("micro-X GSDS", "", "", BiasStage.Kind.NEGATIVE_GATE)
            .named("Two stages with chokes"));
  }

  @Test
  void kicadFindsNoFaultAndTheCopperThatWasSimulated() throws IOException, InterruptedException {
    List<Amplifier> amplifiers = samples();
    assertThat(
            amplifiers.stream()
                .flatMap(each -> each.circuit().devices().stream())
                .map(device -> device.pinout().orElseThrow().housing()))
        .contains(DevicePackage.values());
    List<JsonTree> read = KicadReview.read(amplifiers, folder);
    assertThat(read.stream().map(each -> (int) each.get("layers").number()))
        .containsExactly(4, 2, 2, 4, 4, 2, 4, 2, 2, 2);
    for (int n = 0; n < amplifiers.size(); n++) {
      assertThatCode(new KicadReview(amplifiers.get(n).circuit(), read.get(n))::checkAll)
          .as(amplifiers.get(n).name())
          .doesNotThrowAnyException();
    }
    // The review itself notices a common lead that is 10 µm longer, or has one via fewer.
    Circuit first = amplifiers.get(0).circuit();
    Mount mount = first.devices().get(0).mount().orElseThrow();
    for (Mount other :
        List.of(
            mount.withLength(mount.trace().lengthM() + 1e-5),
            mount.withCopper(mount.trace().widthM(), mount.trace().lengthM(), mount.vias() - 1))) {
      assertThatThrownBy(
              new KicadReview(SampleBoards.remounted(first, other), read.get(0))::checkAll)
          .isInstanceOf(AssertionError.class);
    }
    assertThat(folder.resolve("b0/a.kicad_sch"))
        .content(StandardCharsets.UTF_8)
        .contains("(comment 1 \"A \\\"name\\\" with $ {X}, ~ {bars}, a \\\\ and a (second");
  }

  @Test
  void aUsersEditsAreNeverOverwrittenInSilence() throws IOException {
    KicadProject first = new KicadProject(plain().named("First"), NAME);
    KicadProject second = new KicadProject(plain().shunt("C").named("Second"), NAME);
    Path board = folder.resolve("lna.kicad_pcb");
    Path settings = folder.resolve("lna.kicad_pro");
    second.write(folder, false);
    first.write(folder, false);
    Files.writeString(settings, "as KiCad saves it");
    Files.writeString(board, "mine");
    assertThat(first.write(folder, false))
        .filteredOn(note -> note.cause().contains("are kept"))
        .hasSize(2);
    assertThat(second.editedIn(folder)).containsExactly("lna.kicad_pcb");
    assertThatThrownBy(() -> second.write(folder, false))
        .hasMessageContaining("lna.kicad_pcb. Nothing was written");
    assertThat(board).hasContent("mine");
    assertThat(folder.resolve("lna.kicad_sch")).content(StandardCharsets.UTF_8).contains("First");

    assertThat(second.write(folder, true))
        .anyMatch(note -> note.cause().contains("lna.kicad_pcb.edited-1"));
    assertThat(folder.resolve("lna.kicad_pcb.edited-1")).hasContent("mine");
    assertThat(board).content(StandardCharsets.UTF_8).contains("Second");

    Files.delete(folder.resolve(".scatterbench-export"));
    assertThat(first.editedIn(folder)).contains("lna.kicad_pcb", "lna.kicad_sch");
    assertThatThrownBy(() -> first.write(board, false)).hasMessageContaining("needs a folder");
  }

  @Test
  void whatCannotBeLaidOutIsRefusedWithItsCause() {
    Amplifier good = plain().named("Good");
    Circuit circuit = good.circuit();
    Element.Device device = circuit.devices().get(0);
    Board board = circuit.board().orElseThrow();
    BiConsumer<Amplifier, String> refused =
        (amplifier, cause) ->
            assertThatThrownBy(() -> new KicadProject(amplifier, NAME))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    Function<Element, Amplifier> replaced =
        other ->
            good.withCircuit(
                circuit.withSections(
                    Section.mapElements(
                        circuit.sections(), element -> element.equals(device) ? other : element)));
    refused.accept(good.withCircuit(circuit.withoutParasitics()), "no board");
    refused.accept(
        replaced.apply(device.mounted(Mount.shortest(board))), "Q1 has no package and pin-out");
    refused.accept(
        replaced.apply(device.mounted(device.mount().orElseThrow().withLength(0.2e-3))),
        "Q1.common cannot be made");
    refused.accept(
        replaced.apply(device.mounted(device.mount().orElseThrow().withCopper(3e-3, 1e-3, 2))),
        "no room");
    refused.accept(
        replaced.apply(
            new Element.Wired(
                new Wiring(
                    List.of("a", "b"),
                    List.of(new Primitive.Lumped(Part.resistor(1).named("R9"), "a", "b"))))),
        "wired circuit");
    refused.accept(
        good.withCircuit(circuit.withSections(circuit.sections().subList(1, 3))), "lacks a line");
    refused.accept(plain().add(new Element.Block(device.file())).named("Block"), "block X1");
    refused.accept(
        plain()
            .add(new Element.Line(Element.Line.Form.THROUGH, new TransmissionLine.Ideal(50, 1e-10)))
            .named("Ideal"),
        "ideal line");
    refused.accept(plain().shunt("|RLC").named("Three"), "side by side");
  }

  @Test
  void aCommonLeadsSensitivityIsThatOfTheDesignWithALongerTrace() {
    Amplifier amplifier = plain().named("Plain");
    Circuit circuit = amplifier.circuit();
    Mount mount = circuit.devices().get(0).mount().orElseThrow();
    Response before = Simulator.simulate(circuit, amplifier.frequencyHz());
    Response after =
        Simulator.simulate(
            SampleBoards.remounted(circuit, mount.withLength(mount.trace().lengthM() + 0.1e-3)),
            amplifier.frequencyHz());

    List<CopperSensitivity> ranked =
        CopperSensitivity.of(amplifier, Layout.of(amplifier), Progress.NONE);

    assertThat(ranked).isSortedAccordingTo(Comparator.comparingDouble(each -> -each.effect()));
    assertThat(ranked)
        .filteredOn(each -> each.name().equals("Q1's common lead"))
        .singleElement()
        .satisfies(
            lead -> {
              assertThat(lead.traces()).hasSize(2);
              assertThat(lead.gainDb())
                  .isNegative()
                  .isCloseTo(after.gainDb(0) - before.gainDb(0), within(1e-6));
              assertThat(lead.nfDb()).isCloseTo(after.nfDb(0) - before.nfDb(0), within(1e-6));
              assertThat(lead.inputReturnLossDb())
                  .isCloseTo(
                      after.inputReturnLossDb(0) - before.inputReturnLossDb(0), within(1e-6));
            });
  }

  @Test
  void whatTheBoardDoesNotHaveAsSimulatedIsSaid() {
    SampleBoards crowded =
        new SampleBoards(NamedBoard.FR4_0_8MM, ChipSize.S0402).series("C").shunt("|CC");
    crowded
        .device("SOT343 BECE", "", "", crowded.mount().withCopper(0.3e-3, 0.8e-3, 6))
        .series("C");
    assertThat(Layout.of(crowded.named("Crowded")).notes())
        .anyMatch(note -> note.cause().startsWith("A row of Q1's vias has no room"));
    assertThat(
            Layout.of(
                    thin()
                        .series("C")
                        .stage("SOT343 GSDS", "", "", BiasStage.Kind.DIVIDER)
                        .named("Other pins"))
                .notes())
        .anyMatch(note -> note.cause().contains("GSDS are the pins of another kind"));
    SampleBoards stubs = new SampleBoards(NamedBoard.RO4350_20MIL, ChipSize.S0402).series("C");
    IntStream.range(0, 3).forEach(n -> stubs.printed(Element.Line.Form.OPEN_STUB, 0.2e-3, 3e-3));

    Choke low =
        new Choke(
            "",
            new TransmissionLine.Strip(NamedBoard.RO4350_20MIL.substrate(), 0.2e-3, 2.2e-3),
            ChokeEnd.Shape.RADIAL,
            3e-3);
    stubs
        .device("micro-X GSDS", "", "", stubs.mount())
        .add(
            new Element.Shunt(
                Branch.series(Part.capacitor(1e-10)),
                Optional.of(stubs.mount().board()),
                Optional.of(low)));
    assertThat(Layout.of(stubs.series("C").named("Near")).notes())
        .extracting(Problem::cause)
        .anyMatch(cause -> cause.startsWith("TL5's stub comes within 700 µm"))
        .noneMatch(cause -> cause.startsWith("TL2 and TL3"));
    assertThat(Layout.of(plain().named("Plain")).notes())
        .noneMatch(note -> note.cause().matches(".*(vias|pins).*"));
  }

  @Test
  void aChokesStubLengthensTheLineToItsJackOrIsRefused() {
    Function<Integer, Amplifier> stages =
        count -> {
          SampleBoards sample =
              new SampleBoards(NamedBoard.RO4350_20MIL, ChipSize.S0402)
                  .chokes(2.4e9, ChokeEnd.Shape.STRAIGHT)
                  .series("C");
          IntStream.range(0, count)
              .forEach(n -> sample.stage("SOT343 BECE", "", "", BiasStage.Kind.DIVIDER));
          return sample.named("Long stubs");
        };
    Amplifier one = stages.apply(1);
    Layout layout = Layout.of(one);
    assertThat(layout.footprint("TL2").orElseThrow().bounds().west()).isBetween(0.0, 1e-3);
    assertThat(Packaging.connectorLines(one.circuit())).containsExactlyInAnyOrder("TL1", "TL4");

    Circuit cut =
        one.circuit()
            .withSections(
                Section.mapElements(
                    one.circuit().sections(),
                    element ->
                        element.asLine().isPresent()
                            ? element.rewrite(
                                Rewrite.ofLines(line -> line.with(Tunable.Kind.LENGTH, 5e-3)))
                            : element));
    assertThatThrownBy(() -> Layout.of(one.withCircuit(cut)))
        .hasMessageContaining("TL2 beside the board's edge");
    assertThat(Packaging.withLines(cut)).isEqualTo(one.circuit());
    assertThat(List.of(Layout.hasRoom(one), Layout.hasRoom(stages.apply(2))))
        .containsExactly(true, false);
    assertThatThrownBy(() -> Layout.of(stages.apply(2))).hasMessageContaining("no room");
  }

  @Test
  void printedStripsAreRankedButNotOrdered() {
    Function<Double, Amplifier> withStub =
        lengthM ->
            new SampleBoards(NamedBoard.RO4350_20MIL, ChipSize.S0402)
                .chokes(5.8e9, ChokeEnd.Shape.RADIAL)
                .series("C")
                .printed(Element.Line.Form.OPEN_STUB, 1e-3, lengthM)
                .stage("micro-X GSDS", "", "", BiasStage.Kind.DIVIDER)
                .named("Stub");
    Amplifier amplifier = withStub.apply(6e-3);
    double hertz = amplifier.frequencyHz();
    List<CopperSensitivity> ranked =
        CopperSensitivity.of(amplifier, Layout.of(amplifier), Progress.NONE);

    assertThat(ranked)
        .extracting(CopperSensitivity::name)
        .contains("TL3", "TL3's stub")
        .doesNotHaveDuplicates();
    assertThat(ranked)
        .filteredOn(each -> each.name().equals("TL2"))
        .singleElement()
        .satisfies(
            stub ->
                assertThat(stub.gainDb())
                    .isCloseTo(
                        Simulator.simulate(withStub.apply(6.1e-3).circuit(), hertz).gainDb(0)
                            - Simulator.simulate(amplifier.circuit(), hertz).gainDb(0),
                        within(1e-6)));
    assertThat(new PartsList(amplifier).csv()).contains("\"J1, J2\"").doesNotContain("microstrip");
  }

  /** Of chains that are drawn at random, nearly all find room. */
  @Test
  void randomChainsAreLaidOutOrRefused() {
    int refused = 0;
    for (int seed = 0; seed < 12; seed++) {
      try {
        Amplifier amplifier =
            seed < 8 ? SampleBoards.random(seed) : SampleBoards.randomPrinted(seed);
        Layout layout = new KicadProject(amplifier, NAME).layout();
        assertThat(amplifier.circuit().parts())
            .allMatch(part -> layout.footprint(part.designator()).isPresent());
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("no room");
        refused++;
      }
    }
    assertThat(refused).isLessThan(2);
  }
}
