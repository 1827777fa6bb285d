package org.scatterbench.ui.internal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.xml.type.XMLTypePackage;

/**
 * Does two slow parts of the start on other cores, while the UI thread starts the toolkit. The
 * workbench would do both later by itself, and reports their faults then.
 */
final class HeadStart {
  private static final String WINDOW_MODEL = "http://www.eclipse.org/ui/2010/UIModel/application";

  private final CompletableFuture<Void> work;

  /** Begins at once. The workspace's location must be set. */
  HeadStart() {
    Executor ownThread = task -> new Thread(task, "Head start").start();
    work =
        CompletableFuture.allOf(
            CompletableFuture.runAsync(HeadStart::loadWindowModel, ownThread),
            CompletableFuture.runAsync(HeadStart::openWorkspace, ownThread));
  }

  /**
   * The workbench must not start before: EMF's classes initialize each other in a circle, so two
   * threads in them could deadlock.
   */
  void await() {
    work.handle((done, fault) -> true).join();
  }

  /** A reference to this call would already open it, on the thread that made the reference. */
  private static void openWorkspace() {
    ResourcesPlugin.getWorkspace();
  }

  private static void loadWindowModel() {
    EPackage.Registry.INSTANCE.getEPackage(WINDOW_MODEL);
    EPackage.Registry.INSTANCE.getEPackage(XMLTypePackage.eNS_URI);
  }
}
