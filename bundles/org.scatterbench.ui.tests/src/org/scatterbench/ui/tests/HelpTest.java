package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.ui.internal.help.Manual;
import org.scatterbench.ui.internal.help.Topic;

@ExtendWith(CleanWorkbench.class)
class HelpTest {
  private static final String HOME = "scatterbench.home";
  private static final Path CHECKOUT = Ui.example("devices").getParent().getParent();

  @BeforeEach
  void installTheManual() {
    System.setProperty(HOME, CHECKOUT.toString());
  }

  @AfterEach
  void closeTheManual() {
    window().ifPresent(Shell::close);
    System.clearProperty(HOME);
  }

  private static Optional<Shell> window() {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> shell.getText().endsWith("Manual"))
        .findFirst();
  }

  private static StyledText page() {
    return Widgets.first(window().orElseThrow(), StyledText.class);
  }

  /** The line that the manual has turned to, which must be in sight. */
  private static String heading() {
    int line = page().getLineAtOffset(page().getCaretOffset());
    assertThat(page().getLinePixel(line)).isBetween(0, page().getSize().y - 20);
    return page().getLine(line);
  }

  @Test
  void everyPageAndHeadingThatTheWindowLeadsToExists() {
    Manual manual = new Manual(CHECKOUT);
    assertThat(Topic.values()).allMatch(topic -> manual.has(manual.spotOf(topic)));
    assertThat(manual.pages())
        .hasSizeGreaterThan(10)
        .allSatisfy(
            page ->
                assertThat(manual.linksOf(page)).as("the links of " + page).allMatch(manual::has));
    assertThat(manual.has(new Manual.Spot(CHECKOUT.resolve("README.md"), "no-such-heading")))
        .isFalse();
  }

  @Test
  void everyViewAndEveryTabOfADesignHasItsOwnTopic() throws IOException {
    DesignUser user = new DesignUser(DesignUser.newDesign());
    CTabFolder tabs = Widgets.first(user.root, CTabFolder.class);
    List<Topic> found = new ArrayList<>();
    for (CTabItem tab : tabs.getItems()) {
      tabs.setSelection(tab);
      found.add(Topic.of(Ui.window()));
    }
    tabs.setSelection(0);
    for (String view :
        List.of("explorer", "properties", "problems", "flowgraph.view", "smith.view")) {
      Ui.showView("org.scatterbench.ui." + view);
      found.add(Topic.of(Ui.window()));
    }
    assertThat(found).doesNotHaveDuplicates().doesNotContain(Topic.DESIGN_EDITOR, Topic.WORKBENCH);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void f1OpensTheManualAtWhatHasTheFocusAlsoInADialog() throws IOException {
    DesignUser user = new DesignUser(DesignUser.newDesign());
    Widgets.tab(user.root, "Tuning");
    user.editor.setFocus();
    Ui.waitUntil(
        "the window is active", () -> Display.getCurrent().getActiveShell() == Ui.window());
    Screen.press("F1", () -> window().isPresent());
    assertThat(heading()).isEqualTo("Tuning");
    window().orElseThrow().close();
    Ui.waitUntil(
        "the window is active again", () -> Display.getCurrent().getActiveShell() == Ui.window());

    Ui.inDialog(
        () -> Widgets.menu(Ui.window().getMenuBar(), "Tools", "Plug-ins"),
        dialog -> {
          Ui.settle();
          Button close = Widgets.button(dialog, "Close");
          Ui.waitUntil(
              "the dialog has the focus",
              () -> {
                dialog.forceActive();
                return close.setFocus() && close.isFocusControl();
              });
          Screen.press("F1", () -> window().isPresent());
          assertThat(heading()).containsIgnoringCase("plug-ins");
          assertThat(window().orElseThrow().getParent()).isSameAs(dialog);
        });
  }

  @Test
  void theManualIsSetWithItsLinksTablesAndPicturesAndCanBeSearched(@TempDir Path home)
      throws IOException {
    Fixtures.write(
        home.resolve("README.md"),
        "# Front\n\n## The manual\n\nSee [the coils](docs/a.md#coils--chokes), or [this](docs/gone.md).\n");
    Fixtures.write(
        home.resolve("docs/a.md"),
        "# Parts\n\n![Lost](none.png)\n\n![Logo](logo.png)\n\n## Coils & chokes\n\n| Key | Does |\n|---|---|\n| `L` | adds \\|a\\| **toroid** |\n");
    Files.copy(
        CHECKOUT.resolve("bundles/org.scatterbench.ui/icons/logo-48.png"),
        home.resolve("docs/logo.png"));
    System.setProperty(HOME, home.toString());
    Widgets.menu(Ui.window().getMenuBar(), "Help", "Manual");
    assertThat(heading()).isEqualTo("The manual");

    Point link = page().getLocationAtOffset(page().getText().indexOf("coils"));
    Widgets.mouse(page(), SWT.MouseUp, link.x + 2, link.y + 4);
    assertThat(heading()).isEqualTo("Coils & chokes");
    assertThat(page().getText()).contains("Lost", "Key\tDoes\nL\tadds |a| toroid\n");
    assertThat(page().getStyleRanges())
        .filteredOn(style -> style.metrics != null)
        .extracting(style -> style.metrics.width)
        .containsExactly(48);
    Shell window = window().orElseThrow();
    Widgets.click(window, "Back");
    assertThat(heading()).isEqualTo("The manual");

    Table list = Widgets.first(window, Table.class);
    assertThat(Widgets.rows(list)).containsExactly("Front", "Parts", "This page is missing");
    Widgets.first(window, Text.class).setText("TOROID adds");
    assertThat(Widgets.rows(list)).containsExactly("Coils & chokes – Parts");
  }

  @Test
  void withoutAnInstallationFolderTheCarriedManualOpensWithItsPictures() {
    System.clearProperty(HOME);
    Manual carried = Manual.installed();
    assertThat(carried.spotOf(Topic.CONTENTS).page()).isNotEqualTo(CHECKOUT.resolve("README.md"));
    assertThat(Topic.values()).allMatch(topic -> carried.has(carried.spotOf(topic)));
    assertThat(carried.pages())
        .hasSameSizeAs(new Manual(CHECKOUT).pages())
        .allMatch(Files::isRegularFile);

    Widgets.menu(Ui.window().getMenuBar(), "Help", "Keys");
    assertThat(heading()).isEqualTo("Keys");
    assertThat(page().getStyleRanges()).anyMatch(style -> style.metrics != null);
  }
}
