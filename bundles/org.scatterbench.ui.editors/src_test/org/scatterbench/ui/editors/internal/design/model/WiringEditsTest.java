package org.scatterbench.ui.editors.internal.design.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.scatterbench.ui.editors.internal.design.model.Fixture.pick;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.chart.schematic.Place;
import org.scatterbench.chart.schematic.SchematicSheet;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Metric;
import org.scatterbench.design.procedure.BalancedAmplifier;
import org.scatterbench.design.procedure.StagePlanes;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.design.store.ModelObjects;
import org.scatterbench.design.store.WiringBuilder;
import org.scatterbench.model.design.LineForm;
import org.scatterbench.model.design.LumpedType;
import org.scatterbench.model.design.Placement;
import org.scatterbench.model.design.StoredComponent;
import org.scatterbench.model.design.StoredConnection;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredDevice;
import org.scatterbench.model.design.StoredInstance;
import org.scatterbench.model.design.StoredLumped;
import org.scatterbench.model.design.StoredPart;
import org.scatterbench.model.design.StoredPort;
import org.scatterbench.model.design.StoredSubcircuit;
import org.scatterbench.model.design.StoredWiring;

class WiringEditsTest {
  @TempDir Path folder;
  private DesignModel model;
  private CommandStack stack;
  private NewComponents maker;
  private DataFile fet;

  @BeforeEach
  void open() throws IOException {
    Path file = Fixture.write(folder.toRealPath());
    model = new DesignModel(DesignFiles.loadModel(file), file);
    stack = model.domain().getCommandStack();
    maker = new NewComponents(model);
    fet = new DataFiles().read(file.resolveSibling("fet.s2p"));
  }

  private StoredWiring balance() {
    model.commit("Make Balanced", BalancedAmplifier.of(model.outline()));
    return (StoredWiring) Sheets.home(model.design());
  }

  private StoredComponent at(String path) {
    return ModelObjects.atPath(model.design(), path).orElseThrow();
  }

  private double gainDb(Amplifier amplifier) {
    return Evaluation.of(amplifier, Analyses.of(List.of())).atDesignFrequency(Metric.GAIN);
  }

  @Test
  void balancingIsOneStepThatKeepsTheGain() {
    String before = Fixture.text(model);
    double singleDb = gainDb(Fixture.amplifier(model));
    balance();
    assertThat(gainDb(Fixture.amplifier(model))).isCloseTo(singleDb, within(1e-9));
    stack.undo();
    assertThat(stack.canUndo()).isFalse();
    assertThat(Fixture.text(model)).isEqualTo(before);
  }

  @Test
  void partsAddedToAWiringGiveWhatTheyGiveInAChain() {
    CircuitEdits chain = new CircuitEdits(model, model.design());
    Place.Gap gap = new Place.Gap(2, 0);
    chain.add(maker.lumped(Placement.SERIES, LumpedType.L), gap);
    chain.add(maker.lumped(Placement.SHUNT, LumpedType.C), gap);
    chain.add(maker.idealLine(LineForm.THROUGH), gap);
    chain.add(maker.idealLine(LineForm.OPEN_STUB), gap);
    double expectedDb = gainDb(Fixture.amplifier(model));
    IntStream.range(0, 4).forEach(step -> stack.undo());

    StoredWiring wiring = maker.wiring();
    chain.add(wiring, gap);
    WiringEdits edits = new WiringEdits(model, wiring);
    StoredComponent line = wiring.getComponents().get(0);
    edits.addPart(Placement.SERIES, LumpedType.L, wiring.getPorts().get(1));
    edits.addPart(Placement.SHUNT, LumpedType.C, line);
    edits.addLine(maker.idealLine(LineForm.OPEN_STUB), wiring.getPorts().get(0));
    assertThat(WiringBuilder.nodesOf(wiring)).containsExactly("in", "out");
    assertThat(gainDb(Fixture.amplifier(model))).isCloseTo(expectedDb, within(1e-9));
  }

  @Test
  void aHalfWiredCircuitIsSavedAndNamesItsFloatingNode() {
    StoredWiring wiring = balance();
    new WiringEdits(model, wiring).connect(at("R1").getPorts().get(1), "loose");
    DesignFiles.saveModel(model.stored(), model.file());
    assertThat(
            new DesignModel(DesignFiles.loadModel(model.file()), model.file())
                .outline()
                .circuit()
                .designators())
        .contains("R1");
    assertThatThrownBy(() -> DesignFiles.load(model.file(), new DataFiles()))
        .hasMessageContaining("loose of R1 is floating");
    new WiringEdits(model, wiring).connect(at("R1").getPorts().get(1), " GND");
    assertThat(WiringBuilder.nodesOf(at("R1"))).containsExactly("in_load", "0");
    assertThat(wiring.getConnections())
        .extracting(StoredConnection::getName)
        .doesNotContain("loose");
  }

  @Test
  void badNamesAndASubcircuitInItselfAreRefused() {
    StoredWiring wiring = balance();
    StoredSubcircuit hybrid = ((StoredInstance) at("X1")).getSubcircuit();
    String before = Fixture.text(model);
    assertThatThrownBy(
            () ->
                model.edit(
                    "Rename",
                    changes -> changes.set(at("R1"), Literals.COMPONENT__DESIGNATOR, "r2")))
        .hasMessageContaining("already a component");
    assertThatThrownBy(
            () -> new WiringEdits(model, wiring).connect(at("R1").getPorts().get(0), "a b"))
        .hasMessageContaining("without spaces");
    assertThatThrownBy(
            () -> new WiringEdits(model, hybrid.getWiring()).addInstance(hybrid, model.design()))
        .hasMessageContaining("contains itself");
    assertThat(Fixture.text(model)).isEqualTo(before);
  }

  @Test
  void aSubcircuitsValueIsOneSliderAndOneLineAndItsPreviewIsWhatIsStored() {
    balance();
    model.edit(
        "Parasitics",
        changes -> {
          changes.set(at("X2.L1"), Literals.PART__PARALLEL_CAPACITANCE, 1e-13);
          changes.set(at("X2.L1"), Literals.PART__ESR_EXPONENT, 0.5);
        });
    List<SliderBinding> sliders = SliderBinding.allIn(model);
    assertThat(sliders)
        .extracting(slider -> slider.tunable().name())
        .containsOnlyOnce("X2.L1", "X1.TL1", "X1.TL1.Z0")
        .doesNotContain("X3.L1");
    for (SliderBinding slider : sliders) {
      List<String> before = Fixture.text(model).lines().toList();
      double value = 1.3 * slider.tunable().value();
      Amplifier preview = slider.applied(Fixture.amplifier(model), value);
      slider.set(model, value);
      assertThat(gainDb(Fixture.amplifier(model))).isCloseTo(gainDb(preview), within(1e-9));
      assertThat(Fixture.text(model).lines().filter(line -> !before.contains(line))).hasSize(1);
    }
  }

  @Test
  void committingAValueInASubcircuitChangesOneLineAndKeepsTheObjects() {
    balance();
    List<EObject> objects = ModelObjects.all(model.design(), EObject.class);
    List<String> before = Fixture.text(model).lines().toList();
    Amplifier amplifier = Fixture.amplifier(model);
    model.commit(
        "Optimize",
        amplifier.withCircuit(
            amplifier
                .circuit()
                .mapParts(part -> part.type() == PartType.C ? part.withValue(2e-12) : part)));
    assertThat(Fixture.text(model).lines().filter(line -> !before.contains(line)))
        .singleElement()
        .asString()
        .contains("C1", "2.0E-12");
    assertThat(ModelObjects.all(model.design(), EObject.class)).isEqualTo(objects);
  }

  @Test
  void anUnusedSubcircuitIsNotOverwrittenByOneOfItsName() {
    CircuitEdits chain = new CircuitEdits(model, model.design());
    chain.remove(balance());
    chain.add(maker.lumped(Placement.SERIES, LumpedType.R), new Place.Gap(0, 0));
    balance();
    assertThat(model.design().getSubcircuits())
        .extracting(StoredSubcircuit::getName)
        .containsExactlyInAnyOrder("arm", "hybrid", "arm_2", "hybrid_2");
    assertThat(ModelObjects.all(model.design(), StoredDevice.class)).hasSize(1);
  }

  @Test
  void designatorsStayThroughAddingMovingRemovingAndANewMatch() {
    model.edit(
        "Notes",
        changes ->
            changes.set(model.design(), Literals.DESIGN__NOTES, "Bias through L1, beside L2."));
    CircuitEdits chain = new CircuitEdits(model, model.design());
    StoredComponent coil = at("L1");
    StoredComponent resistor = at("R1");
    StoredLumped added = maker.lumped(Placement.SERIES, LumpedType.L);
    chain.add(added, new Place.Gap(0, 0));
    assertThat(model.outline().circuit().designators()).containsExactly("L3", "C1", "L1", "R1");
    chain.move(added, new Place.Gap(1, 2));
    chain.remove(at("C1"));
    assertThat(model.outline().circuit().designators()).containsExactly("L1", "R1", "L3");
    assertThat(at("L1")).isSameAs(coil);

    model.commit(
        "Move ΓL", StagePlanes.of(Fixture.amplifier(model), 0).withGammaL(new Complex(0.3, 0.4)));
    assertThat(model.outline().circuit().designators())
        .startsWith("L1", "R1", "L3")
        .hasSize(5)
        .doesNotContain("L2")
        .doesNotHaveDuplicates();
    assertThat(List.of(at("L1"), at("R1"))).containsExactly(coil, resistor);
  }

  @Test
  void aNewMatchDoesNotReuseANameThatTheNotesHaveForAPartThatIsGone() {
    model.edit(
        "Notes",
        changes -> changes.set(model.design(), Literals.DESIGN__NOTES, "Leave out L2 and C2."));
    model.commit(
        "Move ΓL", StagePlanes.of(Fixture.amplifier(model), 0).withGammaL(new Complex(0.3, 0.4)));
    assertThat(model.outline().circuit().designators())
        .startsWith("C1", "L1", "R1")
        .hasSize(5)
        .doesNotContain("L2", "C2");
  }

  @Test
  void undoAndRedoRetraceAnyEditsAndMergesOfWirings() {
    Random random = new Random(13);
    List<String> states = new ArrayList<>(List.of(Fixture.text(model)));
    List<StoredDesign> models = new ArrayList<>(List.of(model.stored()));
    while (states.size() < 250) {
      Command last = stack.getUndoCommand();
      editAtRandom(random, models);
      if (stack.getUndoCommand() != last) {
        states.add(Fixture.text(model));
        models.add(model.stored());
      }
      for (SchematicSheet sheet : SchematicSheet.all(model.outline().circuit())) {
        EObject stored = Sheets.find(model.design(), sheet.id());
        assertThat(Sheets.idOf(stored)).isEqualTo(sheet.id());
        SheetIndex places = Sheets.indexOf(stored);
        places
            .inOrder()
            .forEach(
                object ->
                    assertThat(places.objectAt(places.placeOf(object).orElseThrow()))
                        .isSameAs(object));
      }
    }
    assertThat(String.join("", states)).contains("amp:Coupling", "amp:Block", "amp:MicrostripLine");
    Fixture.assertRetraces(model, states);
  }

  private void editAtRandom(Random random, List<StoredDesign> earlier) {
    List<StoredWiring> wirings = ModelObjects.all(model.design(), StoredWiring.class);
    if (wirings.isEmpty()) {
      balance();
      return;
    }
    StoredWiring wiring = pick(random, wirings);
    WiringEdits edits = new WiringEdits(model, wiring);
    EObject selected = pick(random, wiring.eContents());
    StoredDesign old = pick(random, earlier);
    switch (random.nextInt(12)) {
      case 0, 1, 2 ->
          edits.addPart(
              pick(random, Placement.VALUES),
              pick(random, List.of(LumpedType.L, LumpedType.C)),
              selected);
      case 3 -> edits.addLine(maker.microstrip(pick(random, LineForm.VALUES)), selected);
      case 4 -> edits.addBlock(fet, selected);
      case 5 -> edits.addDevice(fet, selected);
      case 6 ->
          edits.connect(
              pick(random, ModelObjects.all(wiring, StoredPort.class)),
              pick(random, wiring.getConnections()).getName());
      case 7, 8 ->
          ModelObjects.all(wiring, StoredPart.class).stream()
              .filter(
                  part -> part.getType() == LumpedType.L && !edits.couplableWith(part).isEmpty())
              .findFirst()
              .ifPresent(part -> edits.couple(part, edits.couplableWith(part).get(0)));
      case 9 -> SchematicIndex.enclosing(selected, StoredComponent.class).ifPresent(edits::remove);
      case 10 -> {
        model.replace("Reload", old);
        assertThat(DesignFiles.bytes(model.stored()))
            .asString(StandardCharsets.UTF_8)
            .isEqualTo(new String(DesignFiles.bytes(old), StandardCharsets.UTF_8));
      }
      default -> {
        Amplifier wanted = DesignModel.outlineOf(old, model.file());
        model.commit("Optimize", wanted);
        assertThat(netlist(model.outline())).isEqualTo(netlist(wanted));
      }
    }
  }

  private static List<String> netlist(Amplifier amplifier) {
    return amplifier.circuit().netlist().primitives().stream()
        .map(each -> each.designator() + each.nodes() + each.describe())
        .toList();
  }
}
