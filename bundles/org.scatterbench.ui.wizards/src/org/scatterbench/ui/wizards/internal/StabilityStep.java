package org.scatterbench.ui.wizards.internal;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.design.stabilize.Stabilizer;
import org.scatterbench.design.stabilize.StabilizerMenu;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.result.Columns;

/** The priced stabilizers, with the cheapest chosen. */
public final class StabilityStep extends TextbookStep {
  private static final int FORM_WIDTH = 700;

  public StabilityStep() {
    super(
        "Stability",
        "A few lossy parts keep a transistor from oscillating with any source or load, at a price in gain and noise.");
  }

  @Override
  Runnable build(Composite parent, TextbookRouteModel textbook) {
    Composite form = Forms.form(parent, FORM_WIDTH);
    PlotCanvas canvas = Forms.fill(new PlotCanvas(parent));
    Label summary = Forms.paragraph(form, "");
    Table table = Forms.rest(new Table(form, SWT.SINGLE | SWT.BORDER | SWT.FULL_SELECTION));
    table.setHeaderVisible(true);
    for (String heading : List.of("Gain lost", "Noise added", "Stabilizer, the best first")) {
      new TableColumn(table, SWT.LEFT).setText(heading);
    }
    Columns.manage(table, 2);
    Forms.paragraph(
        form, "The order also counts the parts, and the loss, noise and stability once matched.");
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.item != null
              && event.item.getData() instanceof Integer index
              && index != textbook.stabilizer()) {
            textbook.setStabilizer(index);
          }
        });
    LatestJob drawing = new LatestJob("Drawing μ", parent);
    Runnable chart =
        onNewOutcome(
            canvas,
            outcome -> {
              DataFile device = session().device().orElseThrow();
              double hertz = session().frequencyHz();
              drawing.submit(
                  progress -> Charts.mu(device, outcome.stage(), hertz),
                  plot -> canvas.setPlots(List.of(plot)),
                  e -> canvas.showMessage(e.reason()));
            });
    return () -> {
      if (!textbook.menu().equals(table.getData())) {
        table.setData(textbook.menu());
        table.removeAll();
        Forms.setText(
            summary,
            textbook.menu().map(StabilizerMenu::summary).orElse("Sizing the stabilizers…"));
        textbook.menu().ifPresent(menu -> list(table, menu, textbook.stabilizer()));
      }
      chart.run();
    };
  }

  private static void list(Table table, StabilizerMenu menu, int chosen) {
    for (int i = 0; i < menu.options().size(); i++) {
      Stabilizer option = menu.options().get(i);
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText(
          new String[] {
            Quantities.decibels(option.gainCostDb()),
            Quantities.decibels(option.noiseCostDb()),
            option.description()
          });
      item.setData(i);
    }
    if (!menu.isNeedless()) {
      TableItem none = new TableItem(table, SWT.NONE, 0);
      none.setText(
          new String[] {
            "",
            "",
            menu.isUnknown()
                ? "none can be sized"
                : "none: the amplifier stays potentially unstable"
          });
      none.setData(TextbookRouteModel.NO_STABILIZER);
    }
    table.setSelection(menu.isNeedless() || menu.options().isEmpty() ? 0 : chosen + 1);
    Columns.fit(table);
    table.setFocus();
  }
}
