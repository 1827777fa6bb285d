package org.scatterbench.ui.editors.internal.design.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.scatterbench.ui.editors.internal.design.model.Fixture.pick;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.chart.schematic.Place;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.model.design.BranchJoin;
import org.scatterbench.model.design.LineForm;
import org.scatterbench.model.design.LumpedType;
import org.scatterbench.model.design.Placement;
import org.scatterbench.model.design.SectionRole;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredDevice;
import org.scatterbench.model.design.StoredElement;
import org.scatterbench.model.design.StoredPart;
import org.scatterbench.model.design.StoredSection;

class DesignModelTest {
  @TempDir Path folder;
  private DesignModel model;
  private CommandStack stack;
  private CircuitEdits edits;
  private SchematicIndex places;
  private NewComponents maker;

  @BeforeEach
  void open() throws IOException {
    Path file = Fixture.write(folder.toRealPath());
    model = new DesignModel(DesignFiles.loadModel(file), file);
    stack = model.domain().getCommandStack();
    edits = new CircuitEdits(model, model.design());
    places = new SchematicIndex(model.design());
    maker = new NewComponents(model);
  }

  @Test
  void committingOneValueChangesOneLineAndKeepsTheObjects() {
    List<String> before = Fixture.text(model).lines().toList();
    List<EObject> objects = places.inOrder();
    Amplifier amplifier = Fixture.amplifier(model);
    model.commit(
        "Move",
        amplifier.withCircuit(
            amplifier
                .circuit()
                .mapParts(part -> part.type() == PartType.C ? part.withValue(2e-12) : part)));
    List<String> after = Fixture.text(model).lines().toList();
    assertThat(after).hasSameSizeAs(before);
    assertThat(after.stream().filter(line -> !before.contains(line)))
        .singleElement()
        .asString()
        .contains("2.0E-12");
    assertThat(places.inOrder()).isEqualTo(objects);
    stack.undo();
    assertThat(stack.canUndo()).isFalse();
    assertThat(Fixture.text(model).lines()).isEqualTo(before);
  }

  @Test
  void committingTheSameAmplifierIsNoStep() {
    model.commit("Move", Fixture.amplifier(model));
    assertThat(stack.canUndo()).isFalse();
  }

  @Test
  void aCommitLeavesNoForgottenAttributeBehind() {
    Amplifier amplifier = Fixture.amplifier(model);
    Amplifier changed =
        amplifier.withCircuit(
            amplifier
                .circuit()
                .mapParts(
                    part ->
                        switch (part.type()) {
                          case R -> Part.inductor(1e-9);
                          case C -> Part.resistor(100);
                          case L -> part;
                        }));
    model.commit("Optimize", changed);
    assertThat(Fixture.amplifier(model).circuit().parts())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) <= 1e-12 * Math.abs(a), Double.class)
        .isEqualTo(changed.circuit().parts());
  }

  @Test
  void aRefusedEditLeavesModelAndHistoryAlone() {
    Fixture.setFirstValue(model, 2e-12);
    stack.undo();
    String before = Fixture.text(model);
    assertThatThrownBy(() -> Fixture.setFirstValue(model, -1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("above zero");
    assertThat(Fixture.text(model)).isEqualTo(before);
    assertThat(stack.canRedo()).isTrue();
  }

  @Test
  void aTrialLeavesTheModelAlone() {
    String before = Fixture.text(model);
    Part tried =
        SliderBinding.allIn(model)
            .get(1)
            .applied(model.withData(Fixture.amplifier(model).circuit().files()), 1e-8)
            .circuit()
            .parts()
            .get(1);
    assertThat(tried.value()).isEqualTo(1e-8);
    assertThat(tried.esrOhm(1e9))
        .as("Q stays 50")
        .isCloseTo(2 * Math.PI * 2.4e9 * 1e-8 / 50, within(1e-9));
    assertThat(Fixture.text(model)).isEqualTo(before);
  }

  @Test
  void aFurtherDeviceGetsAStageBehindAnInterstage() {
    edits.addDevice(DataChoice.of(model.file().resolveSibling("fet.s2p")), new Place.Gap(2, 0));
    assertThat(model.design().getSections())
        .extracting(StoredSection::getRole)
        .containsExactly(
            SectionRole.INPUT_MATCH,
            SectionRole.STAGE,
            SectionRole.INTERSTAGE,
            SectionRole.STAGE,
            SectionRole.OUTPUT_MATCH);
    assertThat(Fixture.amplifier(model).circuit().devices()).hasSize(2);
  }

  @Test
  void steppingCrossesSectionsAndStopsAtTheEnd() {
    StoredElement coil = places.components().get(1);
    List<Place> visited = new ArrayList<>();
    while (edits.stepFrom(coil, 1).isPresent()) {
      edits.move(coil, edits.stepFrom(coil, 1).get());
      visited.add(places.elementAt(coil));
    }
    assertThat(visited)
        .containsExactly(
            new Place.ElementAt(1, 0),
            new Place.ElementAt(1, 1),
            new Place.ElementAt(1, 2),
            new Place.ElementAt(2, 0));
  }

  @Test
  void undoAndRedoRetraceAnySequenceOfEdits() {
    Random random = new Random(5);
    List<String> states = new ArrayList<>(List.of(Fixture.text(model)));
    List<Amplifier> amplifiers = new ArrayList<>(List.of(Fixture.amplifier(model)));
    while (states.size() < 120) {
      Command last = stack.getUndoCommand();
      editAtRandom(random, amplifiers);
      if (stack.getUndoCommand() != last) {
        states.add(Fixture.text(model));
        amplifiers.add(model.outline());
        assertThat(SchematicIndex.partsOf(model.design()).stream().map(SchematicIndex::nameOf))
            .isEqualTo(model.outline().circuit().designators());
        places
            .inOrder()
            .forEach(
                object ->
                    assertThat(places.objectAt(places.placeOf(object).orElseThrow()))
                        .isSameAs(object));
      }
    }
    Fixture.assertRetraces(model, states);
  }

  private void editAtRandom(Random random, List<Amplifier> earlier) {
    EObject selected = pick(random, places.inOrder());
    Place.Gap gap = edits.gapAfter(pick(random, places.inOrder()));
    LumpedType type = pick(random, LumpedType.VALUES);
    switch (random.nextInt(9)) {
      case 0 -> edits.add(maker.lumped(pick(random, Placement.VALUES), type), gap);
      case 1 -> edits.add(maker.idealLine(pick(random, LineForm.VALUES)), gap);
      case 2 -> edits.add(maker.microstrip(pick(random, LineForm.VALUES)), gap);
      case 3 -> edits.addDevice(DataChoice.of(model.file().resolveSibling("fet.s2p")), gap);
      case 4 ->
          SchematicIndex.enclosing(selected, StoredDevice.class)
              .ifPresent(
                  device ->
                      edits.addTo(
                          device,
                          pick(random, List.of(Literals.DEVICE__COMMON, Literals.DEVICE__FEEDBACK)),
                          type));
      case 5 ->
          SchematicIndex.enclosing(selected, StoredPart.class)
              .ifPresent(part -> edits.join(part, pick(random, BranchJoin.VALUES), type));
      case 6 ->
          SchematicIndex.enclosing(selected, StoredElement.class)
              .ifPresent(component -> edits.move(component, gap));
      case 7 -> Optional.of(selected).filter(CircuitEdits::canRemove).ifPresent(edits::remove);
      default -> {
        Amplifier wanted = pick(random, earlier);
        model.commit("Optimize", wanted);
        assertThat(words(model.outline())).isEqualTo(words(wanted));
      }
    }
  }

  private static List<String> words(Amplifier amplifier) {
    return amplifier.circuit().sections().stream()
        .map(
            section ->
                section.role() + " " + section.elements().stream().map(Element::describe).toList())
        .toList();
  }
}
