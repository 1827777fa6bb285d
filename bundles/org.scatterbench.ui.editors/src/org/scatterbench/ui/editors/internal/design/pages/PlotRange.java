package org.scatterbench.ui.editors.internal.design.pages;

import java.util.List;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Widget;
import org.scatterbench.chart.plot.Axis;
import org.scatterbench.chart.plot.Plot;
import org.scatterbench.chart.standard.DesignCharts;
import org.scatterbench.design.Evaluation;

/**
 * What the plots of every page share: the check box that plots all of the data instead of the
 * design's band, and whether they compare with ideal parts.
 */
public final class PlotRange {
  private final Button box;
  private final ListenerList<Runnable> listeners = new ListenerList<>();

  private boolean showsIdeal;

  public PlotRange(Composite parent) {
    box = new Button(parent, SWT.CHECK);
    box.setText("Plot all data");
    box.setToolTipText("Plot every frequency of the data, not only the design's band");
    box.addListener(SWT.Selection, event -> listeners.forEach(Runnable::run));
  }

  /** Shows the box only where there are plots for it to change. */
  public void setVisible(boolean visible) {
    box.setVisible(visible);
  }

  boolean showsIdeal() {
    return showsIdeal;
  }

  void setShowsIdeal(boolean shows) {
    showsIdeal = shows;
    listeners.forEach(Runnable::run);
  }

  /** The standard plots of a design, over the chosen range. */
  List<Plot> plotsOf(Evaluation evaluation) {
    return DesignCharts.plots(evaluation).stream()
        .map(plot -> box.getSelection() ? plot.withAxes(Axis.frequency(), plot.yAxis()) : plot)
        .toList();
  }

  /** Tells the listener of each switch, until the widget is disposed. */
  void listen(Widget owner, Runnable listener) {
    listeners.add(listener);
    owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
  }
}
