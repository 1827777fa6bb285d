package org.scatterbench.ui.editors.internal.design.pages;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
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
    CircuitToolBar tools = new CircuitToolBar(row, session, actions, this::setFocus);
    schematic = new SchematicCanvas(top, session, actions);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(schematic);
    schematic.addListener(SWT.MouseDown, event -> tools.update());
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
}
