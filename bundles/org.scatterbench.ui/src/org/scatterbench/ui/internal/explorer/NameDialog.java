package org.scatterbench.ui.internal.explorer;

import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.resources.IContainer;
import org.eclipse.jface.dialogs.InputDialog;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.workspace.Projects;

/** Asks for the name of a project, folder or file, and refuses one that is impossible or taken. */
final class NameDialog extends InputDialog {
  private NameDialog(String title, String prompt, String initial, Predicate<String> isFree) {
    super(
        ErrorDialogs.shell(),
        title,
        prompt,
        initial,
        name -> {
          Optional<String> refusal = Projects.whyNotAName(name);
          return refusal.isEmpty() && isFree.test(name)
              ? null
              : refusal.orElse("That name is taken.");
        });
  }

  /** A name that passes a test, starting from a suggestion; empty if the user cancels. */
  static Optional<String> askFree(
      String title, String prompt, String suggestion, Predicate<String> isFree) {
    NameDialog dialog = new NameDialog(title, prompt, suggestion, isFree);
    return dialog.open() == OK ? Optional.of(dialog.getValue()) : Optional.empty();
  }

  /** The new name; empty if the user cancels or leaves it as it was. */
  static Optional<String> ask(String title, String prompt, String initial, IContainer parent) {
    return askFree(
            title, prompt, initial, name -> name.equals(initial) || parent.findMember(name) == null)
        .filter(name -> !name.equals(initial));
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
