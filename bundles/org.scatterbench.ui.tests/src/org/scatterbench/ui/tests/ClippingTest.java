package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.result.Grid;

@ExtendWith(CleanWorkbench.class)
class ClippingTest {
  /** What GTK puts round a heading, and round a cell. */
  private static final int HEADING_MARGINS = 13;

  private static final int CELL_MARGINS = 8;

  /** The headings, cells, labels and buttons that have less room than they need. */
  private static List<String> clippedIn(Control root) {
    Ui.settle();
    List<String> clipped = new ArrayList<>();
    for (Table table : Widgets.all(root, Table.class)) {
      clipped.addAll(clippedCells(table));
    }
    for (Control control : Widgets.all(root, Control.class)) {
      if (control instanceof Button || control instanceof Label) {
        Point size = control.getSize();
        Point wanted =
            control.computeSize(
                (control.getStyle() & SWT.WRAP) != 0 ? size.x : SWT.DEFAULT, SWT.DEFAULT);
        Rectangle room = control.getParent().getClientArea();
        if (wanted.x > size.x + 1
            || wanted.y > size.y + 1
            || control.getBounds().x + size.x > room.width + 1) {
          clipped.add(Widgets.text(control) + ": " + size + " of " + wanted);
        }
      }
    }
    return clipped.stream().filter(text -> !text.startsWith(":")).toList();
  }

  private static List<String> clippedCells(Table table) {
    List<String> clipped = new ArrayList<>();
    GC gc = new GC(table);
    for (int n = 0; n < table.getColumnCount(); n++) {
      TableColumn column = table.getColumn(n);
      gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
      if (table.getHeaderVisible()
          && !column.getText().isEmpty()
          && gc.textExtent(column.getText()).x + HEADING_MARGINS > column.getWidth()) {
        clipped.add(column.getText());
      }
      gc.setFont(table.getFont());
      for (int row = table.getTopIndex();
          row < Math.min(table.getItemCount(), table.getTopIndex() + 8);
          row++) {
        TableItem item = table.getItem(row);
        int icon = item.getImage(n) == null ? 0 : item.getImage(n).getBounds().width + 4;
        if (!item.getText(n).isEmpty()
            && icon + gc.textExtent(item.getText(n)).x + CELL_MARGINS > column.getWidth()) {
          clipped.add(item.getText(n));
        }
      }
    }
    gc.dispose();
    return clipped;
  }

  private static void assertEveryTabIsWhole(Composite root) {
    for (CTabItem tab : Widgets.first(root, CTabFolder.class).getItems()) {
      Widgets.tab(root, tab.getText());
      assertThat(clippedIn(root)).as(tab.getText()).isEmpty();
    }
  }

  @Test
  void nothingClipsInTheEditorsOrInProblems() throws IOException {
    Path design = DesignUser.newDesign();
    String name = "infineon_BFP740ESD_3V_6mA_noise.s2p";
    Files.copy(design.resolveSibling("fet.s2p"), design.resolveSibling(name));
    DesignUser user =
        new DesignUser(Files.writeString(design, DesignUser.TEXT.replace("fet.s2p", name)));
    Amplifier lna = user.evaluation().amplifier();
    user.source()
        .commit(
            "Goals",
            new Amplifier(
                lna.name(),
                lna.frequencyHz(),
                lna.circuit(),
                List.of(Goal.of(Metric.OUTPUT_RETURN_LOSS, 12.25, new Band(902.125e6, 2483.5e6))),
                ""));
    Ui.settle();
    assertEveryTabIsWhole(user.root);
    assertThat(clippedIn(user.properties())).isEmpty();
    assertEveryTabIsWhole(Ui.controlOf(Ui.open(lna.circuit().files().get(0).path())));
    assertThat(clippedIn(Ui.controlOf(Ui.showView("org.scatterbench.ui.problems")))).isEmpty();
  }

  @Test
  void nothingClipsInTheWizard() {
    Ui.open(Ui.example("devices/fet.s2p"));
    Ui.inDialog(
        () -> Ui.run(Commands.DESIGN_AMPLIFIER),
        wizard -> {
          int pages = 1;
          for (Ui.settle(); Widgets.button(wizard, "Next").isEnabled(); pages++) {
            assertThat(clippedIn(wizard)).as("page " + pages).isEmpty();
            Widgets.click(wizard, "Next");
          }
          assertThat(clippedIn(wizard)).isEmpty();
          assertThat(pages).isGreaterThan(2);
        });
  }

  @Test
  void aLongTableWidensForARowThatComesIntoSight() {
    Shell shell = new Shell(Ui.window());
    try {
      shell.setLayout(new FillLayout());
      Grid grid = new Grid(shell, SWT.NONE);
      grid.show(
          List.of("A", "B"),
          1000,
          row -> List.of(row == 501 ? "much longer than the others" : "x", "y"));
      shell.setSize(400, 300);
      shell.open();
      int before = grid.control().getColumn(0).getWidth();
      grid.control().setTopIndex(499);
      Ui.waitUntil("the column is wider", () -> grid.control().getColumn(0).getWidth() > before);
      assertThat(clippedIn(shell)).isEmpty();
    } finally {
      shell.dispose();
    }
  }
}
