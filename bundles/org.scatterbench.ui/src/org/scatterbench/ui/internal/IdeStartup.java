package org.scatterbench.ui.internal;

import java.util.Objects;
import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.PlatformUI;
import org.scatterbench.ui.Editors;

/**
 * In an Eclipse IDE there is no {@link WindowAdvisor} of ours, so this makes the views follow the
 * editors, and shows the start page when our perspective opens empty.
 */
public final class IdeStartup implements IStartup {
  @Override
  public void earlyStartup() {
    IProduct product = Platform.getProduct();
    if (product == null || !product.getId().equals("org.scatterbench.ui.product")) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(IdeStartup::install);
    }
  }

  private static void install() {
    IWorkbenchWindow window = Editors.page().getWorkbenchWindow();
    EditorTracker.install(window, title -> {});
    window.addPerspectiveListener(
        new PerspectiveAdapter() {
          @Override
          public void perspectiveOpened(
              @Nullable IWorkbenchPage page, @Nullable IPerspectiveDescriptor perspective) {
            if (Objects.requireNonNull(perspective).getId().equals(Perspective.ID)
                && Objects.requireNonNull(page).getEditorReferences().length == 0) {
              window.getShell().getDisplay().asyncExec(StartPage::open);
            }
          }
        });
  }
}
