package org.scatterbench.ui;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Finds where a control lies. */
public final class Controls {
  private Controls() {}

  /** A control, then its parent, and so on up to its own window. */
  public static List<Control> outwardsFrom(Control control) {
    List<Control> all = new ArrayList<>(List.of(control));
    for (Control at = control; !(at instanceof Shell); at = at.getParent()) {
      all.add(at.getParent());
    }
    return all;
  }

  /** Whether one control is the other, or lies within it. */
  public static boolean holds(Control outer, Control inner) {
    return outwardsFrom(inner).contains(outer);
  }
}
