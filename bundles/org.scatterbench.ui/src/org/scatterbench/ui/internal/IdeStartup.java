package org.scatterbench.ui.internal;

import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.scatterbench.ui.Editors;

/**
 * In an Eclipse IDE there is no {@link WindowAdvisor} of ours, so this makes the views follow the
 * editors.
 */
public final class IdeStartup implements IStartup {
  @Override
  public void earlyStartup() {
    IProduct product = Platform.getProduct();
    if (product == null || !product.getId().equals("org.scatterbench.ui.product")) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(() -> EditorTracker.install(Editors.page().getWorkbenchWindow(), title -> {}));
    }
  }
}
