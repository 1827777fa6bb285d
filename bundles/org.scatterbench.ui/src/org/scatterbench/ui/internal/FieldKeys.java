package org.scatterbench.ui.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;

/** Makes Tab select the text of the one-line field that it leads to, in every form and dialog. */
final class FieldKeys {
  private boolean isSelectionDue;

  private FieldKeys() {}

  static void install(Display display) {
    FieldKeys keys = new FieldKeys();
    display.addFilter(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            keys.isSelectionDue = true;
            display.asyncExec(() -> keys.selectIfDue(display));
          }
        });
    // On a busy machine, the next key can come before the queued selection.
    display.addFilter(
        SWT.KeyDown,
        event -> {
          if (event.keyCode != SWT.TAB) {
            keys.selectIfDue(display);
          }
        });
  }

  private void selectIfDue(Display display) {
    if (isSelectionDue) {
      isSelectionDue = false;
      selectAll(display.getFocusControl());
    }
  }

  private static void selectAll(@Nullable Control field) {
    if (field instanceof Text text && (text.getStyle() & SWT.SINGLE) != 0) {
      text.selectAll();
    } else if (field instanceof Combo combo && (combo.getStyle() & SWT.READ_ONLY) == 0) {
      combo.setSelection(new Point(0, combo.getText().length()));
    }
  }
}
