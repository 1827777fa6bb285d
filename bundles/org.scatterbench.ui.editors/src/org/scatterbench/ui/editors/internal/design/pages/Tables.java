package org.scatterbench.ui.editors.internal.design.pages;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/** Makes the pages' tables. */
final class Tables {
  private Tables() {}

  /** A table, in a holder of its own, whose columns share its width by their weights. */
  static Table create(Composite parent, List<String> titles, int... weights) {
    Composite holder = new Composite(parent, SWT.NONE);
    TableColumnLayout layout = new TableColumnLayout();
    holder.setLayout(layout);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(holder);
    Table table = new Table(holder, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    for (int i = 0; i < weights.length; i++) {
      TableColumn column = new TableColumn(table, SWT.LEFT);
      column.setText(titles.get(i));
      layout.setColumnData(column, new ColumnWeightData(weights[i], 50));
    }
    return table;
  }
}
