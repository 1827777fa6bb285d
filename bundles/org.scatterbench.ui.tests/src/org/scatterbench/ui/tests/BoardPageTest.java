package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Shape;
import org.scatterbench.chart.schematic.Place;
import org.scatterbench.core.board.Pinout;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.ui.wizards.AmplifierWizard;

/** The Board page, and the KiCad project from the Export menu and from the wizard. */
@ExtendWith(CleanWorkbench.class)
class BoardPageTest {
  private static final String EXPORT = "org.scatterbench.ui.export.kicad";

  /** Behind the section of the line to the connector. */
  private static final Place COIL = new Place.PartAt(1, 1, 0);

  private static void givePackage(DesignUser user) {
    Widgets.tab(user.root, "Board");
    Widgets.choose(user.root, "Package:", "SOT343");
    Widgets.type(user.root, "Pins:", "gsds");
    Widgets.click(user.root, "Apply Package");
    Ui.settle();
  }

  private static List<String> texts(DesignUser user) {
    return user.schematic().drawing().texts().stream().map(Shape.Text::text).toList();
  }

  private static boolean isFramed(DesignUser user, String designator) {
    Drawing drawing = user.schematic().drawing();
    double[] corners = drawing.boundsOf(designator).orElseThrow().corners();
    return drawing.shapes().stream()
        .anyMatch(
            shape ->
                shape instanceof Shape.Area area
                    && area.ink() == Ink.HIGHLIGHT
                    && Arrays.equals(area.rings().get(0), corners));
  }

  @Test
  void theBoardNeedsAPinoutAndSharesItsSelection() {
    DesignUser user = new DesignUser(BoardEditorTest.newDesign());
    Amplifier original = user.evaluation().amplifier();
    Widgets.tab(user.root, "Board");
    Ui.settle();
    assertThat(String.join(" ", texts(user))).contains("Q1 has no package and pin-out");
    Widgets.choose(user.root, "Package:", "SOT343");
    assertThat(user.text()).contains("never guessed");
    assertThat(Widgets.button(user.root, "Apply Package").isEnabled()).isFalse();

    givePackage(user);
    assertThat(user.text()).contains("1 G -+---+- 4 S");
    assertThat(texts(user)).contains("C1", "L1", "Q1", "R1", "J1", "5 mm");
    Widgets.tab(user.root, "Circuit");
    user.select(COIL);
    Widgets.tab(user.root, "Board");
    assertThat(isFramed(user, "L1")).isTrue();
    // The courtyard of an 0402 part is 1.52 by 0.62 mm, with 0.125 mm round it.
    Box coil = user.schematic().boundsOf("L1").orElseThrow();
    assertThat(coil.width() / coil.height()).isCloseTo(1.77 / 0.87, within(1e-6));

    Box resistor = user.schematic().boundsOf("R1").orElseThrow();
    Widgets.mouse(
        user.schematic(), SWT.MouseDown, (int) resistor.centreX(), (int) resistor.centreY());
    assertThat(isFramed(user, "R1")).isTrue();
    assertThat(isFramed(user, "L1")).isFalse();
    assertThat(Widgets.text(user.properties())).contains("68 Ω");

    Widgets.click(user.root, "Whole board");
    assertThat(user.schematic().boundsOf("L1").orElseThrow().width()).isLessThan(coil.width());

    Table copper = Widgets.first(user.root, Table.class);
    assertThat(Widgets.rows(copper).get(0)).startsWith("1. Q1's common lead");
    copper.setSelection(0);
    Widgets.send(copper, SWT.Selection, new Event());
    assertThat(
            user.evaluation()
                .amplifier()
                .circuit()
                .elements()
                .get(user.source().selectedElement().orElseThrow())
                .asDevice())
        .isPresent();

    user.undo();
    assertThat(user.evaluation().amplifier()).isEqualTo(original);
    assertThat(texts(user)).doesNotContain("J1");
  }

  @Test
  void exportingAgainAsksBeforeItReplacesEdits() throws IOException {
    Path file = BoardEditorTest.newDesign();
    DesignUser user = new DesignUser(file);
    Ui.inDialog(
        () -> Ui.run(EXPORT),
        refusal -> assertThat(Widgets.text(refusal)).contains("no package and pin-out"));
    givePackage(user);
    FileChooser.answerNext(file.getParent());
    Ui.inDialog(
        () -> Widgets.click(user.root, "KiCad…"),
        notes ->
            assertThat(Widgets.text(notes)).contains("Wrote lna.kicad_pro", "no bias circuit"));
    Path schematic = file.resolveSibling("lna-kicad/lna.kicad_sch");
    Files.writeString(schematic, "mine");
    Widgets.tab(user.root, "Circuit");
    user.select(COIL);
    Widgets.type(user.properties(), "Value", "5.6nH");

    FileChooser.answerNext(file.getParent());
    Ui.inDialog(
        () -> Ui.run(EXPORT),
        question -> {
          assertThat(Widgets.text(question)).contains("lna.kicad_sch");
          Widgets.click(question, "Cancel");
        });
    assertThat(schematic).hasContent("mine");

    FileChooser.answerNext(file.getParent());
    Ui.inDialog(
        () -> Ui.run(EXPORT),
        question -> Widgets.click(question, "Replace"),
        notes -> assertThat(Widgets.text(notes)).contains("lna.kicad_sch.edited-1"));
    assertThat(schematic.resolveSibling("lna.kicad_sch.edited-1")).hasContent("mine");
    assertThat(Files.readString(schematic)).contains("5.6 nH");
  }

  @Test
  void theWizardAsksForThePinoutAndFinishWritesTheProject() throws IOException {
    Path device = Ui.project("Ordering", "devices/bjt.s2p").resolve("bjt.s2p");
    Ui.inDialog(
        () -> AmplifierWizard.open(Optional.of(DataChoice.of(device)), OptionalDouble.of(915e6)),
        wizard -> {
          Ui.settle();
          Widgets.click(wizard, "From a specification");
          Widgets.click(wizard, "Next >");
          Widgets.choose(wizard, "Search:", "Quick");
          Widgets.type(wizard, "Gain at least:", "13");
          Widgets.type(wizard, "Supply", "5");
          Widgets.tab(wizard, "Bias");
          Widgets.type(wizard, "Operating point", "2.5V,8mA");
          Widgets.tab(wizard, "Package");
          Widgets.choose(wizard, "Package:", "SOT23");
          assertThat(Widgets.text(wizard)).contains("The pin-out is missing");
          assertThat(Widgets.button(wizard, "Next >").isEnabled()).isFalse();
          Widgets.type(wizard, "Pins:", "BEC");
          assertThat(Widgets.text(wizard)).contains("+- 3 C");

          Widgets.click(wizard, "Next >");
          Widgets.click(wizard, "Next >");
          assertThat(Widgets.button(wizard, "Write the KiCad project").getSelection()).isTrue();
          Widgets.type(wizard, "Name", "ism");
          Widgets.choose(wizard, "Project", "Ordering");
          Widgets.click(wizard, "Finish");
        });
    Ui.settle();
    assertThat(
            Documents.design()
                .orElseThrow()
                .amplifier()
                .circuit()
                .devices()
                .get(0)
                .pinout()
                .map(Pinout::letters))
        .contains("BEC");
    assertThat(Files.readString(device.resolveSibling("ism-kicad/ism.kicad_pcb")))
        .contains("scatterbench:SOT23", "+5V");
    assertThat(Fixtures.markers()).noneMatch(marker -> marker.contains("-bom.csv"));
  }
}
