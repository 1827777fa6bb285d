package org.scatterbench.ui.editors.internal.design.pages;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.scatterbench.chart.plot.Axis;
import org.scatterbench.chart.plot.Plot;
import org.scatterbench.chart.standard.DesignCharts;
import org.scatterbench.design.Evaluation;

/** The switch between plotting around the design's band and plotting all of the data. */
public final class PlotRange extends Action {
  public PlotRange() {
    super("All Data", AS_CHECK_BOX);
    setToolTipText("Plot every frequency of the data, not only the design's band");
  }

  /** The standard plots of a design, over the chosen range. */
  List<Plot> plotsOf(Evaluation evaluation) {
    return DesignCharts.plots(evaluation).stream()
        .map(plot -> isChecked() ? plot.withAxes(Axis.frequency(), plot.yAxis()) : plot)
        .toList();
  }
}
