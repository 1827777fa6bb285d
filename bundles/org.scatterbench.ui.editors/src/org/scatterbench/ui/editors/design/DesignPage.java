package org.scatterbench.ui.editors.design;

import org.eclipse.swt.widgets.Composite;
import org.scatterbench.ui.document.DocumentSource;

/**
 * A page that a bundle adds to the design editor, through the extension point {@code
 * org.scatterbench.ui.editors.designPages}. Each editor makes its own when it is first shown.
 */
public interface DesignPage {
  /**
   * Creates the page's widgets.
   *
   * @param parent has a fill layout
   * @param design this editor's design, to listen to and to change
   */
  void createControl(Composite parent, DocumentSource design);
}
