package org.scatterbench.ui.editors.internal.design.pages;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.ui.canvas.DrawingCanvas;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;

/** The schematic with its buttons, above the plots. */
public final class CircuitPage extends SashForm {
  private static final int WHOLE = 1000;
  private static final int LEAST_SHARE = 300;
  private static final double USUAL_SHARE = 370;
  private static final int MOST_SHARE = 640;

  /** The scale down to which a schematic shrinks for the plots' sake. */
  private static final double READABLE = 0.72;

  /** The plots do not move to gain less than this, as when a value gets another digit. */
  private static final int LEAST_CHANGE = 15;

  private final SchematicCanvas schematic;
  private int given;

  public CircuitPage(Composite parent, DesignEditorContext session, PlotRange range) {
    super(parent, SWT.VERTICAL);
    Composite top = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(top);
    CircuitActions actions = new CircuitActions(top, session);
    Composite row = new Composite(top, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 0).applyTo(row);
    GridDataFactory.swtDefaults().grab(true, false).applyTo(row);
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

  /**
   * Gives the schematic the height at which it fits the width, or its usual share if it can still
   * be read in that. The plots get the rest, until the user moves the sash.
   */
  private void share(int barHeight) {
    Drawing drawing = schematic.drawing();
    double inUsual = (USUAL_SHARE * getSize().y / WHOLE - barHeight) / drawing.height();
    double inWidth = (getSize().x - 4) / drawing.width();
    double scale =
        Math.max(
            DrawingCanvas.LEAST_FIT, Math.min(Math.min(1, inWidth), Math.max(READABLE, inUsual)));
    int scrollBar = scale > inWidth ? schematic.getHorizontalBar().getSize().y : 0;
    double needed = barHeight + scale * drawing.height() + scrollBar + 8;
    int share =
        (int)
            Math.max(
                LEAST_SHARE,
                Math.min(MOST_SHARE, Math.ceil(WHOLE * needed / Math.max(1, getSize().y))));
    if ((share > given || given - share >= LEAST_CHANGE)
        && (given == 0 || Math.abs(getWeights()[0] - given) <= 1)) {
      given = share;
      setWeights(share, WHOLE - share);
    }
  }
}
