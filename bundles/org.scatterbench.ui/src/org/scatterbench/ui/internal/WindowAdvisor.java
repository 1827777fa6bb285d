package org.scatterbench.ui.internal;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.services.IEvaluationService;
import org.scatterbench.ui.document.Documents;

/** The one window: its size, its bars and its title. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final int WIDEST = 1600;
  private static final int TALLEST = 1000;

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(new Point(Math.min(WIDEST, screen.width), Math.min(TALLEST, screen.height)));
    window.setTitle("Scatterbench");
    window.setShowCoolBar(true);
    window.setShowStatusLine(true);
    window.setShowProgressIndicator(true);
    window.setShowPerspectiveBar(false);
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(@Nullable IActionBarConfigurer bars) {
    return new ActionBarAdvisor(bars) {
      /** The menus are in plugin.xml. These actions pass their commands on to the active part. */
      @Override
      protected void makeActions(@Nullable IWorkbenchWindow window) {
        for (ActionFactory factory : List.of(ActionFactory.UNDO, ActionFactory.REDO, ActionFactory.SAVE, ActionFactory.SAVE_ALL)) {
          register(factory.create(window));
        }
      }
    };
  }

  @Override
  public void postWindowOpen() {
    IWorkbenchWindow window = getWindowConfigurer().getWindow();
    EditorTracker.start(window.getActivePage());
    Documents.listen(window.getShell(), change -> window.getService(IEvaluationService.class).requestEvaluation(DocumentTester.PROPERTY));
  }
}
