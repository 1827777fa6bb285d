package org.scatterbench.ui.editors.internal.design.session;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A grid of widgets as wide as its room, which scrolls when it is too tall. */
public final class ScrolledForm extends ScrolledComposite {
  private final Composite body;

  public ScrolledForm(Composite parent, int columns) {
    super(parent, SWT.V_SCROLL);
    body = new Composite(this, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(columns).spacing(5, 3).applyTo(body);
    setContent(body);
    setExpandHorizontal(true);
    setExpandVertical(true);
    setShowFocusedControl(true);
    addListener(SWT.Resize, event -> reflow());
  }

  /** The parent of the widgets. */
  public Composite body() {
    return body;
  }

  /** Removes the widgets. They are disposed later, since one of them may be reporting an event. */
  public void clear() {
    for (Control child : body.getChildren()) {
      child.setVisible(false);
      child.setLayoutData(GridDataFactory.swtDefaults().exclude(true).create());
      getDisplay().asyncExec(child::dispose);
    }
  }

  /** Lays out again after widgets or their texts have changed. */
  public void reflow() {
    setMinHeight(body.computeSize(Math.max(1, getClientArea().width), SWT.DEFAULT, true).y);
    body.layout(true, true);
  }
}
