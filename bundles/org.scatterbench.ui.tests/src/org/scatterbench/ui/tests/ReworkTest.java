package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.scatterbench.chart.schematic.Place;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Metric;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.FileChooser;

/**
 * Stabilize and Match on a design that exists, from the menu, from Problems and after a device is
 * added.
 */
@ExtendWith(CleanWorkbench.class)
class ReworkTest {
  /** Its parts have no loss, so a match is exact. */
  private static final String DESIGN =
      DesignUser.TEXT
          .replaceAll("<goals quantity=\"absent.*", "")
          .replace("fet.s2p", "q.s2p")
          .replace(" q=\"50\"", "");

  /** Two points of data keep the searches short. */
  private static String device(double s12) {
    return "# GHz S MA R 50\n"
        + IntStream.rangeClosed(2, 3)
            .mapToObj(ghz -> ghz + " 0.7 -120 4 70 " + s12 + " 30 0.5 -50\n")
            .collect(Collectors.joining());
  }

  private static Path newDesign(double s12, String text) {
    Path folder = Ui.project("Editing");
    Fixtures.write(folder.resolve("q.s2p"), device(s12));
    Path file = Fixtures.write(folder.resolve("lna.amp"), text);
    Fixtures.returnToTheWindow();
    return file;
  }

  private static void apply(Shell dialog) {
    Ui.settle();
    Widgets.click(dialog, "Apply");
  }

  private static void assertMatchedAndStable(Evaluation design) {
    assertThat(design.stability().isUnconditional()).isTrue();
    assertThat(design.atDesignFrequency(Metric.INPUT_RETURN_LOSS)).isGreaterThan(30);
    assertThat(design.atDesignFrequency(Metric.OUTPUT_RETURN_LOSS)).isGreaterThan(30);
  }

  @Test
  void aPoorReturnLossIsShownUntilMatchCuresIt() {
    DesignUser user = new DesignUser(newDesign(0.02, DESIGN));
    Amplifier before = user.evaluation().amplifier();
    assertThat(user.text()).contains("Goals 1/1").containsPattern("RL (in|out) \\d\\.\\d dB");
    Ui.inDialog(
        () -> Ui.run(Commands.MATCH),
        dialog -> {
          Widgets.type(dialog, "Gain:", "lots");
          assertThat(Widgets.button(dialog, "Apply").isEnabled()).isFalse();
          Widgets.type(dialog, "Gain:", "1");
          assertThat(Widgets.text(dialog)).contains("is missed");
          Widgets.type(dialog, "Gain:", "");
          apply(dialog);
        });
    assertMatchedAndStable(user.evaluation());
    assertThat(user.text()).doesNotContain("RL in", "RL out");
    user.undo();
    assertThat(user.evaluation().amplifier()).isEqualTo(before);
  }

  @Test
  void theLinkInProblemsOpensTheDesignAndStabilizesIt() {
    Path file = newDesign(0.12, DESIGN.replaceAll(".*type=\"R\".*", ""));
    Table problems =
        Widgets.first(Ui.controlOf(Ui.showView("org.scatterbench.ui.problems")), Table.class);
    TableItem row =
        Arrays.stream(problems.getItems())
            .filter(item -> item.getText(2).equals("Stabilize…"))
            .findFirst()
            .orElseThrow();
    problems.showItem(row);
    Ui.settle();
    Rectangle link = row.getBounds(2);
    Ui.inDialog(
        () ->
            Widgets.mouse(
                problems,
                SWT.MouseUp,
                link.x + link.width / 2,
                link.y + row.getBounds(0).height / 2),
        dialog -> {
          Ui.settle();
          assertThat(Widgets.text(dialog)).doesNotContain("needs no further stabilizer");
          apply(dialog);
        });
    assertMatchedAndStable(new DesignUser(file).evaluation());
    assertThat(Widgets.rows(problems)).noneMatch(text -> text.contains("Stabilize…"));
  }

  @Test
  void aMissedGainOffersMatchInTheMenuOfProblems() {
    DesignUser user =
        new DesignUser(newDesign(0.02, DESIGN.replace("limit=\"3\"", "limit=\"11.3\"")));
    assertThat(user.evaluation().meetsGoals()).isFalse();
    Table problems =
        Widgets.first(Ui.controlOf(Ui.showView("org.scatterbench.ui.problems")), Table.class);
    problems.setSelection(0);
    Ui.inDialog(() -> Widgets.menu(problems.getMenu(), "Match"), ReworkTest::apply);
    assertThat(user.evaluation().meetsGoals()).isTrue();
  }

  @Test
  void anAddedDeviceIsOfferedItsStabilizerAndInterstage() {
    Path file = newDesign(0.12, DESIGN);
    DesignUser user = new DesignUser(file);
    user.select(Place.End.LOAD);
    FileChooser.answerNext(file.resolveSibling("q.s2p"));
    user.menu("Add", "Device");
    Ui.inDialog(() -> Widgets.click(user.root, "Stabilize and Match"), ReworkTest::apply);
    assertMatchedAndStable(user.evaluation());
    assertThat(user.evaluation().amplifier().circuit().sections())
        .anyMatch(
            section -> section.role() == Section.Role.INTERSTAGE && !section.elements().isEmpty());
    assertThat(user.text()).doesNotContain("The new device");
  }

  @Test
  void stabilizeSaysThatAStableDesignNeedsNothing() {
    DesignUser user = new DesignUser(newDesign(0.12, DESIGN.replaceAll(".*type=\"R\".*", "")));
    Ui.inDialog(() -> Ui.run(Commands.STABILIZE), ReworkTest::apply);
    assertThat(user.evaluation().stability().isUnconditional()).isTrue();
    Ui.inDialog(
        () -> Ui.run(Commands.STABILIZE),
        dialog -> {
          Ui.settle();
          Widgets.choose(dialog, "Device:", "Q1");
          assertThat(Widgets.text(dialog)).contains("needs no further stabilizer");
          Widgets.click(dialog, "Cancel");
        });
  }
}
