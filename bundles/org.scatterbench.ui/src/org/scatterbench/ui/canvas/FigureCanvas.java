package org.scatterbench.ui.canvas;

import java.util.Optional;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Figure;
import org.scatterbench.chart.drawing.Sketch;

/** Shows one figure, laid out in all the room that there is. It has no zoom. */
public final class FigureCanvas extends ChartCanvas {
  private Optional<Figure> figure = Optional.empty();

  public FigureCanvas(Composite parent) {
    super(parent, SWT.NONE);
  }

  public void setFigure(Figure newFigure) {
    figure = Optional.of(newFigure);
    showMessage("");
  }

  @Override
  public void resetView() {
    refresh();
  }

  @Override
  protected void zoom(double factor, double x, double y) {
    refresh();
  }

  @Override
  protected void fillMenu(IMenuManager entries) {
    addExports(entries);
  }

  @Override
  protected Drawing render(Box room) {
    return figure
        .map(own -> own.draw(room.width(), room.height()))
        .orElseGet(() -> new Sketch().toDrawing("", room.width(), room.height()));
  }
}
