package org.scatterbench.ui.smith.internal;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.chart.standard.Planes;
import org.scatterbench.design.procedure.StageSplit;
import org.scatterbench.ui.canvas.SmithCanvas;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.Documents;

/** The row above the chart: what to show, which plane and stage, zoom and export. */
final class ButtonRow {
  private static final List<Set<Overlay.Plane>> PLANES =
      List.of(
          EnumSet.allOf(Overlay.Plane.class),
          Set.of(Overlay.Plane.SOURCE),
          Set.of(Overlay.Plane.LOAD));

  private final Composite row;
  private final Combo stages;

  ButtonRow(Composite parent, SmithCanvas canvas, ShowMenu show) {
    row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(5).margins(4, 2).spacing(4, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    Button opener =
        dropDown(
            "Show",
            menu ->
                Documents.document()
                    .ifPresent(document -> show.fill(menu, row.getShell(), document)));
    opener.addListener(SWT.MouseEnter, event -> show.overlays().refreshOffers());
    opener.addListener(SWT.FocusIn, event -> show.overlays().refreshOffers());
    Combo planes = new Combo(row, SWT.READ_ONLY);
    planes.setItems("Γs and ΓL", "Γs only", "ΓL only");
    planes.setToolTipText(
        Planes.meaning(Overlay.Plane.SOURCE) + ".\n" + Planes.meaning(Overlay.Plane.LOAD) + ".");
    planes.select(0);
    planes.addListener(
        SWT.Selection,
        event -> {
          show.settings().setPlanes(PLANES.get(planes.getSelectionIndex()));
          show.onChange().run();
        });
    stages = new Combo(row, SWT.READ_ONLY);
    stages.setToolTipText("The stage whose circles are drawn");
    GridDataFactory.swtDefaults().grab(true, false).applyTo(stages);
    stages.addListener(SWT.Selection, event -> show.onChange().run());
    button("Fit", "Show the whole chart (0). The wheel and the keys + and - zoom.")
        .addListener(SWT.Selection, event -> canvas.resetView());
    dropDown("Export", canvas::addExports);
  }

  /** Offers a design's stages where it has several. */
  void show(Optional<Document> document) {
    List<StageSplit> cuts =
        document.isPresent() && document.get() instanceof Document.Design design
            ? StageSplit.of(design.amplifier().circuit())
            : List.of();
    String[] names = cuts.stream().map(StageSplit::name).toArray(String[]::new);
    if (!Arrays.equals(names, stages.getItems())) {
      stages.setItems(names);
      stages.select(0);
      row.layout();
    }
    stages.setVisible(names.length > 1);
    for (Control control : row.getChildren()) {
      control.setEnabled(document.flatMap(Document::band).isPresent());
    }
  }

  /** The index of the chosen stage among the design's cuts. */
  int cut() {
    return Math.max(0, stages.getSelectionIndex());
  }

  void moveAbove(Control control) {
    row.moveAbove(control);
  }

  private Button button(String text, String tip) {
    Button button = new Button(row, SWT.PUSH);
    button.setText(text);
    button.setToolTipText(tip);
    return button;
  }

  private Button dropDown(String text, Consumer<IMenuManager> filler) {
    Button button = button(text + " ▾", "");
    MenuManager manager = new MenuManager();
    manager.setRemoveAllWhenShown(true);
    manager.addMenuListener(shown -> filler.accept(manager));
    Menu menu = manager.createContextMenu(button);
    button.setMenu(menu);
    button.addListener(SWT.Dispose, event -> manager.dispose());
    button.addListener(
        SWT.Selection,
        event -> {
          menu.setLocation(button.toDisplay(0, button.getSize().y));
          menu.setVisible(true);
        });
    return button;
  }
}
