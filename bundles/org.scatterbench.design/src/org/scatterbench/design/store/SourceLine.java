package org.scatterbench.design.store;

import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;

/** Remembers the line from which a model object was read, so that problems can name it. */
public final class SourceLine extends AdapterImpl {
  private final int line;

  SourceLine(int line) {
    this.line = line;
  }

  /** The line, counted from 1; 0 for an object that was not read from a file. */
  public static int of(EObject object) {
    for (Adapter adapter : object.eAdapters()) {
      if (adapter instanceof SourceLine source) {
        return source.line;
      }
    }
    return 0;
  }
}
