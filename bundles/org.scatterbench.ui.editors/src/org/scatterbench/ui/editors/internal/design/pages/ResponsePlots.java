package org.scatterbench.ui.editors.internal.design.pages;

import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.document.Change;
import org.scatterbench.ui.editors.internal.design.session.Session;

/**
 * Gain, noise, return loss and μ against frequency, with the goals' limits, following every step of
 * a drag.
 */
final class ResponsePlots extends PlotCanvas {
  private final Session session;
  private final PlotRange range;
  private boolean isStale = true;

  ResponsePlots(Composite parent, Session session, PlotRange range) {
    super(parent);
    this.session = session;
    this.range = range;
    IPropertyChangeListener switched =
        event -> {
          resetView();
          invalidate();
        };
    range.addPropertyChangeListener(switched);
    on(SWT.Dispose, event -> range.removePropertyChangeListener(switched));
    session
        .source()
        .listen(
            this,
            change -> {
              if (change == Change.DOCUMENT) {
                invalidate();
              }
            });
    // A page that is hidden does no work until it is shown again.

    Visibility.onShown(this, this::catchUp);
    catchUp();
  }

  private void invalidate() {
    isStale = true;
    if (isVisible()) {
      catchUp();
    }
  }

  private void catchUp() {
    if (isStale) {
      isStale = false;
      session
          .evaluation()
          .ifPresentOrElse(
              done -> setPlots(range.plotsOf(done)), () -> showMessage(session.whyNoEvaluation()));
    }
  }
}
