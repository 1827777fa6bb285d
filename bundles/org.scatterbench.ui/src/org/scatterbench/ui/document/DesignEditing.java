package org.scatterbench.ui.document;

import org.scatterbench.design.Amplifier;

/** What the design editor does for the views that change its design. */
@FunctionalInterface
public interface DesignEditing {
  /**
   * Makes the model equal to the amplifier, as one undoable step, and then calls {@link
   * DocumentSource#show}.
   *
   * @param label names the step in the Edit menu, as in "Move Γs"
   */
  void commit(String label, Amplifier changed);
}
