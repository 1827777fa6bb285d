package org.scatterbench.ui.internal.explorer;

import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.jface.dialogs.InputDialog;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.workspace.Projects;

/** Asks for the name of a project, folder or file, and refuses one that is impossible or taken. */
final class NameDialog extends InputDialog {
  private NameDialog(String title, String prompt, String initial, IContainer parent) {
    super(
        ErrorDialogs.shell(),
        title,
        prompt,
        initial,
        name -> {
          Optional<String> refusal = Projects.whyNotAName(name);
          if (refusal.isEmpty() && (name.equals(initial) || parent.findMember(name) == null)) {
            return null;
          }
          return refusal.orElse("That name is taken.");
        });
  }

  /** The new name; empty if the user cancels or leaves it as it was. */
  static Optional<String> ask(String title, String prompt, String initial, IContainer parent) {
    NameDialog dialog = new NameDialog(title, prompt, initial, parent);
    return dialog.open() == OK && !dialog.getValue().equals(initial)
        ? Optional.of(dialog.getValue())
        : Optional.empty();
  }

  /** Leaves the extension unselected, since it tells a file's kind and its number of ports. */
  @Override
  public void create() {
    super.create();
    int dot = getText().getText().lastIndexOf('.');
    if (dot > 0) {
      getText().setSelection(0, dot);
    }
  }
}
