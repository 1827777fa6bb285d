package org.scatterbench.ui.field;

import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.ui.Commands;

/**
 * Buttons that turn the pages of something too long to show at once. It is hidden while there is
 * one page.
 */
public final class Pager extends Composite {
  private final Button previous;
  private final Button next;
  private final Label place;

  /**
   * Tells the listener −1 for the previous page and 1 for the next. A caller may add one more
   * labelled field.
   */
  public Pager(Composite parent, IntConsumer onTurn) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(5).margins(6, 2).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(this);
    setVisible(false);
    previous = Commands.button(this, "Previous", () -> onTurn.accept(-1));
    next = Commands.button(this, "Next", () -> onTurn.accept(1));
    place = new Label(this, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(place);
  }

  /** Says where the page is, and which ways it can be turned. */
  public void show(String where, boolean hasPrevious, boolean hasNext) {
    place.setText(where);
    previous.setEnabled(hasPrevious);
    next.setEnabled(hasNext);
    setVisible(hasPrevious || hasNext);
    ((GridData) getLayoutData()).exclude = !getVisible();
    getParent().layout(true, true);
  }
}
