package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Shape;
import org.scatterbench.chart.schematic.Place;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.NamedBoard;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.BiasStage;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DcDevice;
import org.scatterbench.core.circuit.DeviceKind;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.canvas.DrawingCanvas;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.workspace.Projects;

/** What a laptop's screen of 1366 by 768 pixels shows. */
@ExtendWith(CleanWorkbench.class)
class RoomTest {
  private static final String PROBLEMS = "org.scatterbench.ui.problems";

  @BeforeEach
  void useTheUsualLayout() {
    assertThat(Ui.window().getSize())
        .as("These tests need a window that fills 1366 by 768 pixels.")
        .matches(size -> size.x >= 1360 && size.y >= 720);
    Ui.run("org.scatterbench.ui.resetLayout");
  }

  /** Two stages of 17 parts on a board, and their bias circuit of 9 more. */
  private static Path twoStages() throws IOException {
    Path data =
        Files.copy(
            Ui.example("devices/bjt.s2p"),
            Ui.project("Room").resolve("BFP740ESD_VCE_3V_IC_6mA.s2p"));
    List<Section> sections = new ArrayList<>();
    List<BiasStage> stages = new ArrayList<>();
    Element block = Element.series(Part.capacitor(100e-12));
    Element match = new Element.Shunt(Branch.series(Part.inductor(3.3e-9)));
    sections.add(
        new Section(
            Section.Role.INPUT_MATCH,
            List.of(match, block, Element.series(Part.inductor(2.2e-9)))));
    for (int n = 1; n <= 2; n++) {
      Function<String, Element> feed =
          bypass ->
              new Element.Shunt(
                  Branch.series(Part.inductor(8.2e-9), Part.capacitor(1e-9).named(bypass)));
      sections.add(
          new Section(
              Section.Role.STAGE,
              List.of(
                  feed.apply("C1" + n),
                  Element.Device.of(Projects.dataFiles().read(data)),
                  Element.series(Part.resistor(22)),
                  feed.apply("C2" + n))));
      sections.add(
          new Section(
              n == 1 ? Section.Role.INTERSTAGE : Section.Role.OUTPUT_MATCH, List.of(block, match)));
      BiasStage.Kind kind = BiasStage.Kind.DIVIDER;
      stages.add(
          new BiasStage(
              "Q" + n,
              new DcDevice(DeviceKind.BIPOLAR, 3, 6e-3, 0.8, 100, 200),
              kind,
              "C1" + n,
              "C2" + n,
              kind.roles().stream()
                  .collect(Collectors.toMap(role -> role, role -> Part.resistor(4700)))));
    }
    Board board = new Board(NamedBoard.FR4_4LAYER.substrate(), ChipSize.S0402);
    Circuit circuit =
        Circuit.of(List.of(), 50)
            .withSections(sections)
            .withBias(
                Optional.of(
                    new Bias(new Bias.Supply(5, Part.capacitor(1e-7)), Optional.empty(), stages)))
            .named()
            .on(board)
            .mapParts(
                part ->
                    Catalog.typical(board.size())
                        .nearest(part.type(), part.value())
                        .named(part.designator()));
    assertThat(circuit.elements().stream().mapToInt(element -> element.parts().size()).sum())
        .isEqualTo(17);
    Path file = data.resolveSibling("two.amp");
    DesignFiles.save(new Amplifier("Two", 2.4e9, circuit, List.of(), ""), file);
    return file;
  }

  @Test
  void theWiredExamplesFitWithoutScrolling() {
    for (String name : List.of("balanced.amp", "layout.cir", "parallel-fets.cir")) {
      DrawingCanvas schematic = new DesignUser(Ui.example(name)).schematic();
      Ui.waitUntil(
          name + " is drawn whole",
          () ->
              !schematic.drawing().texts().isEmpty()
                  && !schematic.getHorizontalBar().getVisible()
                  && !schematic.getVerticalBar().getVisible());
      assertThat(schematic.drawing().texts())
          .as(name)
          .anyMatch(text -> text.text().equals("Port 2"));
    }
  }

  @Test
  void twoStagesOnABoardFitWithTheirBiasAboveThePlots() throws IOException {
    DesignUser user = new DesignUser(twoStages());
    DrawingCanvas schematic = user.schematic();
    Ui.waitUntil(
        "the schematic fits",
        () ->
            !schematic.getHorizontalBar().getVisible() && !schematic.getVerticalBar().getVisible());
    Box bias = schematic.boundsOf(new Place.BiasAt()).orElseThrow();
    assertThat(new Box(0, 0, schematic.getSize().x, schematic.getSize().y).contains(bias)).isTrue();
    assertThat(
            bias.width() / schematic.drawing().boundsOf(new Place.BiasAt()).orElseThrow().width())
        .as("the scale")
        .isGreaterThan(0.65);
    assertThat(schematic.drawing().texts())
        .filteredOn(text -> text.text().equals("BFP740ESD"))
        .hasSize(2);
  }

  @Test
  void aWiredCircuitFitsBesideItsListOfSheets() {
    DesignUser user = new DesignUser(Ui.example("parallel-fets.cir"));
    DrawingCanvas schematic = user.schematic();
    assertThat(schematic.getVerticalBar().getVisible() || schematic.getHorizontalBar().getVisible())
        .isFalse();
    assertThat(Widgets.first(user.root, Combo.class).getSize().x).isGreaterThan(150);
    assertThat(schematic.getSize().x).isLessThanOrEqualTo(user.root.getSize().x);
    assertThat(schematic.boundsOf(new Place.PortAt(1)).orElseThrow().right())
        .isLessThan(schematic.getSize().x);
  }

  @Test
  void problemsTakeRoomOnlyWhileTheyHaveSomethingToShow() {
    Path folder = Ui.project("Room");
    DesignUser sound =
        new DesignUser(
            Fixtures.design(
                folder.resolve("a.amp"),
                Fixtures.write(folder.resolve("a.s2p"), Fixtures.gainBlock(10))));
    Control problems = Ui.controlOf(Ui.page().findView(PROBLEMS));
    assertThat(problems.getSize().y).isLessThan(8);
    assertThat(Widgets.first(sound.root, PlotCanvas.class).layouts())
        .isNotEmpty()
        .allSatisfy(plot -> assertThat(plot.area().height()).isGreaterThan(110));
    Ui.showView(PROBLEMS);
    assertThat(problems.getSize().y).isGreaterThan(100);

    Ui.open(
        Fixtures.design(
            folder.resolve("b.amp"),
            Fixtures.write(folder.resolve("b.s2p"), Fixtures.gainBlock(2))));
    assertThat(problems.getSize().y)
        .isBetween(Widgets.first(problems, Table.class).getItemHeight(), 100);
    Ui.open(folder.resolve("a.amp"));
    assertThat(problems.getSize().y).as("with only another file's problem").isLessThan(8);
  }

  @Test
  void aDeviceWithoutABiasCircuitIsDrawnAsItsFileSays() throws IOException {
    DesignUser user = new DesignUser(DesignUser.newDesign());
    Box device = user.schematic().drawing().boundsOf(new Place.ElementAt(1, 0)).orElseThrow();
    assertThat(user.schematic().drawing().shapes())
        .anyMatch(shape -> shape instanceof Shape.Ring ring && device.contains(ring.x(), ring.y()));
    assertThat(Widgets.first(user.root, PlotCanvas.class).drawing().texts())
        .extracting(Shape.Text::text)
        .contains("Loop gain");
  }

  @Test
  void aNewDesignIsNamedByThePartNumber() throws IOException {
    Path data =
        Files.copy(
            Ui.example("devices/bjt.s2p"),
            Ui.project("Room").resolve("infineon_BFP740ESD_3V_6mA_noise.s2p"));
    Ui.open(data);
    Documents.source().orElseThrow().setFrequencyHz(2.4e9);
    Ui.inDialog(
        () -> Ui.run(Commands.DESIGN_AMPLIFIER),
        wizard -> {
          Ui.settle();
          Widgets.type(wizard, "Frequency", "2.4 GHz");
          Widgets.click(wizard, "Finish");
        });
    assertThat(Ui.page().getActiveEditor().getTitle()).isEqualTo("BFP740ESD 2.4 GHz.amp");
  }
}
