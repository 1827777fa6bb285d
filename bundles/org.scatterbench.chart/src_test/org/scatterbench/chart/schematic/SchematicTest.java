package org.scatterbench.chart.schematic;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.scatterbench.chart.Pictures;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Shape;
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
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.TransistorType;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.core.twoport.TwoPort;

class SchematicTest {
  private static Circuit everyKind() {
    DataFile file =
        new DataFile(
            Path.of("a_very_long_vendor_name_3V_10mA.s2p"),
            Network.ofTwoPorts(
                new double[] {1e9}, 50, List.of(new TwoPort(0, 0, 1, 0, 1, 0, 0, 0))));
    Part[] parts = {
      Part.resistor(47), Part.inductor(3.9e-9).withVendorFile(file), Part.capacitor(1.2e-12)
    };
    List<Element> elements = new ArrayList<>();
    for (Branch branch : List.of(Branch.series(parts), Branch.parallel(parts))) {
      elements.addAll(
          List.of(
              new Element.Series(branch),
              new Element.Shunt(branch),
              new Element.Device(file, Optional.of(branch), Optional.of(branch))));
    }
    Stream.of(Element.Line.Form.values())
        .forEach(
            form -> elements.add(new Element.Line(form, new TransmissionLine.Ideal(50, 250e-12))));
    elements.add(new Element.Block(file));
    return Circuit.of(List.of(), 50)
        .withSections(
            List.of(
                new Section(Section.Role.INPUT_MATCH, List.of()),
                new Section(Section.Role.STAGE, elements)));
  }

  @Test
  void namesEveryPartWithoutOverlap() {
    Drawing drawing = Schematic.of(everyKind(), 1e9);
    assertThat(Pictures.words(drawing))
        .containsAll(everyKind().designators())
        .contains("47 Ω", "90° at 1 GHz", "TL3 shorted", "Q2", "input", "match", "Γs");
    Pictures.assertTidy(drawing);
    Pictures.assertTidy(Schematic.of(Circuit.of(List.of(), 50)));
  }

  @Test
  void anEmptyMatchBesideTheBiasAndALineWithoutAPurposeHaveNoHeading() {
    Element line =
        new Element.Line(Element.Line.Form.THROUGH, new TransmissionLine.Ideal(50, 1e-10));
    Drawing drawing =
        Schematic.of(
            Circuit.of(List.of(), 50)
                .withSections(
                    List.of(
                        new Section(Section.Role.OTHER, List.of(line)),
                        new Section(Section.Role.INPUT_MATCH, List.of()),
                        new Section(
                            Section.Role.BIAS, List.of(Element.series(Part.capacitor(1e-10)))),
                        new Section(Section.Role.STAGE, List.of(line)),
                        new Section(Section.Role.OUTPUT_MATCH, List.of()))));
    assertThat(String.join(" ", Pictures.words(drawing)))
        .contains("bias and match", "stage", "output match")
        .doesNotContain("other", "input");
    assertThat(drawing.boundsOf(new Place.Gap(1, 0))).isPresent();
  }

  @ParameterizedTest
  @EnumSource(ChokeEnd.Shape.class)
  void aChokeIsDrawnAboveItsParts(ChokeEnd.Shape shape) {
    Board board = new Board(NamedBoard.RO4350_20MIL.substrate(), ChipSize.S0402);
    Element feed =
        new Element.Shunt(
            Branch.series(Part.resistor(47), Part.capacitor(1e-10)),
            Optional.of(board),
            Optional.of(
                new Choke(
                    "", new TransmissionLine.Strip(board.substrate(), 0.2e-3, 5e-3), shape, 3e-3)));
    Drawing drawing = Schematic.of(Circuit.of(List.of(feed, feed), 50));
    assertThat(Pictures.words(drawing))
        .contains("TL2 choke", "W 200 µm", "L 5 mm", shape.label(), "3 mm", "R2");
    Pictures.assertTidy(drawing);
  }

  @Test
  void eachDesignatorHitsItsOwnPart() {
    Circuit circuit = everyKind();
    Drawing drawing = Schematic.of(circuit);
    List<Place> expected = new ArrayList<>();
    for (int element = 0; element < circuit.elements().size(); element++) {
      for (int part = 0; part < circuit.elements().get(element).parts().size(); part++) {
        expected.add(new Place.PartAt(1, element, part));
      }
    }
    assertThat(
            circuit.designators().stream()
                .map(
                    name -> {
                      Box box =
                          drawing.texts().stream()
                              .filter(text -> text.text().equals(name))
                              .findFirst()
                              .orElseThrow()
                              .bounds();
                      return drawing.hit(box.centreX(), box.centreY(), Place.class).orElseThrow();
                    }))
        .containsExactlyElementsOf(expected);
  }

  @Test
  void everyGapCanBeHitEvenInAnEmptySection() {
    Drawing drawing = Schematic.of(everyKind());
    List<Shape.Target> gaps =
        drawing.targets().stream().filter(target -> target.id() instanceof Place.Gap).toList();
    assertThat(gaps)
        .hasSize(everyKind().elements().size() + 2)
        .allSatisfy(
            gap ->
                assertThat(drawing.hit(gap.box().centreX(), gap.box().centreY(), Object.class))
                    .contains(gap.id()));
  }

  @Test
  void aBoardShowsItsCommonLeadsAndSaysWhichPartsAreTypicalOrIdeal() {
    Board board = new Board(NamedBoard.FR4_4LAYER.substrate(), ChipSize.S0402);
    Catalog catalog = Catalog.typical(board.size());
    Circuit placed =
        everyKind()
            .on(board)
            .mapParts(
                part ->
                    part.type() == PartType.C ? catalog.nearest(part.type(), part.value()) : part);
    Drawing drawing = Schematic.of(placed, 1e9);
    assertThat(Pictures.words(drawing))
        .contains("Q1.common", "700 µm", "2 vias", "Q2.common", "3 × 700 µm", "3 × 2 vias")
        .anyMatch(words -> words.contains("fr4-4layer with 0402 parts"));
    assertThat(Pictures.words(drawing))
        .doesNotContain("typical")
        .anyMatch(words -> words.contains("typical unless noted"));
    assertThat(Pictures.words(drawing)).filteredOn("ideal"::equals).hasSize(8);
    Pictures.assertTidy(drawing);
    assertThat(Pictures.words(Schematic.of(everyKind())))
        .doesNotContain("ideal", "typical", "Q1.common");
  }

  @Test
  void everyKindOfBiasIsDrawnWithPartsThatCanBeHit() {
    DcDevice dc = new DcDevice(DeviceKind.BIPOLAR, 2, 0.01, 0.8, 100, 200);
    Element device = Element.Device.of(everyKind().devices().get(0).file());
    for (BiasStage.Kind kind : BiasStage.Kind.values()) {
      List<Element> elements = new ArrayList<>();
      List<BiasStage> stages = new ArrayList<>();
      for (int stage = 1; stage <= 2; stage++) {
        Function<String, Element> feed =
            bypass ->
                new Element.Shunt(
                    Branch.series(Part.inductor(1e-8), Part.capacitor(1e-9).named(bypass)));
        elements.addAll(
            List.of(
                Element.series(Part.capacitor(1e-11)),
                feed.apply("C1" + stage),
                device,
                feed.apply("C2" + stage)));
        stages.add(
            new BiasStage(
                "Q" + stage,
                dc,
                kind,
                "C1" + stage,
                "C2" + stage,
                kind.roles().stream()
                    .collect(Collectors.toMap(role -> role, role -> Part.resistor(4700))),
                Collections.nCopies(kind == BiasStage.Kind.DIRECT ? 0 : 2, Part.resistor(47))));
      }
      Circuit circuit =
          Circuit.of(elements, 50)
              .withBias(
                  Optional.of(
                      new Bias(
                          new Bias.Supply(5, Part.capacitor(1e-7)),
                          Optional.of(new Bias.Supply(-3, Part.capacitor(1e-7)))
                              .filter(any -> kind == BiasStage.Kind.NEGATIVE_GATE),
                          stages)))
              .named();
      Drawing drawing = Schematic.of(circuit);
      Pictures.assertTidy(drawing);
      assertThat(Pictures.words(drawing)).containsAll(circuit.designators()).contains("+5 V");
      for (Part part : circuit.biasParts()) {
        Box box =
            drawing.texts().stream()
                .filter(text -> text.text().equals(part.designator()))
                .findFirst()
                .orElseThrow()
                .bounds();
        assertThat(drawing.hit(box.centreX(), box.centreY(), Place.class))
            .contains(new Place.BiasPartAt(part.designator()));
      }
      assertThat(Pictures.words(Schematic.of(circuit.withSections(List.of())))).contains("no feed");
    }
  }

  @Test
  void aTransistorIsDrawnAsOneWithItsPartNumber() {
    Network network = everyKind().devices().get(0).file().network();
    Path path = Path.of("BFP740ESD_VCE_3.0V_IC_6.0mA.s2p");
    Function<Optional<TransistorType>, Drawing> draw =
        type -> Schematic.of(Circuit.of(new DataFile(path, network, "", type)));
    Drawing npn = draw.apply(Optional.of(TransistorType.NPN));
    Drawing fet = draw.apply(Optional.of(TransistorType.FET));
    Drawing unknown = draw.apply(Optional.empty());
    for (Drawing drawing : List.of(npn, fet, unknown)) {
      assertThat(Pictures.words(drawing)).contains("Q1", "BFP740ESD");
      Pictures.assertTidy(drawing);
    }
    // The source's generator is the one other circle.
    assertThat(Pictures.all(unknown, Shape.Ring.class)).hasSize(1);
    Shape.Ring envelope = Pictures.all(npn, Shape.Ring.class).get(1);
    assertThat(Pictures.isShaded(npn, Ink.TEXT, envelope.x() + 1, envelope.y() + 7))
        .as("the emitter's arrow")
        .isTrue();
    assertThat(Pictures.isShaded(fet, Ink.TEXT, envelope.x() + 1, envelope.y() + 7)).isFalse();
    assertThat(Pictures.isShaded(fet, Ink.TEXT, envelope.x() - 10, envelope.y() + 1))
        .as("the gate's arrow")
        .isTrue();
  }
}
