package org.scatterbench.ui.editors.internal.design.pages;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.scatterbench.ui.canvas.DrawingCanvas;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;

/** The schematic with its buttons, above the plots. */
public final class CircuitPage extends SashForm {
  private static final int LEAST_PERCENT = 50;
  private static final int MOST_PERCENT = 64;

  private final SchematicCanvas schematic;
  private int sharePercent;

  public CircuitPage(Composite parent, DesignEditorContext session, PlotRange range) {
    super(parent, SWT.VERTICAL);
    Composite top = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(top);
    CircuitActions actions = new CircuitActions(top, session);
    Composite row = new Composite(top, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 0).applyTo(row);
    new SheetChooser(row, session);
    ToolBar bar = new ToolBar(row, SWT.FLAT | SWT.RIGHT);
    schematic = new SchematicCanvas(top, session, actions);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(schematic);
    tool(
        bar,
        "Add ▾",
        "Add a part after the selection, or at the wire that you clicked (A)",
        () -> actions.showAddMenu(bar.toDisplay(0, bar.getSize().y)));
    ToolItem remove = tool(bar, "Remove", "Remove the selection (Delete)", actions::remove);
    ToolItem left =
        tool(
            bar,
            "Move Left",
            "Move towards the source (" + CircuitActions.MOVE_KEY + "+Left, or drag)",
            () -> actions.step(-1));
    ToolItem right =
        tool(
            bar,
            "Move Right",
            "Move towards the load (" + CircuitActions.MOVE_KEY + "+Right, or drag)",
            () -> actions.step(1));
    tool(
        bar,
        "Frequency, Board and Notes",
        "Show the design's own properties",
        () -> {
          session.select(session.model().design());
          session.showProperties();
        });
    Runnable enable =
        () -> {
          remove.setEnabled(actions.canRemove());
          left.setEnabled(actions.canStep(-1));
          right.setEnabled(actions.canStep(1));
        };
    session.listen(this, enable);
    schematic.addListener(SWT.MouseDown, event -> enable.run());
    enable.run();
    new ResponsePlots(this, session, range);
    Runnable share = () -> share(row.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    session.listen(this, share);
    schematic.onLaidOut(share);
    addListener(SWT.Resize, event -> share.run());
    share.run();
  }

  @Override
  public boolean setFocus() {
    return schematic.forceFocus();
  }

  /** Gives a tall schematic more of the room, until the user moves the sash. */
  private void share(int barHeight) {
    double needed =
        barHeight
            + DrawingCanvas.LEAST_FIT * schematic.drawing().height()
            + schematic.getHorizontalBar().getSize().y
            + 6;
    int percent =
        (int)
            Math.max(
                LEAST_PERCENT,
                Math.min(MOST_PERCENT, Math.ceil(100 * needed / Math.max(1, getSize().y))));
    if (percent != sharePercent
        && (sharePercent == 0 || Math.abs(getWeights()[0] - 10 * sharePercent) <= 1)) {
      sharePercent = percent;
      setWeights(percent, 100 - percent);
    }
  }

  private ToolItem tool(ToolBar bar, String text, String tip, Runnable action) {
    if (bar.getItemCount() > 0) {
      new ToolItem(bar, SWT.SEPARATOR);
    }
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setText(" " + text + " ");
    item.setToolTipText(tip);
    item.addListener(
        SWT.Selection,
        event -> {
          setFocus();
          action.run();
        });
    return item;
  }
}
