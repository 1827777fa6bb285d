package org.scatterbench.ui.editors.internal.design.pages;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.chart.schematic.SchematicSheet;
import org.scatterbench.ui.editors.internal.design.model.Sheets;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;

/** The list of a design's sheets, which is hidden while there is only one. */
final class SheetChooser {
  private static final int WIDTH = 170;

  private final DesignEditorContext session;
  private final Combo combo;
  private List<SchematicSheet> sheets = List.of();

  /** The parent has a grid layout. */
  SheetChooser(Composite parent, DesignEditorContext session) {
    this.session = session;
    combo = new Combo(parent, SWT.READ_ONLY);
    combo.setToolTipText(
        "The sheet on show. Double-click a box to go into it, and press Alt+Up to go out.");
    GridDataFactory.swtDefaults().grab(true, false).hint(WIDTH, SWT.DEFAULT).applyTo(combo);
    combo.addListener(
        SWT.Selection,
        event ->
            session.showSheet(
                Sheets.find(session.model().design(), sheets.get(combo.getSelectionIndex()).id())));
    session.listen(combo, this::refresh);
    refresh();
  }

  private void refresh() {
    sheets = SchematicSheet.all(session.model().outline().circuit());
    String[] titles = sheets.stream().map(SchematicSheet::title).toArray(String[]::new);
    if (!Arrays.equals(titles, combo.getItems())) {
      combo.setItems(titles);
      combo.setVisible(titles.length > 1);
      ((GridData) combo.getLayoutData()).exclude = titles.length == 1;
      combo.requestLayout();
    }
    combo.select(
        sheets.stream().map(SchematicSheet::id).toList().indexOf(Sheets.idOf(session.sheet())));
  }
}
