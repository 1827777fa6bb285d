package org.scatterbench.ui.editors.internal.touchstone;

import java.util.List;
import org.eclipse.swt.widgets.Control;
import org.scatterbench.core.Problem;
import org.scatterbench.ui.document.Document;

/**
 * A page of the editor that shows the file's data. It is given the document only while in sight.
 */
interface DataPage {
  Control control();

  void show(Document.Data data);

  /** Shows why there is no data: it is being read, or cannot be. */
  void showInstead(List<Problem> reasons);
}
