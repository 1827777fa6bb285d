package org.scatterbench.ui.internal;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.scatterbench.ui.Editors;

/**
 * The one arrangement of the window: files on the left, the editor in the middle, the chart on the
 * right.
 */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.scatterbench.ui.perspective";

  /** The folder below the editor. */
  static final String RESULTS = "results";

  @Override
  public void createInitialLayout(@Nullable IPageLayout page) {
    IPageLayout layout = Objects.requireNonNull(page);
    String editors = layout.getEditorArea();
    add(
        layout.createFolder("files", IPageLayout.LEFT, 0.19f, editors),
        "org.scatterbench.ui.explorer");
    add(
        layout.createFolder("properties", IPageLayout.BOTTOM, 0.4f, "files"),
        Editors.PROPERTIES_ID);
    add(
        layout.createFolder("charts", IPageLayout.RIGHT, 0.61f, editors),
        "org.scatterbench.ui.smith.view",
        "org.scatterbench.ui.flowgraph.view",
        "org.scatterbench.ui.analysis");
    add(
        layout.createFolder(RESULTS, IPageLayout.BOTTOM, 0.81f, editors),
        "org.scatterbench.ui.problems");
  }

  private static void add(IFolderLayout folder, String... viewIds) {
    for (String id : viewIds) {
      if (PlatformUI.getWorkbench().getViewRegistry().find(id) == null) {
        folder.addPlaceholder(id);
      } else {
        folder.addView(id);
      }
    }
  }
}
