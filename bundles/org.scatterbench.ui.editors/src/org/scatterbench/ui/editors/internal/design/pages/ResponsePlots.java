package org.scatterbench.ui.editors.internal.design.pages;

import org.eclipse.swt.widgets.Composite;
import org.scatterbench.ui.LazyRefresh;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.document.Change;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;

/**
 * Gain, noise, return loss and μ against frequency, with the goals' limits, following every step of
 * a drag.
 */
final class ResponsePlots extends PlotCanvas {
  ResponsePlots(Composite parent, DesignEditorContext session, PlotRange range) {
    super(parent);
    Runnable plot =
        () ->
            session
                .evaluation()
                .ifPresentOrElse(
                    done -> setPlots(range.plotsOf(done)),
                    () -> showMessage(session.whyNoEvaluation()));
    LazyRefresh refresh = new LazyRefresh(this, plot);
    range.listen(
        this,
        () -> {
          resetView();
          refresh.request();
        });
    session
        .source()
        .listen(
            this,
            change -> {
              if (change == Change.DOCUMENT) {
                refresh.request();
              }
            });
    plot.run();
  }
}
