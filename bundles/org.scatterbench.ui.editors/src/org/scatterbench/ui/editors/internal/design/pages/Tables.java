package org.scatterbench.ui.editors.internal.design.pages;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.scatterbench.ui.result.Columns;

/** Makes the pages' tables. */
final class Tables {
  private Tables() {}

  /**
   * A table, in a holder of its own, whose column of that index takes the spare width. Fit it with
   * {@link Columns#fit}.
   */
  static Table create(Composite parent, List<String> titles, int flexible) {
    Composite holder = new Composite(parent, SWT.NONE);
    holder.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(holder);
    Table table = new Table(holder, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    titles.forEach(title -> new TableColumn(table, SWT.LEFT).setText(title));
    Columns.manage(table, flexible);
    return table;
  }
}
